"""What answers say of the library's entries."""

from collections.abc import Sequence

from ..base.errors import InputError, quoted, sentence_of
from ..base.sentences import Sentence, by_place
from ..base.words import joined
from ..catalogue.built_in import Library
from ..inputs.library_folder import PREFIX, is_projects_edition, kind_of_kept, path_of, short_name
from .kept import Kept

_LOST = {
    "catalogue": "its ratings are NOT applied",
    "rules": "its rules are NOT checked",
    "prices": "its prices are not used",
    "parts": "its parts are not used",
    "motors": "its motors cannot be searched",
}


def on_the_page(usual: str, page: str) -> Sentence:
    return by_place(usual, page=page, dialog=page)


def as_argument(name: str) -> str:
    """In double quotes, which every shell takes."""
    return f'"{name}"' if " " in name else name


def called(name: str, is_carried: bool = False) -> str:
    return quoted(short_name(name)) + " that the project carries" * (is_carried or is_projects_edition(name))


def left_out(file: Kept, error: InputError) -> Sentence:
    """The warning of a faulty entry, with its remedy."""
    kind, line = kind_of_kept(file.name), f", line {error.line}" * bool(error.line and error.file == file.name)
    why = error.sentence if error.file in (file.name, str(path_of(file.name)), None) else sentence_of(error)
    if file.is_carried or is_projects_edition(file.name):
        return f"{called(file.name, True)} cannot be used here, so {_LOST[kind]}: " + why
    place = on_the_page(f"{path_of(file.name)}{line}", f"{file.name.removeprefix(PREFIX)}{line}")
    remedy = on_the_page(
        f"Correct that file, or run `gearpick catalogue remove {as_argument(f'{kind}/{short_name(file.name)}')}`",
        "Correct, replace or remove it under “My library”",
    )
    return Sentence(
        f"{called(file.name)} in your library cannot be used, so {_LOST[kind]}: ", place, ": ", why, ". ", remedy
    )


def unsearched(known: Library) -> list[str]:
    """For a job that names no series: the entries that it passes over, since they add to a built-in excerpt."""
    how = on_the_page("`gearpick catalogue correct NAME --maker MAKER` makes", "Open it and enter its maker, to make")
    return [
        f"{called(one.entry)} in your library adds to the built-in excerpt {series.code}, which is searched only when "
        "it is named. " + how + " it a series of its own"
        for series in known.values()
        if series.heading.coverage == "excerpt" and not series.listings[0].entry
        for one in series.listings
        if one.entry
    ]


def undecided(files: Sequence[Kept], what: str, until_then: str) -> Sentence:
    """The warning of entries that rate or price the same things."""
    names = joined([called(one.name, one.is_carried) for one in files])
    if any(one.is_carried or is_projects_edition(one.name) for one in files):
        return Sentence(f"{names} {what}. {until_then}")
    ask = on_the_page("with `gearpick catalogue prefer NAME`", "under “My library”")
    return Sentence(f"{names} in your library {what}. {until_then} until you say which holds, ", ask)
