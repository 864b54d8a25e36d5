"""Misprints in a catalogue, found by physics and by a figure's neighbours."""

from collections import defaultdict
from collections.abc import Iterator
from itertools import pairwise
from statistics import median

from ...base.quantities import measured
from ...base.sentences import figure_name
from ...base.units import RPM_NM_PER_KW
from ..file.derived_figures import Point, by_point, implied_efficiency, repeats, subject
from ..finding import Finding
from ..model import Listing, Record, size_key
from .comparisons import disagrees, limits, outliers, rounding


class _Linter:
    def __init__(self, listing: Listing):
        self.listing, self.code = listing, listing.heading.code

    def finding(
        self, check: str, record: Record, name: str, expected: float | None, why: str, severity: str = "error"
    ) -> Finding:
        kind, found = self.listing.figures[name].kind, record.figures[name]
        wanted = "" if expected is None else "expected " + measured(expected, kind) + " "
        message = figure_name(name) + " is " + measured(found, kind, 6) + "; " + wanted + why
        where = record.origin.file, record.line, subject(record, self.code)
        return Finding(severity, check, *where, message, found, expected, figure=name)

    def speeds(self, point: Point) -> Iterator[Finding]:
        if record := point.get("printed_speed"):
            expected = record.at / (record.ratio or 1)
            if disagrees(record.figures["printed_speed"], expected, float(limits()["speed"])):
                yield self.finding("speed", record, "printed_speed", expected, "from n1 / i")

    def powers(self, point: Point, others: list[float], usual: float | None) -> Iterator[Finding]:
        """`others` are the efficiencies that P1 implies at the unit's other speeds; `usual` is that of its size."""
        if (implied := implied_efficiency(point)) is None:
            return
        record, torque = point["rated_power"], point["rated_torque"].figures["rated_torque"]
        power = record.figures["rated_power"]
        output, slack = implied * power, rounding(torque) / torque
        if "efficiency" in point:
            efficiency = point["efficiency"].figures["efficiency"]
            if efficiency <= 1 and disagrees(power, output / efficiency, float(limits()["power"]) + slack):
                why = f"from T2·n2 / ({RPM_NM_PER_KW}·Rd), unless the torque or the efficiency is the misprint"
                yield self.finding("power", record, "rated_power", output / efficiency, why)
            return
        likely = median(others) if others else usual
        why = f"from the torque, unless that is the misprint; it implies an efficiency of {implied:.0%}"
        if output * (1 - slack) > (power + rounding(power)) * (1 + float(limits()["speed"])):
            yield self.finding("efficiency", record, "rated_power", output / (likely or 1), f"{why}, and is not used")
        elif (
            others
            and likely
            and all(disagrees(power, output / one, float(limits()["efficiency_spread"])) for one in others)
        ):
            if len(others) > 1 or (usual and abs(implied - usual) > abs(likely - usual)):
                yield self.finding("power", record, "rated_power", output / likely, why)

    def points(self) -> Iterator[Finding]:
        units = by_point(self.listing)
        implied = {
            key: {
                speed: value for speed, point in own.items() if (value := implied_efficiency(point)) and value <= 1.05
            }
            for key, own in units.items()
        }
        by_size: dict[str, list[float]] = defaultdict(list)
        for (size, _), by_speed in implied.items():
            by_size[size] += by_speed.values()
        usual = {size: min(1, median(values)) for size, values in by_size.items() if values}
        for key, own in units.items():
            for speed, point in own.items():
                yield from self.speeds(point)
                others = [min(1, value) for other, value in implied[key].items() if other != speed]
                yield from self.powers(point, others, usual.get(key[0]))

    def efficiencies(self) -> Iterator[Finding]:
        lowest = float(limits()["lowest_efficiency"])
        points = [point for own in by_point(self.listing).values() for point in own.values()]
        implied = {id(point["efficiency"]): implied_efficiency(point) for point in points if "efficiency" in point}
        for record in self.listing.records:
            for name in ("efficiency", "static_efficiency"):
                if not lowest <= record.figures.get(name, 1) <= 1:
                    unused = ", so it is not used" if record.figures[name] > 1 else ""
                    likely = implied.get(id(record)) if name == "efficiency" else None
                    likely = likely if likely and lowest <= likely <= 1 else None
                    why = f"from P1, and in any case {lowest:g} to 1" if likely else f"expected from {lowest:g} to 1"
                    yield self.finding("efficiency", record, name, likely, why + unused)

    def is_planetary(self) -> bool:
        has_marks = any(one.figures.keys() & set(limits()["planetary"]["figures"]) for one in self.listing.records)
        is_whole = all((one.ratio or 1.0).is_integer() for one in self.listing.records)
        return "planetary" in (self.listing.heading.kind or "") or (has_marks and is_whole)

    def neighbours(self) -> Iterator[Finding]:
        runs: dict[tuple[object, ...], dict[float, Record]] = defaultdict(dict)
        for record in self.listing.records:
            for name in limits()["compared"]:
                if name in record.figures and record.size and record.ratio:
                    runs[name, size_key(record.size, self.code), record.axis, record.at][record.ratio] = record
        warning, error = (float(limits()["neighbours"][key]) for key in ("warning", "error"))
        dips = set(map(float, limits()["planetary"]["ratios"])) if self.is_planetary() else set()
        for (name, *_), run in runs.items():
            weak = dips & run.keys() if self.listing.figures[str(name)].kind == "torque" else set()
            # A ratio that dips is judged only for a gross misprint, and is no neighbour to any other.
            for own in (None, *weak):
                records = [run[ratio] for ratio in sorted(run) if ratio == own or ratio not in weak]
                for place, expected, times in outliers([record.figures[str(name)] for record in records], warning):
                    record, why = records[place], "or so, from the neighbouring ratios"
                    is_dip = record.figures[str(name)] < expected and times <= float(limits()["planetary"]["deepest"])
                    if own is None or (record.ratio == own and not is_dip):
                        yield self.finding(
                            "neighbours", record, str(name), expected, why, "error" if times > error else "warning"
                        )

    def order(self) -> Iterator[Finding]:
        units: dict[tuple[object, ...], Point] = defaultdict(dict)
        for record in self.listing.records:
            units[record.size and size_key(record.size, self.code), record.ratio, record.stages].update(
                dict.fromkeys(record.figures, record)
            )
        for own in units.values():
            for names in limits()["rising"]:
                for lower, higher in pairwise(name for name in names if name in own):
                    if (least := own[lower].figures[lower]) > own[higher].figures[higher]:
                        why = "or more, which is its " + figure_name(lower)
                        yield self.finding("order", own[higher], higher, least, why)

    def duplicates(self) -> Iterator[Finding]:
        lines = set()
        for first, second, names in repeats(self.listing):
            if names:
                why = f"as on line {first.line}, which is a duplicate of this row"
                yield self.finding("duplicate", second, names[0], first.figures[names[0]], why)
            elif first.ratio and first.axis and not self.listing.fits and second.line not in lines:
                lines.add(second.line)
                message = f"a duplicate of line {first.line}"
                yield Finding(
                    "warning", "duplicate", second.origin.file, second.line, subject(second, self.code), message
                )


def lint_listing(listing: Listing) -> list[Finding]:
    linter = _Linter(listing)
    checks = (linter.points, linter.efficiencies, linter.neighbours, linter.order, linter.duplicates)
    return sorted((finding for check in checks for finding in check()), key=lambda one: (one.file, one.line or 0))
