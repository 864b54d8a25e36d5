"""Layers laid over one another, as one method."""

import re
from collections.abc import Collection, Sequence
from dataclasses import replace
from functools import partial
from pathlib import PurePosixPath
from typing import Any

from ...inputs.library_folder import is_entry
from ..language.expression import called
from ..language.factor_table import FactorTable
from ..model import Method, Rule, Value, behind, terms
from .calls import Calls
from .dimensions import check_method
from .layer import Layer
from .part_kinds import tied


def joined_layers(layers: Sequence[Layer]) -> Layer:
    """Layers as one, under the heading of the last. A later entry replaces an earlier one of its name."""
    named = ("rules", "ranges", "stated", "parts")
    merged: dict[str, Any] = {
        part: {key: one for layer in layers for key, one in getattr(layer, part).items()} for part in named
    }
    values = merged["values"] = dict[str, Value]()
    for key, value in (entry for layer in layers for entry in layer.values.items()):
        kind = (old := values.get(key)) and not value.kind and (old.kind or old.replaced_kind)
        values[key] = replace(value, replaced_kind=kind) if kind else value
    # A table and a value with arguments are called alike, so either may replace the other.
    callable_ = {key: one for layer in layers for key, one in (layer.tables | layer.functions).items()}
    merged["tables"] = {key: one for key, one in callable_.items() if isinstance(one, FactorTable)}
    merged["functions"] = {key: one for key, one in callable_.items() if isinstance(one, Value)}
    listed = ("covers", "results", "notes", "assumptions", "fitting")
    merged |= {part: tuple(one for layer in layers for one in getattr(layer, part)) for part in listed}
    return replace(layers[-1], **merged)


def _calls(whole: Layer, layers: Sequence[Layer], foreign: Collection[str]) -> Calls:
    defined, users = whole.definitions, {key for one in layers if not one.is_built_in for key in one.definitions}
    others = {name for name in foreign if called(name) not in defined}
    return Calls(whole.functions, others, lambda name: bool(users) and not users.isdisjoint(behind([name], defined)))


def _rival(old: Rule, new: Rule) -> dict[str, Rule]:
    """Rule files of the library have no order, so a rule of one stays beside another's of the same id."""
    files = [one.place.document.name or "" for one in (old, new)]
    if not all(map(is_entry, files)) or old.place.document is new.place.document:
        return {}
    if (old.check, old.when, old.unless, old.otherwise) == (new.check, new.when, new.unless, new.otherwise):
        return {}
    key = "-".join([old.id, "of", *re.findall(r"\w+", PurePosixPath(files[0]).stem.lower())])
    return {key: replace(old, id=key)}


def composed(
    name: str,
    own: Sequence[Layer],
    amendments: Sequence[Layer] = (),
    only_replacing: frozenset[Rule] = frozenset(),
    foreign_functions: Collection[str] = (),
) -> Method:
    layers = [*own, *amendments]
    rules: dict[str, Rule] = {}
    waived: list[Rule] = []
    for layer in layers:
        for rule in layer.rules.values():
            if old := rules.get(rule.id):
                rules |= _rival(old, rule) if layer in amendments else {}
                rules[rule.id] = replace(
                    rule, holds=rule.holds or old.holds, fails=rule.fails or old.fails, rating=rule.rating or old.rating
                )
            elif rule not in only_replacing:
                rules[rule.id] = rule
        waived += [rules[key] for key in layer.disable if key in rules and layer in amendments]
        rules = {key: rule for key, rule in rules.items() if key not in layer.disable}
    files, whole = [layer.file for layer in reversed(layers)], joined_layers(layers)
    calls = _calls(whole, layers, foreign_functions)
    rules = {key: tied(rule, whole.parts) for key, rule in rules.items()}
    symbols = [*(kind.symbols for kind in whole.parts.values()), *(layer.file.symbols for layer in layers)]
    order = {part: place for place, part in enumerate(("motor", *whole.parts), 1)}
    return Method(
        name=name,
        title=next((file.title for file in files if file.title and file.method), name),
        family=next(file.family for file in files if file.family),
        own_motor=any(file.own_motor for file in files),
        symbols={key: symbol for own in symbols for key, symbol in own.items()},
        tables=whole.tables,
        functions={key: calls.on_its_own(function) for key, function in whole.functions.items()},
        rules=calls.written_out(dict(sorted(rules.items(), key=lambda entry: order.get(entry[1].part, 0)))),
        parts=whole.parts,
        terms=terms() | {name: term for kind in whole.parts.values() for name, term in kind.terms.items()},
        waived=calls.written_out(tuple(waived)),
        checker=partial(check_method, foreign={}, foreign_tables={}),
        **{
            part: calls.written_out(getattr(whole, part))
            for part in ("values", "ranges", "stated", "covers", "results", "notes", "assumptions", "fitting")
        },
    )
