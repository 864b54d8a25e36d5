"""The real page, in headless Chromium."""

import os
import shutil

import pytest
from playwright.sync_api import Error, expect, sync_playwright

from driving import is_saved, serving, status_is


@pytest.fixture(scope="module")
def browser():
    path = next(filter(None, map(shutil.which, ("chromium", "chromium-browser", "google-chrome"))), None)
    with sync_playwright() as playwright:
        try:
            launched = playwright.chromium.launch(executable_path=path, args=["--disable-background-networking"])
        except Error:
            if path or os.environ.get("GEARPICK_REQUIRE_BROWSER") == "1":
                raise
            pytest.skip("no browser: put chromium on the PATH, or run `playwright install chromium`")
        expect.set_options(timeout=20_000)
        yield launched
        launched.close()


@pytest.fixture(scope="module")
def server(browser):
    with serving() as running:
        yield running


@pytest.fixture
def address(server):
    """As the command prints it. Each test starts with no projects."""
    shutil.rmtree(server.home / "projects", ignore_errors=True)
    return server.address


@pytest.fixture
def page(browser, server, address):
    """Every test also checks that the console stays clean, and that no other origin is asked."""
    page = browser.new_page(viewport={"width": 1280, "height": 900})
    errors, asked = [], []
    page.on("pageerror", lambda error: errors.append(str(error)))
    page.on("console", lambda message: message.type == "error" and errors.append(message.text))
    page.on("request", lambda request: asked.append(request.url))
    page.goto(address)
    status_is(page, "current")
    yield page
    is_saved(page)
    page.close()
    assert [error for error in errors if "status of 422" not in error] == []  # Chromium logs each refused input
    assert [url for url in asked if not url.removeprefix("blob:").startswith(server.origin)] == []
