"""Statuses and verdicts as arrays of small codes."""

from collections.abc import Sequence
from typing import Any, get_args

import numpy as np

from rulecheck.language.values import Mask
from rulecheck.rules.file_format import Status, Verdict

STATUSES: tuple[Status, ...] = get_args(Status)
NOT_APPLICABLE = np.int8(STATUSES.index("not_applicable"))
# In rising order of rank: over several designs, the highest is the overall verdict.
VERDICTS: tuple[Verdict, ...] = get_args(Verdict)
PASS, INCOMPLETE, FAIL, INVALID = range(4)


def status_codes(statuses: Sequence[tuple[Status, Mask]]) -> Any:
    """For each row, the index in STATUSES of the first of these that includes it. One code may stand for all rows."""
    codes: Any = NOT_APPLICABLE
    for status, rows in reversed(statuses):
        if rows is not False:
            code = np.int8(STATUSES.index(status))
            codes = code if rows is True else np.where(rows, code, codes)
    return codes


def verdict_codes(failing: Mask, passing: Mask) -> Any:
    return np.select([failing, passing], [np.int8(FAIL), np.int8(PASS)], np.int8(INCOMPLETE))
