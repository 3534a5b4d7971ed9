"""Sliders, pots, curved bearings, discs and rockers under AASHTO LRFD, as a plain calculation.

It shares no code and no data with the rule sets. Designs are complete, and in inches, kips, ksi and °F.
"""

import math
import random
from functools import partial
from itertools import pairwise

from tests.library.reference import holding_parts, lateral_force
from tests.library.reference.aashto import advisory, all_of, compare, holds, modulus_range

KINDS = (
    "pot",
    "disc",
    "spherical",
    "cylindrical",
    "rocker",
    "roller",
    "sliding_plate",
    "steel_reinforced",
    "cotton_duck",
)
PADS = ("steel_reinforced", "cotton_duck")
BRONZE = {"C90500": 2.0, "C91100": 2.0, "C86300": 8.0}
# Friction has a row for each temperature in °F, and a column for each pressure in MPa.
TEMPERATURES = (-49, -13, 68)
PRESSURES = (3.5, 7, 14, 21)
COLD_UNFILLED = (0.20, 0.18, 0.13, 0.10)
FRICTION = {
    "dimpled_lubricated": ((0.10, 0.075, 0.06, 0.05), (0.06, 0.045, 0.04, 0.03), (0.04, 0.03, 0.025, 0.02)),
    "unfilled": (COLD_UNFILLED, COLD_UNFILLED, (0.08, 0.07, 0.05, 0.03)),
    "filled": ((0.65, 0.55, 0.45, 0.35), (0.44, 0.32, 0.25, 0.20), (0.24, 0.17, 0.09, 0.06)),
    "woven": (COLD_UNFILLED, COLD_UNFILLED, (0.08, 0.07, 0.06, 0.045)),
    "reinforced_woven": (COLD_UNFILLED, COLD_UNFILLED, (0.08, 0.07, 0.06, 0.045)),
}
MPA = 4.4482216152605 * 1000 / 25.4**2


def between(low, value, high):
    return all_of(compare(low, value), compare(value, high))


def ptfe_limits(design):
    """Average dead, average total, edge dead and edge total."""
    if design["ptfe_type"] == "reinforced_woven":
        return 4.0, 5.5, 4.5, 7.0
    if design["ptfe_type"] in ("filled", "woven") or design.get("ptfe_confined"):
        return 3.0, 4.5, 3.5, 5.5
    return 1.5, 2.5, 2.0, 3.0


def interpolate(keys, values, key):
    key = max(key, keys[0])
    for (left, low), (right, high) in pairwise(zip(keys, values, strict=True)):
        if key <= right:
            return low + (high - low) * (key - left) / (right - left)
    return values[-1]


def friction(design, surface, stress):
    if surface == "bronze":
        return 0.1 if design["bronze_self_lubricating"] else 0.4
    rows = [interpolate(PRESSURES, row, stress * MPA) for row in FRICTION[design["ptfe_type"]]]
    return interpolate(TEMPERATURES, rows, design["temperature_min"])


def load(design):
    return design["dead_load"] + design["live_load"]


def friction_force(design):
    if "slider" not in design:
        return 0.0
    stress = load(design) / (design["ptfe_length"] * design["ptfe_width"])
    return friction(design, design["slider"], stress) * load(design)


def factored_rotation(design):
    return math.hypot(design["factored_rotation"], design.get("cross_rotation", 0))


def curved_area(design):
    return math.pi * design["diameter"] ** 2 / 4 if "diameter" in design else design["length"] * design["width"]


def pad(design, edition):
    """Its area, thickness of elastomer, least and greatest G, and rotational stiffness."""
    area, inertia = design["length"] * design["width"], design["width"] * design["length"] ** 3 / 12
    edge = 2 * (design["length"] + design["width"])
    if design["type"] == "cotton_duck":
        thickness, stress = design["thickness"], load(design) / area
        bracket = 4.5 - 2.2 * area / (edge * thickness) + 0.6 * stress
        return area, thickness, max(2 * stress, 2), max(2 * stress, 2), bracket * 30 * inertia / thickness
    thickness = design["layers"] * design["layer_thickness"] + 2 * design["cover_thickness"]
    least, greatest = modulus_range(design, edition)
    modulus = 4.8 * greatest * (area / (edge * design["layer_thickness"])) ** 2
    return area, thickness, least, greatest, 0.5 * modulus * inertia / thickness


def travel(design):
    return math.hypot(design["movement"], design.get("cross_movement", 0))


def pad_force(design, edition):
    """A pad under a slider shears until the slider slips."""
    if design["type"] not in PADS:
        return 0.0
    area, thickness, _, modulus, _ = pad(design, edition)
    return min(modulus * area * travel(design) / thickness, friction_force(design))


