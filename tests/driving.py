"""Finding things on the page."""

import os
import re
import subprocess
import sys
from contextlib import contextmanager
from pathlib import Path
from types import SimpleNamespace

import httpx
import yaml
from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect

LB_IN = 0.45359237 * 9.80665 * 0.0254


@contextmanager
def serving(*options, home=None, port=0, program=("-m", "gearpick")):
    """The real `gearpick serve`."""
    home = Path(home or os.environ["GEARPICK_HOME"])
    command = [sys.executable, *program, "serve", "--port", str(port), "--no-browser", *options]
    environment = os.environ | {"GEARPICK_HOME": str(home)}
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True, env=environment) as process:
        try:
            found = re.search(r"(http://127\.0\.0\.1:(\d+))/\S*", process.stdout.readline())
            yield SimpleNamespace(address=found[0], origin=found[1], port=int(found[2]), home=home, process=process)
        finally:
            process.terminate()


def let_in(server):
    """A client that asks as the user's own page does."""
    client = httpx.Client(base_url=server.origin, trust_env=False, timeout=60)
    key = client.post("/view/key", json={"ticket": server.address.partition("=")[2]}).json()["key"]
    client.headers["X-Gearpick-Key"] = key
    return client


def is_saved(page):
    expect(page.locator("#kept")).to_have_attribute("data-status", "saved")


def open_project(page, name):
    press(page, "Projects")
    press(page, f"Open {name}")
    expect(page.locator("#projects")).to_be_hidden()


def field(page, key):
    return page.locator(f'[id="{key}"]')


def cell(page, unit):
    return page.locator(f'.cell[data-unit="{unit}"]')


def status_is(page, status):
    expect(page.locator("#results")).to_have_attribute("data-status", status)


def choice_is(page, text):
    expect(page.locator("#choice")).to_contain_text(text)
    status_is(page, "current")


def accessibility_faults(page):
    found = Axe().run(page).response["violations"]
    return [(one["id"], [node["target"] for node in one["nodes"]][:3]) for one in found]


def unfold(page, title):
    page.locator("#form summary", has_text=title).click()


def scenario_of(page):
    return page.evaluate("import('/static/project/store.js').then(({state}) => state.scenario)")


def write_yaml(page, scenario):
    unfold(page, "As YAML")
    field(page, "yaml").fill(yaml.safe_dump(scenario))


def fill_in(page, texts):
    for key, text in texts.items():
        field(page, key).fill(text)


def press(page, name):
    page.get_by_role("button", name=name, exact=True).click()


def upload(page, key, name, text):
    field(page, key).set_input_files({"name": name, "mimeType": "text/plain", "buffer": text.encode()})


def downloaded(page, button):
    with page.expect_download() as download:
        page.get_by_role("button", name=button, exact=True).click()
    return Path(download.value.path()).read_bytes()
