"""The one error that bad input raises, with its code and its hint."""

import difflib
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import Literal

from .sentences import Part, Reader, Sentence, by_place, joined_by, parts_read, scenario_key, worded

Code = Literal[
    "bad-request",
    "bad-file",
    "bad-value",
    "missing",
    "unknown-key",
    "needs-prices",
    "ambiguous-number",
    "date-for-number",
    "no-file",
    "cannot-write",
    "no-headings",
    "no-table",
    "two-tables",
    "unclear-column",
    "unclear-rating",
    "incomplete-row",
    "name-taken",
    "too-large",
    "too-slow",
    "stopped",
    "plan-outdated",
]
"""docs/reference/scripting.md says what each means."""


@dataclass(frozen=True)
class _Coded(Part):
    code: Code


@dataclass(frozen=True)
class _Hint(Part):
    words: str

    def wording(self, reader: Reader) -> str:
        return self.words


def coded(code: Code, message: str) -> Sentence:
    """The code goes with the message, into whichever error is made of it."""
    return Sentence(_Coded("", code), message)


def hinted(message: str, hint: str, dialog: str | None = None) -> Sentence:
    """A message that ends in what to do about it."""
    return Sentence(message, _Hint(str(hint), by_place(hint, dialog=dialog)))


def missing(hint: str) -> Sentence:
    return coded("missing", hinted("missing; ", hint))


class InputError(Exception):
    """Input that gearpick cannot use. `file`, `line` and `key` say where, as far as that is known.

    `code` says what kind of fault it is, and `hint` what to do about it. `others` are the further errors that were
    found in the same input. `sentence` is the `message` with its parts.
    """

    others: tuple["InputError", ...] = ()

    def __init__(self, message: str, file: str | None = None, line: int | None = None, key: str | None = None):
        super().__init__(str(message), file, line, key)
        self.message, self.file, self.line, self.key = str(message), file, line, key
        self.sentence = message if isinstance(message, Sentence) else Sentence(self.message)

    @property
    def code(self) -> Code:
        return code_of(self) or ("bad-value" if self.key else "bad-file" if self.file else "bad-request")

    @property
    def hint(self) -> str | None:
        hints = (worded(part.words) for part in parts_read(self.sentence) if isinstance(part, _Hint))
        return "; ".join(filter(None, hints)) or None

    def __str__(self) -> str:
        return str(_placed(self, self.message))


def _placed(error: InputError, message: str) -> Sentence:
    place = ", ".join(part for part in (error.file, error.line and f"line {error.line}") if part)
    key = scenario_key(error.key) if error.key and "." in error.key else error.key
    return joined_by(filter(None, (place, key, message)), ": ")


def sentence_of(error: Exception) -> Sentence:
    """`str(error)` with its parts, its code and its hint, to stand in another error or sentence."""
    if isinstance(error, InputError):
        return _placed(error, error.sentence)
    return error.args[0] if error.args and isinstance(error.args[0], Sentence) else Sentence(str(error))


def code_of(error: Exception) -> Code | None:
    """The one that its message was given. Of several, the outermost."""
    return next((part.code for part in sentence_of(error).parts if isinstance(part, _Coded)), None)


def every_error(error: InputError) -> list[InputError]:
    """In the order of their lines."""
    return sorted((error, *error.others), key=lambda one: (one.file != error.file, one.line or 0))


def raise_all(errors: Sequence[InputError]) -> None:
    if errors:
        first, *others = {str(one): one for error in errors for one in (error, *error.others)}.values()
        first.others = tuple(others)
        raise first from None


def quoted(found: object) -> str:
    """What was found, short enough for a message."""
    text = str(found)
    return f"'{text if len(text) <= 60 else text[:57] + '...'}'"


def suggestion(found: str, allowed: Iterable[str], most: int = 30, meant: str | None = None) -> str:
    """The hint for a wrong name: the one that was `meant` or else the nearest allowed one, and the list of them."""
    names = list(allowed)
    by_case = {name.casefold(): name for name in names}
    near = difflib.get_close_matches(found.casefold()[:100], by_case, n=1, cutoff=0.7)
    meant = meant or (by_case[near[0]] if near else None)
    hint = f"did you mean '{meant}'? " if meant else ""
    return f"{hint}Allowed: {', '.join(names[:most])}{', ...' if len(names) > most else ''}"
