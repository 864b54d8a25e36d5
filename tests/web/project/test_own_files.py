"""A project owns its files, and what the page writes, it reads back."""

import io

import openpyxl
import pytest
from playwright.sync_api import expect

import gearpick
from driving import (
    accessibility_faults,
    choice_is,
    downloaded,
    field,
    fill_in,
    is_saved,
    open_project,
    press,
    scenario_of,
    serving,
    status_is,
    unfold,
    upload,
    write_yaml,
)
from promises.running import command, library_at

HEADINGS = "Name,Torque [Nm],Speed [rpm]\n"
CATALOGUE = "series,size,ratio,n1 [rpm],M2 [Nm],efficiency [%]\nQX,50,30,1400,{torque},75\n"


def prices(price):
    return f"series,size,price\nCL,040,{price}\n"


def recording(torque, heading="Time [s],Speed [rpm],Torque [Nm]"):
    return heading + "".join(f"\n{step / 10},47,{torque}" for step in range(8)) + "\n"


def record(page, text):
    page.get_by_label("Recording", exact=True).check()
    upload(page, "trace.file", "trace.csv", text)


def answer_has(page, text):
    expect(page.locator("#answer")).to_contain_text(text)
    status_is(page, "current")


def names(page):
    return [one.input_value() for one in page.locator("[data-part=name]").all()]


def paste(page, text):
    if field(page, "drives").is_hidden():
        press(page, "Add a list")
    field(page, "drives-text").fill(text)
    press(page, "Add these")


def choose(page, files):
    chosen = [{"name": name, "mimeType": "text/plain", "buffer": content} for name, content in files]
    field(page, "open-file").set_input_files(chosen)


def test_another_projects_file_of_the_same_name_changes_nothing(page):
    for name, price in (("A", 100), ("B", 250)):
        press(page, "New")
        unfold(page, "My tables")
        upload(page, "prices", "prices.csv", prices(price))
        field(page, "name").fill(name)
        answer_has(page, f"Price {price}")
    open_project(page, "A")
    answer_has(page, "Price 100")
    unfold(page, "My tables")
    upload(page, "prices", "prices.csv", prices(120))
    expect(page.locator("#notice")).to_contain_text("has replaced the earlier prices.csv")
    press(page, "Undo")
    answer_has(page, "Price 100")


def test_two_axes_each_keep_their_own_recording(page, tmp_path):
    record(page, recording(10))
    field(page, "name").fill("Light")
    press(page, "Add an axis")
    record(page, recording(30))
    answer_has(page, "30 Nm")
    (saved := tmp_path / "saved.yaml").write_bytes(downloaded(page, "Save"))
    field(page, "open-file").set_input_files(saved)
    page.locator("#axes .link").first.click()
    answer_has(page, "10 Nm")
    page.locator("#axes .link").last.click()
    answer_has(page, "30 Nm")


@pytest.mark.parametrize(
    "axes",
    [
        "[{name: X, scenario: {trace: {file: x/trace.csv}}}, {name: Y, scenario: {trace: {file: y/trace.csv}}}]",
        "[{name: X, scenario: x/left.yaml}, {name: Y, scenario: y/right.yaml}]",
    ],
)
def test_one_chosen_file_does_not_stand_for_two_paths(page, axes):
    scenarios = [(name, b"trace: {file: trace.csv}") for name in ("left.yaml", "right.yaml")]
    choose(page, [("machine.yaml", f"axes: {axes}".encode()), *scenarios, ("trace.csv", recording(10).encode())])
    expect(page.locator("#notice")).to_contain_text("x/trace.csv and y/trace.csv cannot be told apart")
    upload(page, "trace.file", "trace.csv", recording(10))
    answer_has(page, "10 Nm")
    expect(page.locator("#axes .link").last).to_contain_text("Needs attention")


def test_what_save_writes_opens_whatever_state_it_is_in(page):
    paste(page, HEADINGS + "null,25,47\nBelt,12,47\nLift,9,47\n")
    page.get_by_label("Quantity of Belt").fill("0")
    page.get_by_text("Limits of the plan").click()
    field(page, "machine-budget").fill("a lot")
    page.get_by_label("Name of axis 3").fill("belt")
    page.keyboard.press("Tab")
    expect(page.locator("#notice")).to_contain_text("“belt” is “belt 2”")
    saved = downloaded(page, "Save")
    expect(page.locator("#notice")).to_contain_text("Saved as it stands")
    press(page, "New")
    choose(page, [("saved.yaml", saved)])
    expect(page.get_by_label("Quantity of Belt", exact=True)).to_have_value("0")
    assert names(page) == ["null", "Belt", "belt 2"]
    assert downloaded(page, "Save") == saved


