"""The entries of the user's library, in words."""

from ...answers.supplier.listing import Retired
from ...base.quantities import plain, show
from ...base.units import KINDS
from ...base.words import counted, lower_first
from ...inputs.library_folder import kind_of_kept, short_name
from ...library.contents import Span
from ...library.entries import Entry, Rivalry

KINDS_OF_FILE = {"catalogue": "Gearboxes", "motors": "Motors", "parts": "Parts", "prices": "Prices", "rules": "Rules"}
_COUNTED = {"catalogue": "unit", "motors": "motor", "prices": "price", "rules": "rule"}


def _span(span: Span) -> str:
    def between(least: str, most: str) -> str:
        return most if span.least == span.most else f"{least} to {most}"

    if span.of == "ratio":
        return f"i={between(plain(span.least), plain(span.most))}"
    if span.of == "price":
        return f"{between(f'{span.least:,.2f}', f'{span.most:,.2f}')} {span.unit or ''}".strip()
    kind = next((name for name, own in KINDS.items() if own.unit == span.unit), "number")
    return between(show(span.least, kind, unit=False), show(span.most, kind))


def holds(entry: Entry) -> str:
    """As in `4 units of HW, 38 to 85 Nm, i=20 to 30`."""
    if entry.fault:
        return "cannot be used"
    own = entry.contents
    series = f" {'of' if entry.kind == 'catalogue' else 'for'} {', '.join(own.series)}" * bool(own.series)
    amount = (
        counted(own.count, lower_first(own.part or _COUNTED[entry.kind])) if own.count else "further figures or rules"
    )
    return ", ".join([amount + series, *map(_span, own.spans)])


def _phrases(**given: str | None) -> str:
    return ", ".join(f"{words.strip('_').replace('_', ' ')} {text}" for words, text in given.items() if text)


def provenance(entry: Entry) -> str:
    """As in `by Acme, edition 2027, from acme.pdf, added 2027-01-04`."""
    about = entry.about
    return _phrases(
        by=entry.maker, edition=about.edition, from_=entry.source, added=entry.added, corrected=about.corrected
    )


def earlier_provenance(one: Retired) -> str:
    about = one.about
    known = {"by": about.maker, "edition": about.edition, "from_": about.source, "added": about.added}
    return _phrases(**known, corrected=about.corrected, in_use_until=one.retired)


def rivalry(pair: Rivalry) -> str:
    one, other = (f"“{short_name(file.name)}”" for file in (pair.one, pair.other))
    are_prices = kind_of_kept(pair.one.name) == "prices"
    both = f"{one} and {other} {'price the same items' if are_prices else 'rate the same units'}."
    if pair.is_open:
        return f"{both} Until you say which holds, the {'higher price' if are_prices else 'lower rating'} does."
    return f"{both} “{short_name(pair.holding.name)}” holds." if pair.holding else f"{both} A third holds over them."
