"""A user's catalogue, recognised by its content: YAML, or a table."""

import re

from ..inputs.document import read_document
from ..inputs.errors import InputError
from ..inputs.files import File, decode
from ..inputs.workbook import is_workbook
from .model import Listing
from .table_file import Options, Reading, read_table_file
from .yaml_file import read_listings

MAX_CATALOGUE_VALUES = 2_000_000
_YAML = re.compile(
    r"\A\s*\{|^\s*(?:(?:tables|adapters|rules|values|series|disable)\s*:\s*(?:[\[{#].*)?$|schema\s*:\s*\d+\s*$)",
    re.I | re.M,
)


def is_yaml(file: File) -> bool:
    return not is_workbook(file) and _YAML.search(decode(file)) is not None


def read_catalogue(file: File, options: Options | None = None) -> Reading:
    if is_yaml(file):
        return Reading(read_listings(read_document(file, MAX_CATALOGUE_VALUES)), {})
    return read_table_file(file, options or Options())


def refuse_incomplete(listing: Listing, is_new: bool, needs_speed: bool) -> None:
    """What a series cannot do without."""
    code, file, line = listing.heading.code, listing.heading.file, listing.heading.line
    if is_new and not any(record.size and (record.ratio or record.version) for record in listing.records):
        raise InputError(f"{code} is not a built-in series, so it needs sizes with their ratios", file, line, "ratio")
    for record in listing.records if needs_speed else ():
        if "rated_torque" in record.figures and record.axis != "input_speed":
            message = (
                "a rated torque holds for one input speed: add a column input_speed, or import with --input-speed. "
                "For servo gearboxes, give the method `servo`"
            )
            raise InputError(message, record.origin.file, record.line, "input_speed")
