"""A known table in layouts that nobody chose: it reads back as its figures or as a question, never as other figures."""

import random

from laying_out import laid_out
from test_pages import imported, ratings

from gearpick import InputError
from gearpick.importing.questions import Unclear

SEEDS = range(200)


def test_it_reads_back_and_nine_in_ten_need_no_question():
    asked = []
    for seed in SEEDS:
        how, content, expected = laid_out(seed)
        try:
            found, questions = ratings(result := imported(content)), result.questions
        except Unclear as error:
            found, questions = {}, error.questions
        assert found.items() <= expected.items() and (questions or found == expected), (seed, how)
        asked += [seed] * bool(questions)
    assert len(asked) <= len(SEEDS) / 10


def test_a_cell_that_is_lost_from_text_with_no_grid_never_shifts_a_rating():
    for seed in range(60):
        how, content, expected = laid_out(seed, "a cell to a line")
        lines = content.decode().split("\n")
        figures = [n for n, line in enumerate(lines) if line.replace(",", "").replace(".", "").isdigit()]
        del lines[random.Random(seed).choice(figures)]
        try:
            found = ratings(imported("\n".join(lines).encode()))
        except InputError as error:
            assert error.code != "no-headings"
            continue
        assert found.items() <= expected.items(), (seed, how)
