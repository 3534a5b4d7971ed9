import pytest

import rulecheck
from tests.support import NEVADA, TADROS, one, statuses


def test_the_papers_shape_factor_is_caught(run, write):
    write("d.json", TADROS | {"length": 5.5, "claimed": {"shape_factor": 9.9, "stress_total": 1.235}})
    bearing = run("check", "d.json", "-r", "aashto-2009", "--format", "json").json["bearings"][0]
    assert bearing["claims"]["shape_factor"].items() >= {"claimed": 9.9, "agrees": False}.items()
    assert bearing["claims"]["shape_factor"]["computed"] == pytest.approx(5.5 * 36.8 / (0.5 * 42.3))
    assert (bearing["checks"]["claimed.shape_factor"]["status"], bearing["verdict"]) == ("warn", "pass")
    assert bearing["claims"]["stress_total"]["agrees"]
    assert "claimed as 9.9, and recomputes as 9.57" in run("check", "d.json", "-r", "aashto-2009").out


@pytest.mark.parametrize(
    ("claimed", "agrees"),
    [
        ("0.7", True),
        ("0.70", False),
        ("0.764", True),
        ("0.765", False),
        ("757 psi", True),
        ("5.2 MPa", True),
        ("1", True),
    ],
)
def test_agreement_is_one_unit_of_the_last_digit_or_one_percent(claimed, agrees):
    # The stress is 170.4 / 225 = 0.75733 ksi.
    assert one(NEVADA, claimed={"stress_total": claimed}).claims["stress_total"].agrees is agrees


def test_a_claim_never_feeds_a_check():
    bearing = one(NEVADA, rotation=None, claimed={"shape_factor": 2, "rotation": 0.001})
    assert statuses(bearing) == statuses(one(NEVADA, rotation=None)) | {"claimed.shape_factor": "warn"}
    assert bearing.claims["rotation"].agrees is None


def test_a_claim_of_another_edition_is_kept_and_a_misspelt_one_refused():
    assert one(NEVADA, claimed={"combined_strain_along": 2.56}).claims["combined_strain_along"].agrees is None
    with pytest.raises(rulecheck.DesignError, match="did you mean `shape_factor`"):
        one(NEVADA, claimed={"shape_facter": 9})


def test_claimed_columns(write):
    write(
        "s.csv",
        "type,L (in),W (in),hri (in),claimed shape_factor,Claimed area (mm2)\n"
        "SREP,5.5,36.8,.25,9.9,130580\nSREP,5.5,36.8,.25,,1",
    )
    first, second = rulecheck.check("s.csv", "aashto-2009").bearings
    assert {name: claim.agrees for name, claim in first.claims.items()} == {"shape_factor": False, "area": True}
    assert {name: claim.agrees for name, claim in second.claims.items()} == {"area": False}
