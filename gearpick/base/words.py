"""Counts and lists, as they are said."""

from collections.abc import Sequence


def counted(number: int, noun: str) -> str:
    return f"{number:,} {noun}{'' if number == 1 else 's'}"


def joined(words: Sequence[str], word: str = "and") -> str:
    return f"{', '.join(words[:-1])} {word} {words[-1]}" if len(words) > 1 else "".join(words)


def upper_first(text: str) -> str:
    return text[:1].upper() + text[1:]


def lower_first(title: str) -> str:
    """A title inside a sentence. One such as RMS keeps its capitals."""
    return title[:1].lower() + title[1:] if title[1:2].islower() else title
