"""The designer's own computed figures, against ours."""

from typing import Any

import numpy as np
from numpy.typing import NDArray

from rulecheck.designs.binding import Designs
from rulecheck.designs.conversion import Claim
from rulecheck.designs.sheet import Problem
from rulecheck.errors import Fault, FlagText
from rulecheck.language.values import Mask, Value, both, either, negate, settle, slack

CLAIM_SHARE = 0.01


def _on_rows(data: Any, rows: Any) -> Any:
    return data[rows] if np.ndim(data) else data


def disagrees(claim: Claim, computed: Value, rows: Any) -> Mask:
    """Where a claimed figure is further from ours than both its last digit and 1%. `computed` is on `rows`."""
    with np.errstate(all="ignore"):
        allowed = np.maximum(_on_rows(claim.steps, rows), CLAIM_SHARE * np.abs(computed.data))
        difference = np.abs(_on_rows(claim.values, rows) - computed.data)
        return both(settle(difference > allowed + slack(allowed)), computed.known)


def exceeds(claim: Claim, computed: Value, rows: Any) -> Mask:
    """Where a claimed figure is more than the inputs give, or they give none."""
    claimed = np.abs(_on_rows(claim.values, rows))
    larger = both(disagrees(claim, computed, rows), settle(claimed > np.abs(computed.data)))
    return either(larger, both(negate(computed.known), settle(claimed > 0)))


def unexplained(designs: Designs, name: str, rows: NDArray[np.intp]) -> Problem:
    """The question about a claimed figure that `exceeds` ours."""

    def fault(row: int) -> Fault:
        remedy = f"map it to an input, or to `claimed {name}`."
        advice = FlagText(f"Say which with --column: {remedy}", on_page=f"Say which on the Audit page: {remedy}")
        message = f"this is more than the inputs give for `{name}`, so it may be a demand and no result"
        return Fault(
            message, designs.sheet.claims[name].place(row), advice, code="unknown_column", field=f"claimed {name}"
        )

    return Problem(rows, fault, f"unread.{name}", "A figure that the inputs do not explain")
