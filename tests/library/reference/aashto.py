"""The AASHTO LRFD checks of an elastomeric bearing, as a plain calculation.

It shares no code and no data with the rule sets, so that each tests the other. Designs are
complete, and in bare US units: inches, kips, ksi and degrees Fahrenheit.
"""

import math
import random

EDITIONS = (2007, 2009, 2014, 2020, 2024)
TOLERANCE = 1e-9
CYCLIC_WEIGHT = 1.75
FRICTION = 0.2
USUAL_ROTATIONS = {"steel_reinforced": 0.04, "plain": 0.0175, "fiberglass": math.radians(1)}

# Hardness: the least and greatest shear modulus.
MODULI = {50: (0.095, 0.130), 60: (0.130, 0.200), 70: (0.200, 0.300)}

# Compressive strain in percent is coefficient * stress ** exponent, at these shape factors.
CHART_SHAPES = (3, 4, 5, 6, 9, 12)
CHART_COEFFICIENTS = {
    50: (10.80, 8.40, 6.59, 5.15, 4.46, 3.92),
    60: (10.65, 7.49, 5.65, 4.42, 3.88, 3.49),
}
CHART_EXPONENTS = {
    50: (0.665, 0.766, 0.796, 0.849, 0.831, 0.768),
    60: (0.793, 0.778, 0.763, 0.773, 0.797, 0.763),
}

Result = tuple[str, float | None]


def compare(smaller: float, larger: float, *, strict: bool = False) -> Result:
    equal = math.isclose(smaller, larger, rel_tol=TOLERANCE)
    met = not strict if equal else smaller < larger
    return ("pass" if met else "fail", smaller / larger if larger > 0 else None)


def holds(condition: bool) -> Result:
    return ("pass" if condition else "fail", None)


def all_of(*links: Result) -> Result:
    met = all(status == "pass" for status, _ in links)
    ratios = [ratio for _, ratio in links if ratio is not None]
    return ("pass" if met else "fail", max(ratios) if len(ratios) == len(links) else None)


def advisory(result: Result) -> Result:
    status, ratio = result
    return ("warn" if status == "fail" else status, ratio)


def read_chart(values: tuple[float, ...], shape: float) -> float:
    for index in range(1, len(CHART_SHAPES)):
        left, right = CHART_SHAPES[index - 1], CHART_SHAPES[index]
        if shape <= right:
            share = (shape - left) / (right - left)
            return values[index - 1] + share * (values[index] - values[index - 1])
    return values[-1]


def modulus_range(design: dict, edition: int) -> tuple[float | None, float | None]:
    least = greatest = None
    if "shear_modulus" in design:
        spread = 0.15 if edition >= 2009 else 0.0
        least = design["shear_modulus"] * (1 - spread)
        greatest = design["shear_modulus"] * (1 + spread)
    elif 50 <= design.get("hardness", 0) <= 70:
        least = MODULI[10 * math.floor(design["hardness"] / 10)][0]
        greatest = MODULI[10 * math.ceil(design["hardness"] / 10)][1]
    return design.get("shear_modulus_min", least), design.get("shear_modulus_max", greatest)


def design_movement(design: dict) -> float:
    if "movement" in design:
        return abs(design["movement"])
    if design["function"] == "fixed":
        return 0.0
    usual = 6.5e-6 if design.get("superstructure") == "steel" else 6.0e-6
    thermal = (
        design.get("thermal_coefficient", usual)
        * design["expansion_length"]
        * (design["temperature_max"] - design["temperature_min"])
    )
    factor = design.get("thermal_factor", 1.2) * design.get("thermal_share", 1.0)
    parts = ("creep", "shrinkage", "shortening", "live", "other")
    return factor * thermal + sum(abs(design.get(f"{part}_movement", 0.0)) for part in parts)


