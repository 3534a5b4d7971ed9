"""AASHTO LRFD Tables 3.4.1-1 and 3.4.1-2 by brute force: every way that the cases can act is tried.

A table is a list of (kind, name, (along, across, vertical)), with a row for each state of a case.
"""

import itertools
import math

ALTERNATIVES = ("vehicle", "WS", "WL", "BR", "CE", "TU", "EQ")
REVERSIBLE = ("WS", "WL", "BR", "EQ", "lateral")
TRAFFIC = ("vehicle", "lane", "PL")
NOTHING = (0.0, 0.0, 0.0)


def factors(year):
    """For each combination, the factors that each kind may take."""
    service, third, fifth = (1.0, 1.0, 1.0) if year >= 2017 else (0.3, 1.4, 0.4)

    def row(dc, dw, live, **others):
        always = dict.fromkeys(("PS", "TU", "FR", "CR", "SH", "SE"), (1.0,))
        moving = dict.fromkeys((*TRAFFIC, "BR", "CE"), (live,))
        return always | moving | {"DC": dc, "DW": dw} | {kind: (factor,) for kind, factor in others.items()}

    dc, dw = (1.25, 0.9), (1.5, 0.65)
    return {
        "Service I": row((1.0,), (1.0,), 1.0, WS=service, WL=1.0, lateral=1.0),
        "Strength I": row(dc, dw, 1.75, lateral=1.75),
        "Strength III": row(dc, dw, 0.0, WS=third, lateral=1.75),
        "Strength V": row(dc, dw, 1.35, WS=fifth, WL=1.0, lateral=1.75),
        "Extreme Event I": row((1.0,), (1.0,), 0.5, EQ=1.0),
    }


def ways_to_act(table, kind):
    """Every force that the cases of one kind can give."""
    cases = {}
    for own, name, force in table:
        if own == kind:
            cases.setdefault(name, [] if kind in ("DC", "PS") else [NOTHING]).append(force)
    if not cases:
        return [NOTHING]
    if kind in ALTERNATIVES:
        ways = [force for states in cases.values() for force in states]
    else:
        ways = [tuple(map(sum, zip(*states, strict=True))) for states in itertools.product(*cases.values())]
    if kind in REVERSIBLE:
        ways += [(-along, -across, vertical) for along, across, vertical in ways]
    if kind == "EQ":
        ways += [(along, across, -vertical) for along, across, vertical in ways]
    return ways


def extremes(table, row, direction, kinds=None):
    """The kinds act independently, so the worst of the whole is the sum of the worst of each."""
    least = greatest = 0.0
    for kind in kinds or row:
        effects = [factor * force[direction] for factor in row.get(kind, (0,)) for force in ways_to_act(table, kind)]
        least, greatest = least + min(effects), greatest + max(effects)
    return least, greatest


def horizontal(table, row):
    return [max(map(abs, extremes(table, row, direction))) for direction in (0, 1)]


def seismic_load(table):
    """Each case alone, at the largest of its rows each way."""
    cases = {}
    for kind, name, (along, across, _) in table:
        if kind == "EQ":
            cases.setdefault(name, []).append((abs(along), abs(across)))
    return max((math.hypot(*map(max, zip(*rows, strict=True))) for rows in cases.values()), default=0.0)


def loads(table, year):
    service, *factored = factors(year).values()
    transient = [kind for kind in service if kind not in ("DC", "DW", "PS")]
    along, across = horizontal(table, service)
    each = [horizontal(table, row) for row in factored]
    return {
        "dc_load": extremes(table, service, 2, ["DC", "PS"])[1],
        "dw_load": extremes(table, service, 2, ["DW"])[1],
        "min_dead_load": max(extremes(table, service, 2, ["DC", "PS", "DW", "CR", "SH"])[0], 0),
        "live_load": extremes(table, service, 2, transient)[1],
        "min_live_load": extremes(table, service, 2, TRAFFIC)[0],
        "factored_load": max(extremes(table, row, 2)[1] for row in factored),
        "factored_min_load": min(extremes(table, row, 2)[0] for row in factored),
        "along_load": along,
        "cross_load": across,
        "horizontal_load": math.hypot(along, across),
        "factored_along_load": max(pair[0] for pair in each),
        "factored_cross_load": max(pair[1] for pair in each),
        "factored_horizontal_load": max(math.hypot(*pair) for pair in each),
        "seismic_load": seismic_load(table),
    }
