"""Mistakes about bearings that other checkers have shipped. Those of the language are in test_language.py."""

import pytest

import rulecheck
from tests.support import NEVADA, TADROS, one, statuses


def value(bearing, name):
    return bearing.quantities[name].value


def test_a_negative_movement_does_not_pass_an_upper_limit():
    assert one(NEVADA, movement=-5).checks["shear.deformation"].status == "fail"


def test_negative_strains_do_not_cancel():
    signed = one(TADROS, "aashto-2009", rotation=-0.01, rotation_live=-0.005, movement=-1.5)
    assert value(signed, "combined_strain_along") == value(one(TADROS, "aashto-2009"), "combined_strain_along") > 0


def test_zero_area_is_refused():
    with pytest.raises(rulecheck.DesignError, match="more than 0"):
        one(NEVADA, width=0)


def test_the_summary_leaves_no_check_out(run, write):
    done = run("check", write("d.json", NEVADA | {"anchored": True}), "-r", "aashto-2007")
    applied = [name for name, status in statuses(one(NEVADA, anchored=True)).items() if status != "not_applicable"]
    assert len(applied) > 10 and all(name in done.out for name in applied)


def test_nothing_applied_is_not_green(run, write):
    done = run("check", write("d.yaml", "type: disc"), "-r", "aashto-2007@1.1.0")
    assert done.status == 3 and "No mandatory check of these rules applies" in done.out


def test_length_and_width_are_not_swapped():
    # Uplift goes with the square of the size across the axis: (12 / 20)² at equal rotations.
    bearing = one(NEVADA, length=12, width=20, cross_rotation=0.0121)
    along, across = (bearing.checks[f"rotation.uplift_{way}"].ratio for way in ("along", "across"))
    assert along / across == pytest.approx(0.36)


def test_one_axis_is_not_used_for_the_other():
    bearing = one(TADROS, length=36.8, width=6, rotation=0.005, deck_fixed_along=True)
    assert (
        bearing.checks["stability.buckling_along"].status,
        bearing.checks["stability.buckling_across"].status,
    ) == (
        "pass",
        "fail",
    )


def test_height_includes_the_shims():
    assert value(one(NEVADA), "total_height") == pytest.approx(8 * 0.419 + 2 * 0.25 + 7 * 0.0747 + 2 * 0.1875)


def test_shims_counted_as_layers_are_caught():
    assert one(NEVADA, layers=9, shims=9).checks["layers.shims"].status == "fail"


def test_the_allowance_is_added_once_and_never_netted():
    assert value(one(NEVADA), "design_rotation") == 0.0121
    parts = one(NEVADA, rotation=None, rotation_dead=-0.004, rotation_live=0.002)
    assert value(parts, "rotation") == value(parts, "design_rotation") == pytest.approx(0.011)


def test_the_rotation_printed_is_the_one_checked(run, write):
    write("d.json", NEVADA | {"rotation": None, "rotation_dead": -0.004, "rotation_live": 0.002})
    done = run("check", "d.json", "-r", "aashto-2007", "--explain", "rotation.uplift_along")
    assert "= 0.011 rad / 9 × (15 in / (0.419 in))^2" in done.out


def test_a_fixed_bearing_with_a_movement_gets_the_expansion_limits():
    still, moving = (one(TADROS, function="fixed", movement=movement) for movement in (None, 0.5))
    assert (still.checks["stress.cap"].limit, moving.checks["stress.cap"].limit) == (1.75, 1.6)
    assert (still.checks["anchorage.slip"].status, moving.checks["anchorage.slip"].status) == (
        "not_applicable",
        "pass",
    )


def test_a_hole_size_with_no_count_is_not_read_as_no_holes():
    assert one(NEVADA, hole_diameter=2).checks["stress.cap"].missing == ("holes",)


def test_a_failing_pair_never_looks_equal(run, write):
    done = run("check", write("d.json", TADROS | {"movement": 1.500005}), "-r", "aashto-2007")
    assert "3.00001 in exceeds 3 in" in done.out and "1.000003" in done.out
