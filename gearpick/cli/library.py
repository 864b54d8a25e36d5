"""The commands that change the user's library."""

from enum import StrEnum
from typing import TYPE_CHECKING, Annotated

import typer

from ..base.errors import InputError, hinted
from ..inputs.files import Folder, atomic_write
from .destinations import check_target
from .importing import (
    Cells,
    InputSpeed,
    Maker,
    Mappings,
    MethodName,
    Pages,
    PartKind,
    ReadAs,
    SeriesCode,
    Sizes,
    read_files,
    reading_options,
)
from .output import AsJson, is_interactive, print_json, print_lines, typed_in, warn

if TYPE_CHECKING:
    from ..answers.supplier.adding import Added
    from ..library.changes import Preference
    from ..library.entries import Rivalry


class Preferred(StrEnum):
    new = "new"
    old = "old"


Name = Annotated[str, typer.Argument(metavar="NAME", help="As `catalogue list` names it, or with its kind: prices/AW.")]
Edition = Annotated[str | None, typer.Option("--edition", metavar="TEXT", help="Which edition it is, such as 2027.")]
Prefer = Annotated[
    Preferred | None,
    typer.Option("--prefer", case_sensitive=False, help="Which holds where another entry rates or prices the same."),
]


def _preference(prefer: Preferred | None) -> "Preference | None":
    return None if prefer is None else "new" if prefer is Preferred.new else "old"


def _ask(pair: "Rivalry") -> None:
    from ..inputs.library_folder import kind_of_kept, short_name
    from ..library import changes
    from ..render.view.library import rivalry

    names = {"1": pair.one.name, "2": pair.other.name}
    warn(rivalry(pair))
    choices = ", ".join(f"{key} for {short_name(name)}" for key, name in names.items())
    while True:
        if not (typed := typed_in(f"Which holds? Type {choices}, or nothing to decide later: ")):
            return
        if typed in names:
            break
    first, second = (f"{kind_of_kept(name)}/{short_name(name)}" for name in (names.pop(typed), *names.values()))
    changes.prefer(first, second)


def _conclude(added: "Added", verb: str, as_json: bool) -> None:
    """It is kept before anything is asked, so that breaking off loses nothing."""
    from ..answers.supplier.listing import holdings
    from ..base.sentences import worded
    from ..render.terminal.library import kept_lines, question, stray_lines, undoing_lines

    entry, held = added.entry, holdings()
    if as_json:
        print_json(entry.to_dict())
    else:
        print_lines([*kept_lines(added, verb), *undoing_lines(entry, held), *stray_lines(held)])
    for warning in (*held.warnings, *map(worded, added.remarks if as_json else ())):
        warn(f"warning: {warning}")
    undecided = [one for one in held.rivalries if one.is_open and entry.file.name in (one.one.name, one.other.name)]
    if not as_json and is_interactive():
        for pair in undecided:
            _ask(pair)
    elif undecided:
        warn(f"warning: {question(undecided, entry)}")


def add(
    file: Annotated[
        list[str], typer.Argument(metavar="FILE...", help="A catalogue, a list of motors, parts or prices, or rules.")
    ],
    name: Annotated[str | None, typer.Option("--name", metavar="NAME", help="What to keep it as.")] = None,
    maker: Maker = None,
    edition: Edition = None,
    may_replace: Annotated[bool, typer.Option("--replace", help="Replace what is kept under that name.")] = False,
    prefer: Prefer = None,
    series: SeriesCode = None,
    mapping: Mappings = None,
    method: MethodName = None,
    input_speed: InputSpeed = None,
    pages: Pages = None,
    cells: Cells = None,
    part: PartKind = None,
    read_as: ReadAs = None,
    sizes: Sizes = None,
    as_json: AsJson = False,
) -> None:
    """Keep a file in your library, where every scenario and the page find it."""
    from ..answers.supplier.adding import add_files
    from ..answers.supplier.makers import checked_label
    from ..importing.options import Options

    maker, edition = checked_label(maker, "--maker"), checked_label(edition, "--edition")
    told = Options(series, method, maker=maker, part=part, read_as=read_as)
    with reading_options(told, mapping, input_speed, pages, cells, sizes, as_json) as options:
        added = add_files(read_files(file), name, options, may_replace, edition, _preference(prefer))
    _conclude(added, "Kept", as_json)


def export(
    name: Name,
    output: Annotated[str, typer.Option("-o", "--output", metavar="FILE", help="The file to write.")],
    as_json: AsJson = False,
) -> None:
    """Write an entry of your library out, to edit it or to pass it on."""
    from ..library.entries import find
    from ..library.wording import as_argument

    check_target(output)
    entry = find(name)
    content = Folder().entry(entry.file.name).content
    with atomic_write(output) as stream:
        stream.write(content)
    if as_json:
        print_json(entry.to_dict())
    else:
        back = f"gearpick catalogue correct {as_argument(entry.id)} {as_argument(output)}"
        print_lines([f"Wrote {output}. Once you have edited it, `{back}` takes it back."])


def correct(
    name: Name,
    file: Annotated[
        str | None, typer.Argument(metavar="[FILE]", help="Its edited copy, from `catalogue export`.")
    ] = None,
    maker: Maker = None,
    edition: Edition = None,
    as_json: AsJson = False,
) -> None:
    """Correct an entry. It keeps its date and source, and each figure that you changed is credited to you."""
    from ..answers.supplier.adding import correct_entry
    from ..answers.supplier.makers import checked_label
    from ..importing.options import Options
    from ..library.entries import find

    maker, edition = checked_label(maker, "--maker"), checked_label(edition, "--edition")
    if not (file or maker or edition):
        raise InputError(hinted("nothing to correct; ", "give the edited file, --maker or --edition"))
    edited = read_files([file])[0] if file else None
    _conclude(correct_entry(find(name), edited, Options(maker=maker), edition), "Corrected", as_json)


def remove(name: Name, as_json: AsJson = False) -> None:
    """Take an entry out of your library. It can be brought back."""
    from ..library import changes
    from ..render.terminal.library import removed_lines

    entry = changes.remove(name)
    if as_json:
        print_json(entry.to_dict())
    else:
        print_lines(removed_lines(entry))


def restore(
    name: Name,
    number: Annotated[
        int | None, typer.Option("--number", metavar="N", help="As `catalogue list` numbers it; by default the last.")
    ] = None,
    prefer: Prefer = None,
    as_json: AsJson = False,
) -> None:
    """Bring back what was replaced or removed."""
    from ..answers.supplier.adding import Added
    from ..library import changes

    _conclude(Added(changes.restore(name, number, _preference(prefer))), "Restored", as_json)


def prefer(
    name: Name,
    over: Annotated[str | None, typer.Option("--over", metavar="NAME", help="Only over this entry.")] = None,
    as_json: AsJson = False,
) -> None:
    """Say which entry holds, where several rate or price the same things."""
    from ..base.words import joined
    from ..library import changes

    entry, others = changes.prefer(name, over)
    if as_json:
        print_json(entry.to_dict() | {"holds_over": others})
    else:
        print_lines([f"{entry.name} now holds over {joined(others)}, wherever both give a figure."])
