"""The page's templates."""

from functools import cache
from pathlib import Path
from typing import Any

from jinja2 import Environment

from ..answers.revisions.altering import altered
from ..base import rule_names
from ..explain.candidate import is_direct
from ..explain.pin import pin_of
from ..explain.tightest import tightest_checks
from ..render.html.environment import environment
from ..render.view import offers, revisions
from ..render.view.replacement import replacement_view
from .drive.form import label_of


@cache
def _templates() -> Environment:
    made = environment([Path(__file__).with_name("templates")])
    made.globals.update(speed_rule=rule_names.OUTPUT_SPEED_RULE, label_of=label_of, tightest_checks=tightest_checks)
    made.globals.update(replacement_view=replacement_view, is_direct=is_direct, pin_of=pin_of, altered=altered)
    made.globals.update(offer_wording=offers, revision_wording=revisions)
    return made


def piece(name: str, /, **shown: Any) -> str:
    return _templates().get_template(name).render(**shown)