class Bearing:
    """The figures that several checks share."""

    def __init__(self, design: dict, edition: int) -> None:
        self.design = design
        self.edition = edition
        self.kind = design["type"]
        self.steel = self.kind == "steel_reinforced"
        self.duck = self.kind == "cotton_duck"
        self.laminated = self.steel or self.kind == "fiberglass"
        self.method_b = self.steel and design["method"] == "B"
        self.round = "diameter" in design
        self.least_modulus, self.greatest_modulus = modulus_range(design, edition)
        self.measure_layers()
        self.measure_plan()
        self.measure_demands()

    def measure_layers(self) -> None:
        design = self.design
        if self.laminated:
            self.layer, self.cover = design["layer_thickness"], design["cover_thickness"]
            self.elastomer = design["layers"] * self.layer + 2 * self.cover
            self.count = design["layers"] + (1 if self.cover >= self.layer / 2 else 0)
        else:
            self.layer, self.cover = design["thickness"], 0.0
            self.elastomer, self.count = self.layer, 1
        self.thickest_layer = max(self.layer, self.cover)
        self.height = self.elastomer
        if self.steel:
            inner = design["shim_thickness"]
            outer = design.get("outer_shim_thickness", inner)
            plates_implied = self.cover == 0 and "shims" not in design and design["layers"] > 1
            self.bonded = design.get("bonded_plates", plates_implied)
            self.shims = design.get("shims", design["layers"] + (-1 if self.bonded and self.cover == 0 else 1))
            outer_count = min(2, max(0, self.shims - design["layers"] + 1))
            self.height += (self.shims - outer_count) * inner + outer_count * outer
            self.thinnest_shim = min(inner, outer)
        self.height = design.get("height_as_stated", self.height)

    def measure_plan(self) -> None:
        design = self.design
        if self.round:
            self.length = self.width = design["diameter"]
            area, perimeter = math.pi * self.length**2 / 4, math.pi * self.length
        else:
            self.length, self.width = design["length"], design["width"]
            area, perimeter = self.length * self.width, 2 * (self.length + self.width)
        holes, hole = design.get("holes", 0), design.get("hole_diameter", 0.0)
        self.area = area - holes * math.pi * hole**2 / 4
        bulging = self.thickest_layer if self.kind == "fiberglass" else self.layer
        self.shape = self.area / (bulging * (perimeter + holes * math.pi * hole))

    def measure_demands(self) -> None:
        design = self.design
        self.dead_stress = design["dead_load"] / self.area
        self.live_stress = design["live_load"] / self.area
        self.stress = self.dead_stress + self.live_stress

        self.allowance = design.get("rotation_allowance", 0.005)
        self.live_rotation = abs(design.get("rotation_live", 0.0))
        self.rotation_parts = abs(design.get("rotation_dead", 0.0)) + self.live_rotation
        self.rotation = abs(design.get("rotation", self.rotation_parts + self.allowance))
        self.cross_rotation = abs(design.get("cross_rotation", 0.0))

        self.shear_along = abs(design.get("shear_deformation", design_movement(design)))
        self.shear_across = abs(design.get("cross_movement", 0.0))
        self.shear = math.hypot(self.shear_along, self.shear_across)
        self.fixed = design["function"] == "fixed" and self.shear == 0

    def resultant(self, rotation: float) -> float:
        """The allowance has no direction."""
        allowance = min(self.allowance, rotation)
        return math.hypot(rotation - allowance, self.cross_rotation) + allowance

    def directions(self) -> list[tuple[str, float, float]]:
        """Each direction's name, plan size and rotation."""
        if self.round:
            return [("along", self.length, self.resultant(self.rotation))]
        return [("along", self.length, self.rotation), ("across", self.width, self.cross_rotation)]

    def shear_force(self) -> float:
        if self.shear == 0:
            return 0.0
        stiff_duck = self.duck and self.edition >= 2014
        modulus = max(2 * self.stress, 2.0) if stiff_duck else self.greatest_modulus
        return modulus * self.area * self.shear / self.elastomer

    def compressive_strain(self, name: str, stress: float) -> float:
        if name in self.design:
            return self.design[name]
        hardness = self.design.get("hardness", 0)
        if self.steel and not self.method_b and 50 <= hardness <= 60 and self.shape >= 3:
            row = 60 if hardness == 60 else 50
            coefficient = read_chart(CHART_COEFFICIENTS[row], self.shape)
            return coefficient * stress ** read_chart(CHART_EXPONENTS[row], self.shape) / 100
        stiffness = 4.8 if self.edition >= 2014 else 6.0
        stress *= 1.5 if self.kind == "fiberglass" and self.edition >= 2014 else 1
        return stress / (stiffness * self.least_modulus * self.shape**2)


