"""The page's templates. A key that a sentence names is shown as its field's label."""

from functools import cache
from pathlib import Path
from typing import Any

from jinja2 import Environment

from ..render.html.environment import environment
from ..render.view import plan, selection
from .drive.form import in_words, label_of


@cache
def _templates() -> Environment:
    made = environment([Path(__file__).with_name("templates")])
    assert (usual := made.finalize)
    made.finalize = lambda value: usual(in_words(value) if type(value) is str else value)
    made.globals.update(label_of=label_of, selection=selection, plan_wording=plan)
    return made


@cache
def plain_templates() -> Environment:
    return environment([Path(__file__).with_name("templates")])


def piece(name: str, **shown: Any) -> str:
    return _templates().get_template(name).render(**shown)


def whole_page(**shown: Any) -> str:
    """Its keys stand in attributes, for the script."""
    return plain_templates().get_template("page.html").render(**shown)
