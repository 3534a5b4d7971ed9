"""A column of units that may be meant for several others."""

from itertools import permutations

import pytest

import rulecheck
from tests.loads.tables import upload


@pytest.mark.parametrize("units", list(permutations(["mm", "in", "cm"])))
def test_the_question_quotes_the_first_unit_in_the_file(units):
    rows = [f"B{number},plain,10,18,{unit}" for number, unit in enumerate(units)]
    schedule = upload("id,type,length,width,Units", *rows, name="schedule.csv")
    bearing = rulecheck.check(schedule, "aashto-2024", units="us").bearings[0]
    assert f"has no unit, and `{units[0]}`" in bearing.checks["unconfirmed.length"].finding
