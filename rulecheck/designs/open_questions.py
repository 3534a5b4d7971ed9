"""The questions that a design file lists as open, as one that `size` wrote does. Each keeps it from passing."""

from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np

from rulecheck.designs.cells import as_text
from rulecheck.designs.conversion import is_blank
from rulecheck.designs.sheet import Problem, Sheet, constantly
from rulecheck.errors import Fault
from rulecheck.files.documents import place_of

OPEN_QUESTIONS = "open_questions"
# Before an input's name, for a figure that must be found again. Stating the input answers it.
OUTDATED_PREFIX = "outdated."
_RESULT_PREFIX = "open."


def hold_for_questions(sheet: Sheet, listed: Sequence[Mapping[str, Any]]) -> None:
    """`listed` has each row's questions, with the text of each under its name."""
    for row, questions in enumerate(listed):
        for name, text in questions.items():
            key = as_text(name).removeprefix(_RESULT_PREFIX)
            advice = f"Settle it, and then take it out of `{OPEN_QUESTIONS}`."
            if key.startswith(OUTDATED_PREFIX):
                figure = sheet.columns.get(key.removeprefix(OUTDATED_PREFIX))
                if figure and not is_blank(figure.cells.cell(row)):
                    continue
                advice = "Find it for this design, and state it."
            fault = Fault(as_text(text) or key, place_of(name), advice)
            sheet.hold(Problem(np.array([row]), constantly(fault), _RESULT_PREFIX + key, "A question that is open"))
