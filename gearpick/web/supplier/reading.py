"""What a request's uploads hold, read with its options. The last few readings are remembered."""

import hashlib
import threading
from collections.abc import Callable, Mapping, Sequence
from contextlib import nullcontext, suppress
from dataclasses import dataclass, field, replace
from typing import NamedTuple

from ...answers.supplier.adding import as_changed, is_kept_as_it_is, kind_of_files
from ...answers.supplier.importing import Import, import_files
from ...answers.supplier.lint import lint_file
from ...base.deadline import check_time
from ...base.errors import InputError, coded, hinted, quoted, sentence_of
from ...base.words import counted, lower_first
from ...catalogue.built_in import Library, method_name, over_built_in
from ...catalogue.figures import declaring
from ...catalogue.file.own_figures import declared_in
from ...catalogue.finding import Finding
from ...catalogue.model import Heading
from ...catalogue.series import Series
from ...importing.meaning.columns import Column
from ...importing.meaning.vocabulary import Section
from ...importing.options import Options
from ...importing.physics.kinds import kinds_of_table
from ...importing.questions import Question, Unclear
from ...importing.readers.file_kinds import is_yaml, read_catalogue, tables_of
from ...importing.readers.motor_file import read_motors
from ...importing.readers.part_table import read_parts
from ...inputs.embedded import unpacked
from ...inputs.files import MAX_FILE_BYTES, File, Folder
from ...inputs.pages.files import Wanted, has_pages, read_ranges
from ...inputs.schema import Measure
from ...inputs.tables.table import Table
from ...library.overlay import library, read_prices
from ...library.shelf import shelf_of
from ...render.view.importing import amount
from ...rules.book import RuleBook, rule_book
from ...rules.loading.layer import read_layer
from ..server.jobs import Job
from .as_kept import Fixed, tables_as_kept

OPTIONS = ("series", "method", "input_speed", "pages", "mapping", "cells", "motors", "part", "read_as", "sizes")
REMEMBERED = 4
_MOST_CHANGES = 2000
_remembered: dict[bytes, "Found"] = {}
_lock = threading.Lock()
_reading_pages = threading.Lock()
"""A request that replaces one in the middle of a scan waits for that scan, and does not repeat it."""


@dataclass(frozen=True)
class Found:
    """Tables that were `imported`, a file that is used as it is, or tables as far as they were read until `error`."""

    kind: str
    amount: str = ""
    imported: Import | None = None
    tables: Sequence[tuple[Table, list[Column]]] = ()
    findings: Sequence[Finding] = ()
    remarks: Sequence[str] = ()
    methods: dict[str, str] = field(default_factory=dict)
    error: InputError | None = None
    file: File | None = None
    """One that is kept as it is, with the user's changes; and its cells."""
    fixed: Sequence[Fixed] = ()
    headings: Sequence[Heading] = ()
    unusable: Mapping[str, InputError] = field(default_factory=dict)
    """The files that were left out, so that the others could be read."""
    part: str | None = None
    questions: Sequence[Question] = ()
    section: Section = "gearboxes"


def uploads(job: Job) -> list[File]:
    if job.data:
        raise InputError(
            coded("unknown-key", hinted("unknown key. ", f"Allowed: files, {', '.join(OPTIONS)}")),
            key=next(iter(job.data))[:120],
        )
    if not job.files:
        raise InputError("expected at least one file, by its name", key="files")
    files = [File(name.encode(errors="replace").decode(), content) for name, content in job.files.items()]
    for file in files:
        if not file.content:
            raise InputError("this file is empty", file.name)
        if len(file.content) > MAX_FILE_BYTES and not has_pages(file):
            raise InputError(
                coded("too-large", f"the file is larger than the limit of {MAX_FILE_BYTES >> 20} MB"), file.name
            )
    return files


def _pairs(job: Job, name: str) -> dict[str, str]:
    pairs = job.options.get(name) or {}
    if not isinstance(pairs, dict) or len(pairs) > _MOST_CHANGES:
        raise InputError(f"expected up to {_MOST_CHANGES:,} names, each with its text", key=name)
    for value in pairs.values():
        if isinstance(value, bool) or not isinstance(value, str | int | float) or len(str(value)) > 200:
            raise InputError(f"expected text of up to 200 signs, found {quoted(value)}", key=name)
    return {key: str(value).strip() for key, value in pairs.items()}


def options_of(job: Job, before_a_page: Callable[[str, int, int], None]) -> Options:
    speed, pages = job.options.get("input_speed"), str(job.options.get("pages") or "").strip()
    try:
        speed = None if speed in (None, "") else Measure("speed", "Input speed", above=0).read(str(speed))
    except ValueError as error:
        raise InputError(sentence_of(error), key="--input-speed") from None
    wanted = Wanted(read_ranges(pages) if pages else (), before_a_page)
    series, method, part = ((job.text(name) or "").strip() or None for name in ("series", "method", "part"))
    mapping, cells = _pairs(job, "mapping"), _pairs(job, "cells")
    own = Options(series, method, speed, mapping, cells, wanted, job.flag("motors"), part=part)
    return replace(own, read_as=job.text("read_as") or None, sizes=_pairs(job, "sizes"))


class Context(NamedTuple):
    """The catalogues and rule files that a table is read beside."""

    catalogues: tuple[File, ...]
    rules: tuple[File, ...]

    @property
    def known(self) -> Library:
        return library(self.catalogues)

    @property
    def book(self) -> RuleBook:
        return rule_book(self.rules)