def pad_under_slider(design, edition):
    area, thickness, modulus, _, _ = pad(design, edition)
    is_duck = design["type"] == "cotton_duck"
    shear = min(travel(design), friction_force(design) * thickness / (modulus * area))
    yield "shear.deformation", compare((10 if is_duck else 2) * shear, thickness)
    slip = compare(pad_force(design, edition), 0.2 * design["min_dead_load"])
    if not is_duck:
        yield "anchorage.slip", slip
    elif edition >= 2014:
        yield "anchorage.slip", advisory(slip)


def moment_on_slider(design, edition):
    if "slider_moment" in design:
        return design["slider_moment"]
    if "radius" in design:
        stress = load(design) / curved_area(design)
        return 2 * friction(design, design["curved_surface"], stress) * load(design) * design["radius"]
    return pad(design, edition)[4] * design["rotation"]


def ptfe_thickness(design, size):
    if "woven" in design["ptfe_type"]:
        return between(1 / 16, design["ptfe_thickness"], 1 / 8)
    least = (1 / 4 if size > 24 else 3 / 16) if design.get("ptfe_confined") else 1 / 16
    if design["ptfe_type"] == "dimpled_lubricated":
        least = max(least, 2 * 0.08)
    return compare(least, design["ptfe_thickness"])


def slider(design, edition):
    if (surface := design.get("slider")) is None:
        return
    along, across = design["ptfe_length"], design["ptfe_width"]
    dead, total = design["dead_load"] / (along * across), load(design) / (along * across)
    along_travel = max(design["movement"], design.get("factored_movement", 0))
    cross_travel = max(design.get("cross_movement", 0), design.get("factored_cross_movement", 0))
    yield f"{surface}.mating_length", compare(along + 2 * along_travel, design["mating_length"])
    yield f"{surface}.mating_width", compare(across + 2 * cross_travel, design["mating_width"])
    if design["type"] in PADS:
        yield from pad_under_slider(design, edition)
    if surface == "bronze":
        yield "bronze.stress", compare(total, BRONZE[design["bronze_alloy"]])
        return
    bending = 6 * moment_on_slider(design, edition) / (across * along**2)
    names, stresses = (
        ("stress_dead", "stress_total", "edge_dead", "edge_total"),
        (dead, total, dead + bending, total + bending),
    )
    for name, stress, limit in zip(names, stresses, ptfe_limits(design), strict=True):
        yield f"ptfe.{name}", compare(stress, limit)
    dish = [design.get(name, 0) for name in ("diameter", "length", "width")] * (design.get("curved_surface") == "ptfe")
    yield "ptfe.thickness", ptfe_thickness(design, max(along, across, *dish))
    is_large = max(design["mating_length"], design["mating_width"], *dish) > 12
    yield "ptfe.mating_thickness", compare(0.090 if is_large else 0.059, design["mating_thickness"])
    if is_large and design["mating_thickness"] >= 0.090:
        yield "ptfe.mating_thickness_large", advisory(compare(0.118, design["mating_thickness"]))


def pot(design, edition):
    size, angle = design["pot_diameter"], factored_rotation(design)
    lateral = lateral_force.body_force(design, edition, friction_force(design))
    stress, strength = load(design) / (math.pi * size**2 / 4), design["steel_yield"]
    yield "pot.stress", compare(stress, 3.5)
    yield "pot.pad", compare(3.33 * size * angle, design["pad_thickness"])
    yield "pot.hardness", between(50, design["hardness"], 60)
    yield "pot.rings", holds(design["rings"] == (3 if design["ring_type"] == "flat" else 1))
    if design["ring_type"] == "flat":
        yield "pot.ring_width", between(max(0.02 * size, 0.25), design["ring_width"], 0.75)
        yield "pot.ring_thickness", compare(0.2 * design["ring_width"], design["ring_thickness"])
    else:
        yield "pot.ring_diameter", compare(max(0.0175 * size, 5 / 32), design["ring_diameter"])
    base = max(0.06 * size, 0.75) if design["seat"] == "concrete" else max(0.04 * size, 0.5)
    yield "pot.base", compare(base, design["base_thickness"])
    yield "pot.wall_pressure", compare(max(size * stress / (1.25 * strength), 0.75), design["wall_thickness"])
    for part in ("wall", "base"):
        yield f"pot.{part}_lateral", compare(math.sqrt(25 * lateral * angle / strength), design[f"{part}_thickness"])
    yield "pot.piston", compare(0.06 * size, design["piston_thickness"])
    yield "pot.rim", compare(max(1.5 * lateral / (size * strength), 0.125, 0.03 * size), design["rim_thickness"])
    play = max(0.02, angle * (design["rim_thickness"] - size * angle / 2))
    yield "pot.clearance", compare(play, design["rim_clearance"])


