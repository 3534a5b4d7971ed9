"""Figures that a file states for one geometry, and that a search must leave out once it changes that geometry."""

from collections.abc import Collection, Mapping
from typing import Any

import numpy as np

from rulecheck.designs.open_questions import OUTDATED_PREFIX
from rulecheck.designs.sheet import Problem, constantly
from rulecheck.errors import Fault


def tied_figures(sizing: Mapping[str, Any]) -> list[str]:
    """All of them, whether or not a design states them."""
    return [*sizing.get("tied_to_geometry", ()), *sizing.get("measured_from", ())]


def figures_altered_by(sizing: Mapping[str, Any], varied: Collection[str], stated: Collection[str]) -> set[str]:
    """`stated` are the inputs of the design that the search started from."""
    tied = sizing.get("tied_to_geometry", {})
    if not isinstance(tied, Mapping):
        # A plain list does not say what each rests on, so any change may alter it.
        tied = dict.fromkeys(tied, varied)
    altered = {name for name, inputs in tied.items() if any(key in varied for key in inputs)}
    # A clearance from an edge that is not drawn yet is a choice, which any size can keep.
    moved = [name for name in varied if name in stated]
    altered |= {name for name, edges in sizing.get("measured_from", {}).items() if any(key in moved for key in edges)}
    return {str(name) for name in altered if name not in varied}


def question_about(name: str, typed: str) -> Problem:
    """For a figure that told against the first design, so that a later one does not pass by forgetting it."""
    fault = Fault(
        f"`{name}` was {typed} before the design was changed, and that figure no longer holds",
        None,
        "Find it for this design, and state it.",
        field=name,
    )
    return Problem(np.arange(1), constantly(fault), OUTDATED_PREFIX + name, "A figure to find again")
