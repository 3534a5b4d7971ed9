"""A pad, a pot, and tables of reactions for them. The pad carries 137.4 kip, and slips under 35.1."""

import csv
import io

from hypothesis import strategies as st

import rulecheck
from rulecheck.designs.sources import Upload

PAD = {
    "units": "us", "id": "A1", "type": "steel_reinforced", "function": "expansion", "method": "A", "length": 10,
    "width": 18, "layers": 4, "layer_thickness": 0.5, "cover_thickness": 0.25, "side_cover": 0.25,
    "shim_thickness": 0.1196, "hardness": 50, "rotation": 0.009, "movement": 0.75,
}  # fmt: skip
# 1.25 G S A, and G A movement / thickness, by 14.7.6.3.2 and 14.6.3.1.
CAPACITY = 1.25 * 0.095 * (10 * 18 / (2 * 0.5 * 28)) * 10 * 18
SHEAR_FORCE = 0.130 * 180 * 0.75 / 2.5
HEAD = ",".join(name for name in PAD if name not in ("units", "id"))
ROW = ",".join(str(value) for name, value in PAD.items() if name not in ("units", "id"))
FORCES = "Node,Load,FX (kip),FY (kip),FZ (kip)"
VERTICALS = "Node,Load,FZ (kip)"
STEPS = "Node,Load,Step,FZ (kip)"


def upload(*lines, name="reactions.csv"):
    return Upload(name, "\n".join([*lines, ""]).encode())


def as_csv(rows, name="reactions.csv"):
    text = io.StringIO()
    csv.writer(text).writerows(rows)
    return Upload(name, text.getvalue().encode())


def checked(*lines, rules="aashto-2024", pad=None, **options):
    return rulecheck.check(PAD | (pad or {}), rules, loads=upload(*lines), **options).bearings[0]


def scheduled(names, *rows, rules="aashto-2024", **options):
    """Each row has the mark, the pad, and then these cells."""
    lines = [f"Mark,{HEAD},{names}", *(f"A1,{ROW},{row}" for row in rows)]
    return rulecheck.check(upload(*lines, name="pads.csv"), rules, **{"units": "us"} | options)


def service_load(bearing):
    return bearing.checks["stress.shape"].ratio * CAPACITY


def questions(bearing):
    return [name for name, check in bearing.checks.items() if check.status in ("missing", "gap") and check.finding]


def failures(bearing):
    return [name for name, check in bearing.checks.items() if check.status == "fail"]


_NAMES = {
    "DW": ["DW", "FWS"], "PS": ["PS"], "vehicle": ["Truck", "Tandem"], "lane": ["Lane"], "PL": ["Pedestrian"],
    "WS": ["WS 0", "WS 30"], "WL": ["WL"], "BR": ["Braking"], "CE": ["CE"], "TU": ["TU+", "TU-"], "EQ": ["EQX", "EQY"],
    "FR": ["FR"], "CR": ["Creep"], "SH": ["SH"], "SE": ["SE1", "SE2"],
}  # fmt: skip


def _forces(least, greatest):
    sideways = st.integers(-12, 12).map(float)
    return st.tuples(sideways, sideways, st.integers(least, greatest).map(float))


@st.composite
def random_cases(draw):
    """Rows of (kind, name, forces). A case has a Max row, and perhaps a Min row."""
    others = draw(st.lists(st.sampled_from([(kind, name) for kind in _NAMES for name in _NAMES[kind]]), unique=True))
    cases = dict.fromkeys([("DC", "DC1"), ("DC", "DC2"), ("vehicle", "Truck"), *others])
    ranges = {"DC": (30, 60), "DW": (0, 12)}
    return [
        (kind, name, force)
        for kind, name in cases
        for force in draw(st.lists(_forces(*ranges.get(kind, (-25, 25))), min_size=1, max_size=2))
    ]


def table_of(cases, mark="A1"):
    rows, seen = [], set()
    for _, name, force in cases:
        rows.append([mark, name, "Min" if name in seen else "Max", *force])
        seen.add(name)
    return rows


HEADINGS = ["Joint", "OutputCase", "StepType", "F1 (kip)", "F2 (kip)", "F3 (kip)"]
