"""The built-in methods with a user's rule files laid over them."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, replace
from difflib import get_close_matches
from functools import cache, cached_property, lru_cache, partial
from pathlib import Path

from ..base import rule_names
from ..base.errors import InputError, quoted, suggestion
from ..catalogue.built_in import built_in, method_name
from ..catalogue.figures import declared, declaring
from ..catalogue.file.own_figures import declared_in, real_files
from ..catalogue.model import code_key
from ..catalogue.parts.model import PartForm
from ..catalogue.series import Series
from ..inputs.document import read_document
from ..inputs.files import File, packaged
from .language.expression import Node
from .loading.composition import composed, joined_layers
from .loading.dimensions import check_method
from .loading.layer import Layer, method_id, read_layer
from .loading.mentions import mentioned_in
from .model import Method, PartKind

METHODS = Path(__file__).with_name("methods")
ROOT = "common"
MAX_LINEAGE = 20


@cache
def built_in_names() -> list[str]:
    return sorted(path.stem for path in METHODS.glob("*.yaml"))


@cache
def _subjects() -> dict[str, list[str]]:
    return dict(read_document(packaged(METHODS / "subjects" / "index.yaml")).data)


@cache
def _read(path: Path) -> Layer:
    return replace(read_layer(packaged(path)), is_built_in=True)


@cache
def built_in_layer(name: str) -> Layer:
    """A method takes the subjects that their index lists for it, and then its own file."""
    paths = [*(METHODS / "subjects" / f"{one}.yaml" for one in _subjects().get(name, ())), METHODS / f"{name}.yaml"]
    layer = joined_layers(list(map(_read, paths)))
    lacking = [key for key, wanted in rule_names.VALUES.items() if wanted.method == name and key not in layer.values]
    lacking += [key for key, method in rule_names.RULES.items() if method == name and key not in layer.rules]
    if lacking:
        raise RuntimeError(f"the built-in method {name} lacks {', '.join(lacking)}, which gearpick reads by name")
    return layer


@dataclass(frozen=True)
class Change:
    """A rule, value or table that a user's file adds, replaces or disables."""

    name: str
    change: str
    file: str

    def __str__(self) -> str:
        return f"{self.name} {self.change} by {self.file}"