def material(bearing: Bearing):
    design = bearing.design
    if bearing.duck:
        return
    least, greatest = bearing.least_modulus, bearing.greatest_modulus
    ceiling = 0.175 if bearing.steel else 0.250
    nominal = design.get("shear_modulus", (least + greatest) / 2)
    if bearing.edition >= 2014 and not {"shear_modulus", "shear_modulus_min", "shear_modulus_max"} & set(design):
        yield "material.modulus", holds(50 <= design["hardness"] <= (60 if bearing.steel else 70))
    else:
        yield "material.modulus", all_of(compare(0.080, nominal), compare(nominal, ceiling))
    is_table_row = MODULI.get(design.get("hardness")) == (least, greatest)
    if ("shear_modulus_min" in design or "shear_modulus_max" in design) and not is_table_row:
        ends = all_of(compare(0.080, least), compare(greatest, ceiling))
        yield "material.modulus_ends", advisory(ends)
    if bearing.method_b and bearing.edition >= 2009:
        yield "material.specified", advisory(holds("shear_modulus" in design))


def layers(bearing: Bearing):
    if bearing.laminated and "thickness" in bearing.design:
        difference = abs(bearing.design["thickness"] - bearing.height)
        yield "layers.height", advisory(compare(difference, 1 / 16))
    if not bearing.steel:
        return
    if bearing.cover > 0:
        yield "layers.shims", holds(bearing.shims == bearing.design["layers"] + 1)
    elif "shims" in bearing.design:
        yield "layers.shims_uncovered", holds(abs(bearing.shims - bearing.design["layers"]) <= 1)
    if bearing.cover == 0:
        yield "layers.backing", holds(bearing.bonded or bearing.shims > bearing.design["layers"])
    thickest_cover = 0.7 * bearing.layer
    if bearing.edition >= 2024:
        thickest_cover = max(thickest_cover, 5 / 16)
    yield "layers.cover", compare(bearing.cover, thickest_cover)
    if bearing.edition >= 2009 and not bearing.method_b:
        yield "method.scope", compare(bearing.shape**2 / bearing.count, 22, strict=True)


def compression(bearing: Bearing):
    stress, edition = bearing.stress, bearing.edition
    if bearing.duck:
        yield "stress.cap", compare(stress, 3.0)
        yield "stress.live", compare(bearing.live_stress, 2.0)
        return
    stiffness = bearing.least_modulus * bearing.shape
    if bearing.method_b:
        if edition == 2007:
            total, cap, live = (2.00, 1.75, 1.00) if bearing.fixed else (1.66, 1.6, 0.66)
            yield "stress.shape", compare(stress, total * stiffness)
            yield "stress.cap", compare(stress, cap)
            yield "stress.live", compare(bearing.live_stress, live * stiffness)
    elif bearing.steel:
        factor = (1.25 if edition >= 2009 else 1.0) * (1.1 if bearing.fixed else 1.0)
        yield "stress.shape", compare(stress, factor * stiffness)
        yield "stress.cap", compare(stress, factor)
    elif bearing.kind == "fiberglass":
        factor, cap = (1.25, 1.0) if edition >= 2014 else (1.0, 0.80)
        yield "stress.shape", compare(stress, factor * stiffness)
        yield "stress.cap", compare(stress, cap)
    else:
        if edition >= 2014:
            yield "stress.shape", compare(stress, stiffness)
        yield "stress.cap", compare(stress, 0.80)


def deflection(bearing: Bearing):
    if bearing.duck:
        return
    if not bearing.method_b and not (bearing.kind == "fiberglass" and bearing.edition >= 2014):
        strain = bearing.compressive_strain("strain_total", bearing.stress)
        yield "deflection.layer", compare(strain, 0.09 if bearing.edition >= 2014 else 0.07)
    strain = bearing.compressive_strain("strain_live", bearing.live_stress)
    yield "deflection.live", advisory(compare(strain * bearing.elastomer, 0.125))


def rotation(bearing: Bearing):
    if "rotation" in bearing.design:
        least = max(bearing.allowance, bearing.rotation_parts)
        yield "rotation.allowance", advisory(compare(least, bearing.rotation))
    if bearing.duck:
        yield from duck_rotation(bearing)
    elif bearing.method_b:
        if bearing.edition == 2007:
            yield from method_b_rotation(bearing)
    elif bearing.edition < 2014:
        factor = 0.375 if bearing.round else 0.5
        for name, size, angle in bearing.directions():
            demand = (size / bearing.layer) ** 2 * angle / bearing.count
            needed = factor * bearing.greatest_modulus * bearing.shape * demand
            yield f"rotation.uplift_{name}", compare(needed, bearing.stress)
    else:
        yield from method_a_rotation(bearing)


