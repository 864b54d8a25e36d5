"""Everything that a program may rely on, as the lines of released.txt.

To add what a release offers, with its tree on PYTHONPATH: python tests/promises/surface.py
"""

from tempfile import TemporaryDirectory

import surface_commands
import surface_files
import surface_python
import surface_routes
from running import HERE, library_at

RELEASED = HERE / "released.txt"


def released(*kinds):
    return {line for line in RELEASED.read_text(encoding="utf-8").splitlines() if line.startswith(kinds)}


def offered():
    assert not surface_commands.commands_without_a_call() and not surface_routes.routes_without_a_request()
    return {
        *surface_commands.flags(),
        *surface_commands.answers(),
        *surface_routes.routes(),
        *surface_routes.answers(),
        *surface_python.signatures(),
        *surface_python.members(),
        *surface_files.accepted(),
    }


if __name__ == "__main__":
    with TemporaryDirectory() as empty, library_at(empty):
        lines = released("") | offered()
    RELEASED.write_text("".join(f"{line}\n" for line in sorted(lines)), encoding="utf-8")
