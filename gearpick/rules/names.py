"""What a method's names are called in a sentence, from the titles and descriptions that they have."""

import re

from ..base.plain_names import in_words, says_whose
from ..base.sentences import present_reader, said, scenario_key, worded
from ..base.words import lower_first
from .model import Method, as_unit_figure

_AFTERTHOUGHT = re.compile(r"(?:, (?:not|and|or|for|with|to|if|in|as|at|by|where)\b| at \d|[;:]).*")
_STATEMENT = re.compile(
    r"(?P<subject>it|the(?: \w+){1,3}?) (?:(?P<auxiliary>is|are|can|must|may)|(?P<verb>has|lifts|needs|takes|comes"
    r"|stands|stops|runs|alternates)) (?!.*\b(?:no|not)\b)(?P<rest>.+)"
)


def _short(title: str) -> str:
    return lower_first(_AFTERTHOUGHT.sub("", worded(said(title))))


def noun(method: Method, name: str) -> str:
    """`rated output torque`, `motor shaft`. A catalogue's figure keeps its name where a method adjusts it."""
    name = as_unit_figure(name).replace("stated.", "load.")
    term, value = method.terms.get(name), method.values.get(name)
    if term and (name.startswith(("unit.", "input.")) or name in method.part_names):
        return _short(term.about)
    if value and value.title:
        return _short(value.title)
    words = in_words(name)
    is_fuller = term and not says_whose(name) and term.about.lower().startswith(words.partition(" ")[0])
    return _short(term.about) if term and is_fuller else words


def symbol(method: Method, name: str) -> str:
    """In a formula. Only the terminal shows a name that has no symbol as a rule file spells it."""
    own = method.symbol(name)
    if own != as_unit_figure(name) or present_reader().shows_names:
        return own
    is_a_symbol = len(own) <= 3 and own.isalnum()
    return own if is_a_symbol else noun(method, name)


def callee(method: Method, name: str) -> str:
    """A table or a function, before its arguments."""
    if present_reader().shows_names:
        return name
    return f"{_short(method.tables[name].title)} " if _is_titled(method, name) else in_words(name)


def table_title(method: Method, name: str) -> str:
    return lower_first(worded(said(method.tables[name].title))) if _is_titled(method, name) else callee(method, name)


def _is_titled(method: Method, table: str) -> bool:
    return table in method.tables and method.tables[table].title != table


def to_give(method: Method, name: str) -> str:
    """A missing figure, as the reader would supply it."""
    reader = present_reader()
    if name.startswith(("unit.", "input.")):
        words = name.partition(".")[2] if reader.shows_names else f"the {noun(method, name)}"
        own = method.symbols.get(name)
        return f"{words} ({own})" if own else words
    return worded(scenario_key(name)) if reader.shows_names or reader.key_label(name) else noun(method, name)


def whether(method: Method, name: str) -> str:
    """`whether the output is hollow`"""
    words = _described(method, name)
    return f"whether {words}" if _STATEMENT.fullmatch(words) else f"whether “{words}” holds"


def _described(method: Method, flag: str) -> str:
    term, value = method.terms.get(as_unit_figure(flag)), method.values.get(flag)
    about = (value and value.title) or method.symbols.get(flag) or (term and term.about)
    return _short(about) if about else in_words(flag)


def flag_words(method: Method, name: str, is_true: bool) -> str:
    """`the output is not hollow`; or `food grade: no`, where its description is no simple statement."""
    words = _described(method, name)
    if (found := _STATEMENT.fullmatch(words)) is None:
        return f"{words}: {'yes' if is_true else 'no'}"
    if is_true:
        return words
    subject, auxiliary, verb, rest = found.groups()
    if auxiliary:
        return f"{subject} {'cannot' if auxiliary == 'can' else f'{auxiliary} not'} {rest}"
    return f"{subject} does not {'have' if verb == 'has' else verb.removesuffix('s')} {rest}"
