"""The user's library, and the changes to it, on the terminal."""

from collections.abc import Iterable

from ...answers.supplier.adding import Added
from ...answers.supplier.listing import Holdings
from ...base.sentences import worded
from ...inputs.library_folder import path_of
from ...library.entries import Entry, Rivalry
from ...library.wording import as_argument
from ..view.importing import amount
from ..view.library import earlier_provenance, holds, provenance, rivalry
from .layout import Lines, bullets, paragraph, section
from .lint import reading_lines


def _command(words: str, name: str) -> str:
    return f"`gearpick catalogue {words} {as_argument(name)}`"


def _rivalry(pair: Rivalry) -> str:
    return rivalry(pair) + " `gearpick catalogue prefer NAME` says it." * pair.is_open


def _entry_lines(entry: Entry) -> Lines:
    yield from paragraph(f"{entry.name} ({entry.kind}): {holds(entry)}", "  ", "    ")
    yield from paragraph(provenance(entry), "    ")
    yield f"    {path_of(entry.file.name)}"


def holdings_lines(held: Holdings) -> Lines:
    yield from section("In your library", (line for one in held.entries for line in _entry_lines(one)))
    yield from section("Editions", bullets(map(_rivalry, held.rivalries)))
    earlier = (f"number {one.number}: {one.name} ({one.kind}), {earlier_provenance(one)}" for one in held.earlier)
    yield from section("Replaced or removed; `gearpick catalogue restore NAME` brings one back", bullets(earlier))
    yield from stray_lines(held)


def stray_lines(held: Holdings) -> Lines:
    title = "Passed over, as no entries: move or delete them, or add one with `gearpick catalogue add FILE`"
    return section(title, (f"  {path_of(name)}" for name in held.strays))


def kept_lines(added: Added, verb: str) -> Lines:
    kept, imported, remarks, _ = added
    yield from reading_lines(imported) if imported else ()
    yield from (line for remark in remarks for line in paragraph(worded(remark)))
    use = {
        "catalogue": "Every scenario now finds it",
        "rules": "Its rules now hold in every scenario",
        "motors": f"`motor.from: {kept.name}` searches it",
        "parts": "Every scenario that needs such a part now looks there first",
        "prices": f"Every scenario that names no price list now uses it, and `prices: {kept.name}` uses it alone",
    }[kept.kind]
    yield from paragraph(
        f"{verb} {amount(imported) if imported else holds(kept)} in your library as {kept.name}. {use}."
    )


def undoing_lines(entry: Entry, held: Holdings) -> Lines:
    if any((one.kind, one.name.casefold()) == (entry.kind, entry.name.casefold()) for one in held.earlier):
        yield f"{_command('restore', entry.id)} brings back what had this name before."
    else:
        yield f"{_command('remove', entry.id)} undoes this."


def removed_lines(entry: Entry) -> Lines:
    yield f"Removed {entry.name} ({entry.kind}) from your library; {_command('restore', entry.id)} brings it back."


def question(pairs: Iterable[Rivalry], entry: Entry) -> str:
    """For a script, which cannot be asked."""
    how = f"Run {_command('prefer', entry.id)} or the same for the other; or add it with --prefer new or --prefer old"
    return " ".join([*map(rivalry, pairs), how])
