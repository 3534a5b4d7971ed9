"""The five flows, in Chromium."""

import re
from contextlib import contextmanager
from pathlib import Path

import openpyxl
import pypdf
import pytest
from playwright.sync_api import expect

import rulecheck
from tests.loads.tables import PAD, VERTICALS
from tests.support import EXAMPLES

MARK = '=1+1 <script> #panic("x") [red]'
POLICY = """\
id: county
version: 1.0.0
extends: aashto-2014
checks:
  county.height:
    title: County height limit
    cite: Policy 4.3
    require: total_height <= 4 * inch
"""
HOLD_REQUESTS = """() => {
  const [send, released] = [fetch, new Promise((resolve) => (window.release = resolve))];
  window.fetch = (...request) => released.then(() => send(...request));
}"""


def go(page, name):
    page.get_by_role("link", name=name).click()


def downloaded(page, button, folder):
    with page.expect_download() as download:
        page.get_by_role("button", name=button, exact=True).click()
    download.value.save_as(path := Path(folder, download.value.suggested_filename))
    return path


def verdict(page, pane="#result"):
    return page.locator(f"{pane} .banner")


@contextmanager
def slow_server(page):
    """No request leaves the page until the block ends, and then the page is left to settle."""
    page.evaluate(HOLD_REQUESTS)
    yield
    page.evaluate("release()")
    expect(page.locator("[aria-busy]")).to_have_count(0)


def test_check(page, tmp_path):
    uplift = page.locator('[data-check="rotation.uplift_along"]')
    expect(uplift).to_contain_text("1.32")
    uplift.locator("summary").press("Enter")
    expect(uplift.locator("math").first).to_be_visible()
    expect(page.locator("#field-steel_yield")).to_have_attribute("placeholder", "assumed 36 ksi")
    page.select_option("#field-type", "plain")
    expect(page.locator("#field-steel_yield")).to_have_count(0)
    page.select_option("#field-type", "steel_reinforced")

    # The manual's 1.324 goes as one over the layers, covers counted: 1.324 * 9 / 12 = 0.993.
    page.fill("#field-layers", "11")
    expect(uplift).to_contain_text("0.99")
    page.fill("#field-length", "1'-2\"")
    expect(page.locator("#result figure")).to_contain_text("14 in")

    page.fill("#field-live_load", "")
    page.locator('#result [data-field="live_load"]').click()
    expect(page.locator("#field-live_load")).to_be_focused()
    page.keyboard.type("92 furlongs")
    expect(page.locator("#result")).to_contain_text("furlongs")
    expect(verdict(page)).to_have_count(0)
    page.fill("#field-live_load", "92 k")
    page.fill("#field-id", MARK)
    expect(verdict(page)).to_contain_text(MARK)

    page.reload()
    expect(page.locator("#field-length")).to_have_value("1'-2\"")
    saved = downloaded(page, "Save", tmp_path)
    (bearing,) = rulecheck.check(saved).bearings
    assert (bearing.id, bearing.quantities["area"].value) == (MARK, pytest.approx(14 * 15))
    page.click("#design-clear")
    expect(page.locator("#field-layers")).to_have_value("")
    page.set_input_files("#design-file", saved)
    expect(page.locator("#field-layers")).to_have_value("11")


@pytest.mark.parametrize(("keys", "typed"), [("ControlOrMeta+a", "2"), ("End", "82")])
def test_typing_carries_on_where_it_was_when_the_form_is_redrawn(page, keys, typed):
    with slow_server(page):
        page.select_option("#field-type", "plain")
        page.press("#field-layers", keys)
    expect(page.locator("#field-steel_yield")).to_have_count(0)
    page.keyboard.type("2")
    expect(page.locator("#field-layers")).to_have_value(typed)


def test_typing_carries_on_when_the_search_ranges_are_redrawn(page):
    go(page, "Size")
    page.fill("#axis-layers", "4:1")
    with slow_server(page):
        page.select_option("#base", "aashto-2014")
        page.press("#axis-layers", "End")
        expect(page.locator("#size-search")).to_be_disabled()
    page.keyboard.type("4")
    expect(page.locator("#axis-layers")).to_have_value("4:14")


