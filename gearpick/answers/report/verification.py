"""Working a report out again, and what has changed."""

import base64
import math
import os
import zlib
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

from ...base.errors import InputError, coded
from ...base.quantities import rounded
from ...base.words import joined
from ...explain.candidate import rechecked
from ...inputs.document import Document, from_data
from ...inputs.files import MEGABYTE, Archive, Folder
from ...inputs.library_folder import HOLDS, digest, every_kept, is_entry, kind_of_kept, parties, path_of, using_library
from ...scenario.loading import Draft
from ...scenario.machine import MAX_MACHINE_VALUES, read_machine
from ...solver import scan
from ...solver.blocks import matched, ranked
from ...solver.opening import narrowed_to, open_problem
from ...solver.problem import Problem
from ...solver.space import ranges
from ..machine.axes import axis_problem
from ..released import to_order
from ..selection import select
from .record import (
    BEST,
    CHOICE,
    ESTIMATE,
    KeptChoice,
    Record,
    built_in_digests,
    choice_name,
    digest_of,
    drive_answers,
    kept_choice,
    plan_answers,
)

MOST_UNPACKED = 200 * MEGABYTE


@dataclass(frozen=True)
class Verification:
    """`changes` are what differs from the report; `remarks` are no change to it, but worth knowing."""

    changes: list[str]
    remarks: list[str]
    answer_stands: bool
    still_passes: bool | None = None
    """Whether every unit that the report chose passes today, on no new condition. None if that is not known,
    or if it has none for some axis."""
    standing: str = ""
    """The same in words."""

    def to_dict(self) -> dict[str, Any]:
        return {"unchanged": not self.changes, **vars(self)}


def copies_in(record: Record, report: str) -> dict[str, bytes]:
    files, room = {}, MOST_UNPACKED
    for name, kept in record.files.items():
        if kept.packed is not None:
            try:
                files[name] = zlib.decompressobj().decompress(base64.b64decode(kept.packed), room + 1)
            except (ValueError, zlib.error):
                raise InputError(f"its copy of {name} is damaged", report) from None
            if (room := room - len(files[name])) < 0:
                raise InputError(
                    coded("too-large", f"its files unpack to more than the limit of {MOST_UNPACKED // MEGABYTE} MB"),
                    report,
                )
    return files


def _differs(old: float | None, new: float | None) -> bool:
    return old != new if old is None or new is None else not math.isclose(old, new, rel_tol=1e-6, abs_tol=1e-12)


def _check_text(check: tuple[str, float | None, float | None] | None) -> str:
    if check is None:
        return "not checked"
    return check[0] + (
        "" if check[1] is None or check[2] is None else f" ({rounded(check[1], 5)} against {rounded(check[2], 5)})"
    )


def _answer_changes(old: dict[str, KeptChoice], new: dict[str, KeptChoice]) -> Iterator[str]:
    for name in old | new:
        before, after = (own.get(name, KeptChoice(choice=None)) for own in (old, new))
        where = "" if name in (CHOICE, BEST) else f"{name}: "
        if before.choice != after.choice:
            yield f"{where}The choice was {before.choice or 'nothing'}, and is now {after.choice or 'nothing'}."
            continue
        if before.price is not None and after.price is not None and _differs(before.price, after.price):
            yield f"{where}Its price was {before.price:,.2f}, and is now {after.price:,.2f}."
        for kind in {} if before.parts is None else before.parts | (after.parts or {}):
            if (was := (before.parts or {}).get(kind)) != (now := (after.parts or {}).get(kind)):
                yield f"{where}Its {kind} was {was or 'none'}, and is now {now or 'none'}."
        added = after.part_rules if before.parts is None else ()
        for rule in (rule for rule in before.checks | after.checks if rule not in added):
            one, other = before.checks.get(rule), after.checks.get(rule)
            if not one or not other or one[0] != other[0] or _differs(one[1], other[1]) or _differs(one[2], other[2]):
                yield f"{where}{rule} was {_check_text(one)}, and is now {_check_text(other)}."


