"""An entry's file, as answers use it."""

from dataclasses import dataclass

from ..inputs.files import File


@dataclass(frozen=True)
class Kept(File):
    """`is_carried` if only the document has it. `yields_to` names the entries that the user lets hold over it."""

    is_carried: bool = False
    yields_to: frozenset[str] = frozenset()
