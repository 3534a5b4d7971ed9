"""The checks of by_hand.py as simpleeval runs them unaided: parsed once, then a row at a time."""

import math
from collections.abc import Callable
from typing import Any

import numpy as np
from simpleeval import SimpleEval

_QUANTITIES = {
    "still": "fixed and movement == 0",
    "least": "0.095 if hardness < 60 else 0.130 if hardness < 70 else 0.200",
    "greatest": "0.130 if hardness <= 50 else 0.200 if hardness <= 60 else 0.300",
    "area": "length * width",
    "shape": "area / (2 * layer_thickness * (length + width))",
    "rubber": "layers * layer_thickness + 2 * cover_thickness",
    "stress": "(dead_load + live_load) / area",
    "live": "live_load / area",
    "count": "layers + 1 if cover_thickness >= layer_thickness / 2 else layers",
    "term": "abs(rotation) / count * (length / layer_thickness) ** 2",
    "stiffness": "least * shape",
    "strain": "coefficient(hardness, shape) * stress ** exponent(hardness, shape) / 100"
    " if method_a and hardness <= 60 and shape >= 3 else stress / (6 * stiffness * shape)",
    "along": "(1 if deck_fixed_along else 2) * 1.92 * (rubber / length) / sqrt(1 + 2 * length / width)"
    " - 2.67 / ((shape + 2) * (1 + length / (4 * width)))",
    "across": "2 * 1.92 * (rubber / width) / sqrt(1 + 2 * width / length)"
    " - 2.67 / ((shape + 2) * (1 + width / (4 * length)))",
}
_CHECKS = (
    "still or greatest * area * abs(movement) / rubber <= 0.2 * dead_load",
    "not method_a or strain <= 0.07",
    "cover_thickness <= 0.7 * layer_thickness",
    "0.080 <= (least + greatest) / 2 <= 0.175",
    "method_a or stress < (2.25 if still else 1.875) * stiffness",
    "method_a or stress < (2.25 if still else 1.875) * stiffness * (1 - (0.167 if still else 0.20) * term)",
    "(0.5 if method_a else 1.0) * greatest * shape * term <= stress",
    "2 * abs(movement) <= rubber",
    "2 * layer_thickness * live / 24 <= shim_thickness",
    "3 * layer_thickness * stress / 36 <= shim_thickness",
    "method_a or across <= 0 or stress <= stiffness / across",
    "method_a or along <= 0 or stress <= stiffness / along",
    "not method_a or rubber + (layers + 1) * shim_thickness <= min(length, width) / 3",
    "stress <= ((1.1 if still else 1.0) if method_a else (1.75 if still else 1.6))",
    "method_a or live <= (1.0 if still else 0.66) * stiffness",
    "stress <= ((1.1 if still else 1.0) if method_a else (2.0 if still else 1.66)) * stiffness",
)
_SHAPES = [3, 4, 5, 6, 9, 12]


def _chart(soft: list[float], hard: list[float]) -> Callable[[float, float], float]:
    def look_up(hardness: float, shape: float) -> float:
        return float(np.interp(shape, _SHAPES, soft if hardness < 60 else hard))

    return look_up


def passes(rows: list[dict[str, Any]]) -> list[bool]:
    functions = {
        "abs": abs,
        "min": min,
        "sqrt": math.sqrt,
        "coefficient": _chart([10.80, 8.40, 6.59, 5.15, 4.46, 3.92], [10.65, 7.49, 5.65, 4.42, 3.88, 3.49]),
        "exponent": _chart([0.665, 0.766, 0.796, 0.849, 0.831, 0.768], [0.793, 0.778, 0.763, 0.773, 0.797, 0.763]),
    }
    evaluator = SimpleEval(functions=functions)
    quantities = {name: (text, evaluator.parse(text)) for name, text in _QUANTITIES.items()}
    checks = [(text, evaluator.parse(text)) for text in _CHECKS]
    verdicts = []
    for row in rows:
        evaluator.names = dict(row)
        for name, formula in quantities.items():
            evaluator.names[name] = evaluator.eval(*formula)
        results = [evaluator.eval(*check) for check in checks]
        verdicts.append(all(results))
    return verdicts
