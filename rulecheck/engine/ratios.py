"""Ratios as arrays, in which NaN is a blank."""

from collections.abc import Sequence
from functools import reduce
from typing import Any

import numpy as np

from rulecheck.deciding.frames import Ratio, Ratios
from rulecheck.language.values import Mask, both, only_on, settle


class _ArrayRatios(Ratios):
    def divide(self, demand: Any, limit: Any, rows: Mask) -> Ratio:
        if rows is False:
            return np.nan
        with np.errstate(all="ignore"):
            ratio = np.divide(demand, limit)
        usable = both(settle(limit > 0), settle(np.isfinite(ratio)))
        return only_on(both(rows, usable), ratio)

    def greatest(self, ratios: Sequence[Ratio]) -> Ratio:
        return reduce(np.fmax, ratios) if ratios else np.nan

    def only_on(self, rows: Mask, ratio: Ratio) -> Ratio:
        return only_on(rows, ratio)

    def is_blank(self, ratio: Ratio) -> Mask:
        return settle(np.isnan(ratio))


ARRAY_RATIOS = _ArrayRatios()
