"""The one error that bad input raises."""

import difflib
from collections.abc import Iterable, Sequence


class InputError(Exception):
    """Input that gearpick cannot use. `file`, `line` and `key` say where, as far as that is known.

    `others` are the further errors that were found in the same input.
    """

    others: tuple["InputError", ...] = ()

    def __init__(self, message: str, file: str | None = None, line: int | None = None, key: str | None = None):
        super().__init__(message, file, line, key)
        self.message, self.file, self.line, self.key = message, file, line, key

    def __str__(self) -> str:
        place = ", ".join(part for part in (self.file, self.line and f"line {self.line}") if part)
        return ": ".join(part for part in (place, self.key, self.message) if part)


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


def suggestion(found: str, allowed: Iterable[str], most: int = 30) -> str:
    """The end of a message about a wrong name: the nearest allowed one, and the list of them."""
    names = list(allowed)
    by_case = {name.casefold(): name for name in names}
    near = difflib.get_close_matches(found.casefold()[:100], by_case, n=1, cutoff=0.7)
    hint = f"did you mean '{by_case[near[0]]}'? " if near else ""
    return f"{hint}Allowed: {', '.join(names[:most])}{', ...' if len(names) > most else ''}"
