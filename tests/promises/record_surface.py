"""Everything that a program may rely on, as the lines of released.txt.

To add what a release offers, with its tree on PYTHONPATH: python tests/promises/record_surface.py
"""

from tempfile import TemporaryDirectory

from running import HERE, library_at
from surface import commands, files, python, routes

RELEASED = HERE / "released.txt"


def released(*kinds):
    return {line for line in RELEASED.read_text(encoding="utf-8").splitlines() if line.startswith(kinds)}


def offered():
    assert not commands.commands_without_a_call() and not routes.routes_without_a_request()
    return {
        *commands.flags(),
        *commands.answers(),
        *routes.routes(),
        *routes.answers(),
        *python.signatures(),
        *python.members(),
        *files.accepted(),
    }


if __name__ == "__main__":
    with TemporaryDirectory() as empty, library_at(empty):
        lines = released("") | offered()
    RELEASED.write_text("".join(f"{line}\n" for line in sorted(lines)), encoding="utf-8")