def test_a_saved_project_answers_alike_where_the_library_is_empty(browser, tmp_path):
    (tmp_path / "qx.csv").write_text(CATALOGUE.format(torque=90))
    (tmp_path / "trade.csv").write_text("series,size,price\nQX,50,77\n")
    with library_at(tmp_path / "mine"):
        assert [command("catalogue", "add", tmp_path / name).code for name in ("qx.csv", "trade.csv")] == [0, 0]
    with serving(home=tmp_path / "mine") as mine, browser.new_context() as window:
        (page := window.new_page()).goto(mine.address)
        write_yaml(page, {"load": {"torque": 60, "speed": 47}, "motor": {"speed": 1400}, "choose": {"series": "QX"}})
        answer_has(page, "Price 77")
        (saved := tmp_path / "saved.yaml").write_bytes(downloaded(page, "Save"))
    with serving(home=tmp_path / "empty") as theirs, browser.new_context() as window:
        (page := window.new_page()).goto(theirs.address)
        status_is(page, "current")
        field(page, "open-file").set_input_files(saved)
        answer_has(page, "Price 77")
        expect(page.locator("#carried li")).to_have_count(2)
        is_saved(page)
        page.reload()
        answer_has(page, "Price 77")
    with library_at(tmp_path / "empty"):
        assert gearpick.plan(saved).total_cost == 77
        assert command("report", saved, "-o", tmp_path / "report.html").code == 0
    assert "QX 50" in (tmp_path / "report.html").read_text(encoding="utf-8")


def test_our_own_report_opens_with_its_files(page):
    record(page, recording(17))
    field(page, "name").fill("Recorded")
    answer_has(page, "17 Nm")
    report = downloaded(page, "Download report")
    press(page, "New")
    choose(page, [("report.html", report)])
    expect(field(page, "name")).to_have_value("Recorded")
    answer_has(page, "17 Nm")


def test_a_pin_whose_supplier_has_gone_can_be_freed(page):
    unfold(page, "My tables")
    upload(page, "catalogues", "qx.csv", CATALOGUE.format(torque=90))
    write_yaml(page, {"load": {"torque": 25, "speed": 47}, "catalogues": ["qx.csv"], "pin": "QX 50 30"})
    expect(field(page, "release")).to_be_visible()
    press(page, "Remove qx.csv")
    press(page, "Free the pin")
    choice_is(page, "CL 040")


def test_a_double_click_acts_once(page):
    press(page, "Add a list")
    field(page, "drives-text").fill(HEADINGS + "A,25,47\nB,12,47\nC,9,47\n")
    page.get_by_role("button", name="Add these").dblclick()
    page.get_by_role("button", name="Delete A").dblclick()
    status_is(page, "current")
    assert names(page) == ["B", "C"]


def test_a_list_leaves_an_edited_first_axis(page):
    page.get_by_label("Cycle", exact=True).check()
    field(page, "cycle.0.torque").fill("77")
    page.get_by_label("Steady", exact=True).check()
    paste(page, HEADINGS + "A,25,47\n")
    expect(page.locator("#axes tr")).to_have_count(2)


def test_a_bad_row_costs_only_itself_and_can_be_added_afterwards(page):
    rows = HEADINGS + "Belt,25,47\nBelt,12,47\nLift,{},47\nBelt 2,9,47\n"
    paste(page, rows.format("5 kg"))
    expect(page.locator("#drives .error")).to_contain_text("Lift: The list, line 4")
    expect(page.locator("#notice")).to_contain_text("“Belt” is “Belt 3”")
    assert names(page) == ["Belt", "Belt 3", "Belt 2"]
    paste(page, rows.format("5"))
    expect(page.locator("#notice")).to_contain_text("Added 1 from the list. 3 were there already.")


