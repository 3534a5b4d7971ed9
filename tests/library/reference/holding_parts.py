"""The rods, welds, plates and seat that hold a bearing, as a plain calculation in inches, kips and ksi."""

import math
import random

from tests.library.reference.aashto import advisory, compare
from tests.library.reference.lateral_force import draw_earthquake

CHECKS = (
    "anchor.shear",
    "anchor.tension",
    "weld.shear",
    "seat.bearing",
    "plate.sole",
    "plate.masonry",
    "seismic.support_length",
)
ROD_STRENGTHS = {"F1554_36": 58, "F1554_55": 75, "F1554_105": 125}


def plan(design: dict) -> tuple[float, float, float]:
    """The bearing's length, width and gross area."""
    if design["type"] == "pot":
        diameter = design["pot_diameter"] + 2 * design["wall_thickness"]
    elif design["type"] == "disc":
        diameter = design["disc_diameter"]
    elif "diameter" in design:
        diameter = design["diameter"]
    else:
        return design["length"], design["width"], design["length"] * design["width"]
    return diameter, diameter, math.pi * diameter**2 / 4


def factored_load(design: dict) -> float:
    if "factored_load" in design:
        return design["factored_load"]
    dead = 1.25 * design["dc_load"] + 1.5 * design["dw_load"] if "dc_load" in design else 1.5 * design["dead_load"]
    return dead + 1.75 * design["live_load"]


def factored_uplift(design: dict) -> float:
    computed = -1.75 * design["min_live_load"] - 0.9 * design.get("min_dead_load", design["dead_load"])
    return max(computed, -design.get("factored_min_load", 0))


def rods(design: dict, edition: int, force: float):
    strength = design.get("anchor_strength") or ROD_STRENGTHS[design["anchor_grade"]]
    breaking = design["anchor_bolts"] * math.pi * design["anchor_diameter"] ** 2 / 4 * strength
    nominal = design.get("anchor_shear_planes", 1) * (0.50 if edition >= 2024 else 0.48) * breaking
    yield "anchor.shear", compare(force, 0.75 * nominal)
    if design.get("hold_down"):
        resistance = 0.80 * 0.76 * breaking
        if force > 0.33 * nominal:
            resistance *= math.sqrt(max(0, 1 - (force / (0.75 * nominal)) ** 2))
        yield "anchor.tension", compare(factored_uplift(design), resistance)


def cantilever_thickness(design: dict, overhang: float, area: float, resistance_factor: float) -> float:
    pressure = factored_load(design) / area
    return max(0, overhang) * math.sqrt(2 * pressure / (resistance_factor * design.get("plate_yield", 36)))


def has_unsized_plate(design: dict) -> bool:
    return "masonry_length" not in design and (design["type"] == "disc" or design.get("seat") == "plate")


def plates_and_seat(design: dict):
    if not {"plate_thickness", "masonry_thickness", "concrete_strength"} & set(design):
        return
    length, width, area = plan(design)
    if "plate_thickness" in design:
        needed = cantilever_thickness(design, (width - design["flange_width"]) / 2, area, 1.0)
        yield "plate.sole", advisory(compare(needed, design["plate_thickness"]))
    if "masonry_thickness" in design:
        area = design["masonry_length"] * design["masonry_width"]
        overhang = max(design["masonry_length"] - length, design["masonry_width"] - width) / 2
        needed = cantilever_thickness(design, overhang, area, 0.9)
        yield "plate.masonry", advisory(compare(needed, design["masonry_thickness"]))
    if "concrete_strength" in design:
        confinement = min(2, math.sqrt(design.get("seat_area", area) / area))
        resistance = 0.70 * 0.85 * design["concrete_strength"] * area * confinement
        result = compare(factored_load(design), resistance)
        # A plate of unstated size may yet spread the load, so nothing fails on the bearing's own plan.
        is_asked = result[0] == "fail" and has_unsized_plate(design)
        yield "seat.bearing", ("missing", None) if is_asked else result


def support_length(design: dict) -> float:
    share = 1.5
    if design["seismic_zone"] == 1:
        share = 0.75 if design["seismic_acceleration"] < 0.05 else 1.0
    square = 8 + 0.02 * design["deck_length"] / 12 + 0.08 * design["column_height"] / 12
    return share * square * (1 + 0.000125 * design["skew"] ** 2)


