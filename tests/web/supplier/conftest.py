"""The dialog "Add a supplier"."""

import pytest
from playwright.sync_api import expect


@pytest.fixture
def dialog(page):
    """The page with the dialog open. `heard` holds what the dialog has told the page."""
    page.evaluate("""() => {
      window.heard = [];
      for (const type of ["library-changed", "use-table"]) {
        document.addEventListener(type, ({ detail }) => heard.push([type, detail?.key, detail?.file.name]));
      }
    }""")
    page.click("#add-supplier")
    expect(page.locator("#supplier-series")).to_contain_text("CL")
    yield page
    page.evaluate("""async () => {
      const { json } = await import("/static/supplier/asking.js");
      for (const name of (await json("library", {})).entries) await json("remove", { name });
    }""")