def _answers_now(record: Record, draft: Draft) -> tuple[dict[str, KeptChoice], float | None]:
    if not record.is_plan:
        return drive_answers(select(open_problem(draft.checked()), "scan", None), record.answers), None
    from ..machine.plan import Held, plan

    if (machine := read_machine(draft)).file.prices is None and not record.shares_parts:
        problems = {axis.name: axis_problem(machine, axis) for axis in machine.axes}
        return {name: kept_choice(select(one, "scan", None).choice) for name, one in problems.items()}, None
    result = None
    with suppress(InputError):  # a stopped search would end elsewhere if it were run again
        result = record.held and plan(machine, None, False, Held.model_validate(record.held))
    result = result or plan(machine, record.time_limit, tradeoff=False)
    return plan_answers(result), result.total_cost


def _rechecked(problem: Problem, kept: KeptChoice, is_choice: bool = False) -> KeptChoice:
    """The report's own choice if it still passes, whatever its rank."""
    if kept.choice is None:
        return kept
    if kept.pin and "offer" in kept.pin:
        return kept_choice(
            select(open_problem(problem.scenario.having("pin", kept.pin).checked()), "scan", None).choice
        )
    alone = narrowed_to(problem, kept.label or kept.choice.partition(" with ")[0])
    alone = alone if is_choice else to_order(alone)
    picks = [pick for offer in ranges(alone.market) for pick in ranked(matched(offer, alone.facts), scan.ranked)]
    found = (one for one in rechecked(alone, picks) if choice_name(one) == kept.choice)
    return kept_choice(next(found, None))


def _is_bare(record: Record, name: str) -> bool:
    """A plan with prices buys a gearbox bare where its job names no motor."""
    return record.is_plan and " with " not in (record.answers[name].choice or "")


def _answers_unpriced(record: Record, draft: Draft) -> tuple[dict[str, KeptChoice], float | None]:
    """Without the price list. Only what ranks by price cannot be searched again."""
    if record.is_plan:
        machine = read_machine(draft.changed({"prices": None}))
        problems = {axis.name: axis_problem(machine, axis) for axis in machine.axes}
        return {
            name: _rechecked(problems[name], kept, not _is_bare(record, name)) for name, kept in record.answers.items()
        }, record.total
    if not draft.checked().file.choose.minimise.endswith("cost"):
        return _answers_now(record, draft.changed({"prices": None}))
    unpriced = draft.changed({"prices": None, "choose.minimise": None})
    estimate = _answers_now(record, unpriced)[0] if ESTIMATE in record.answers else {}
    problem, names = open_problem(unpriced.checked()), record.answers.keys() & {CHOICE, BEST}
    return estimate | {name: _rechecked(problem, record.answers[name], name == CHOICE) for name in names}, None


def _own_choices(record: Record, draft: Draft, now: dict[str, KeptChoice]) -> dict[str, KeptChoice]:
    """The report's choices as they are checked today, whether or not they are still the best."""
    displaced = [name for name, kept in record.answers.items() if name not in now or now[name].choice != kept.choice]
    if displaced and record.is_plan:
        machine = read_machine(draft.changed({"prices": None}))
        problems = {axis.name: axis_problem(machine, axis) for axis in machine.axes if axis.name in displaced}
    elif displaced:
        problems = dict.fromkeys(
            displaced, open_problem(draft.changed({"prices": None, "choose.minimise": None}).checked())
        )
    else:
        return now
    return now | {
        name: _rechecked(problems[name], record.answers[name], name != BEST and not _is_bare(record, name))
        if name in problems
        else KeptChoice(choice=None)
        for name in displaced
    }


def _standing(old: dict[str, KeptChoice], now: dict[str, KeptChoice] | None) -> tuple[bool | None, str]:
    chosen = {name: kept for name, kept in old.items() if kept.choice}
    if not chosen:
        return None, "The report has no unit that passes."
    if now is None:
        return None, "It is not known whether the report's choice still passes."

    def conditions(kept: KeptChoice) -> set[str]:
        return {rule for rule, check in kept.checks.items() if check[0] != "pass"}

    faults = []
    for name, kept in chosen.items():
        unit = str(kept.choice) if name in (CHOICE, BEST, ESTIMATE) else f"{name}: {kept.choice}"
        if now[name].choice is None:
            faults.append(f"{unit} no longer passes.")
        elif new := conditions(now[name]) - conditions(kept):
            faults.append(f"{unit} now passes only if its maker agrees to {', '.join(sorted(new))}.")
    if faults:
        return False, " ".join(faults)
    units = {kept.choice for kept in chosen.values()}
    terms = ", on the report's conditions" if any(conditions(now[name]) for name in chosen) else ""
    if without := [name for name in old if name not in (*chosen, CHOICE, BEST, ESTIMATE)]:
        return None, f"The report has no drive that passes for {joined(without)}. The others still pass{terms}."
    return True, f"{units.pop() if len(units) == 1 else 'Every unit that it chose'} still passes{terms}."