def method_a_rotation(bearing: Bearing):
    if bearing.steel and bearing.cross_rotation:
        yield "method.axis", compare(bearing.cross_rotation, bearing.rotation)
    yield "method.rotation", advisory(compare(shown_rotation(bearing), USUAL_ROTATIONS[bearing.kind]))


def shown_rotation(bearing: Bearing) -> float:
    if "rotation" in bearing.design:
        return math.hypot(max(bearing.rotation, bearing.rotation_parts), bearing.cross_rotation)
    return math.hypot(bearing.rotation_parts, bearing.cross_rotation) + bearing.allowance


def duck_rotation(bearing: Bearing):
    strain = bearing.stress / 30
    for name, size, angle in bearing.directions():
        yield f"rotation.uplift_{name}", compare(angle, 0.8 * 2 * bearing.layer * strain / size)
        edge_strain = strain + angle * size / (2 * bearing.layer)
        yield f"rotation.edge_{name}", compare(edge_strain, 0.20, strict=True)
    capacity = 0.2 * 2 * bearing.layer * strain / bearing.length
    yield "rotation.live", compare(bearing.live_rotation, capacity)


def method_b_rotation(bearing: Bearing):
    if bearing.round:
        uplift, (edge, relief) = 0.75, (3.0, 0.125) if bearing.fixed else (2.5, 0.15)
    else:
        uplift, (edge, relief) = 1.0, (2.25, 0.167) if bearing.fixed else (1.875, 0.20)
    for name, size, angle in bearing.directions():
        demand = angle / bearing.count * (size / bearing.layer) ** 2
        needed = uplift * bearing.greatest_modulus * bearing.shape * demand
        yield f"rotation.uplift_{name}", compare(needed, bearing.stress, strict=True)
        allowed = edge * bearing.least_modulus * bearing.shape * (1 - relief * demand)
        yield f"rotation.edge_{name}", compare(bearing.stress, allowed, strict=True)


def shear_strain(bearing: Bearing):
    if not bearing.method_b or bearing.edition < 2009:
        return
    design, shape, count = bearing.design, bearing.shape, bearing.count
    axial_factor, rotation_factor = (1.0, 0.375) if bearing.round else (1.4, 0.5)
    per_stress = axial_factor / (bearing.least_modulus * shape)
    yield "strain.axial", compare(per_stress * bearing.dead_stress, 3.0)

    cyclic_shear = min(abs(design.get("live_movement", 0.0)), bearing.shear_along)
    static_shear = bearing.shear_along - cyclic_shear
    static_rotation = bearing.rotation - bearing.live_rotation
    if bearing.round:
        static_shear = math.hypot(static_shear, bearing.shear_across)
        static_rotation = bearing.resultant(static_rotation)
    stress = bearing.dead_stress + CYCLIC_WEIGHT * bearing.live_stress
    angle = static_rotation + CYCLIC_WEIGHT * bearing.live_rotation

    def combined(size: float, angle: float, shear: float) -> Result:
        from_rotation = rotation_factor * (size / bearing.layer) ** 2 * angle / count
        return compare(per_stress * stress + from_rotation + shear / bearing.elastomer, 5.0)

    shear = static_shear + CYCLIC_WEIGHT * cyclic_shear
    yield "strain.combined_along", combined(bearing.length, angle, shear)
    if not bearing.round:
        across = combined(bearing.width, bearing.cross_rotation, bearing.shear_across)
        yield "strain.combined_across", across
        angle = max(angle, bearing.cross_rotation)

    modulus = bearing.greatest_modulus
    axial_strain = stress / (3 * 1.6 * modulus * shape**2)
    if bearing.bonded:
        alpha = axial_strain * count / (shape * angle) if angle else math.inf
        peak = 0.0
        if alpha < 1 / 3:
            peak = 4 / 3 * ((alpha**2 + 1 / 3) ** 1.5 - alpha * (1 - alpha**2))
        tension = 3 * modulus * shape**3 * angle / count * peak
        yield "strain.hydrostatic", compare(tension, 2.25 * modulus)
    if not design.get("bonded_plates") and not design.get("anchored"):
        yield "anchorage.restraint", compare(angle / count, 3 * axial_strain / shape, strict=True)