def test_nothing_of_the_last_design_is_left_while_the_next_is_on_its_way(page):
    with slow_server(page):
        page.select_option("#example", "plain-pad")
        expect(page.locator("#field-length")).to_have_count(0)
        expect(verdict(page)).to_have_count(0)
        expect(page.locator("#units")).to_be_disabled()
    expect(page.locator("#field-type")).to_have_value("plain")
    expect(page.locator("#units")).to_be_enabled()


def test_an_opened_file_does_not_replace_the_reviewers_rules(page, write):
    design = (EXAMPLES / "nevada-manual.yaml").read_text(encoding="utf-8").replace("id: Abutment", "id: Theirs")
    page.set_input_files("#design-file", write("theirs.yaml", f"rules: aashto-2014\n{design}"))
    expect(verdict(page)).to_contain_text("Theirs")
    expect(verdict(page)).to_have_class("banner fail")
    page.get_by_role("button", name="Use the file's rules").click()
    expect(verdict(page)).to_have_class("banner pass")
    page.set_input_files("#design-file", write("bad.yaml", f"horizontl_load: 200\n{design}"))
    expect(page.get_by_role("alert")).to_contain_text("bad.yaml was not opened")
    page.set_input_files("#design-file", write("one.csv", "id,type,length (in),Barrier (kips)\nA,plain,9,200\n"))
    expect(page.locator("#schedule-faults")).to_contain_text("`Barrier (kips)` is not read")


def test_undo_passes_over_examples_to_the_users_own_design(page):
    page.fill("#field-id", "Mine")
    for example in ("plain-pad", "aisi-pot"):
        page.select_option("#example", example)
    expect(page.locator("#base")).to_have_value("aisi-1996")
    page.click("#design-undo")
    expect(verdict(page)).to_contain_text("Mine")
    expect(page.locator("#base")).to_have_value("aashto-2007")


def test_changing_units_keeps_what_the_numbers_mean(page):
    page.select_option("#units", "si")
    expect(page.locator("#field-length")).to_have_value("15 in")
    expect(page.locator('[data-check="rotation.uplift_along"]')).to_contain_text("MPa")
    expect(page.locator('[data-check="rotation.uplift_along"]')).to_contain_text("1.32")


def test_audit(page, tmp_path):
    content = (EXAMPLES / "schedule.csv").read_text(encoding="utf-8").replace("No. of Layers", "N")
    go(page, "Audit")
    dropped = page.evaluate_handle(
        "text => { const data = new DataTransfer(); data.items.add(new File([text], 'sheet.csv')); return data; }",
        content,
    )
    page.dispatch_event("#drop", "drop", {"dataTransfer": dropped})
    expect(page.locator("#schedule-faults")).to_contain_text("`N`")
    page.select_option("#schedule-units", "us")
    page.locator("#columns").get_by_label("N", exact=True).select_option("layers")
    marks = page.locator("#bearings tbody td:first-child")
    expect(marks).to_have_text(["Abut 1", "Pier 2", "007", "Abut 4"])
    expect(page.locator("#columns summary")).to_contain_text("Qty, Remarks")

    page.locator("#bearings").get_by_role("button", name="Bearing").click()
    expect(marks).to_have_text(["007", "Abut 1", "Abut 4", "Pier 2"])
    page.fill("#filter", "abut")
    page.select_option("#filter-verdict", "incomplete")
    expect(marks).to_have_text(["Abut 4"])
    marks.get_by_role("button").click()
    expect(verdict(page, "#bearing")).to_contain_text("Abut 4")

    assert "Pier 2" in pypdf.PdfReader(downloaded(page, "PDF report", tmp_path)).pages[0].extract_text()
    summary = openpyxl.load_workbook(downloaded(page, "Excel report", tmp_path)).active
    assert "007" in {value for row in summary.values for value in row}
    page.locator("#bearing").get_by_role("button", name="Total rotation").click()
    expect(page.locator("#field-id")).to_have_value("Abut 4")
    expect(page.locator("#field-rotation")).to_be_focused()
    go(page, "Audit")
    page.reload()
    expect(marks).to_have_count(4)

    # The same file again keeps the correction, until its heading is gone.
    for changed in (content.replace("Pier 2", "Pier 3"), content.replace(",N,hri", ",Layers,hri")):
        page.set_input_files(
            "#schedule-file", {"name": "sheet.csv", "mimeType": "text/csv", "buffer": changed.encode()}
        )
        expect(marks.nth(1)).to_have_text("Pier 3" if "Pier 3" in changed else "Pier 2")
    expect(page.get_by_role("alert")).to_contain_text("was cleared")


