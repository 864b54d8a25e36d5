"""What lint says of a user's rows for one unit, judged among the other ratios of its size."""

from dataclasses import replace

from ..catalogue.model import size_key
from ..catalogue.series import Series


def doubts_of(series: Series, unit: int) -> list[str]:
    if series.is_built_in:
        return []
    from ..catalogue.lint.gearboxes import lint_listing  # only here, to keep the start short

    named, findings = series.units[unit], []
    for listing in series.listings_by_size.get(size_key(named.size, series.code), ()):
        printed = [one for one in listing.records if not one.origin.built_in and not one.origin.derived]
        printed = [one._replace(figures={k: v for k, v in one.figures.items() if v == v}) for one in printed]
        found = lint_listing(replace(listing, records=printed))
        findings += [one for one in found if f"{one.subject} ".startswith(f"{named.label} ")]
    return [f"Possible misprint in {finding}." for finding in findings]
