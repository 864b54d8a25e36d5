"""The manual's examples do what it says.

A page's code blocks are taken in order, in a folder that has a copy of scenarios/ and a library of its own.
What follows the opening fence says what is done with a block:

    yaml NAME, csv NAME    It is written to that file. A scenario or machine that no command names is validated.
    yaml                   It is a fragment, and is only parsed.
    console                Each line that starts with `$ gearpick` is run, and must exit with 0 or 1. The lines after it
                           must be in its output, in order, whatever the spacing and wrapping; `...` skips.
    python                 It is run.
    text                   Nothing.
"""

import os
import shlex
import shutil
import subprocess
import sys

import pytest
import yaml
from manual_pages import PAGES, ROOT, name_of, tokens_of

JOB_KEYS = {"load", "cycle", "mechanism", "trace", "installed"}
MACHINE_KEYS = {"axes", "table"}


def blocks_of(page):
    return [token for token in tokens_of(page) if token.type in ("fence", "code_block")]


def commands_in(text):
    """Each command's arguments, with the lines that are shown as its output."""
    commands = []
    for line in text.splitlines():
        if line.startswith("$"):
            assert line.startswith("$ gearpick "), f"only gearpick is run: {line}"
            commands.append((shlex.split(line, comments=True)[2:], []))
        else:
            assert commands, f"output before any command: {line}"
            commands[-1][1].append(line)
    return commands


def first_missing(lines, output):
    rest = " ".join(output.split())
    for line in lines:
        for piece in filter(None, (" ".join(piece.split()) for piece in line.split("..."))):
            _, found, rest = rest.partition(piece)
            if not found:
                return piece
    return None


def python(folder, *arguments):
    own = {"GEARPICK_HOME": str(folder / "home"), "GEARPICK_DEBUG": "1", "COLUMNS": "120", "PYTHONUTF8": "1"}
    return subprocess.run(
        [sys.executable, *arguments],
        cwd=folder,
        env=os.environ | own,
        stdin=subprocess.DEVNULL,
        stdout=subprocess.PIPE,
        stderr=subprocess.STDOUT,
        encoding="utf-8",
        timeout=300,
    )


def run_command(folder, arguments, shown=()):
    done = python(folder, "-m", "gearpick", *arguments)
    said = f"gearpick {shlex.join(arguments)}\n{done.stdout}"
    assert done.returncode in (0, 1), f"exit code {done.returncode} from {said}"
    assert "Traceback (most recent call last)" not in done.stdout, said  # Python's own exit code is 1 too
    missing = first_missing(shown, done.stdout)
    assert missing is None, f"{missing!r} is not in the output of {said}"


def run_page(page, folder):
    unused = {}
    for block in blocks_of(page):
        match block.info.split():
            case ["yaml" | "csv" as language, name]:
                (folder / name).parent.mkdir(parents=True, exist_ok=True)
                (folder / name).write_text(block.content, encoding="utf-8")
                keys = set(yaml.safe_load(block.content)) if language == "yaml" else set()
                if keys & (JOB_KEYS | MACHINE_KEYS):
                    assert name not in unused, f"{name} is replaced before it is used"
                    unused[name] = "plan" if keys & MACHINE_KEYS else "select"
            case ["yaml"]:
                yaml.safe_load(block.content)
            case ["console"]:
                for arguments, shown in commands_in(block.content):
                    run_command(folder, arguments, shown)
                    unused = {name: command for name, command in unused.items() if name not in arguments}
            case ["python"]:
                done = python(folder, "-c", block.content)
                assert done.returncode == 0, done.stdout
            case ["text"]:
                pass
            case _:
                raise AssertionError(f"the block at line {block.map[0] + 1} has the unknown mark {block.info!r}")
    for name, command in unused.items():
        run_command(folder, [command, name])


@pytest.mark.parametrize("page", [page for page in PAGES if page.parent.name != "generated"], ids=name_of)
def test_the_examples_of_a_page_run(page, tmp_path):
    shutil.copytree(ROOT / "scenarios", tmp_path / "scenarios")
    run_page(page, tmp_path)


@pytest.mark.parametrize(
    ("text", "complaint"),
    [
        ("```\ngearpick select\n```", "unknown mark"),
        ("    gearpick select", "unknown mark"),
        ("```console\ngearpick select\n```", "before any command"),
        ("```console\n$ gearpick --version\nanother program\n```", "is not in the output"),
        ("```console\n$ gearpick --no-such-option\n```", "exit code 2"),
        ("```yaml job.yaml\nload: {torque: -1, speed: 47}\n```", "exit code 2"),
        ("```python\nraise SystemExit('broken')\n```", "broken"),
    ],
)
def test_a_wrong_example_is_caught(text, complaint, tmp_path):
    (tmp_path / "page.md").write_text(text, encoding="utf-8")
    with pytest.raises(AssertionError, match=complaint):
        run_page(tmp_path / "page.md", tmp_path)


def test_output_must_come_in_the_order_shown():
    assert first_missing(["one  two", "...", "three ... five"], "one\n two\nthree four five") is None
    assert first_missing(["two", "one"], "one\ntwo") == "one"