def stability(bearing: Bearing):
    if not bearing.method_b:
        limit = bearing.length / 4 if bearing.round else min(bearing.length, bearing.width) / 3
        yield "stability.height", compare(bearing.height, limit)
        return
    scale = 0.8 if bearing.round else 1.0
    sides = scale * bearing.length, scale * bearing.width
    for name, (length, width) in (("along", sides), ("across", sides[::-1])):
        slenderness = 1.92 * (bearing.elastomer / length) / math.sqrt(1 + 2 * length / width)
        stockiness = 2.67 / ((bearing.shape + 2) * (1 + length / (4 * width)))
        sway = 1 if bearing.design.get(f"deck_fixed_{name}") else 2
        divisor = sway * slenderness - stockiness
        result = holds(True)
        if divisor > 0:
            result = compare(bearing.stress, bearing.least_modulus * bearing.shape / divisor)
        yield f"stability.buckling_{name}", result


def reinforcement(bearing: Bearing):
    design, layer = bearing.design, bearing.thickest_layer
    if bearing.edition >= 2014 and "holes" in design:
        gross = min(bearing.length, bearing.width)
        layer *= 2 * gross / (gross - design["holes"] * design["hole_diameter"])
    if bearing.edition >= 2014 and bearing.kind == "fiberglass":
        yield "fiberglass.strength", compare(2.2 * layer, design["fiberglass_strength"])
    if not bearing.steel:
        return
    shim = bearing.thinnest_shim
    service = 3 * layer * bearing.stress / design.get("steel_yield", 36)
    yield "shim.service", compare(service, shim)
    fatigue = 2 * layer * bearing.live_stress / design.get("fatigue_threshold", 24)
    yield "shim.fatigue", compare(fatigue, shim)
    if bearing.edition >= 2009:
        yield "shim.minimum", compare(0.0747 if bearing.edition >= 2024 else 0.0625, shim)


def shear_and_anchorage(bearing: Bearing):
    design = bearing.design
    factor = 10 if bearing.duck else 2
    yield "shear.deformation", compare(factor * bearing.shear, bearing.elastomer)
    if design.get("anchored"):
        return
    grip = FRICTION * design.get("min_dead_load", design["dead_load"])
    if not bearing.fixed and not bearing.duck:
        yield "anchorage.slip", compare(bearing.shear_force(), grip)
    elif not bearing.fixed and bearing.edition >= 2014:
        yield "anchorage.slip", advisory(compare(bearing.shear_force(), grip))
    if "horizontal_load" in design:
        result = compare(design["horizontal_load"] + bearing.shear_force(), grip)
        only_by_shear = bearing.duck and bearing.edition >= 2014 and design["horizontal_load"] <= grip
        yield "anchorage.lateral", advisory(result) if only_by_shear else result


TOPICS = (
    material,
    layers,
    compression,
    deflection,
    rotation,
    shear_strain,
    stability,
    reinforcement,
    shear_and_anchorage,
)


def calculate(design: dict, edition: int) -> dict[str, tuple[str, float | None]]:
    """The status and ratio of each check that applies to the design, by check id."""
    bearing = Bearing(design, edition)
    return {name: result for topic in TOPICS for name, result in topic(bearing)}


def rivals(design: dict, edition: int) -> list[dict]:
    """The changes that would follow from believing the file's other data. None leaves an input out."""
    bearing, found = Bearing(design, edition), []
    if "rotation" in design and (least := max(bearing.allowance, bearing.rotation_parts)) > bearing.rotation:
        found.append({"rotation": least})
    if "shear_deformation" in design:
        found.append({"shear_deformation": None})
    if bearing.laminated and design.get("thickness", 0) > bearing.height + 1 / 16:
        found.append({"height_as_stated": design["thickness"]})
    if "shear_modulus" in design and "hardness" in design and not bearing.duck:
        least, greatest = modulus_range({"hardness": design["hardness"]}, edition)
        if not least <= design["shear_modulus"] <= greatest:
            found.append({"shear_modulus": None})
    if bearing.method_b and edition >= 2009 and design.get("anchored") and "bonded_plates" not in design:
        found.append({"bonded_plates": True})
    return found


