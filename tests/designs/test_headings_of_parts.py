"""A schedule's columns about the parts that hold a bearing are read, or are asked about."""

import pytest

from tests.loads.tables import scheduled


def with_column(heading, cell):
    return scheduled(f"DL (kip),LL (kip),{heading}", f"70,50,{cell}").bearings[0]


@pytest.mark.parametrize(
    ("heading", "cell", "question"),
    [("Seismic design category", "D", "seismic.zone"), ("SDC", "B", "seismic.zone"), ("PGA", "0.6", "unread.pga")],
)
def test_an_earthquake_is_not_passed_over(heading, cell, question):
    bearing = with_column(heading, cell)
    assert (bearing.verdict, bearing.checks[question].status) == ("incomplete", "missing")


@pytest.mark.parametrize("heading", ["Keeper capacity (kip)", "Shear key resistance (kip)", "Tie-down force (kip)"])
def test_a_resistance_or_an_uplift_is_not_offered_as_dead_load(heading):
    (question,) = (check for name, check in with_column(heading, "5").checks.items() if name.startswith("unread."))
    assert "=ignore" in question.fix and "dw_load" not in question.fix
