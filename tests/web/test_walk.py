"""docs/first-drive.md, step by step. Whatever a step puts in quotation marks must be on the screen during that step."""

import re
from pathlib import Path

from playwright.sync_api import expect

from driving import cell, choice_is, downloaded, press, status_is, unfold

WALK = (Path(__file__).parents[2] / "docs" / "first-drive.md").read_text(encoding="utf-8")
CODE = "CL 040 U 30 63 B14"


def plain(text):
    return " ".join(text.split())


class Reader:
    """Ticks off the quotations of one section after another."""

    def __init__(self, page):
        self.page = page
        self.sections = WALK.split("\n## ")[1:]

    def look(self, where="#results", until=""):
        expect(self.page.locator(where)).to_contain_text(until)
        status_is(self.page, "current")
        screen = plain(self.page.locator("body").inner_text())
        self.unseen = [quoted for quoted in self.unseen if quoted not in screen]

    def field(self, label):
        named = self.page.locator("#form label:visible").filter(has_text=re.compile(rf"^\s*{label}\s*$"))
        return self.page.locator(f'[id="{named.get_attribute("for")}"]')

    def __enter__(self):
        self.text = self.sections.pop(0)
        self.unseen = re.findall(r'"([^"]+)"', plain(self.text))
        self.look()

    def __exit__(self, error, *_):
        if not error:
            self.look()
            assert self.unseen == [], self.text.partition("\n")[0]


def test_the_walk_leads_from_a_job_to_an_order(page):
    step = Reader(page)

    def holds_the_conveyor():
        rows = re.findall(r'^\| "(.+)" \| (.+) \|$', step.text, re.MULTILINE)
        assert rows
        for label, value in rows:
            assert step.field(label).evaluate("field => field.selectedOptions?.[0].text ?? field.value") == value

    with step:  # describe the job
        holds_the_conveyor()
        step.field("Torque").fill("300")
        step.look("#answer", "300 Nm")
        press(page, "New")
        choice_is(page, CODE)
        holds_the_conveyor()

    with step:  # read the answer
        choice_is(page, CODE)

    with step:  # why nothing smaller
        cell(page, "CL 030 i=30").click()
        step.look("#sheet", "Does not pass")
        press(page, "Close")

    with step:  # change something
        press(page, "Keep to compare")
        step.field("Hours a day").fill("24")
        step.look("#comparison", "needs 1.8")
        step.field("Torque").fill("30")
        step.look("#answer", "as a typical unit")
        step.field("Torque").fill("25")
        choice_is(page, CODE)
        press(page, "Stop comparing")

    with step:  # say how it is built
        unfold(page, "Mounting and options")
        step.field("Output").select_option(label="solid shaft")
        choice_is(page, f"{CODE} SZDX")

    with step:  # pin the drive
        page.locator("#choose").get_by_role("button", name="Use this one").first.click()
        step.look("#answer", "pinned")

    with step:  # order it
        press(page, "Parts list")
        step.look("#plan", f"{CODE} SZDX")
        assert f"{CODE} SZDX" in downloaded(page, "Download report").decode()
        assert "CL 040" not in downloaded(page, "Enquiry").decode()
        assert CODE in downloaded(page, "Save").decode()

    with step:  # the same as a command, which tests/manual runs
        pass

    assert step.sections == []