def has_unlimited_demand(bearing: Bearing) -> bool:
    """A rotation or a lateral load that no provision limits, and that the pad cannot take."""
    if bearing.duck:
        return False
    has_rotation_check = bearing.method_b or bearing.edition < 2014
    if not has_rotation_check and shown_rotation(bearing) > 2 * USUAL_ROTATIONS[bearing.kind]:
        return True
    strain = bearing.design.get("horizontal_load", 0) / (bearing.least_modulus * bearing.area)
    return not bearing.fixed and math.hypot(strain, bearing.shear / bearing.elastomer) > 0.5


def is_in_question(design: dict, edition: int) -> bool:
    """Whether a design that meets every check would fail on a rival reading, or on all of them together."""
    bearing, changes = Bearing(design, edition), rivals(design, edition)
    if bearing.laminated and design.get("thickness", math.inf) < bearing.height - 1 / 16:
        return True
    # A bare span of up to 700 may be in feet.
    if design.get("expansion_length", math.inf) <= 700 or has_unlimited_demand(bearing):
        return True
    together = {name: value for change in changes for name, value in change.items()}
    for change in (*changes, together):
        other = {name: value for name, value in (design | change).items() if value is not None}
        if any(status == "fail" for status, _ in calculate(other, edition).values()):
            return True
    return False


def random_design(generator: random.Random) -> dict:
    """A complete, consistent design. Half are proportioned sensibly, and half are pushed hard."""
    kind = generator.choice(["steel_reinforced"] * 5 + ["plain", "fiberglass", "cotton_duck"])
    design = {"type": kind, "function": generator.choice(["expansion", "expansion", "fixed"])}
    harsh = generator.random() < 0.5
    for draw in (draw_geometry, draw_material, draw_loads, draw_rotation, draw_movement):
        draw(design, generator, harsh)
    return design


def draw_geometry(design: dict, generator: random.Random, harsh: bool) -> None:
    duck = design["type"] == "cotton_duck"
    size = generator.uniform(4, 9) if duck else generator.uniform(6 if harsh else 9, 16)
    if generator.random() < 0.3:
        design["diameter"] = 1.3 * size
    else:
        design |= {"length": size, "width": size * generator.uniform(0.5 if harsh else 1, 2)}
    if generator.random() < 0.15:
        design |= {"holes": generator.randint(1, 2), "hole_diameter": size / 12}
    if design["type"] in ("plain", "cotton_duck"):
        design["thickness"] = generator.uniform(0.3 if harsh else 0.9, 3 if harsh else 1.3)
        return
    count = generator.randint(1, 14) if harsh else generator.randint(3, 5)
    layer = generator.choice([0.2, 0.25, 0.375, 0.5, 0.9]) if harsh else generator.uniform(0.38, 0.5)
    cover = layer * generator.choice([0, 0.3, 0.5, 0.7, 0.8, 1.2] if harsh else [0.4, 0.5, 0.6])
    design |= {"layers": count, "layer_thickness": layer, "cover_thickness": cover}
    height = count * layer + 2 * cover
    if design["type"] == "fiberglass":
        design["fiberglass_strength"] = 1.0 if harsh else 3.0
    if design["type"] == "steel_reinforced":
        shim = generator.choice([0.0359, 0.0598, 0.0625, 0.0747] if harsh else [0.0747, 0.1196])
        design |= {"method": generator.choice("AB"), "shim_thickness": shim}
        height += (count + 1) * shim
        options = {
            "outer_shim_thickness": generator.choice([0.0478, 0.1875]) if harsh else 0.125,
            "shims": count + (generator.choice([-1, 1, 2]) if harsh else 1),
            "steel_yield": 50,
            "fatigue_threshold": 16,
            "bonded_plates": True,
            "deck_fixed_along": True,
            "deck_fixed_across": True,
        }
        design |= {name: value for name, value in options.items() if generator.random() < 0.3}
    if generator.random() < 0.2:
        design["thickness"] = height + generator.uniform(-0.1, 0.1)


