import numpy as np

import rulecheck
from rulecheck.studies.comparing.trial_designs import Breeder

PAD = {
    "units": "us",
    "type": "steel_reinforced",
    "function": "fixed",
    "method": "A",
    "hardness": 50,
    "dead_load": 20,
    "live_load": 10,
    "rotation": 0.001,
    "length": 10,
    "width": 20,
    "layers": 4,
    "layer_thickness": 0.375,
    "cover_thickness": 0.125,
    "shim_thickness": 0.125,
    "holes": 1,
    "hole_diameter": 1,
}


def test_a_search_heeds_each_of_two_conflicts_that_share_a_title():
    # A 10.5 in hole cannot be cut in a pad 10 in long. The conflict for round pads has the same title.
    (sized,) = rulecheck.size(PAD, "aashto-2007", vary={"hole_diameter": [10.5]}).results
    assert sized.acceptable == 0
    assert sized.conflict == ("contradiction: the holes do not fit in the bearing",)


def test_diff_starts_from_examples_that_name_a_standard_detail():
    rules = rulecheck.load_rules("aashto-2024+txdot")
    breeder = Breeder((rules, rules), np.random.default_rng(0))
    designs = [breeder.design(seed) for seed in breeder.seeds]
    # The standard pad EE3 is 9 in by 21 in.
    assert any((design.get("length"), design.get("width"), design.get("shims")) == (9, 21, 7) for design in designs)
