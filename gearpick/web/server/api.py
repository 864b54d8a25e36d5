"""The JSON API: each route returns what its command prints with --json."""

from typing import Any

from fastapi import APIRouter, Request, Response

import gearpick

from ...answers.enquiry import enquiry
from ...answers.plant.replacement import Replacements, nameplate_in, read_terms, replacements
from ...answers.sweep import Sweep, SweepRun
from ...api import open_sweep
from ...base.errors import InputError, coded, hinted, missing
from ...inputs.document import from_data
from ...inputs.files import Folder
from ...library.overlay import rival_warnings
from ...scenario.loading import Draft, open_draft
from ...scenario.machine import open_any
from ...solver.opening import open_problem
from . import limits
from .jobs import Job, answer

router = APIRouter(prefix="/api")
_OPTIONS: dict[str, dict[str, Any]] = {
    "top": {"type": "integer", "minimum": 1, "maximum": limits.MAX_TOP, "description": "Rank this many candidates."},
    "engine": {"enum": ["scan", "cpsat"], "default": "scan", "description": "Both give the same answer."},
    "unit": {"type": "string", "description": "A unit or a size, such as CL 030 30, for its sheet and its fixes."},
    "vary": {
        "type": ["array", "object", "string"],
        "items": {"type": "string"},
        "description": "Each KEY=START:STOP:STEP or KEY=A,B,C.",
    },
    "time_limit": {"type": "number", "maximum": limits.MAX_PLAN_SECONDS, "description": "Seconds for the search."},
    "changes": {"type": "object", "description": "New values by dotted key, as --set gives them."},
    "table": {"type": "string", "description": "The name, among `files`, of a table of drives."},
    "code": {"type": "string", "description": "The old unit's order code."},
    "input_speed": {"type": "string", "description": "The speed to compare ratings at."},
    "tolerance": {"type": "string", "description": "How far the ratio may be off, such as 10 %."},
    "keep": {"type": "array", "items": {"type": "string"}, "description": "Columns to pass through."},
    "rows": {"enum": ["installed", "jobs"], "description": "What the table's rows are, if its headings do not tell."},
    "rank": {"enum": ["utilisation", "saving", "none"], "description": "How installed drives are ranked."},
    "shelf": {"type": "string", "description": "The name, among `files`, of a list of the spares in stock."},
    "spare_rules": {"type": "string", "description": "The name, among `files`, of rules for what covers a drive."},
    "why": {"type": "array", "items": {"type": "string"}, "description": "A spare's tag and a drive's, for `why_not`."},
    "workbooks": {"type": "array", "items": {"type": "string"}, "description": "Filled-in enquiries, among `files`."},
    "old": {"type": ["object", "string"], "description": "The old machine, or the name of its file or report."},
    "tradeoff": {"type": "boolean", "description": "Also give cost against the number of variants."},
}
_ANY_JOB = {"load": {"torque": 1, "speed": 1}}
"""To open catalogues with, where there is no job."""
_IN_QUERY = {"vary": {"type": "array"}}
_FILES = {
    "type": "object",
    "description": "The files that it names, each as text or as {base64: ...}. The server reads none from its disk.",
    "additionalProperties": {
        "anyOf": [{"type": "string"}, {"type": "object", "properties": {"base64": {"type": "string"}}}]
    },
}
_ERROR = {
    "type": "object",
    "properties": {
        "error": {"type": "string"},
        **{name: {"type": ["string", "null"]} for name in ("message", "key", "file")},
    },
}


def _documented(kind: str, *names: str) -> dict[str, Any]:
    own = {"$ref": f"#/components/schemas/{kind.capitalize()}File"}
    wrapped = {
        "type": "object",
        "required": [kind],
        "properties": {kind: own, "files": _FILES, **{n: _OPTIONS[n] for n in names}},
    }
    refusals = {
        "413": "The request is too large.",
        "422": "Bad input; `key` names where, `code` what kind and `hint` what to do.",
        "429": "Busy with long jobs.",
    }
    return {
        "parameters": [
            {"name": name, "in": "query", "schema": _OPTIONS[name] | _IN_QUERY.get(name, {})} for name in names
        ],
        "requestBody": {"required": True, "content": {"application/json": {"schema": {"anyOf": [own, wrapped]}}}},
        "responses": {
            code: {"description": words, "content": {"application/json": {"schema": _ERROR}}}
            for code, words in refusals.items()
        },
    }


def _select(job: Job) -> dict[str, Any]:
    top, engine = job.number("top", 1, limits.MAX_TOP, whole=True), job.text("engine") or "scan"
    if engine not in _OPTIONS["engine"]["enum"]:
        raise InputError(hinted("not an engine of the server. ", "Allowed: scan, cpsat"), key="engine")
    return gearpick.select(job.data, engine, top=int(top) if top else None, files=job.files).to_dict()


def limited_sweep(job: Job) -> SweepRun:
    result = open_sweep(job.data, job.options.get("vary"), None, job.files)
    if len(result) > limits.MAX_POINTS:
        raise InputError(
            coded("too-large", f"{len(result):,} points are more than the server's limit of {limits.MAX_POINTS:,}"),
            key="vary",
        )
    return result


def _plan(job: Job) -> dict[str, Any]:
    seconds = job.number("time_limit", 0, limits.MAX_PLAN_SECONDS)
    tradeoff = job.flag("tradeoff")
    seconds = limits.MAX_PLAN_SECONDS if seconds is None else seconds
    return gearpick.plan(job.data, time_limit=seconds, tradeoff=tradeoff, files=job.files).to_dict()


