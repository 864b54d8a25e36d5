"""What one request may ask for."""

from ...inputs.embedded import MAX_FILES
from ...inputs.files import MEGABYTE

MAX_REQUEST_BYTES = 32 * MEGABYTE
MAX_JSON_PIECES = 2_000_000
"""Texts, commas and brackets. Parsed, they take thirty times their bytes."""
MAX_UPLOAD_SECONDS = 120
MAX_POINTS = 100_000
MAX_TOP = 200
MAX_AXES = 500
"""Of a project on the page."""
MAX_SECONDS = 60
MAX_PLAN_SECONDS = 30
"""For a plan's search, which then answers with the best that it has."""
LONG_JOBS = 2
"""Sweeps, plans, reports, imports and the like at one time. Other requests are answered beside them."""
SHORT_JOBS = 2
"""More would only share the one interpreter, each with its own arrays. The second is for when the first is slow."""

STATED = (
    f"A request may have up to {MAX_REQUEST_BYTES // MEGABYTE} MB and {MAX_FILES} files, and may compute for "
    f"{MAX_SECONDS} s. A sweep may have {MAX_POINTS:,} points, and a plan's search {MAX_PLAN_SECONDS} s. "
    f"{LONG_JOBS} long jobs, such as sweeps and plans, run at one time; a further one gets 429. "
    f"Of the other requests, {SHORT_JOBS} compute at one time, and the rest wait."
)
