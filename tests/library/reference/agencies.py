"""Texas's movement, Washington's fabricated bearings and the ultimate actions of EN 1337-3, as plain calculations.

They share no code and no data with the rule sets. Each `*_design` is complete enough for the figures that are compared.
"""

import random

EXPANSION = {"steel": 6.5e-6, "precast": 6.0e-6, "cast_in_place": 6.0e-6}
LONG_TERM = ("creep_movement", "shrinkage_movement", "shortening_movement")


def moving_design(generator: random.Random) -> dict:
    """In inches, kips and °F."""
    design = {
        "type": generator.choice(["steel_reinforced", "steel_reinforced", "plain", "cotton_duck", "pot"]),
        "function": "expansion",
        "slider": generator.choice(["none", "ptfe"]),
        "superstructure": generator.choice(list(EXPANSION)),
        "expansion_length": generator.uniform(900, 4000),
        "temperature_max": generator.uniform(80, 120),
        "temperature_min": generator.uniform(-10, 40),
        "temperature_change": generator.choice([50, 70, 105]),
        "thermal_factor": generator.choice([1, 1.2]),
        "thermal_share": generator.choice([0.65, 1]),
        "other_movement": generator.uniform(-0.3, 0.3),
    }
    return design | {name: generator.uniform(0, 1) for name in LONG_TERM}


def movement(design: dict, state: str) -> float:
    per_degree = EXPANSION[design["superstructure"]] * design["expansion_length"]
    site_range = design["temperature_max"] - design["temperature_min"]
    thermal = design["thermal_factor"] * design["thermal_share"] * per_degree * site_range
    long_term = sum(design[name] for name in LONG_TERM)
    is_sheared = design["slider"] == "none"
    if state == "texas" and design["type"] == "steel_reinforced":
        texas = per_degree * max(70, design["temperature_change"])
        thermal = texas if is_sheared else max(thermal, design["thermal_factor"] * texas)
        long_term = 0 if is_sheared else long_term
    if state == "nevada" and is_sheared and design["type"] in ("steel_reinforced", "plain"):
        thermal = 0.8 * per_degree * site_range
        counted = {"steel": 0, "precast": design["shrinkage_movement"] / 2, "cast_in_place": long_term}
        long_term = counted[design["superstructure"]]
    return thermal + long_term + abs(design["other_movement"])


def guided_design(generator: random.Random) -> dict:
    """In inches and kips."""
    return {
        "type": generator.choice(["disc", "spherical"]),
        "function": "expansion",
        "guided": True,
        "guide_clearance": generator.uniform(0.05, 0.3),
        "dead_load": generator.uniform(300, 700),
        "live_load": generator.uniform(100, 300),
        "factored_horizontal_load": generator.uniform(20, 200),
        "restraint_capacity": generator.uniform(100, 250),
        "slider": "ptfe",
        "ptfe_type": generator.choice(["dimpled_lubricated", "unfilled", "woven"]),
        "ptfe_confined": True,
        "ptfe_diameter": generator.uniform(14, 26),
        "ptfe_thickness": generator.uniform(0.05, 0.22),
        "movement": generator.uniform(-4, 4),
        "cross_movement": generator.uniform(-0.05, 0.05),
        "mating_length": generator.uniform(20, 34),
        "mating_width": generator.uniform(18, 28),
        "mating_thickness": generator.uniform(0.06, 0.1),
        "plate_thickness": generator.uniform(0.5, 1.2),
        "masonry_thickness": generator.uniform(0.5, 1.2),
    }


def _between(low: float, value: float, high: float) -> float:
    return max(low / value, value / high)


def washington_ratios(design: dict) -> dict[str, float]:
    thinnest, thickest = (1 / 16, 1 / 8) if design["ptfe_type"] == "woven" else (1 / 8, 3 / 16)
    force = max(design["factored_horizontal_load"], 0.2 * (design["dead_load"] + design["live_load"]))
    with_margins = design["ptfe_diameter"] + 2
    return {
        "guide.play": _between(1 / 8, design["guide_clearance"], 1 / 4),
        "ptfe.thickness": _between(thinnest, design["ptfe_thickness"], thickest),
        "restraint.capacity": force / design["restraint_capacity"],
        "wsdot.mating_length": (with_margins + 2 * abs(design["movement"])) / design["mating_length"],
        "wsdot.mating_width": (with_margins + 2 * abs(design["cross_movement"])) / design["mating_width"],
        "wsdot.mating_thickness": 0.0747 / design["mating_thickness"],
        "wsdot.sole_plate": 0.75 / design["plate_thickness"],
        "wsdot.masonry_plate": 0.75 / design["masonry_thickness"],
    }


def european_design(generator: random.Random) -> dict:
    """In millimeters and kilonewtons. It is anchored and hardly turns, so that few checks can decide it."""
    dead, live = generator.uniform(300, 900), generator.uniform(200, 700)
    return {
        "type": "steel_reinforced",
        "function": "expansion",
        "anchored": True,
        "length": generator.choice([300, 350]),
        "width": 400,
        "side_cover": 5,
        "layers": generator.randint(4, 7),
        "layer_thickness": 12,
        "cover_thickness": 2.5,
        "shim_thickness": 6,
        "dead_load": dead,
        "live_load": live,
        "min_live_load": -generator.uniform(0, 0.85) * dead,
        "factored_load": generator.uniform(1, 1.5) * (dead + live),
        "factored_rotation": 0.0001,
        "movement": generator.uniform(5, 45),
        "factored_movement": generator.uniform(10, 55),
        "factored_horizontal_load": generator.uniform(0, 130),
    }


def _carries(design: dict, load: float, shear: float) -> bool:
    """Shear, the sum of the strains, the shims and buckling, in newtons and megapascals."""
    length, width = design["length"] - 10, design["width"] - 10
    rubber = 12 * design["layers"]
    shape = length * width / (2 * (length + width) * 12)
    stress = 1000 * load / (width * (length - shear))
    turning = length**2 * design["factored_rotation"] / (2 * design["layers"] * 12**2)
    return (
        shear <= rubber
        and 1.5 * stress / (0.9 * shape) + shear / rubber + turning <= 7
        and 1.3 * stress * 24 / 235 <= design["shim_thickness"]
        and stress < 2 * min(length, width) * 0.9 * shape / (3 * (rubber + 5))
    )


def european_verdict(design: dict) -> str:
    lifts = 1.35 * -design["min_live_load"] > design["dead_load"]
    if lifts or not _carries(design, design["factored_load"], design["factored_movement"]):
        return "fail"
    load = max(design["factored_load"], 1.35 * (design["dead_load"] + design["live_load"]))
    strain = 1000 * design["factored_horizontal_load"] / (0.9 * design["length"] * design["width"])
    shear = max(design["factored_movement"], 1.35 * design["movement"], strain * 12 * design["layers"])
    return "pass" if _carries(design, load, shear) else "incomplete"
