"""Messages about a user's own kind of design use its vocabulary's noun."""

import pytest

import rulecheck
from tests.loads.tables import upload
from tests.support import EXAMPLES

STAIR = EXAMPLES / "stair"
RULES = STAIR / "rules.yaml"
FLIGHTS = STAIR / "flights.csv"
HEADINGS = "Flight,Rise (m),Steps,Going (mm)"
REACTIONS = "Flight,Load case,FZ (kN)"


def test_a_table_with_no_rows():
    with pytest.raises(rulecheck.DesignError, match="there are no flights under the headings"):
        rulecheck.check(upload(HEADINGS, name="flights.csv"), RULES)


def test_marks_that_repeat_or_match_nothing():
    flights = upload(HEADINGS, "F1,2.8,16,280", "F1,2.8,16,280", name="flights.csv")
    audit = rulecheck.check(flights, RULES, loads=upload(REACTIONS, "F1,Self weight,24", "F9,Self weight,24"))
    messages = [notice.message for notice in audit.notices]
    assert "several flights are called `F1`" in messages
    assert "no flight has the mark of these supports: `F9`" in messages


def test_a_search_takes_one():
    with pytest.raises(rulecheck.UsageError, match="this takes one flight, and the file has 2"):
        rulecheck.size(STAIR / "design.yaml")


def test_an_input_that_the_vocabulary_lacks_is_not_blamed_on_its_age():
    with pytest.raises(rulecheck.DesignError, match="add the input `dw_load` to their vocabulary"):
        rulecheck.check(FLIGHTS, RULES, loads=upload(REACTIONS, "F1,Self weight,24", "F1,DW,3"))


def test_the_bearings_guide_does_not_rank_its_types(run):
    finished = run("select", STAIR / "design.yaml", "-r", RULES)
    assert "nothing ranks the types of flight" in finished.err
