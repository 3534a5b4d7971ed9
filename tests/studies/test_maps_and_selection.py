from xml.etree.ElementTree import fromstring

import numpy as np
import pytest

import rulecheck
from tests.support import EXAMPLES, NEVADA, TADROS, one

STEEL = EXAMPLES / "steel-reinforced-a.yaml"


def inside(outlines, x, y):
    crossings = 0
    for ring in map(np.array, outlines):
        (x1, y1), (x2, y2) = ring[:-1].T, ring[1:].T
        spans = (y1 > y) != (y2 > y)
        crossings += np.count_nonzero(x < x1[spans] + (y - y1[spans]) * (x2 - x1)[spans] / (y2 - y1)[spans])
    return crossings % 2 == 1


def test_the_drawn_region_is_where_check_passes(run, write):
    ranges = ["--vary", "length=4:12", "--vary", "width=20:40:1"]
    (region,) = run("map", write("d.json", TADROS), "-r", "aashto-2007", *ranges, "--format", "json").json["regions"]
    points = [(length, width) for length in np.arange(4.3, 12, 0.7) for width in np.arange(20.5, 40, 3.1)]
    lengths, widths = np.array(points).T
    audit = rulecheck.check(TADROS | {"length": lengths, "width": widths}, "aashto-2007")
    verdicts = [verdict == "pass" for verdict in audit.verdicts]
    assert [inside(region["outlines"], *point) for point in points] == verdicts and 5 < sum(verdicts) < len(points) - 5


def test_the_svg_labels_boundaries_marks_the_design_and_overlays_a_second_set(run):
    done = run("map", STEEL, "-r", "aashto-2007", "-r", "aashto-2024")
    texts = [element.text for element in fromstring(done.out).iter("{http://www.w3.org/2000/svg}text")]
    assert done.status == 0 and {"submitted", "Length (in)", "aashto-2024: passes"} <= set(texts)
    assert (texts.count("No uplift under rotation, along"), texts.count("Compressive stress for the shape factor")) == (
        1,
        2,
    )


def test_an_incomplete_region_is_not_called_a_pass_and_an_empty_one_says_why(run, write):
    write("d.json", NEVADA)
    assert "no check fails, but it waits on" in run("map", "d.json", "-r", "aashto-2014+ndot-2008").out
    assert (
        "nothing here passes; Cover layer thickness"
        in run("map", "d.json", "-r", "aashto-2007", "--set", "cover_thickness=1").out
    )


@pytest.mark.parametrize("name", ["m.html", "m.pdf", "m.svg"])
def test_a_map_as_a_file(run, write, tmp_path, name):
    done = run("map", STEEL, "--vary", "length", "--vary", "layers", "-o", name)
    assert (done.status, "bounded by" in done.out) == (0, True) and (tmp_path / name).stat().st_size > 5000


def ranked(run, write, load, movement, rotation):
    write(
        "d.json",
        {"units": "us", "dead_load": 0.6 * load, "live_load": 0.4 * load, "movement": movement, "rotation": rotation},
    )
    return [option for option in run("select", "d.json", "--format", "json").json["options"] if option["suits"]]


@pytest.mark.parametrize(
    ("load", "movement", "rotation", "first"),
    [(250, 1.5, 0.01, "steel_reinforced"), (250, 3, 0.01, "cotton_duck"), (40, 0, 0.005, "plain"),
     (2000, 2, 0.02, "pot"), (2000, 0, 0.06, "spherical")],
)  # fmt: skip
def test_select_follows_the_sources_advice(run, write, load, movement, rotation, first):
    options = ranked(run, write, load, movement, rotation)
    assert options[0]["id"] == first and all(item["reason"] and item["cite"] and item["cost"] for item in options)


def test_select_sizes_both_reinforced_and_duck_pads(run, write):
    steel, duck, *_ = ranked(run, write, 250, 1.5, 0.01)
    assert one(steel["sized"]["candidates"][0]["design"], "aashto-2024").verdict == "pass"
    # The edition also limits the live-load rotation of cotton duck, which the demands do not give.
    pad = duck["sized"]["candidates"][0]["design"]
    assert [one(pad, "aashto-2024", rotation_live=it).verdict for it in (None, 0.001)] == ["incomplete", "pass"]


def test_select_asks_for_what_it_lacks(run, write):
    done = run("select", write("d.yaml", "{units: us, dead_load: 100, live_load: 50, movement: 1}"))
    assert done.status == 2 and "needs rotation" in done.err


def test_the_screening_passes_no_design():
    design = {"units": "us", "type": "steel_reinforced", "function": "expansion", "length": 2, "width": 2}
    audit = rulecheck.check(
        design | {"dead_load": 110, "live_load": 50, "rotation": 0.008, "movement": 1}, "bearing-selection"
    )
    assert {check.status for check in audit.bearings[0].checks.values()} - {"not_applicable"} == {"pass"}
    assert audit.verdict == "incomplete"
    assert "only screen" in audit.to_dict()["notices"][0]


def test_a_map_under_the_screening_is_not_called_a_pass(run):
    done = run("map", EXAMPLES / "nevada-manual.yaml", "-r", "bearing-selection", "--format", "json")
    (region,) = done.json["regions"]
    assert (region["submitted"], bool(region["waiting"])) == ("incomplete", True)