def curved(design, edition):
    area, radius = curved_area(design), design["radius"]
    bronze = design["curved_surface"] == "bronze"
    dead, total = [BRONZE[design["bronze_alloy"]]] * 2 if bronze else ptfe_limits(design)[:2]
    yield "curved.stress", compare(load(design) / area, total)
    yield "curved.stress_dead", compare(design["dead_load"] / area, dead)
    lateral = lateral_force.curve_force(design, edition, friction_force(design))
    half = math.asin(design.get("diameter", design.get("length")) / (2 * radius))
    slant = 0 if design["lateral_restraint"] else math.atan(lateral / design["min_dead_load"])
    yield "curved.angle", compare(slant + factored_rotation(design), half, strict=True)
    spare = math.sin(max(half - slant - factored_rotation(design), 0))
    surface = math.pi * radius**2 * spare**2 if "diameter" in design else 2 * radius * design["width"] * spare
    if not design["lateral_restraint"]:
        yield "curved.lateral", compare(lateral, surface * total * math.sin(slant))


def lift_off_when_light(design):
    """Traffic that lifts the bearing also turns it. No input splits the cross rotation, so all of it stays."""
    share = max(0, design["min_dead_load"] + design["min_live_load"]) / load(design)
    if design["min_live_load"] < 0:
        rotation = design["rotation"]
    elif "rotation_live" in design:
        rotation = design["rotation"] - design["rotation_live"]
    else:
        rotation = 0.005 + share * (design["rotation"] - 0.005)
    rise = math.hypot(rotation, design["cross_rotation"]) * design["disc_diameter"] / 2
    return compare(rise, share * design["disc_deflection"])


def disc(design, edition):
    size, thickness = design["disc_diameter"], design["disc_thickness"]
    yield "disc.stress", compare(load(design) / (math.pi * (size**2 - design["disc_hole_diameter"] ** 2) / 4), 5.0)
    yield "disc.hardness", between(45, design["disc_hardness"], 65)
    yield "disc.deflection", compare(design["disc_deflection"], 0.10 * thickness)
    yield "disc.creep", compare(design["disc_creep"], 0.08 * thickness)
    yield (
        "disc.lift_off",
        compare(math.hypot(design["rotation"], design["cross_rotation"]) * size / 2, design["disc_deflection"]),
    )
    yield "disc.lift_off_light", advisory(lift_off_when_light(design))
    yield (
        "disc.plates",
        compare((0.06 if design["seat"] == "concrete" else 0.045) * size, design["disc_plate_thickness"]),
    )
    yield "disc.ring", compare(0.03 * size, design["limiting_ring_depth"])


def rocker(design, edition):
    size = design["contact_diameter"] / (1 - design["contact_diameter"] / design.get("mating_diameter", math.inf))
    yield "rocker.contact", compare(load(design), 8 * design["width"] * size * design["steel_yield"] ** 2 / 29000)


def all_bearings(design, edition):
    if edition >= 2012:
        if design["min_live_load"] < 0 and not design.get("hold_down"):
            yield "anchorage.uplift", compare(-1.75 * design["min_live_load"], 0.9 * design["min_dead_load"])
        yield "plate.taper", compare(abs(design["slope"]), 0.01)
    if design["type"] in ("pot", "disc", "spherical"):
        yield "load.least", advisory(compare(0.2 * load(design), design["min_dead_load"]))
    if "factored_rotation" in design:
        yield (
            "rotation.allowance",
            advisory(compare(0.005 if design["type"] == "disc" else 0.01, design["factored_rotation"])),
        )
    if "restraint_capacity" in design:
        force = lateral_force.restraint_force(design, edition, friction_force(design))
        yield "restraint.capacity", compare(force, design["restraint_capacity"])
    if "guide_clearance" in design:
        yield "guide.play", between(1 / 32, design["guide_clearance"], 1 / 16)


def calculate(design, edition):
    own = {"pot": pot, "disc": disc, "spherical": curved, "cylindrical": curved, "rocker": rocker, "roller": rocker}
    topics = [all_bearings, slider, *filter(None, [own.get(design["type"])])]
    results = {name: result for topic in topics for name, result in topic(design, edition)}
    force = lateral_force.restraint_force(design, edition, friction_force(design))
    return results | holding_parts.calculate(design, edition, force, pad_force(design, edition))


def _about(generator, **usual):
    return {name: value * generator.uniform(0.7, 1.3) for name, value in usual.items()}


def _either(generator, **options):
    return {name: generator.choice(choices) for name, choices in options.items()}