class RuleBook:
    """A user's file either defines a method, amends one method, or amends the methods of all or some series."""

    def __init__(self, layers: Sequence[Layer] = ()):
        self.warnings = [warning for layer in layers for warning in layer.document.warnings]
        self.declared = declared()
        self.own: dict[str, Layer] = {}
        self.amendments: list[Layer] = []
        self._methods: dict[tuple[str, tuple[Layer, ...]], Method] = {}
        for layer in layers:
            name = layer.file.method and method_id(layer.file.method)
            if name and name not in self.names:
                self._refuse_slip(name, layer)
                self.own[name] = layer
                continue
            for key in ("extends", "family", "own_motor"):
                if getattr(layer.file, key) is not None:
                    raise layer.document.error((key,), "only a file that defines a new `method` can have this key")
            self.amendments.append(layer)
        if layers:
            self._check(layers)

    def _refuse_slip(self, name: str, layer: Layer) -> None:
        """A file that was meant to amend, but defines a method that no series names, would check nothing."""
        if layer.file.series is not None:
            message = f"{quoted(name)} is a new method, which a series takes by naming it in its catalogue"
            raise layer.document.error(("series",), message)
        if layer.file.extends or layer.file.family:
            return
        if code_key(name) in built_in():
            hint = f"{quoted(layer.file.method or name)} is a series: name it under `series`"
        elif near := get_close_matches(name, self.names, n=1, cutoff=0.8):
            hint = f"{quoted(name)} is not a method; did you mean {quoted(near[0])}"
        else:
            return
        raise layer.document.error(("method",), f"{hint}, or is it a new method? Then say what it `extends`")

    @property
    def names(self) -> list[str]:
        return [*built_in_names(), *self.own]

    @property
    def series_named(self) -> list[str]:
        return [code for layer in self.amendments for code in layer.file.series or ()]

    @cached_property
    def part_kinds(self) -> dict[str, PartKind]:
        layers = (built_in_layer(ROOT), *self.amendments)
        return {name: kind for layer in layers for name, kind in layer.parts.items()}

    @cached_property
    def part_forms(self) -> tuple[PartForm, ...]:
        return tuple(kind.form for kind in self.part_kinds.values())

    def _layer(self, name: str) -> Layer:
        return self.own.get(name) or built_in_layer(name)

    def lineage(self, name: str, below: tuple[str, ...] = ()) -> list[str]:
        """A method's ancestors, each before those that extend it, and then itself."""
        layer = self._layer(name)
        found: list[str] = []
        for parent in dict.fromkeys(map(method_id, layer.file.extends or ([] if name == ROOT else [ROOT]))):
            if parent not in self.names:
                raise layer.document.error(
                    ("extends",), f"{quoted(parent)} is not a method; {suggestion(parent, self.names)}"
                )
            if parent in (*below, name) or len(below) > MAX_LINEAGE:
                raise layer.document.error(
                    ("extends",), f"methods extend each other in a ring, or past {MAX_LINEAGE} deep"
                )
            if parent not in found:
                found += self.lineage(parent, (*below, name))
        return [*dict.fromkeys(found), name]

    @cached_property
    def _plain(self) -> dict[str, Method]:
        """Every method without amendments."""
        with declaring(self.declared):
            return {name: composed(name, [self._layer(one) for one in self.lineage(name)]) for name in self.names}

    @cached_property
    def _standing_ids(self) -> set[str]:
        return {key for method in self._plain.values() for key in method.rules}

    def method(self, name: str, series: str | None = None) -> Method:
        lineage = self.lineage(name)
        amendments = tuple(layer for layer in self.amendments if _applies(layer, lineage, series))
        if (name, amendments) not in self._methods:
            # A rule for all series that has a standing id replaces that rule where it stands, and is added nowhere.
            general = [layer for layer in amendments if not (layer.file.method or layer.file.series)]
            replacing = frozenset(r for layer in general for r in layer.rules.values() if r.id in self._standing_ids)
            foreign = {key for one in self._plain.values() for key in one.functions} if amendments else ()
            with declaring(self.declared):
                method = composed(name, [*map(self._layer, lineage)], amendments, replacing, foreign)
            self._methods[name, amendments] = replace(method, checker=self.checker) if amendments else method
        return self._methods[name, amendments]

    @cached_property
    def checker(self) -> Callable[[Method], dict[str | Node, str]]:
        """An amendment may name the values and tables of any method."""
        others = self._plain.values()
        foreign = {key: one for one in others for key in one.values}
        return partial(
            check_method,
            foreign=foreign,
            foreign_tables={key: table for one in others for key, table in one.tables.items()},
        )

    def method_for(self, series: Series) -> Method:
        name = method_id(method_name(series))
        if name not in self.names:
            message = f"{quoted(name)} is not a method here; {suggestion(name, self.names)}"
            raise InputError(message, series.heading.file, series.heading.line, "method")
        return self.method(name, series.code)

    def methods_of(self, layer: Layer, series: Iterable[Series]) -> list[Method]:
        """Those that a user's file is laid over, among the methods and these series."""
        named: list[tuple[str, str | None]] = [(name, None) for name in self.names]
        named += [(name, one.code) for one in series if (name := method_id(method_name(one))) in self.names]
        return [*dict.fromkeys(self.method(*one) for one in named if _applies(layer, self.lineage(one[0]), one[1]))]

    def is_standing(self, key: str, method: Method) -> bool:
        """Whether the method has this value or table before any file amends it."""
        return key in self._plain[method.name].definitions

    def _check(self, layers: Sequence[Layer]) -> None:
        """Refuse a faulty file now, whichever series are searched."""
        self._refuse_other_arguments(layers)
        ids = self._standing_ids | {key for layer in layers for key in layer.rules}
        for layer in layers:
            if unknown := [key for key in layer.disable if key not in ids]:
                raise layer.document.error(
                    ("disable",), f"{quoted(unknown[0])} is not a rule; {suggestion(unknown[0], sorted(ids), 50)}"
                )
        for series in dict.fromkeys([None, *self.series_named]):
            for name in self.names:
                self.method(name, series).kinds  # noqa: B018 - built-in methods are checked only when they are worded
        self._refuse_misspelt_names(layers)

    def _refuse_other_arguments(self, layers: Sequence[Layer]) -> None:
        """What replaces a built-in value must be read as that one is."""
        own_layers = list(map(built_in_layer, built_in_names()))
        standing = {key: one for layer in own_layers for key, one in (layer.values | layer.functions).items()}
        for own in (one for layer in layers for one in (*layer.values.values(), *layer.functions.values())):
            if (old := standing.get(own.name)) and len(old.arguments) != len(own.arguments):
                takes = f"takes arguments: {', '.join(old.arguments)}" if old.arguments else "takes no arguments"
                raise own.place.error(None, f"the built-in {own.name} {takes}")

    @cached_property
    def _standing_names(self) -> set[str]:
        return {key for method in self._plain.values() for key in (*method.values, *method.functions, *method.tables)}

    def _refuse_misspelt_names(self, layers: Sequence[Layer]) -> None:
        """A value or table that nothing reads, under nearly a built-in name, was meant to replace that one."""
        standing = {key.removesuffix("()") for name in built_in_names() for key in built_in_layer(name).definitions}
        read = {name.removesuffix("()") for layer in layers for name in mentioned_in(layer)}
        for layer in layers:
            for key, entries in (("values", layer.file.values), ("tables", layer.file.tables)):
                for name in (name for name in entries if name.lower() not in standing | read):
                    if near := get_close_matches(name.lower(), standing, n=1, cutoff=0.85):
                        raise layer.document.error((key, name), f"nothing reads this; did you mean {quoted(near[0])}?")

    @cached_property
    def changes(self) -> list[Change]:
        changes = []
        for name, layer in self.own.items():
            file = layer.document.name or ""
            inherited = {key for parent in self.lineage(name)[:-1] for key in self._layer(parent).rules}
            changes.append(Change(f"method {name}", "added", file))
            changes += [Change(key, f"replaced in {name}", file) for key in layer.rules if key in inherited]
            changes += [Change(key, f"disabled in {name}", file) for key in layer.disable]
        if not self.amendments:
            return changes
        ids, named = set(self._standing_ids), set(self._standing_names)
        for layer in self.amendments:
            file = layer.document.name or ""
            changes += [Change(key, "replaced" if key in ids else "added", file) for key in layer.rules]
            changes += [
                Change(key, "replaced", file)
                for key in (*layer.values, *layer.functions, *layer.tables)
                if key in named
            ]
            changes += [Change(f"the part {key}", "defined", file) for key in layer.parts]
            changes += [Change(key, "disabled", file) for key in layer.disable]
            changes += [Change(f"the range of {key}", "set", file) for key in layer.ranges]
            changes += [Change(key, "redefined as harsher", file) for key in layer.stated]
            changes += [Change(key, "declared covered", file) for cover in layer.covers for key in cover.keys]
            ids |= set(layer.rules)
            named |= {*layer.values, *layer.functions, *layer.tables}
        return changes


def _applies(layer: Layer, lineage: list[str], series: str | None) -> bool:
    method, codes = layer.file.method, layer.file.series
    in_method = not method or method_id(method) in lineage
    return in_method and (codes is None or code_key(series or "") in map(code_key, codes))


@lru_cache(maxsize=8)
def rule_book(files: tuple[File, ...] = ()) -> RuleBook:
    with declaring(declared_in(files)):
        return RuleBook([read_layer(file) for file in real_files(files)])
