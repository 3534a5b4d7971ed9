"""Reactions in a schedule's workbook that go unread keep its bearings from passing on the schedule's own loads."""

import zipfile

import pytest

import rulecheck
from tests.loads.tables import FORCES, HEAD, ROW, VERTICALS, questions, upload
from tests.loads.test_two_sources import workbook

SCHEDULE = [f"Mark,{HEAD},DC,LL", f"A1,{ROW},70,50", f"A2,{ROW},70,50"]
PASSES, IS_ASKED = ("pass", []), ("incomplete", ["unread.reactions"])


def outcomes(path, rules="aashto-2024", **options):
    audit = rulecheck.check(path, rules, units="us", **options)
    return [(bearing.verdict, questions(bearing)) for bearing in audit.bearings]


def test_other_reactions_take_the_place_of_only_their_own_supports(tmp_path):
    table = [VERTICALS, "A1,DC,70", "A1,LL,50", "A2,DC,700", "A2,LL,50"]
    path = workbook(tmp_path / "bridge.xlsx", Bearings=SCHEDULE, Reactions=table)
    assert outcomes(path, loads=upload(VERTICALS, "A1,DC,70", "A1,LL,50")) == [PASSES, IS_ASKED]


def test_a_sheet_of_reactions_that_cannot_be_read_is_a_question(tmp_path):
    table = [FORCES, "A1,DC,0,0,700", "Node,Load,FX (kN),FY (kN),FZ (kN)", "A2,DC,0,0,3000"]
    path = workbook(tmp_path / "bridge.xlsx", Bearings=SCHEDULE, Reactions=table)
    assert outcomes(path) == [IS_ASKED, IS_ASKED]
    assert outcomes(path, loads=upload(VERTICALS, "A1,DC,70", "A1,LL,50")) == [PASSES, IS_ASKED]
    assert outcomes(path, sheet="Bearings") == outcomes(path, "aashto-2024@1.1.0") == [PASSES, PASSES]


def test_an_empty_form_for_reactions_asks_nothing(tmp_path):
    assert outcomes(workbook(tmp_path / "bridge.xlsx", Bearings=SCHEDULE, Reactions=[FORCES])) == [PASSES, PASSES]


@pytest.mark.parametrize(
    ("tab", "table"),
    [
        ("Reactions", ["Joint,F1 (kip),F2 (kip),F3 (kip)", "A1,0,0,1150"]),
        ("Pier reactions", ["Joint  OutputCase  F3", "A1  DC  700"]),
        ("Reactions", ["Brg pt,OutputCase,R3 (kip)", "A1,DC,700"]),
        ("Sheet2", ["Joint,DC (kip),LL (kip)", "A1,700,450"]),
    ],
)
def test_reactions_are_known_by_their_sheets_name_or_by_some_of_their_headings(tmp_path, tab, table):
    path = workbook(tmp_path / "bridge.xlsx", **{"Bearings": SCHEDULE, tab: table})
    assert outcomes(path) == [IS_ASKED, IS_ASKED]
    assert outcomes(path, sheet="Bearings") == outcomes(path, "aashto-2024@1.1.0") == [PASSES, PASSES]


def test_a_sheet_of_other_figures_asks_nothing(tmp_path):
    quantities = ["Item,Quantity,Cost", "Pads,2,800"]
    assert outcomes(workbook(tmp_path / "bridge.xlsx", Bearings=SCHEDULE, Estimate=quantities)) == [PASSES, PASSES]


def test_reactions_that_are_read_do_not_answer_for_others_in_the_same_workbook(tmp_path):
    sheets = {"Bearings": [f"Mark,{HEAD}", f"A1,{ROW}"], "Reactions": [VERTICALS, "A1,DC,70", "A1,LL,50"]}
    assert outcomes(workbook(tmp_path / "bridge.xlsx", **sheets)) == [PASSES]
    path = workbook(tmp_path / "more.xlsx", **sheets, **{"Permit reactions": ["Joint  Case  F3", "A1  LL  450"]})
    assert outcomes(path) == [IS_ASKED]
    assert outcomes(path, sheet="Bearings") == [PASSES]


def test_a_workbook_that_has_lost_a_sheet_is_refused(tmp_path):
    whole = workbook(tmp_path / "bridge.xlsx", Bearings=SCHEDULE, Reactions=[VERTICALS, "A1,DC,700"])
    with zipfile.ZipFile(whole) as source, zipfile.ZipFile(tmp_path / "lost.xlsx", "w") as damaged:
        for part in set(source.namelist()) - {"xl/worksheets/sheet2.xml"}:
            damaged.writestr(part, source.read(part))
    with pytest.raises(rulecheck.DesignError, match="one of its sheets is missing"):
        outcomes(tmp_path / "lost.xlsx")
