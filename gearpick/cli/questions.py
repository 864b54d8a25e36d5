"""The importer's questions: asked on a terminal, and listed with their flags for a script."""

from collections.abc import Sequence
from contextlib import suppress
from dataclasses import replace

from ..answers.supplier.makers import checked_label
from ..answers.supplier.recipes import with_recipe
from ..base.errors import InputError
from ..importing.options import Options
from ..importing.questions import Choice, Question, answered
from ..inputs.schema import Measure
from ..render.terminal.lint import question_lines
from .output import is_interactive, typed_in, warn


def _choice(number: int, question: Question) -> Choice | None:
    """A number that is no choice's is the other answer itself, such as a speed."""
    other = f", or {question.other.label}" if question.other else ""
    numbers = {str(n): one for n, one in enumerate(question.choices, 1)}
    while text := typed_in(
        f"Question {number}: type {'1 to ' * bool(numbers)}{len(numbers) or 'it'}{other}; nothing to stop: "
    ):
        if text in numbers:
            return numbers[text]
        with suppress(ValueError):
            if own := question.other:
                speed = own.option == "input_speed" and Measure("speed", "Input speed", above=10).read(text)
                return own._replace(value=f"{speed:g}" if speed else text)
    return None


def ask(options: Options, questions: Sequence[Question]) -> Options | None:
    """All are shown before any is asked."""
    for line in question_lines(questions):
        warn(line)
    choices = []
    for number, question in enumerate(questions if is_interactive() else (), 1):
        if not (choice := _choice(number, question)):
            break
        choices.append(choice)
    if not choices:
        return None
    warn("As flags: " + " ".join(one.typed for one in choices))
    if not (options.maker or options.series):
        with suppress(InputError):
            maker = checked_label(
                typed_in("Whose tables are these, to keep the answers for its next pages? "), "--maker"
            )
            options = with_recipe(replace(options, maker=maker))
    return answered(options, choices)
