"""The manual holds together, on GitHub and in Help."""

import re
from collections import Counter
from functools import cache
from itertools import pairwise
from urllib.parse import unquote, urlsplit

import pytest
from manual_pages import DOCS, PAGES, README, name_of, tokens_of


def inline_tokens(page):
    return [child for token in tokens_of(page) for child in token.children or ()]


@cache
def links_of(page):
    """Each relative link and image, as it is written, with its file and its anchor."""
    written = (token.attrGet("href") or token.attrGet("src") for token in inline_tokens(page))
    return [
        (link.geturl(), (page.parent / unquote(link.path)).resolve() if link.path else page, unquote(link.fragment))
        for link in map(urlsplit, filter(None, written))
        if not link.scheme
    ]


@cache
def anchors_of(page):
    """As GitHub makes them."""
    counts = Counter(
        re.sub(r"[^\w\- ]", "", "".join(child.content for child in title.children).lower()).replace(" ", "-")
        for opening, title in pairwise(tokens_of(page))
        if opening.type == "heading_open"
    )
    return {f"{anchor}-{repeat}" if repeat else anchor for anchor, count in counts.items() for repeat in range(count)}


@pytest.mark.parametrize("page", PAGES, ids=name_of)
def test_links_images_and_anchors_resolve(page):
    broken = [
        link
        for link, file, anchor in links_of(page)
        if not file.exists() or (anchor and anchor not in anchors_of(file))
    ]
    assert broken == []


@pytest.mark.parametrize("page", [page for page in PAGES if page != README], ids=name_of)
def test_a_page_needs_nothing_that_help_lacks(page):
    assert [link for link, file, _ in links_of(page) if not file.is_relative_to(DOCS)] == []
    tokens = tokens_of(page) + inline_tokens(page)
    assert [token.content for token in tokens if token.type in ("html_block", "html_inline")] == []


def test_every_page_is_reached_from_the_index():
    reached = [DOCS / "README.md"]
    for page in reached:
        reached.extend({file for _, file, _ in links_of(page) if file in PAGES} - set(reached))
    assert [name_of(page) for page in PAGES if page not in (README, *reached)] == []


def test_the_readme_fits_two_screens():
    lines = README.read_text(encoding="utf-8").splitlines()
    assert len(lines) <= 70
    assert [line for line in lines if len(line) > 120] == []
