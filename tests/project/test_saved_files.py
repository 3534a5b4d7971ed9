"""Files that a release saved still open. Never edit those in tests/data/format-1."""

import json

import pytest

import rulecheck
from tests.project.test_schemas import RESULT
from tests.support import ROOT

SAVED = ROOT / "tests" / "data" / "format-1"


def test_a_saved_design_and_its_overlay_open():
    checks = rulecheck.check(SAVED / "design.yaml").bearings[0].checks
    assert checks["county.pedestal"].ratio == pytest.approx(3 / ((20 - 15) / 2))
    assert checks["stress.cap"].ratio == pytest.approx((78.4 + 92) / 225 / 0.8)
    assert checks["county.height"].limit == pytest.approx(2 + 3 * (15 - 6) / 12)
    assert "deflection.live" not in checks


def test_a_saved_result_still_fits_the_schema_and_names_the_same_rules():
    saved = json.loads((SAVED / "result.json").read_text(encoding="utf-8"))
    RESULT.validate(saved)
    now = rulecheck.check(SAVED / "design.yaml").to_dict()
    assert now["rules"] == saved["rules"]
    assert saved.keys() <= now.keys()
    assert saved["bearings"][0].keys() <= now["bearings"][0].keys()


def test_a_saved_review_its_result_and_a_filled_calculator_open():
    review = rulecheck.review(SAVED / "review.yaml", against=SAVED / "review-result.json")
    assert (review.verdict, review.standing, review.review.against.changed) == ("fail", "accepted", ())
    assert rulecheck.replay(SAVED / "review-result.json").same
    bearing = rulecheck.check(SAVED / "calculator.xlsx").bearings[0]
    assert (bearing.ratio, bearing.warnings) == (pytest.approx(1.324, abs=5e-4), ())