def test_a_row_goes_into_the_form_only_once_its_unread_column_is_settled(page, write):
    go(page, "Audit")
    page.select_option("#schedule-units", "us")
    page.set_input_files(
        "#schedule-file", write("two.csv", "id,type,length,Barrier (kips)\nA,plain,9,\nB,plain,9,200\n")
    )
    page.locator("#bearings").get_by_role("button", name="B", exact=True).click()
    page.click("#bearing-edit")
    expect(page.get_by_role("alert")).to_contain_text("`Barrier (kips)` is not read")
    page.get_by_label("Barrier (kips)").select_option("dw_load")
    expect(page.locator("#schedule-faults")).to_be_empty()
    page.click("#bearing-edit")
    expect(page.locator("#field-dw_load")).to_have_value("200 kip")


def test_a_submittals_files_are_dropped_together_and_each_choice_is_remembered(page, write):
    page.select_option("#base", "aashto-2024")
    go(page, "Audit")
    loads = (EXAMPLES / "bridge" / "reactions.csv").read_text().replace("A2-G2,DW", "A2-G2,Extra")
    files = [EXAMPLES / "bridge" / "locations.csv", EXAMPLES / "bridge" / "details.csv", write("loads.csv", loads)]
    page.set_input_files("#schedule-file", files)
    expect(page.locator("#schedule-verdict")).to_contain_text("6 bearings: 1 fail, 1 incomplete, 4 pass")
    page.get_by_label("Load case Extra").select_option("DW")
    expect(page.locator("#schedule-verdict")).to_contain_text("1 fail, 5 pass")
    page.reload()
    expect(page.locator("#schedule-verdict")).to_contain_text("1 fail, 5 pass")
    page.locator("#bearings").get_by_role("button", name="A1-G1").click()
    expect(page.locator("#bearing")).to_contain_text("in 2 load cases")
    page.click("#bearing-edit")
    expect(page.locator("#form")).to_contain_text("Load case 2: Erection")
    expect(verdict(page)).to_contain_text("in 2 load cases")


def test_each_stem_of_unknown_cases_is_one_choice_and_a_note_is_answered(page, write):
    page.select_option("#base", "aashto-2024")
    go(page, "Audit")
    moving = "".join(f"A1,MV{number},{60 + number}\n" for number in range(1, 41))
    loads = write("loads.csv", f"Reactions per lane\n{VERTICALS}\nA1,DC,70\n{moving}")
    page.set_input_files("#schedule-file", [write("pad.json", PAD), loads])
    expect(page.locator("#schedule-verdict")).to_contain_text("1 incomplete")
    expect(page.locator("#column-list select[id^=case-]")).to_have_count(2)
    expect(page.locator("#schedule-faults")).not_to_contain_text("--")
    page.get_by_label("Load cases MV* (40)").select_option("vehicle")
    page.get_by_label("Share of the traffic").fill("0.5")
    page.keyboard.press("Tab")
    expect(page.locator("#schedule-verdict")).to_contain_text("1 pass")
    expect(page.locator("#bearing")).to_contain_text(re.compile(r"1\.25.×.70.\(DC\).\+.1\.75.×.50.\(LL\)"))


