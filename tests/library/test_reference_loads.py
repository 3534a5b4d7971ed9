"""Random tables of reactions, against a separate calculation of the combinations."""

import math

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import rulecheck
from rulecheck.loads.combinations import Sum
from tests.library.reference import combinations
from tests.loads import bearings
from tests.loads.tables import HEADINGS, PAD, as_csv, random_cases, table_of


@pytest.mark.parametrize("year", [2007, 2014, 2017, 2024])
@settings(max_examples=12)
@given(st.lists(random_cases(), min_size=5, max_size=5), st.booleans(), st.randoms(use_true_random=False))
def test_each_load_is_that_of_the_worst_way_for_the_cases_to_act(year, supports, down_is_negative, random):
    rows = [row for number, cases in enumerate(supports) for row in table_of(cases, f"B{number}")]
    random.shuffle(rows)
    rows = [[*row[:-1], -row[-1] if down_is_negative else row[-1]] for row in rows]
    pad = {name: value for name, value in PAD.items() if name not in ("units", "id")}
    pads = {"units": "us", "common": pad, "bearings": [{"id": f"B{number}"} for number in range(len(supports))]}
    audit = rulecheck.check(pads, f"aashto-{year}", loads=as_csv([HEADINGS, *rows]), headings={"F1": "along"})
    for cases, bearing in zip(supports, audit.bearings, strict=True):
        right = combinations.loads(cases, year)
        if year < 2012:
            # These editions have no seismic provisions.
            right["seismic_load"] = 0
        found = {name: float(bearing.inputs.get(name, "0 kip").split()[0]) for name in right}
        assert found == pytest.approx(right, abs=1e-8)
        assert (bearing.checks["anchorage.uplift"].status == "fail") == (right["factored_min_load"] < -1e-9)
        # What a reviewer would redo by hand comes to the same.
        for name, figure in bearing.loads.figures.items():
            sums = [sum(term.factor * term.force for term in terms) for terms in figure.sums]
            is_horizontal = any(word in name for word in ("along", "cross", "horizontal", "seismic"))
            redone = math.hypot(*sums) if is_horizontal else sums[0]
            assert (max(redone, 0) if name == "min_dead_load" else redone) == pytest.approx(right[name], abs=1e-8)


@pytest.mark.parametrize("year", [2007, 2014, 2017, 2024])
def test_each_combination_has_the_factors_of_the_table(year):
    """Random tables seldom let Strength V govern, so each combination also faces one table that has every kind."""
    by_title = combinations.factors(year)
    kinds = dict.fromkeys(kind for factors in by_title.values() for kind in factors)
    table = [(kind, kind, (number, -2 * number, 10 + number)) for number, kind in enumerate(kinds, 1)]
    cases = [bearings.row(kind, vertical, along, across) for kind, _, (along, across, vertical) in table]
    loading = bearings.loading(*cases, rules=f"aashto-{year}")
    assert [combination.title for combination in loading.rules.combinations] == list(by_title)
    for combination in loading.rules.combinations:
        total = Sum(combination, loading.first_reading.merger.loads, loading.count).total
        for direction in range(3):
            ends = total.least[direction, bearings.SUBJECT], total.greatest[direction, bearings.SUBJECT]
            assert ends == pytest.approx(combinations.extremes(table, by_title[combination.title], direction))
