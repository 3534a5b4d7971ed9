"""Reactions in a schedule's workbook that go unread keep its bearings from passing on the schedule's own loads."""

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