def calculate(design: dict, edition: int, restraint_force: float, pad_force: float) -> dict:
    """`pad_force` is what an expansion pad passes on as it shears. It does not reach a rod in a slot."""
    results = dict(plates_and_seat(design))
    whole_force = max(restraint_force, pad_force)
    if "anchor_bolts" in design:
        results |= rods(design, edition, restraint_force if "slot_length" in design else whole_force)
    if "weld_size" in design:
        throat = 0.707 * design["weld_size"] * design["weld_length"]
        results["weld.shear"] = compare(whole_force, 0.6 * 0.80 * design.get("weld_strength", 70) * throat)
    if "support_length" in design:
        results["seismic.support_length"] = compare(support_length(design), design["support_length"])
    return results


def add_parts(design: dict, generator: random.Random) -> None:
    """Describe some of the parts, each at about the size that its load calls for."""
    if design["function"] == "fixed" and "factored_horizontal_load" not in design:
        design.setdefault("horizontal_load", 0.1 * design["dead_load"])
    draws = [draw_earthquake, draw_support, draw_rods, draw_weld]
    if design["type"] not in ("rocker", "roller", "sliding_plate"):
        draws += [draw_factored_load, draw_sole_plate, draw_masonry_plate, draw_concrete]
    for draw in draws:
        if generator.random() < 0.6:
            draw(design, generator)


def sometimes(generator: random.Random, **options) -> dict:
    return {name: value for name, value in options.items() if generator.random() < 0.35}


def draw_support(design: dict, generator: random.Random) -> None:
    if "seismic_zone" in design:
        design |= {"deck_length": generator.uniform(600, 6000), "column_height": generator.choice([0, 220, 700])}
        design |= {"skew": generator.uniform(-55, 55), "support_length": generator.uniform(10, 30)}


def draw_rods(design: dict, generator: random.Random) -> None:
    dead_load, count = design["dead_load"], generator.choice([2, 4, 6])
    diameter = math.sqrt(dead_load / count) * generator.uniform(0.08, 0.2)
    design |= {"anchor_bolts": count, "anchor_diameter": min(4, max(0.375, diameter))}
    design |= generator.choice([{"anchor_grade": generator.choice(list(ROD_STRENGTHS))}, {"anchor_strength": 90}])
    design |= sometimes(generator, anchor_shear_planes=2, hold_down=True)
    if design["function"] == "expansion":
        design |= sometimes(generator, slot_length=20)
    if design.get("hold_down"):
        balanced = 0.9 * design.get("min_dead_load", dead_load) / 1.75
        design["min_live_load"] = -balanced - dead_load * generator.uniform(0.01, 0.5)
        design |= sometimes(generator, factored_min_load=-1.1 * factored_uplift(design))


def draw_weld(design: dict, generator: random.Random) -> None:
    length = design["dead_load"] * generator.uniform(0.01, 0.06)
    design |= {"weld_size": generator.choice([0.25, 0.3125, 0.5]), "weld_length": max(1.5, length)}
    design |= sometimes(generator, weld_strength=80)


def draw_factored_load(design: dict, generator: random.Random) -> None:
    dead_load = design["dead_load"]
    if generator.random() < 0.5:
        design["factored_load"] = (dead_load + design["live_load"]) * generator.uniform(1.3, 1.6)
    else:
        design |= {"dc_load": 0.9 * dead_load, "dw_load": 0.1 * dead_load}
        design.setdefault("min_dead_load", 0.9 * dead_load)


def draw_sole_plate(design: dict, generator: random.Random) -> None:
    flange = max(8, plan(design)[1] * generator.uniform(0.5, 1.1))
    design |= {"flange_width": flange, "plate_thickness": generator.uniform(0.5, 2)}
    design |= sometimes(generator, plate_yield=50)


def draw_masonry_plate(design: dict, generator: random.Random) -> None:
    length, width, _ = plan(design)
    design |= {"masonry_length": length + generator.uniform(1, 8), "masonry_width": width + generator.uniform(1, 8)}
    design["masonry_thickness"] = generator.uniform(0.5, 2)


def draw_concrete(design: dict, generator: random.Random) -> None:
    area = design["masonry_length"] * design["masonry_width"] if "masonry_length" in design else plan(design)[2]
    design["concrete_strength"] = generator.uniform(2, 6)
    design |= sometimes(generator, seat_area=max(25, area * generator.uniform(1, 6)))