def _slider(generator, kind, size, materials):
    about, either = partial(_about, generator), partial(_either, generator)
    design = {"function": "expansion", **either(slider=["ptfe", "ptfe", "bronze"])}
    design |= about(ptfe_length=0.8 * size, ptfe_width=size, movement=2)
    if generator.random() < 0.6:
        design |= {"guided": True, **about(guide_clearance=0.055)}
    else:
        design |= about(cross_movement=0.3)
    if generator.random() < 0.3:
        design["factored_movement"] = 1.2 * design["movement"]
        design |= {"factored_cross_movement": 1.2 * design["cross_movement"]} if "cross_movement" in design else {}
    design |= about(mating_length=0.8 * size + 5, mating_width=1.1 * size)
    if design["slider"] == "ptfe":
        design |= materials["ptfe"] | either(
            ptfe_thickness=[0.05, 0.1, 0.17, 0.2, 0.26], mating_thickness=[0.05, 0.075, 0.1, 0.125]
        )
        design |= about(slider_moment=size**3 / 15) if kind in ("pot", "disc", "sliding_plate") else {}
    else:
        design |= materials["bronze"]
    return design


def _lateral(generator, design):
    """A service load, a factored one or both. A free slider may have neither, and has no restraint to check."""
    is_free, is_dish = lateral_force.is_free(design), "radius" in design
    service = load(design) * generator.uniform(0.02, 0.14)
    factored = {"factored_horizontal_load": service * generator.uniform(1, 1.75)}
    choices = [{"horizontal_load": service}, {"horizontal_load": service, **factored}]
    if not is_dish:
        choices.append(factored)
    if is_free:
        return generator.choice([{}, {}, *choices])
    return generator.choice(choices) | _about(generator, restraint_capacity=0.18 * load(design))


def random_design(generator: random.Random, kind: str) -> dict:
    about, either = partial(_about, generator), partial(_either, generator)
    size = generator.uniform(9, 30)
    design = {
        "type": kind,
        "function": "fixed",
        "plate_beveled": False,
        **about(dead_load=1.6 * size**2, live_load=0.9 * size**2, slope=-0.009),
    }
    design |= {"min_dead_load": design["dead_load"] * generator.uniform(0.2, 1), **about(min_live_load=-0.3 * size**2)}
    seat, bronze = (
        either(seat=["concrete", "plate"]),
        either(bronze_alloy=list(BRONZE), bronze_self_lubricating=[True, False]),
    )
    ptfe = either(ptfe_type=list(FRICTION), ptfe_confined=[True, False])
    ptfe["temperature_min"] = generator.uniform(-49, 75)
    if kind in ("pot", "disc"):
        design |= seat | about(cross_rotation=0.003)
    if kind == "pot":
        design |= {"pot_diameter": size, **either(ring_type=["flat", "round"], rings=[1, 3], steel_yield=[36, 50])}
        design |= about(
            pad_thickness=size / 20, wall_thickness=size / 16, base_thickness=size / 18, piston_thickness=size / 15
        )
        design |= about(rim_thickness=size / 30, rim_clearance=0.025, hardness=55, factored_rotation=0.013)
        flat = design["ring_type"] == "flat"
        design |= about(ring_width=size / 42, ring_thickness=size / 200) if flat else about(ring_diameter=size / 52)
    elif kind == "disc":
        design |= about(
            disc_diameter=0.85 * size, disc_hole_diameter=size / 6, disc_thickness=2, disc_hardness=55, rotation=0.015
        )
        design |= about(
            disc_deflection=0.17, disc_creep=0.14, disc_plate_thickness=size / 20, limiting_ring_depth=size / 36
        )
        design |= generator.choice([{}, about(rotation_live=0.005)])
        design |= generator.choice([{}, {"min_live_load": 0}])
    elif kind in ("spherical", "cylindrical"):
        design |= {"diameter": size} if kind == "spherical" else {"length": size, **about(width=size)}
        design |= either(curved_surface=["ptfe", "bronze"], lateral_restraint=[True, False, False])
        design |= about(radius=1.5 * size, factored_rotation=0.013)
        design |= ptfe if design["curved_surface"] == "ptfe" else bronze
    elif kind in ("rocker", "roller"):
        design |= about(contact_diameter=3 * size, width=2 * size, steel_yield=40, horizontal_load=size / 2)
        design |= generator.choice([{}, {"mating_diameter": 9 * size}, {"mating_diameter": -9 * size}])
        design |= {"function": "expansion", **about(movement=2)} if kind == "roller" else {}
        return design | _lateral(generator, design)
    elif kind == "steel_reinforced":
        design |= {"method": "B", "length": 1.2 * size, "width": 1.6 * size, "layers": 6, "layer_thickness": 0.5}
        design |= {"cover_thickness": 0.25, "shim_thickness": 0.125, **about(shear_modulus=0.13, rotation=0.004)}
    elif kind == "cotton_duck":
        design |= {"length": 6, "width": 3 * size, **about(thickness=1.9, rotation=0.008)}
    if kind not in ("pot", "disc", "spherical", "cylindrical") or generator.random() < 0.6:
        design |= _slider(generator, kind, size, {"ptfe": ptfe, "bronze": bronze})
    return design | _lateral(generator, design)