def test_a_standard_pad_is_chosen(page):
    page.select_option("#example", "texas")
    page.select_option("#field-detail", "EE1")
    expect(verdict(page)).to_have_class("banner fail")
    go(page, "Size")
    page.click("#size-standard")
    page.get_by_role("button", name="Use candidate 1").click()
    expect(page.locator("#field-detail")).to_have_value("EE3")
    expect(verdict(page)).to_have_class("banner pass")


def test_compare(page):
    go(page, "Compare")
    for box in page.locator("#compare-rules input:checked").all()[::-1]:
        box.uncheck()
    for name in ("aashto-2007", "aashto-2014"):
        page.locator("#compare-rules").get_by_label(name).check()
    shown = page.locator("#comparison")
    expect(shown).to_contain_text("aashto-2014")
    expect(shown).to_contain_text("1.32")
    page.get_by_role("button", name="Redline").click()
    expect(shown).to_contain_text("Method A greatest stress")
    page.get_by_role("button", name="Map").click()
    expect(shown.locator("figure svg")).to_contain_text("No uplift under rotation, along")


def test_size(page):
    go(page, "Size")
    page.fill("#axis-layers", "4:14")
    for box in page.locator("#size-axes input[type=checkbox]").all():
        box.uncheck()
    page.locator("#size-axes label:has(+ #axis-layers) input").check()
    page.press("#axis-layers", "Enter")
    # As in test_check, rotation needs 11 layers, which are too tall for a 15 in pad.
    expect(page.locator("#candidates")).to_contain_text("No uplift under rotation, along and Height for stability")
    page.select_option("#base", "aashto-2014")
    page.click("#size-search")
    expect(page.locator("#candidates table")).to_be_visible()
    page.fill("#size-ratio", "0.9")
    expect(page.locator("#candidates table")).to_have_count(0)
    page.click("#size-search")
    layers = page.locator("#candidates tbody td").first.inner_text()
    page.get_by_role("button", name="Use candidate 1", exact=True).click()
    expect(page.locator("#field-layers")).to_have_value(layers)
    expect(verdict(page)).to_have_class("banner pass")


def test_overlay(page, tmp_path):
    go(page, "Overlay")
    expect(page.locator("#lint-state")).to_have_text("No faults")
    page.fill("#yaml", POLICY.replace("total_height", "total_hieght"))
    expect(page.locator("#gutter .fault")).to_have_text("8")
    expect(page.locator("#lint")).to_contain_text("did you mean `total_height`?")
    page.get_by_role("button", name="Line 8").click()
    page.fill("#name-search", "total_height")
    page.locator("#names").get_by_role("button", name="total_height", exact=True).click()
    expect(page.locator("#yaml")).to_have_value(POLICY)
    expect(page.locator("#effect")).to_contain_text("County height limit")
    saved = downloaded(page, "Download", tmp_path)
    assert (saved.name, saved.read_text()) == ("county.yaml", POLICY)


@pytest.mark.parametrize("width", [820, 1366])
def test_no_page_is_wider_than_the_screen(page, width):
    page.set_viewport_size({"width": width, "height": 1000})
    for name in ("Audit", "Compare", "Size", "Overlay", "Check"):
        go(page, name)
        expect(page.get_by_role("region", name=name, exact=True)).to_be_visible()
        expect(page.locator("[aria-busy]")).to_have_count(0)
        assert page.evaluate("document.documentElement.scrollWidth") <= width


