"""Whose series a table is: two makers' never merge, and none is laid over a built-in one unsaid."""

import re
from collections.abc import Iterable, Sequence
from dataclasses import replace
from pathlib import PureWindowsPath

from ...base.errors import InputError, hinted, quoted
from ...base.sentences import by_place
from ...catalogue.built_in import Library, built_in, method_name
from ...catalogue.model import Heading, code_key
from ...catalogue.series import Series
from ...importing.options import Options
from ...inputs.files import File
from ...inputs.library_folder import digest, short_name

MOST_SIGNS = 60
PASTED = re.compile(r"pasted-\d+", re.IGNORECASE)
"""What the page calls a table that came with no name."""


def as_code(text: str) -> str:
    return re.sub(r"[^\w.-]+", "-", text).strip(".-")[:MOST_SIGNS]


def checked_label(text: str | None, key: str) -> str | None:
    """A maker or an edition."""
    text = " ".join((text or "").split())
    if text and (len(text) > MOST_SIGNS or not text.isprintable() or not as_code(text)):
        allowed = f"Allowed: up to {MOST_SIGNS} signs, with a letter or a digit"
        raise InputError(hinted(f"{quoted(text)} will not do. ", allowed), key=key)
    return text or None


def _is_same_maker(one: str, other: str) -> bool:
    """Acme and ACME GmbH are."""
    ours, theirs = (re.findall(r"\w+", text.casefold()) for text in (one, other))
    return all(first == second for first, second in zip(ours, theirs, strict=False))


def _recoded(maker: str, known: Library, replaced: str | None) -> dict[str, str]:
    """A series whose code is another maker's, or that of a built-in excerpt, gets its maker's name before it."""
    prefix, codes = f"{as_code(maker)}-", {}
    for key, series in known.items():
        others = (one for one in series.listings if short_name(one.entry or "").casefold() != replaced)
        makers = {one.heading.maker for one in others if one.heading.maker}
        if series.heading.coverage in ("excerpt", "typical") or (
            makers and not any(_is_same_maker(maker, one) for one in makers)
        ):
            codes[key] = prefix + series.code
    start = code_key(prefix)
    return codes | {key.removeprefix(start): one.code for key, one in known.items() if key.startswith(start)}


def with_series_apart(options: Options, files: Sequence[File], known: Library, name: str | None = None) -> Options:
    """`name` is that of the entry which the files are to be."""
    unnamed = options.maker and as_code(options.maker)
    if not unnamed and PASTED.fullmatch(PureWindowsPath(files[0].name).stem):
        unnamed = as_code(name or "")
        unnamed = unnamed if unnamed and not PASTED.fullmatch(unnamed) else f"Pasted-{digest(files[0].content)[:4]}"
    recoded = _recoded(options.maker, known, name and name.casefold()) if options.maker else {}
    return replace(options, unnamed=unnamed, recoded=recoded)


def laid_over(headings: Iterable[Heading]) -> list[Series]:
    """The built-in series that have these codes."""
    return [built_in()[key] for one in headings if (key := code_key(one.code)) in built_in()]


def laid_over_remark(series: Series) -> str:
    maker, method = series.heading.maker or "gearpick", by_place(f" {method_name(series)}", dialog="")
    unsearched = " It is an excerpt, which is searched only when it is named." * (series.heading.coverage == "excerpt")
    how = by_place("--maker NAME keeps", dialog="Enter their maker to keep")
    return (
        f"{series.code} is a built-in series of {maker}: these figures are laid over its own, and checked by its method"
        + method
        + f".{unsearched} "
        + how
        + " them as a series of their own."
    )