def _private_files(record: Record, report: str) -> Iterator[tuple[str, bytes | None]]:
    """Each where it was, or else beside the report."""
    here = Path(report).parent
    for name in (name for name, kept in record.files.items() if kept.is_private):
        places = [*([here / record.folder / name] if record.folder is not None else []), here / Path(name).name]
        places = [path_of(name), *places] if name in every_kept() else places
        yield name, next((Folder().read(str(place)).content for place in places if os.path.isfile(place)), None)


def _is_kept(record: Record, name: str, content: bytes) -> bool:
    """A file given by its full path has another name once the report has moved, so any kept file may be it."""
    kept = [record.files[name]] if name in record.files else record.files.values()
    return digest_of(content) in {one.digest for one in kept}


def _own_changes(before: dict[str, KeptChoice], now: dict[str, KeptChoice]) -> Iterator[str]:
    for name, kept in before.items():
        if kept.choice and name in now and now[name].choice is None:
            yield f"{kept.choice} does not pass."
        elif name in now:
            yield from _answer_changes({name: kept}, {name: now[name]})


def _library_today(kept: list[str]) -> list[str]:
    """With what the report took and is no longer there. Its decisions stand unless one of their entries is here."""
    here = [name for name in every_kept() if kind_of_kept(name) != "prices"]
    digests = {digest(Folder().entry(name).content) for name in here}
    gone = (name for name in kept if name not in here)
    return [*here, *(name for name in gone if kind_of_kept(name) != HOLDS or digests.isdisjoint(parties(name)))]


def verify(record: Record, report: str, version: str) -> Verification:
    """Work the report's own scenario out again, with today's data and, where they are still there, today's files."""
    private = dict(_private_files(record, report))
    lost = [name for name, content in private.items() if content is None]
    copies = copies_in(record, report) | {name: content for name, content in private.items() if content is not None}
    archive = Archive(Path(report).parent / (record.folder or ""), copies)
    uploads = {name: content for name, content in copies.items() if not is_entry(name)}
    folder = Folder(archive.root, uploads if record.folder is None else None, archive)
    kept = [name for name in record.files if is_entry(name) and not (lost and kind_of_kept(name) == "prices")]
    document: Document = from_data(record.data, report, MAX_MACHINE_VALUES)
    failure, own = None, None
    try:
        with using_library(kept):
            answers, total = (_answers_unpriced if lost else _answers_now)(record, Draft(document, folder))
            with suppress(InputError):  # as when its unit is in no catalogue any more
                own = _own_choices(record, Draft(document, folder), answers)
    except InputError as error:
        failure, moved = error, [f"It can no longer be worked out: {error}"]
    else:
        moved = list(_answer_changes(record.answers, answers))
        moved += [f"The total was {record.total}, and is now {total}."] if _differs(record.total, total) else []
    if own and set(today := _library_today(kept)) != set(kept):
        afresh = replace(folder, archive=Archive(archive.root, copies))
        with using_library(today), suppress(InputError):
            stood, own = own, None
            own = _own_choices(record, Draft(document, afresh), {})
            moved += [f"With your library as it is now: {one}" for one in _own_changes(stood, own)]
    now = built_in_digests()
    changes = [
        f"The built-in file {name} has changed." for name, known in record.built_in.items() if now.get(name) != known
    ]
    changes += [f"{name} has changed." for name, content in archive.read.items() if not _is_kept(record, name, content)]
    if failure and not changes:
        raise failure
    remarks = [f"It was made by gearpick {record.version}; this is {version}."] if record.version != version else []
    copied = [name for name in archive.from_copies if name not in private]
    remarks += [f"{name} is not where it was, so the report's own copy was used." for name in copied]
    remarks += [
        f"The price list {name} was not found, so the checks were verified, but not the prices or which unit is "
        "cheapest. Put it beside the report."
        for name in lost
    ]
    if record.source and os.path.isfile(path := archive.root / record.source[0]):
        if digest_of(Folder().read(str(path)).content) != record.source[1]:
            remarks.append(f"{record.source[0]} has changed since. The scenario checked here is the report's own.")
    return Verification([*changes, *moved], remarks, not moved, *_standing(record.answers, own))
