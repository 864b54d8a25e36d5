"""Adding files to an empty library, as a user does."""

from pathlib import Path

import pytest


@pytest.fixture
def add(run, library, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)

    def add(name, text, *options):
        Path(name).write_text(text, encoding="utf-8")
        done = run("catalogue", "add", name, *options)
        Path(name).unlink()
        return done

    return add