def replacements_for(job: Job) -> Replacements:
    """Among the catalogues that the request names, if any."""
    draft = open_draft(job.data, job.files)
    tables = {key: draft.written(key) for key in ("catalogues", "rules", "units")}
    problem = open_problem(Draft(from_data(_ANY_JOB | tables), draft.folder).checked())
    known, book = problem.library, problem.market.book
    terms = read_terms(job.text("input_speed"), job.text("tolerance"))
    warnings = [*problem.library_warnings, *rival_warnings(problem.catalogues)]
    plate = own if isinstance(own := draft.written("installed"), dict) else {}
    return replacements(known, book, job.text("code") or nameplate_in(plate), *terms, first_warnings=warnings)


@router.post("/select", openapi_extra=_documented("scenario", "top", "engine"))
async def select(request: Request) -> Response:
    """Which unit? As `gearpick select --json`."""
    return await answer(request, _select, ("top", "engine"))


@router.post("/audit", openapi_extra=_documented("scenario", "unit"))
async def audit(request: Request) -> Response:
    """Why not this one? As `gearpick audit --json`."""
    return await answer(
        request, lambda job: gearpick.audit(job.data, job.text("unit"), files=job.files).to_dict(), ("unit",)
    )


@router.post("/sweep", openapi_extra=_documented("scenario", "vary"))
async def sweep(request: Request) -> Response:
    """Where does the answer change? As `gearpick sweep --json`. In the body, `vary` may also map keys to values."""
    return await answer(request, lambda job: Sweep(limited_sweep(job)).to_dict(), ("vary",), long=True)


@router.post("/plan", openapi_extra=_documented("machine", "time_limit", "tradeoff"))
async def plan(request: Request) -> Response:
    """The best set of parts for many axes. As `gearpick plan --json`."""
    return await answer(request, _plan, ("time_limit", "tradeoff"), long=True)


@router.post("/whatif", openapi_extra=_documented("scenario", "changes"))
async def whatif(request: Request) -> Response:
    """What if the job changes? As `gearpick whatif --json`."""
    return await answer(
        request,
        lambda job: gearpick.whatif(job.data, job.options.get("changes"), files=job.files).to_dict(),
        ("changes",),
    )


BATCH_OPTIONS, SPARES_OPTIONS = ("table", "keep", "rows", "rank"), ("table", "shelf", "spare_rules", "why")


def batch_for(job: Job) -> "gearpick.Batch":
    if (rows := job.text("rows") or None) not in (None, "installed", "jobs"):
        raise InputError(hinted("this is not known. ", "Allowed: installed, jobs"), key="rows")
    terms: dict[str, Any] = {
        "keep": job.texts("keep"),
        "installed": rows and rows == "installed",
        "rank": job.text("rank"),
    }
    return gearpick.batch(job.text("table") or "", job.data, files=job.files, **terms)


def spares_for(job: Job) -> tuple["gearpick.Spares", list[str]]:
    """With the pair that is asked about, if any."""
    if len(pair := job.texts("why")) not in (0, 2):
        raise InputError("expected a spare's tag and a drive's", key="why")
    terms: dict[str, Any] = {"shelf": job.text("shelf"), "rules": job.text("spare_rules"), "files": job.files}
    return gearpick.spares(job.text("table") or "", time_limit=limits.MAX_PLAN_SECONDS, **terms), pair


@router.post("/batch", openapi_extra=_documented("scenario", *BATCH_OPTIONS))
async def batch(request: Request) -> Response:
    """An answer for each row of a table; the scenario is their base. As `gearpick batch --json`."""
    return await answer(request, lambda job: batch_for(job).to_dict(), BATCH_OPTIONS, long=True)


@router.post("/spares", openapi_extra=_documented("scenario", *SPARES_OPTIONS))
async def spares(request: Request) -> Response:
    """Which spares cover a list of installed drives? As `gearpick spares --json`; it takes no scenario."""

    def work(job: Job) -> dict[str, Any]:
        result, pair = spares_for(job)
        return result.to_dict() | ({"why_not": result.why_not(*pair)} if pair else {})

    return await answer(request, work, SPARES_OPTIONS, long=True)


@router.post("/enquiry", openapi_extra=_documented("scenario"))
async def enquire(request: Request) -> Response:
    """What to ask suppliers for, of a scenario or a machine. As `gearpick enquiry --json`."""

    def work(job: Job) -> dict[str, Any]:
        return enquiry(open_any(job.data, None, Folder(uploads=job.files)), limits.MAX_PLAN_SECONDS).to_dict()

    return await answer(request, work, long=True)


def _offers(job: Job) -> dict[str, Any]:
    return gearpick.offers(job.data, job.texts("workbooks"), files=job.files).to_dict()


@router.post("/offers", openapi_extra=_documented("machine", "workbooks"))
async def offers(request: Request) -> Response:
    """What do suppliers offer, for a scenario or a machine? As `gearpick offers --json`."""
    return await answer(request, _offers, ("workbooks",), long=True)


@router.post("/compare", openapi_extra=_documented("machine", "old"))
async def compare(request: Request) -> Response:
    """Do the `old` drives still pass in this machine? As `gearpick compare --json`."""

    def work(job: Job) -> dict[str, Any]:
        if not job.options.get("old"):
            raise InputError(missing("give the old machine, or the name of its file"), key="old")
        return gearpick.compare(job.options["old"], job.data, files=job.files).to_dict()

    return await answer(request, work, ("old",), long=True)


@router.post("/replace", openapi_extra=_documented("scenario", "code", "input_speed", "tolerance"))
async def replace(request: Request) -> Response:
    """What can stand in for an old unit? As `gearpick replace --json`. The scenario may name catalogues and rules."""
    return await answer(request, lambda job: replacements_for(job).to_dict(), ("code", "input_speed", "tolerance"))
