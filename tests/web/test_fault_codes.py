"""Each fault's code and field, and the two wordings of advice that names a flag."""

import base64
import io
import re
from pathlib import Path
from typing import get_args

import openpyxl
import pytest
from fastapi.testclient import TestClient

import rulecheck
from rulecheck.designs.sources import Upload
from rulecheck.errors import FaultCode
from rulecheck.web.app import create_app
from tests.loads.tables import HEAD, PAD, ROW, VERTICALS, upload

RULES = "aashto-2024"
FROM_PAGE = {"X-Rulecheck-Page": "1"}
LOADED = PAD | {"dead_load": 50, "live_load": 30}


def schedule(*more_columns):
    """The pad as a table, with further columns as pairs of heading and cell."""
    headings = [HEAD, *(heading for heading, _ in more_columns)]
    cells = [ROW, *(cell for _, cell in more_columns)]
    return upload(",".join(["id", *headings]), ",".join(["A1", *cells]), name="schedule.csv")


def workbook(*tabs):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for tab in tabs:
        sheet = book.create_sheet(tab)
        sheet.append(["id", *HEAD.split(",")])
        sheet.append([f"{tab} 1", *ROW.split(",")])
    content = io.BytesIO()
    book.save(content)
    return Upload("bridge.xlsx", content.getvalue())


def as_json(file):
    return {"name": file.name, "base64": base64.b64encode(file.content).decode()}


def only_fault(designs, rules=RULES, **options):
    with pytest.raises(rulecheck.RulecheckError) as raised:
        rulecheck.check(designs, rules, **options)
    (fault,) = raised.value.faults
    return fault.to_dict()


@pytest.fixture(scope="module")
def client():
    with TestClient(create_app(), base_url="http://127.0.0.1:8765") as client:
        yield client


def test_the_documented_codes_are_those_of_the_source():
    page = Path(__file__).parents[2] / "docs" / "python.md"
    _, section = page.read_text(encoding="utf-8").split("### Fault codes")
    assert re.findall(r"^\| `(\w+)` \|", section, re.MULTILINE) == list(get_args(FaultCode))


@pytest.mark.parametrize(
    ("designs", "options", "code", "field"),
    [
        (PAD | {"length": "long"}, {}, "bad_value", "length"),
        (PAD | {"length": -3}, {}, "bad_value", "length"),
        (PAD | {"claimed": {"shape_factor": "big"}}, {}, "bad_value", "claimed shape_factor"),
        ({"type": "plain", "length": 10}, {}, "missing_unit", "length"),
        (PAD | {"lenght": 10}, {}, "unknown_input", "lenght"),
        (PAD | {"claimed": {"shape": 5}}, {}, "unknown_input", "claimed shape"),
        (PAD | {"detail": "Z9"}, {}, "unknown_detail", "detail"),
        (schedule(("dead_load (in)", "5")), {"units": "us"}, "unknown_column", "dead_load (in)"),
        (schedule(), {"headings": {"Gone": "length"}}, "unmatched_column", "Gone"),
        (schedule(("DL", "5")), {"headings": {"DL": "weight of all"}}, "unknown_input", "DL"),
        (schedule(), {"cases": {"Gone": "DC"}}, "unmatched_case", "Gone"),
        (PAD, {"rules": None}, "no_rules", "rules"),
        (PAD, {"rules": "aashto-1850"}, "unknown_rule_set", "rules"),
        (PAD, {"rules": "aashto-2024@0.0.1"}, "unknown_rule_set", "rules"),
        (Upload("empty.csv", b""), {}, "design", ""),
        (PAD, {"rules": {"id": "county"}}, "rules", ""),
        (PAD, {"rules": 5}, "usage", ""),
    ],
)
def test_a_fault_says_what_kind_it_is_and_what_it_is_about(designs, options, code, field):
    fault = only_fault(designs, **options)
    assert (fault["code"], fault["field"]) == (code, field)


def test_a_conflict_names_each_of_its_inputs():
    fault = only_fault(LOADED | {"min_dead_load": 90})
    assert (fault["code"], fault["field"], fault["other_fields"]) == ("conflict", "min_dead_load", ["dead_load"])


@pytest.mark.parametrize(("sheet", "code"), [(None, "several_sheets"), ("West", "unknown_sheet")])
def test_the_sheets_to_choose_among_are_listed(sheet, code):
    fault = only_fault(workbook("North", "South"), sheet=sheet)
    assert (fault["code"], fault["field"], fault["choices"]) == (code, "sheet", ["North", "South"])


def test_validate_gives_codes(write):
    (fault,) = rulecheck.validate(write("pad.json", PAD | {"length": "long"})).to_dict()["faults"]
    assert (fault["code"], fault["field"]) == ("bad_value", "length")


def test_a_malformed_request_names_its_key(client):
    (fault,) = client.post("/api/check", json={"design": PAD}).json()["faults"]
    assert (fault["code"], fault["field"]) == ("bad_request", "body.rules")


def test_only_the_pages_get_advice_about_controls(client):
    body = {"file": as_json(workbook("North", "South")), "rules": RULES}
    assert client.post("/api/check", json=body).json()["detail"].endswith("; choose one with --sheet")
    assert client.post("/api/check", json=body, headers=FROM_PAGE).json()["detail"].endswith("; choose one under Sheet")


QUESTIONS = {
    "an unread column": [schedule(("dead_load", "50"), ("live_load", "30"), ("Barrier (kips)", "9"))],
    "an unknown case": [schedule(), upload(VERTICALS, "A1,DC,50", "A1,Extra,30")],
    "a possible total": [schedule(), upload(VERTICALS, "A1,DC,50", "A1,DW,5", "A1,Total DL,70", "A1,LL,30")],
    "two live loads": [schedule(), upload(VERTICALS, "A1,DC,50", "A1,LL1,70", "A1,LL2,70")],
    "a stated load": [schedule(("dead_load", "150")), upload(VERTICALS, "A1,DC,50", "A1,LL,30")],
    "a note on lanes": [schedule(), upload("Reactions per lane", VERTICALS, "A1,DC,50", "A1,LL,30")],
    "an unknown limit state": [schedule(("Limit state", "Odd"), ("dead_load", "50"), ("live_load", "30"))],
}


@pytest.mark.parametrize("question", QUESTIONS)
def test_a_question_names_a_flag_in_the_result_and_a_control_on_the_page(client, question):
    body = {"files": list(map(as_json, QUESTIONS[question])), "rules": RULES, "units": "us"}
    (bearing,) = client.post("/api/check", json=body, headers=FROM_PAGE).json()["bearings"]
    assert any("give --" in check.get("fix", "") for check in bearing["checks"].values())
    notes = " ".join(client.post("/ui/schedule", json=body).json()["notes"])
    result = client.post("/ui/result", json=body).json()["html"]
    for shown in (notes, result):
        assert "Audit page" in shown
        assert not re.search("--(column|case|set)", shown)


def test_the_size_page_names_no_flag(client):
    body = {"design": LOADED, "rules": RULES, "vary": {"length": "long:short"}}
    assert client.post("/ui/size", json=body, headers=FROM_PAGE).json()["detail"].startswith("length: ")