def context_of(job: Job) -> Context:
    """The library's, as far as this request may see them; and those that its `project` names, if they can be used."""
    project = job.options.get("project") or {}
    if not isinstance(project, dict):
        raise InputError("expected its catalogues, rules and files", key="project")
    folder = Folder(uploads=unpacked(project.get("files") or {}))
    shelf = shelf_of(folder)
    named = (
        [folder.read(name) for name in folder.uploads or () if isinstance(own, list) and name in own]
        for own in (project.get("catalogues"), project.get("rules"))
    )
    with suppress(InputError):
        if (whole := Context(*shelf.under(*named))).known and whole.book:
            return whole
    return Context(*shelf.under())


def _linted(file: File, kind: str, context: Context) -> Found:
    if kind == "prices":
        prices = read_prices(file, context.catalogues)
        currency = f" in {prices.currency}" if prices.currency else ""
        return Found(
            kind,
            counted(len(prices.offers), "price") + currency,
            remarks=[*prices.remarks(context.known, None, lambda code: True)],
        )
    others = [*context.catalogues, *context.rules]
    with declaring(declared_in([file, *others])):
        if kind == "motors":
            found = Found(kind, counted(len(read_motors(file).motors), "motor"))
        elif kind == "parts":
            listed = read_parts(file, context.book.part_forms)
            found = Found(kind, counted(len(listed.rows), lower_first(listed.form.title)), part=listed.form.name)
        elif kind == "rules":
            found = Found(
                kind, counted(len(rules), "rule") if (rules := read_layer(file).rules) else "changes to the rules"
            )
        else:
            listings = read_catalogue(file).listings
            units = (f"{counted(len(Series([one]).units), 'unit')} of {one.heading.code}" for one in listings)
            methods = {one.heading.code: method_name(over_built_in(one)) for one in listings}
            found = Found(kind, ", ".join(units), methods=methods, headings=[one.heading for one in listings])
    return replace(found, findings=lint_file(file, others))


def _as_it_is(file: File, kind: str, options: Options, context: Context) -> Found:
    """With an error too its cells are shown, so that it can be put right."""
    changed = file
    try:
        changed = as_changed(file, kind, options, context.known)
        found = _linted(changed, kind, context)
    except InputError as error:
        check_time()
        found = Found(kind, error=error)
    found = replace(found, section="motors" if kind == "motors" else "gearboxes")
    return replace(found, file=changed, fixed=tables_as_kept(file, changed, options.cells, found.findings))


def _has_tables(file: File, options: Options, book: RuleBook) -> bool:
    with suppress(InputError):
        own = replace(options, cells={}, mapping={}, pages=Wanted(options.pages.ranges))
        return not is_yaml(file) and any(
            one.is_likely for one in tables_of([file], own, kinds_of_table(book.part_forms))
        )
    check_time()
    return False


def _unusable(files: Sequence[File], options: Options, book: RuleBook) -> dict[str, InputError]:
    """Those in which there is no table at all, if there is one in another."""
    bare, errors = [one for one in files if not _has_tables(one, options, book)], {}
    for file in bare if len(bare) < len(files) else ():
        try:
            import_files([file], replace(options, cells={}, pages=Wanted(options.pages.ranges)), book)
        except InputError as error:
            check_time()
            errors[file.name] = error
    return errors


def _read(files: Sequence[File], options: Options, context: Context) -> Found:
    kind, book = "catalogue", context.book
    try:
        kind = kind_of_files(files, options, book)
    except InputError:
        if is_yaml(files[0]):
            raise
    if is_kept_as_it_is(files, kind):
        return _as_it_is(files[0], kind, options, context)
    try:
        result = import_files(files, options, book)
    except InputError as error:
        check_time()
        own = error if isinstance(error, Unclear) else Unclear("")
        with declaring(book.declared):
            if not (unusable := _unusable(files, options, book) if files[1:] else {}):
                return Found(own.kind, tables=own.tables, error=error, questions=own.questions, section=own.section)
        afresh = replace(options, pages=Wanted(options.pages.ranges, options.pages.progress))
        return replace(_read([one for one in files if one.name not in unusable], afresh, context), unusable=unusable)
    headings = [one.heading for one in result.reading.listings]
    found = Found(
        result.kind, amount(result), result, result.reading.tables, questions=result.questions, section=result.section
    )
    found = replace(found, part=result.parts.form.name if result.parts else None)
    return replace(found, findings=result.findings, methods=result.methods, headings=headings)


def read(files: Sequence[File], options: Options, context: Context) -> Found:
    """Turning a page does not read the files again. Nor does a correction repeat the OCR, which has its own cache."""
    every = [*files, *context.catalogues, *context.rules]
    told = replace(options, pages=Wanted()), options.pages.ranges, len(files)
    key = hashlib.sha256(ascii([told, *((one.name, hashlib.sha256(one.content).digest()) for one in every)]).encode())
    with _lock:
        found = _remembered.pop(key.digest(), None)
    if not found:
        with _reading_pages if any(map(has_pages, files)) else nullcontext():
            found = _read(files, options, context)
    with _lock:
        _remembered[key.digest()] = found
        while len(_remembered) > REMEMBERED:
            del _remembered[next(iter(_remembered))]
    return found
