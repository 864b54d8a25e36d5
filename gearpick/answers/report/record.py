"""What a report keeps so that it can be worked out again."""

import base64
import hashlib
import re
import zlib
from collections.abc import Iterable
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any

from pydantic import BaseModel, Field, ValidationError

from ...base.errors import InputError
from ...explain.candidate import Candidate, basis
from ...explain.pin import pin_of
from ...inputs.files import MEGABYTE, File
from ..selection import Selection

if TYPE_CHECKING:
    from ..machine.plan import Plan

MOST_EMBEDDED = 4 * MEGABYTE
"""A file that packs to more than this is kept as its digest alone."""
MAX_REPORT_BYTES = 100 * MEGABYTE
_RECORD = re.compile(
    r'<script type="application/json" id="gearpick-record" data-seal="([0-9a-f]{64})">([^<]*)</script>'
)
CHOICE, BEST, ESTIMATE = "The choice", "", "The estimate"
_PACKAGE = Path(__file__).parents[2]
_PRESENTING = ("render", "web")
"""Every other package's YAML can change an answer."""


class KeptFile(BaseModel):
    digest: str
    packed: str | None = None
    is_private: bool = False
    """A price list, of which the report holds no copy."""


class KeptChoice(BaseModel):
    choice: str | None
    checks: dict[str, tuple[str, float | None, float | None]] = {}
    label: str | None = None
    price: float | None = None
    parts: dict[str, str] | None = None
    """Each part's code, by its kind. A report of a release without parts has None."""
    part_rules: list[str] = []
    pin: dict[str, Any] | None = None


class Record(BaseModel):
    """`folder` leads from the report to the scenario's folder; it is None if the files were uploaded."""

    format: Annotated[int, Field(ge=1, le=1)] = 1
    version: str
    is_plan: bool
    data: Any
    folder: str | None
    time_limit: float | None = None
    built_in: dict[str, str]
    files: dict[str, KeptFile]
    source: tuple[str, str] | None = None
    """The name and digest of the scenario's own file."""
    answers: dict[str, KeptChoice]
    total: float | None = None
    shares_parts: bool = False
    """An earlier release gave each axis of a machine without prices its own choice."""
    held: dict[str, Any] | None = None
    """The plan, if its search was stopped."""

    @property
    def digest(self) -> str:
        """One digest of all the catalogues, rules and other files used."""
        parts = [*self.built_in.values(), *(file.digest for file in self.files.values())]
        return digest_of("".join(parts).encode())


def is_report(name: object) -> bool:
    return isinstance(name, str | Path) and str(name).lower().endswith((".html", ".htm"))


def record_in(page: str, path: str) -> tuple[Record, re.Match[str]]:
    """With where it stands, its seal and its text."""
    if (found := _RECORD.search(page)) is None:
        raise InputError("this is not a gearpick report, or its record has been removed", path)
    try:
        return Record.model_validate_json(found[2]), found
    except ValidationError:
        raise InputError("its record is damaged, or from a later gearpick: upgrade gearpick", path) from None


def record_of(report: File) -> Record:
    return record_in(report.text, report.name)[0]


def digest_of(content: bytes) -> str:
    return hashlib.sha256(content.replace(b"\r\n", b"\n")).hexdigest()


def built_in_digests() -> dict[str, str]:
    paths = {path.relative_to(_PACKAGE): path for path in sorted(_PACKAGE.rglob("*.yaml"))}
    return {
        own.as_posix(): digest_of(path.read_bytes()) for own, path in paths.items() if own.parts[0] not in _PRESENTING
    }


def kept_file(content: bytes, is_private: bool) -> KeptFile:
    if is_private:
        return KeptFile(digest=digest_of(content), is_private=True)
    packed = zlib.compress(content)
    return KeptFile(
        digest=digest_of(content), packed=base64.b64encode(packed).decode() if len(packed) <= MOST_EMBEDDED else None
    )


def kept_choice(candidate: Candidate | None) -> KeptChoice:
    if candidate is None:
        return KeptChoice(choice=None)
    checks = {one.rule: (one.status, one.demand, one.limit) for one in candidate.checks if one.status != "skipped"}
    kinds = basis(candidate).working.method.parts
    return KeptChoice(
        choice=choice_name(candidate),
        checks=checks,
        label=candidate.label,
        price=candidate.price,
        parts={one.kind: one.code for one in candidate.parts},
        pin=pin_of(candidate),
        part_rules=[one.rule for one in candidate.checks if one.part in kinds and one.status == "pass"],
    )


def choice_name(candidate: Candidate) -> str:
    return " with ".join(filter(None, (candidate.designation, candidate.motor)))


def drive_answers(selection: Selection, names: Iterable[str] = (CHOICE,)) -> dict[str, KeptChoice]:
    """A report keeps the choice. One of an earlier release has `best` and perhaps the estimate, by these names."""
    units = {
        CHOICE: lambda: selection.choice,
        BEST: lambda: selection.best,
        ESTIMATE: lambda: selection.leading if selection.estimates_lead else None,
    }
    return {name: kept_choice(units[name]()) for name in names if name in units}


def plan_answers(plan: "Plan") -> dict[str, KeptChoice]:
    return {axis.name: kept_choice(axis.choice) for axis in plan.axes}