def test_one_of_a_workbooks_sheets_is_picked(page, tmp_path):
    book, stream = openpyxl.Workbook(), io.BytesIO()
    for title, name in (("Line 1", "Belt"), ("Line 2", "Lift")):
        sheet = book.create_sheet(title)
        for row in (HEADINGS.strip().split(","), [name, 25, 47]):
            sheet.append(row)
    book.save(stream)
    (path := tmp_path / "drives.xlsx").write_bytes(stream.getvalue())
    press(page, "Add a list")
    field(page, "drives-file").set_input_files(path)
    press(page, "Line 2")
    expect(field(page, "name")).to_have_value("Lift")
    with pytest.raises(gearpick.InputError, match=r"name it as '.*drives.xlsx \[Line 1\]'"):
        gearpick.batch(path)
    assert [row.name for row in gearpick.batch(f"{path} [line 2]").rows] == ["Lift"]


def test_many_axes_are_counted_and_filtered_and_those_that_fail_are_found(page):
    paste(page, HEADINGS + "".join(f"Drive {n},{9e6 if n in (3, 7) else 10 + n},47\n" for n in range(9)))
    expect(field(page, "axis-count")).to_have_text("9 axes · 2 without a drive")
    for name in ("Drive 3", "Drive 7", "Drive 3"):
        press(page, "Next without a drive")
        expect(field(page, "name")).to_have_value(name)
    field(page, "axis-filter").fill("no unit")
    expect(page.locator("#axes tr:visible")).to_have_count(2)


def test_what_was_said_of_one_recording_does_not_pass_to_the_next_unasked(page):
    record(page, recording(50, "Time [s],Speed [rpm],Torque"))
    field(page, "trace.rated_torque").fill("20")
    answer_has(page, "10 Nm")  # 50 % of 20 Nm
    upload(page, "trace.file", "next.csv", recording(40, "Time [s],Speed [rpm],Torque"))
    answer_has(page, "40 Nm")
    press(page, "Use these for this one")
    answer_has(page, "8 Nm")


def test_a_recordings_columns_are_picked_beside_their_samples(page):
    record(page, recording(50, "Time [s],Ch 1,Ch 2"))
    expect(page.locator("#columns tr").last).to_contain_text("50 · 50")
    page.get_by_label("What Ch 1 holds").select_option(label="speed, rpm")
    page.get_by_label("What Ch 2 holds").select_option(label="torque, %")
    field(page, "trace.rated_torque").fill("30")
    answer_has(page, "15 Nm")
    assert scenario_of(page)["trace"]["speed"] == "Ch 1 [rpm]"
    assert accessibility_faults(page) == []
    fill_in(page, {"trace.torque": "Ch 1"})
    expect(page.locator("#form .error")).to_contain_text("cannot be both the speed and the torque")


def test_a_report_opens_without_the_price_list_that_it_holds_no_copy_of(page):
    unfold(page, "My tables")
    upload(page, "prices", "prices.csv", prices(100))
    answer_has(page, "Price 100")
    choose(page, [("report.html", downloaded(page, "Download report"))])
    expect(page.locator("#notice")).to_contain_text("opens without prices")
    choice_is(page, "CL 040")


@pytest.mark.parametrize("act", ["return to the tab", "download the parts"])
def test_no_answer_or_parts_list_outlives_a_change_to_the_library_elsewhere(browser, tmp_path, act):
    def keep(torque):
        (tmp_path / "qx.csv").write_text(CATALOGUE.format(torque=torque))
        with library_at(tmp_path):
            assert command("catalogue", "add", tmp_path / "qx.csv", "--replace").code == 0

    keep(90)
    with serving(home=tmp_path) as server, browser.new_context() as window:
        (page := window.new_page()).goto(server.address)
        status_is(page, "current")
        paste(page, "Name,Torque [Nm],Speed [rpm],choose.series\nA,60,47,QX\nB,65,47,QX\n")
        press(page, "Plan the machine")
        expect(page.locator("#plan")).to_contain_text("QX 50")
        expect(page.locator("#axes .link")).to_contain_text(["QX 50"] * 2)
        status_is(page, "current")
        keep(50)
        page.on("download", lambda _: pytest.fail("an outdated parts list was written"))
        page.evaluate("dispatchEvent(new Event('focus'))") if "tab" in act else press(page, "Download the parts list")
        expect(page.locator("#axes .link")).to_contain_text(["No unit passes"] * 2)
        expect(page.locator("#plan")).to_be_hidden()