def draw_material(design: dict, generator: random.Random, harsh: bool) -> None:
    modulus = generator.uniform(0.06, 0.28) if harsh else generator.uniform(0.1, 0.15)
    hardness = generator.choice([50, 55, 60, 65, 70] if harsh else [50, 55, 60])
    ends = {"shear_modulus_min": 0.9 * modulus, "shear_modulus_max": 1.1 * modulus}
    row = generator.choice(list(MODULI))
    design |= generator.choice(
        [
            {"hardness": row, "shear_modulus_min": MODULI[row][0], "shear_modulus_max": MODULI[row][1]},
            {"hardness": hardness},
            {"hardness": hardness},
            {"shear_modulus": modulus},
            {"shear_modulus": modulus, "hardness": hardness},
            {"shear_modulus": modulus, "shear_modulus_max": 1.2 * modulus},
            ends,
        ]
    )
    if generator.random() < 0.15:
        strain = generator.uniform(0.02, 0.12 if harsh else 0.06)
        design |= {"strain_total": strain, "strain_dead": 0.6 * strain, "strain_live": 0.4 * strain}


def draw_loads(design: dict, generator: random.Random, harsh: bool) -> None:
    area = math.pi * design["diameter"] ** 2 / 4 if "diameter" in design else design["length"] * design["width"]
    usual = {"plain": 0.4, "cotton_duck": 2.0}.get(design["type"], 0.65)
    if design.get("method") == "B":
        usual = 1.0
    load = area * usual * (generator.uniform(0.1, 2.8) if harsh else generator.uniform(0.8, 1.1))
    live_share = generator.uniform(0.1, 0.8 if harsh else 0.4)
    design |= {"dead_load": load * (1 - live_share), "live_load": load * live_share}
    options = {
        "min_dead_load": 0.85 * design["dead_load"],
        "horizontal_load": design["dead_load"] * generator.uniform(0, 0.3 if harsh else 0.05),
        "anchored": True,
    }
    design |= {name: value for name, value in options.items() if generator.random() < 0.25}


def signed(generator: random.Random, size: float) -> float:
    return generator.choice([1, 1, -1]) * generator.uniform(0, size)


def draw_rotation(design: dict, generator: random.Random, harsh: bool) -> None:
    size = 0.025 if harsh else 0.002
    dead, live = signed(generator, size), signed(generator, size)
    design["rotation_live"] = live
    if generator.random() < 0.5:
        design["rotation_dead"] = dead
        if generator.random() < 0.3:
            design["rotation_allowance"] = generator.choice([0.0025, 0.01])
    else:
        margin = generator.choice([0, 0.005]) if harsh else 0.005
        total = max(abs(dead), abs(live)) * generator.uniform(1, 2) + margin
        design["rotation"] = generator.choice([1, 1, -1]) * total
        if generator.random() < 0.4:
            design["rotation_dead"] = dead
    if generator.random() < 0.35:
        design["cross_rotation"] = signed(generator, 0.04 if harsh else 0.001)


def draw_movement(design: dict, generator: random.Random, harsh: bool) -> None:
    if design["function"] == "fixed" and generator.random() < 0.8:
        return
    usual = {"plain": 0.2, "cotton_duck": 0.08}.get(design["type"], 0.6)
    size = usual * (4 if harsh else 1)
    if design["function"] == "fixed" or generator.random() < 0.6:
        design["movement"] = signed(generator, size)
        if generator.random() < 0.2:
            design["shear_deformation"] = design["movement"] * generator.uniform(0.2, 1)
        if generator.random() < 0.3:
            design["live_movement"] = design["movement"] * generator.uniform(0, 0.5)
    else:
        design |= {
            "superstructure": generator.choice(["steel", "precast", "cast_in_place"]),
            "expansion_length": size * generator.uniform(200, 900),
            "temperature_max": generator.uniform(80, 120),
            "temperature_min": generator.uniform(-30, 20),
        }
        parts = {"steel": 0, "precast": 2, "cast_in_place": 3}[design["superstructure"]]
        for part in ("creep", "shrinkage", "shortening")[:parts]:
            design[f"{part}_movement"] = signed(generator, size / 8)
        options = {
            "thermal_coefficient": 5.5e-6,
            "thermal_factor": 1.0,
            "thermal_share": 0.65,
            "live_movement": signed(generator, size / 8),
            "other_movement": signed(generator, size / 8),
        }
        design |= {name: value for name, value in options.items() if generator.random() < 0.3}
    if generator.random() < 0.3:
        design["cross_movement"] = signed(generator, size / 2)
