"""The pages act on a fault's code and field, however its message is worded."""

import json

import pytest
from playwright.sync_api import expect

from tests.loads.tables import HEAD, ROW, VERTICALS
from tests.web.test_browser import go
from tests.web.test_fault_codes import workbook

OTHER_WORDS = "Something is amiss."


def _reword(route):
    response = route.fetch()
    if response.status != 422:
        route.fulfill(response=response)
        return
    words = dict.fromkeys(("message", "advice", "text"), OTHER_WORDS)
    faults = [fault | words for fault in response.json()["faults"]]
    route.fulfill(response=response, body=json.dumps({"detail": OTHER_WORDS, "faults": faults}))


@pytest.fixture(params=["as worded", "reworded"])
def is_reworded(request, page):
    """Runs a test twice: the second time, every refusal reaches the page in other words."""
    if request.param == "reworded":
        page.route("**/ui/*", _reword)
    yield request.param == "reworded"
    expect(page.locator("[aria-busy]")).to_have_count(0)
    page.unroute_all(behavior="wait")


def expect_invalid(page, *names):
    for name in names:
        expect(page.locator(f'#form [name="{name}"]')).to_have_attribute("aria-invalid", "true")
    expect(page.locator('#form [aria-invalid="true"]')).to_have_count(len(names))


def test_the_fields_at_fault_are_marked(page, is_reworded):
    page.fill("#field-length", "long")
    expect_invalid(page, "length")
    expect(page.locator("#result")).to_contain_text(OTHER_WORDS if is_reworded else "`long`")
    page.fill("#field-length", "15")
    page.fill('[name="claimed.shape_factor"]', "big")
    expect_invalid(page, "claimed.shape_factor")
    page.fill('[name="claimed.shape_factor"]', "")
    page.fill("#field-temperature_min", "130")
    expect_invalid(page, "temperature_min", "temperature_max")
    page.fill("#field-temperature_min", "20")
    expect_invalid(page)


def test_a_workbooks_sheets_are_offered(page, write, is_reworded):
    go(page, "Audit")
    page.set_input_files("#schedule-file", write("bridge.xlsx", workbook("North", "South").content))
    expect(page.locator("#schedule-faults")).to_contain_text(OTHER_WORDS if is_reworded else "choose one under Sheet")
    assert page.eval_on_selector_all("#sheets option", "options => options.map((one) => one.value)") == [
        "North",
        "South",
    ]


def test_only_the_answer_that_no_longer_matches_is_forgotten(page, write, is_reworded):
    def drop(heading, case):
        schedule = write("schedule.csv", f"id,{HEAD},{heading},Tag (kips)\nA1,{ROW},9,7\n")
        loads = write("loads.csv", f"{VERTICALS}\nA1,DC,50\nA1,{case},30\nA1,Other,2\n")
        page.set_input_files("#schedule-file", [schedule, loads])

    def choose(label, meaning):
        page.get_by_label(label, exact=True).select_option(meaning)
        expect(page.locator("[aria-busy]")).to_have_count(0)

    go(page, "Audit")
    page.select_option("#schedule-units", "us")
    drop("Barrier (kips)", "Extra")
    choose("Barrier (kips)", "dw_load")
    choose("Tag (kips)", "ignore")
    choose("Load case Extra", "LL")
    choose("Load case Other", "DC")

    drop("Rail (kips)", "Extra")
    expect(page.get_by_text("your choice for Barrier (kips) was cleared")).to_be_visible()
    expect(page.locator("#schedule-faults")).to_contain_text("`Rail (kips)`")
    expect(page.locator("#schedule-faults")).not_to_contain_text("`Tag (kips)`")

    drop("Rail (kips)", "Further")
    expect(page.get_by_text("your choice for Extra was cleared")).to_be_visible()
    expect(page.locator("#schedule-faults")).to_contain_text("`Further`")
    expect(page.get_by_label("Load case Other")).to_have_value("DC")
