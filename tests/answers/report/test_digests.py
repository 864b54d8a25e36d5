"""A report notices a change to any of gearpick's own files that its answer was read from."""

import json
import os
import shutil
import subprocess
import sys
from pathlib import Path

import gearpick

# The real command, with a list of the package's YAML files that it opens.
WATCHED = """
import atexit, sys
opened = set()
sys.addaudithook(lambda event, arguments: event == "open" and opened.add(str(arguments[0])))
atexit.register(lambda: print(*sorted(opened), sep="\\n", file=sys.stderr))
from gearpick.cli import main
main()
"""


def test_every_file_that_an_answer_reads_is_digested(tmp_path, examples):
    package = Path(shutil.copytree(Path(gearpick.__file__).parent, tmp_path / "gearpick")).resolve()

    def command(*arguments):
        environment = os.environ | {"PYTHONPATH": str(tmp_path)}
        return subprocess.run(
            [sys.executable, *map(str, arguments)], cwd=tmp_path, env=environment, capture_output=True, text=True
        )

    job = examples / "own-maker-mixer.yaml"
    opened = map(Path, command("-c", WATCHED, "select", job, "--engine", "scan").stderr.splitlines())
    read = {
        path.relative_to(package).as_posix() for path in opened if path.suffix == ".yaml" and package in path.parents
    }
    assert {"catalogue/figures.yaml", "base/spellings.yaml", "importing/meaning/headings.yaml"} <= read
    assert command("-m", "gearpick", "report", job, "-o", "report.html").returncode == 0
    for name in read:
        with (package / name).open("a", encoding="utf-8") as file:
            file.write("# edited\n")
    changes = json.loads(command("-m", "gearpick", "report", "--verify", "report.html", "--json").stdout)["changes"]
    assert sorted(changes) == sorted(f"The built-in file {name} has changed." for name in read)
