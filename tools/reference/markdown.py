"""The few pieces of Markdown that the pages are made of."""

import re
from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path
from typing import Any

import gearpick
from gearpick.base.packaged import data_beside
from gearpick.base.quantities import plain
from gearpick.base.sentences import said

Blocks = Iterator[str]
"""Headings, paragraphs, lists and tables. An empty one is left out."""


def packaged(path: str) -> dict[str, Any]:
    """One of the product's YAML files, by its path in the package."""
    file = Path(gearpick.__file__).parent / path
    return data_beside(str(file), file.name)


def opening(title: str, source: str) -> str:
    return f"# {title}\n\n`python tasks.py reference` writes this page from {source}, so do not edit it by hand."


def code(text: object) -> str:
    return f"`{' '.join(str(text).split())}`"


def codes(texts: Iterable[object]) -> str:
    return ", ".join(map(code, texts))


def prose(text: str) -> str:
    """Text that shows as it is written, but for what stands in backticks."""
    pieces = " ".join(text.split()).split("`")
    return "`".join(one if at % 2 else re.sub(r"[\\*<\[~]", r"\\\g<0>", one) for at, one in enumerate(pieces))


def template(text: str) -> str:
    """One of the product's sentences, with the name of each figure that an answer fills in."""
    return prose(said(text, code))


def sentence(text: str) -> str:
    return text and text[0].upper() + text[1:] + ("" if text.endswith((".", "?")) else ".")


def figure(value: object) -> str:
    if isinstance(value, bool):
        return str(value).lower()
    return plain(float(value)) if isinstance(value, int | float) else "" if value is None else str(value)


def table(headings: Sequence[str], rows: Iterable[Sequence[str]]) -> str:
    """Without the columns that are empty throughout. With no rows, there is no table."""
    filled = list(rows)
    kept = [at for at in range(len(headings)) if any(row[at] for row in filled)]
    lines = (headings, ["---"] * len(headings), *filled) if filled else ()
    return "\n".join("| " + " | ".join(line[at].replace("|", "\\|") for at in kept) + " |" for line in lines)


def bullets(items: Iterable[str]) -> str:
    return "\n".join(f"- {item}" for item in items)


def link(heading: str, words: str = "") -> str:
    """To a heading of the same page."""
    anchor = re.sub(r"[^\w\- ]", "", heading.lower()).replace(" ", "-")
    return f"[{words or heading}](#{anchor})"
