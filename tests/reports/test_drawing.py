"""The plates and rods in a drawing, measured from the picture itself."""

import itertools
import math
import re
from xml.etree import ElementTree

import pytest
import yaml

from rulecheck.reports.pictures.drafting import BOTTOM_PLATE, ROD, TOP_PLATE
from tests.support import EXAMPLES

PAD = {"type": "plain", "length": 10, "width": 20, "thickness": 1, "dead_load": 40, "live_load": 20}
SOLE = {"plate_length": 12, "plate_width": 24, "plate_thickness": 1.5}
MASONRY = {"masonry_length": 16, "masonry_width": 32, "masonry_thickness": 2}
RODS = {"anchor_bolts": 4, "anchor_diameter": 1.25}
NOTE = "The positions and lengths of the anchor rods are not to scale."
DASHED = "A dashed part is only partly described."


class Drawing:
    def __init__(self, text):
        self.root = ElementTree.fromstring(text)
        self.texts = [element.text for element in self.root.findall("{*}text")]

    def shapes(self, tag, fill):
        found = self.root.findall(f"{{*}}{tag}[@fill='{fill}']")
        sizes = ("x", "y", "width", "height", "cx", "cy", "r")
        return [{key: float(shape.get(key)) for key in sizes if shape.get(key)} for shape in found]

    def label_boxes(self):
        """Of the level labels, at the width of an average letter of Helvetica."""
        for label in self.root.findall("{*}text"):
            if not label.get("transform"):
                size = float(label.get("font-size", 11))
                width = 0.5 * size * len(label.text)
                left = float(label.get("x")) - (width / 2 if label.get("text-anchor") == "middle" else 0)
                yield left, float(label.get("y")) - size, left + width, float(label.get("y"))


@pytest.fixture
def drawn(run, write, tmp_path):
    def drawn(designs, *options, rules="aashto-2024"):
        bearings = [design | {"id": f"B{number}"} for number, design in enumerate(designs)]
        run("check", write("pads.json", {"units": "us", "bearings": bearings}), "-r", rules, *options, "-o", "r.html")
        page = (tmp_path / "r.html").read_text(encoding="utf-8")
        drawings = [Drawing(text) for text in re.findall(r"<svg.*?</svg>", page) if "Section along" in text]
        assert len(drawings) == len(designs)
        return drawings

    return drawn


def test_each_part_is_to_scale_and_called_out(drawn):
    bare, whole = drawn([PAD, PAD | SOLE | MASONRY | RODS])
    assert bare.texts == [
        "girder",
        "10 in",
        "20 in",
        "Plan",
        "Section along the girder",
        "1 pad, 1 in",
        "1 in",
        "10 in",
    ]
    labels = {"sole plate, 12 × 24 × 1.5 in", "masonry plate, 16 × 32 × 2 in", "4 anchor rods, Ø 1.25 in", NOTE}
    assert labels | set(bare.texts) <= set(whole.texts)
    sole_plan, sole = whole.shapes("rect", TOP_PLATE)
    masonry_plan, masonry = whole.shapes("rect", BOTTOM_PLATE)
    scale = masonry_plan["height"] / 32
    sizes = [shape[key] / scale for shape in (sole_plan, sole, masonry_plan, masonry) for key in ("width", "height")]
    assert sizes == pytest.approx([12, 24, 12, 1.5, 16, 32, 16, 2], abs=0.01)
    # The pad lies between them.
    assert (masonry["y"] - sole["y"]) / scale == pytest.approx(1.5 + 1, abs=0.01)
    assert [2 * rod["r"] / scale for rod in whole.shapes("circle", ROD)] == pytest.approx([1.25] * 4, abs=0.01)


