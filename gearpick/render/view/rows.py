"""What an answer says, as sections of rows. The terminal, the page and the reports only lay these out."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import NamedTuple

from ...explain.candidate import Candidate


class Remedy(NamedTuple):
    """Changes that together make a unit pass. Each setting is a key with its value as it would be typed."""

    words: str
    settings: tuple[tuple[str, str], ...]
    options: tuple[str, ...]
    """The same for the command line."""


@dataclass(frozen=True)
class Row:
    """`details` stand under the text, and then the `source` and the `remedies`, of which any one is enough."""

    label: str
    text: str
    figures: str = ""
    utilisation: float | None = None
    status: str | None = None
    details: tuple[str, ...] = ()
    source: str = ""
    remedies: tuple[Remedy, ...] = ()
    unit: str | None = None
    """The unit that the label names, whose sheet can be opened."""
    formula_of: tuple[Candidate, str] | None = None
    """The text is the formula of this rule, which can be typeset."""


@dataclass(frozen=True)
class Section:
    """`key` says what it is, whatever its title. `before` and `after` are paragraphs around the rows."""

    key: str
    title: str
    rows: tuple[Row, ...] = ()
    before: str = ""
    after: str = ""

    def __bool__(self) -> bool:
        return bool(self.rows or self.before or self.after)

    @property
    def is_list(self) -> bool:
        return not any(row.label for row in self.rows)


class Lead(NamedTuple):
    """The first screen. `verdict` words the `status`; `unit` is what the sections describe, if there is one."""

    headline: str
    status: str
    verdict: str
    unit: Candidate | None
    sections: list[Section]


def listed(key: str, title: str, texts: Iterable[str]) -> Section:
    return Section(key, title, tuple(Row("", text) for text in texts))


def present(*sections: Section) -> list[Section]:
    return list(filter(None, sections))
