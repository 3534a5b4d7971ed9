"""The one lateral force that a bearing's parts take, as a plain calculation in kips.

`friction` is the force that the bearing's slider passes on under the service load.
"""

import random

LIVE_FACTOR = 1.75
FIRST_EDITION_WITH_PARTS = 2012


def is_free(design: dict) -> bool:
    return ("slider" in design or design["type"] == "roller") and not design.get("guided")


def service_force(design: dict, friction: float) -> float:
    return design.get("horizontal_load", friction if is_free(design) else 0.0)


def seismic_force(design: dict, edition: int) -> float:
    has_slotted_rods = "slot_length" in design and design["type"] in (
        "steel_reinforced",
        "cotton_duck",
        "sliding_plate",
    )
    is_held = not is_free(design) or design.get("lateral_restraint") or has_slotted_rods
    if edition < FIRST_EDITION_WITH_PARTS or not is_held:
        return 0.0
    elastic = design.get("seismic_load", 0.0)
    if "seismic_zone" not in design:
        return elastic
    if design["seismic_zone"] > 1:
        return elastic / 0.8
    weight = design["dead_load"]
    if design["function"] == "fixed":
        weight = max(weight, design["unit_dead_load"] / design["fixed_bearings"])
    share = 0.15 if design["seismic_acceleration"] < 0.05 else 0.25
    return max(share * weight, elastic)


def body_force(design: dict, edition: int, friction: float) -> float:
    """What a pot's wall, base and rim take, which leaves out the 15%."""
    factored = design.get("factored_horizontal_load", LIVE_FACTOR * service_force(design, friction))
    return max(factored, seismic_force(design, edition))


def curve_force(design: dict, edition: int, friction: float) -> float:
    """A dish is checked at service, but takes an earthquake in full."""
    return max(service_force(design, friction), seismic_force(design, edition))


def restraint_force(design: dict, edition: int, friction: float) -> float:
    force = body_force(design, edition, friction)
    if design.get("guided") or (design["function"] == "fixed" and design["type"] in ("pot", "disc")):
        return max(force, 0.15 * (design["dead_load"] + design["live_load"]))
    return force


def draw_earthquake(design: dict, generator: random.Random) -> None:
    dead_load = design["dead_load"]
    zone = generator.choice([None, 1, 1, 1, 2, 3, 4])
    if zone != 1 or generator.random() < 0.3:
        design["seismic_load"] = dead_load * generator.uniform(0.05, 0.4)
    if zone is None:
        return
    design["seismic_zone"] = zone
    if zone == 1:
        design["seismic_acceleration"] = generator.choice([0.03, 0.049, 0.05, 0.12])
    if zone == 1 and design["function"] == "fixed":
        count = generator.randint(4, 8)
        design |= {"fixed_bearings": count, "unit_dead_load": count * dead_load * generator.uniform(0.7, 1.8)}