def test_a_review_goes_through_two_rounds_to_acceptance(page, tmp_path):
    def decide_all():
        while count := (items := page.locator("#review-open-items details")).count():
            items.first.locator("summary").click()
            items.first.get_by_label("Name").fill("A. Reviewer")
            items.first.get_by_role("button", name="Decide").click()
            expect(items).to_have_count(count)
            items.first.get_by_label("Reason").fill(MARK)
            items.first.get_by_role("button", name="Decide").click()
            expect(items).to_have_count(count - 1)

    page.select_option("#base", "aashto-2024")
    go(page, "Audit")
    page.set_input_files("#schedule-file", sorted((EXAMPLES / "bridge").glob("*.csv")))
    page.get_by_role("button", name="Start a review").click()
    expect(page.locator("#review-standing")).to_contain_text("0 accepted, 6 open")
    jacking = page.locator('[data-comment="attachment.jacking"]')
    jacking.locator("summary").click()
    jacking.get_by_label("Name").fill("A. Reviewer")
    jacking.get_by_label("Reason").fill("Shown on sheet 14.")
    jacking.get_by_role("button", name="Decide").click()
    expect(jacking).to_have_count(0)

    page.set_input_files("#next-files", sorted((EXAMPLES / "bridge/revision-b").glob("*.csv")))
    expect(page.locator("#review-log")).to_contain_text("Since the last round")
    expect(page.locator("#review-log")).to_contain_text("The inputs that it rested on have changed.")
    expect(jacking.locator("summary")).to_contain_text(": A1-G2")
    decide_all()
    expect(page.locator("#review-standing")).to_contain_text("6 accepted, 0 open")
    expect(page.locator("#schedule-verdict")).to_contain_text("1 fail")
    expect(page.locator("#review-log")).to_contain_text(MARK)

    saved = downloaded(page, "Save the review", tmp_path)
    for file in (EXAMPLES / "bridge/revision-b").iterdir():
        (tmp_path / file.name).write_bytes(file.read_bytes())
    assert rulecheck.review(saved).standing == "accepted"


def test_a_policy_is_written_tested_and_downloaded_without_yaml(page, tmp_path, run):
    def act(provision, title, button, **fields):
        form = page.locator(f'[data-provision="{provision}"] details', has_text=title)
        form.locator("summary").click()
        for label, text in fields.items():
            form.get_by_label(label, exact=True).fill(text)
        with page.expect_response("**/ui/book"):
            form.get_by_role("button", name=button).click()
        expect(page.locator("[aria-busy]")).to_have_count(0)

    go(page, "Book")
    with page.expect_response(lambda it: "/ui/book" in it.url and "steel_reinforced" in it.request.post_data):
        page.select_option("#book-type", "steel_reinforced")
    expect(page.locator("[aria-busy]")).to_have_count(0)
    act("rotation.uplift_along", "Drop this check", "Drop", Citation="Policy 2", Reason=MARK)
    expect(page.locator("#policy-effect")).to_contain_text("pass")
    act("stress.cap", "Change: Method A greatest stress", "Change", Value="0.5 ksi", Citation="Policy 3")
    act("stress.shape", "Record as verified", "Record", Citation="14.7.6.3.2", **{"Your name": "A. Reviewer"})
    adding = page.locator("#policy-add")
    adding.get_by_label("Quantity").select_option("total_height")
    adding.get_by_label("Limit").fill("4 in")
    adding.get_by_label("Citation").fill("Policy 4")
    adding.get_by_role("button").click()
    expect(page.locator("#policy-effect")).to_contain_text("greatest allowed")
    page.get_by_role("button", name="Add the design as an example").click()
    expect(page.locator("#policy-note")).to_contain_text("Added")
    page.get_by_role("button", name="Test", exact=True).click()
    expect(page.locator("#policy-note")).to_contain_text("of 2 examples pass")

    policy = downloaded(page, "Download", tmp_path)
    checks = rulecheck.check(EXAMPLES / "nevada-manual.yaml", policy).bearings[0].checks
    assert "rotation.uplift_along" not in checks and checks["stress.cap"].limit == 0.5
    assert (checks["policy.greatest_total_height"].status, checks["stress.shape"].layer) == ("fail", "our-policy")
    assert "verdict" in openpyxl.load_workbook(downloaded(page, "Excel calculator", tmp_path)).defined_names
    go(page, "Overlay")
    expect(page.locator("#yaml")).to_have_value(policy.read_text())