def test_the_rods_stand_on_their_plate_and_clear_of_the_bearing(drawn):
    long_plate = MASONRY | {"masonry_length": 24, "masonry_width": 21}
    designs = [PAD | plate | RODS | {"anchor_bolts": n} for plate in (MASONRY, long_plate) for n in (1, 2, 3, 4, 16)]
    for design, drawing in zip(designs, drawn(designs), strict=True):
        plate, _ = drawing.shapes("rect", BOTTOM_PLATE)
        scale = plate["width"] / design["masonry_length"]
        center_x, center_y = plate["x"] + plate["width"] / 2, plate["y"] + plate["height"] / 2
        rods = [
            ((rod["cx"] - center_x) / scale, (rod["cy"] - center_y) / scale) for rod in drawing.shapes("circle", ROD)
        ]
        assert len(rods) == design["anchor_bolts"]
        for x, y in rods:
            assert 2 * abs(x) + 1.25 < design["masonry_length"] and 2 * abs(y) + 1.25 < design["masonry_width"]
            assert 2 * abs(x) - 1.25 > 10 or 2 * abs(y) - 1.25 > 20
        assert all(math.dist(*pair) > 1.25 for pair in itertools.combinations(rods, 2))


def test_a_stated_clearance_places_the_rods(drawn):
    (drawing,) = drawn([PAD | MASONRY | RODS | {"anchor_bolts": 2, "anchor_pad_clearance": 1}])
    near, far = drawing.shapes("circle", ROD)
    assert (far["cy"] - near["cy"]) / (2 * near["r"]) == pytest.approx((20 + 2 * 1 + 1.25) / 1.25, abs=0.05)


def test_a_part_that_is_partly_described_shows_only_the_sizes_that_are_given(drawn):
    partly = {
        "sole plate, 1.5 in thick": {"plate_thickness": 1.5},
        "sole plate, 12 × 24 in": {"plate_length": 12, "plate_width": 24},
        "masonry plate, 32 in wide, 2 in thick": {"masonry_width": 32, "masonry_thickness": 2},
        "anchor rods, Ø 1 in": {"anchor_diameter": 1},
        "3 anchor rods": {"anchor_bolts": 3},
    }
    *drawings, with_none = drawn([PAD | sizes for sizes in (*partly.values(), {"anchor_bolts": 0})])
    for label, drawing in zip(partly, drawings, strict=True):
        assert label in drawing.texts and drawing.texts[-1].endswith(DASHED)
    assert not with_none.shapes("circle", ROD)


def test_no_label_overlaps_another_or_leaves_the_picture(drawn):
    parts = {name: f"{size * 1.77:.3f} in" for name, size in (SOLE | MASONRY).items()} | RODS | {"anchor_bolts": 16}
    designs = []
    for name in ("ptfe-slider", "pot", "disc", "spherical", "rocker", "sliding-plate"):
        example = yaml.safe_load((EXAMPLES / f"{name}.yaml").read_text(encoding="utf-8"))
        designs.append({key: value for key, value in example.items() if key not in ("units", "rules")} | parts)
    for drawing in drawn(designs, "--display", "si"):
        assert "16 anchor rods, Ø 31.75 mm" in drawing.texts
        boxes = list(drawing.label_boxes())
        width, height = float(drawing.root.get("width")), float(drawing.root.get("height"))
        assert all(left >= 0 and top >= 0 and right <= width and bottom <= height for left, top, right, bottom in boxes)
        for first, second in itertools.combinations(boxes, 2):
            assert first[2] < second[0] or second[2] < first[0] or first[3] < second[1] or second[3] < first[1]


@pytest.mark.parametrize("rules", ["aashto-2007@1.0.0", "aashto-2024@1.1.0"])
def test_a_version_whose_vocabulary_lacks_the_parts_is_still_drawn(drawn, rules):
    (drawing,) = drawn([PAD], rules=rules)
    assert "1 pad, 1 in" in drawing.texts


def test_a_users_own_input_of_the_same_name_is_not_taken_for_the_part(drawn, write):
    own = {"id": "own", "version": "1", "extends": "aashto-2024", "inputs": {"masonry_width": {"unit": "in"}}}
    (drawing,) = drawn([PAD | {"masonry_width": 60}], rules=write("own.yaml", own))
    assert not drawing.shapes("rect", BOTTOM_PLATE)
