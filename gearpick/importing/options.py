"""What the importer can be told that a table itself does not say."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from ..inputs.pages.files import Wanted

READ_AS = ("gearboxes", "gearmotors", "motors", "prices")


class Learnt(NamedTuple):
    """What the user has said of a supplier's table with these headings. `columns` are by their number."""

    headings: Sequence[str]
    columns: Mapping[str, str]
    kind: str | None = None
    input_speed: float | None = None
    method: str | None = None


@dataclass(frozen=True)
class Options:
    series: str | None = None
    method: str | None = None
    input_speed: float | None = None
    mapping: Mapping[str, str] = field(default_factory=dict)
    cells: Mapping[str, str] = field(default_factory=dict)
    pages: Wanted = field(default_factory=Wanted)
    motors: bool = False
    maker: str | None = None
    unnamed: str | None = None
    """The code of a series that nothing names, in place of its file's name."""
    recoded: Mapping[str, str] = field(default_factory=dict)
    """Other codes for series whose own are another maker's, by `code_key`."""
    part: str | None = None
    """The kind of part that the table lists."""
    read_as: str | None = None
    sizes: Mapping[str, str] = field(default_factory=dict)
    """For tables that print none: by a table's name, or by nothing for any."""
    recipe: Sequence[Learnt] = ()
    ask: Callable[["Options", Sequence[Any]], "Options | None"] | None = None
    """Puts questions to the user, and gives these options with the answers."""

    @property
    def kind(self) -> str | None:
        return self.part or self.read_as or ("motors" if self.motors else None)
