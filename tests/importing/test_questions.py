"""The importer asks all at once, and keeps the answers for the supplier's next pages."""

import json
import os
import subprocess
import sys

import pytest
import yaml

HEAD = "code;type;ratio;speed;tq_a;tq_b\n"
FIRST = HEAD + "P16-4;planetary;4;3000;0.7;0.5\nP16-16;planetary;16;3000;1.5;1.1\nP26-4;planetary;4;3000;2.8;2\n"
NEXT = HEAD + "P32-4;planetary;4;3000;5.6;4\nP32-16;planetary;16;3000;9;6.5\nP42-4;planetary;4;3000;14;10\n"
BARE = "ratio;tq_a;tq_b\n4;0.7;0.5\n16;1.5;1.1\n64;2.2;1.6\n"


@pytest.fixture(autouse=True)
def in_an_empty_folder(tmp_path, monkeypatch, library):
    monkeypatch.chdir(tmp_path)
    for name, text in (("first", FIRST), ("next", NEXT), ("bare", BARE)):
        (tmp_path / f"{name}.csv").write_text(text)


def rated(path="out.yaml"):
    with open(path) as stream:
        return [row[:4] for row in yaml.safe_load(stream)["tables"][0]["rows"]]


def test_a_script_gets_every_question_with_its_flags_and_one_round_is_enough(run):
    done = run("catalogue", "import", "bare.csv", "--json", "-o", "out.yaml")
    torque, size, speed = json.loads(done.out)["questions"]
    assert done.code == 2 and not os.path.exists("out.yaml")
    assert torque["choices"][0]["flags"] == ["--map", "tq_b=rated_torque [Nm]"]  # the lower
    assert (size["other"]["flags"][0], speed["choices"][0]["flags"]) == ("--size", ["--input-speed", "1400"])
    flags = [*torque["choices"][0]["flags"], "--size", "P16", *speed["choices"][0]["flags"]]
    assert run("catalogue", "import", "bare.csv", *flags, "-o", "out.yaml").code == 0
    assert rated() == [["P16", 4, 1400, 0.5], ["P16", 16, 1400, 1.1], ["P16", 64, 1400, 1.6]]


def test_without_a_terminal_they_stand_beside_the_grid(run):
    done = run("catalogue", "import", "bare.csv")
    assert (done.code, done.out) == (2, "") and "Question 3." in done.err and "3 tq_b" in done.err


@pytest.mark.parametrize("command", [("import", "-o", "first.yaml"), ("add",)], ids=lambda one: one[0])
def test_the_answers_are_that_suppliers_recipe_and_no_others(run, command):
    def next_page(*options):
        return run("catalogue", "import", "next.csv", "-o", "out.yaml", *options)

    assert (
        run(
            "catalogue", command[0], "first.csv", *command[1:], "--maker", "Acme", "--map", "tq_b=rated_torque [daNm]"
        ).code
        == 0
    )
    assert "earlier answers" in next_page("--maker", "ACME").out
    assert rated() == [["P32", 4, 3000, 40], ["P32", 16, 3000, 65], ["P42", 4, 3000, 100]]
    assert next_page("--maker", "Bolt").code == next_page().code == 2
    assert (
        next_page("--maker", "Acme", "--map", "tq_b=rated_torque [Nm]").code == next_page("--maker", "Acme").code == 0
    )
    assert rated()[0][3] == 4


def test_a_recipes_speed_does_not_hold_under_a_title_with_another(run, tmp_path):
    options = "--maker", "Acme", "--size", "P16"
    assert (
        run("catalogue", "import", "bare.csv", *options, "--map", "tq_b=rated_torque", "--input-speed", "1400").code
        == 0
    )
    assert run("catalogue", "import", "bare.csv", *options).code == 0
    (tmp_path / "bare.csv").write_text("Ratings for 900\n" + BARE)
    assert "input speed" in run("catalogue", "import", "bare.csv", *options).err


def test_a_damaged_recipe_is_named(run, library):
    (library / "recipes").mkdir(parents=True)
    (library / "recipes" / "acme.recipe.json").write_text("{")
    done = run("catalogue", "import", "first.csv", "--maker", "Acme")
    assert done.code == 2 and "acme.recipe.json" in done.err


@pytest.mark.skipif(os.name == "nt", reason="needs a pseudo-terminal")
def test_a_terminal_is_asked(run):
    import pty

    ours, theirs = pty.openpty()
    command = [sys.executable, "-m", "gearpick", "catalogue", "import", "bare.csv", "-o", "out.yaml"]
    with subprocess.Popen(command, stdin=theirs, stdout=theirs, stderr=theirs) as process:
        os.close(theirs)
        os.write(ours, b"9\n1\nP16\n2850\nAcme\n")  # the first is no choice, and is asked again
        with open(ours, "rb") as stream, pytest.raises(OSError, match="output error"):
            stream.read()
    assert process.returncode == 0 and rated()[0] == ["P16", 4, 2850, 0.5]
    assert run("catalogue", "import", "bare.csv", "--maker", "Acme", "--size", "P20").code == 0
