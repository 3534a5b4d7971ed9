"""A rule set over all the designs of one file, held as columns."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property, partial
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from rulecheck import limits
from rulecheck.deciding.judging import Outcome, judge
from rulecheck.deciding.questions import Flag, Questions
from rulecheck.deciding.verdicts import failing_and_passing, utilisation
from rulecheck.designs.binding import Designs
from rulecheck.designs.conversion import first_faults
from rulecheck.designs.sheet import Problem
from rulecheck.engine import claims
from rulecheck.engine.conflicts import conflict_problem
from rulecheck.engine.frames import Frame, slice_columns
from rulecheck.engine.governing import NO_CHECK, govern
from rulecheck.engine.load_doubts import ask_with_load_doubts
from rulecheck.engine.threads import Progress, in_parallel
from rulecheck.engine.verdicts import INCOMPLETE, INVALID, NOT_APPLICABLE, status_codes, verdict_codes
from rulecheck.errors import DesignError
from rulecheck.language.values import UNDEFINED, Mask
from rulecheck.rules.layer_merging import CLAIM_PREFIX
from rulecheck.rules.ruleset import RuleSet

# Large enough to hide Python's overhead, which two threads cannot share, and small enough to spare the memory.
BLOCK_ROWS = 170_000
# A file of no more rows than this keeps all that was worked out for its verdicts.
_SHORT_FILE_ROWS = 500
RowNumbers = NDArray[np.intp]


class Worked(NamedTuple):
    """All that was worked out on the way to some designs' verdicts."""

    frame: Frame
    outcomes: dict[str, Outcome]
    questions: Questions


@dataclass
class _Block:
    """What is kept of some rows, once their verdicts are known."""

    rows: slice
    outcomes: dict[str, Outcome]
    flags: list[Flag]
    # The rows of each conflict, and those where a claimed figure may be a demand, counted from the file's start.
    conflicts: dict[str, RowNumbers]
    doubted_claims: dict[str, RowNumbers]


def _outcome_flags(name: str, outcome: Outcome) -> Iterator[tuple[str, str, Mask]]:
    """The heading, name and rows of each entry that one check adds to `Evaluation.flags`."""
    yield "question" if outcome.rule.is_question else outcome.rule.unmet_status, name, outcome.unmet
    for case, rows in outcome.choice.taken:
        if case.basis == "unverified" and case.body:
            yield "unverified", name, rows
    for hole, rows in outcome.holes.items():
        if hole.startswith(UNDEFINED):
            yield "error", name, rows
        elif outcome.rule.decides:
            yield "missing", hole, rows
    if outcome.advice:
        yield from _outcome_flags(name, outcome.advice)


@dataclass(eq=False)
class Evaluation:
    """Each array has an entry for every row of the file."""

    rules: RuleSet
    designs: Designs
    errors: list[Problem]
    verdicts: NDArray[np.int8]
    # An index into the rule set's checks, or NO_CHECK.
    governing: NDArray[np.int16]
    ratio: NDArray[np.float64]
    utilisation: NDArray[np.float64]
    blocks: list[_Block] = field(default_factory=list)
    # A short file keeps this, since its full results are likely to be wanted.
    worked: Worked | None = None

    def worked_on(self, rows: RowNumbers) -> Worked | None:
        """The work that was kept, if it is of just these rows, in this order."""
        if self.worked and rows.tolist() == list(range(self.designs.count)):
            return self.worked
        return None

    def _frame(self, rows: slice) -> Frame:
        return Frame(self.rules, slice_columns(self.designs.columns, rows))

    def _gather(self, of_block: Callable[[_Block], Any], otherwise: Any) -> Any:
        """One array from each block's part. A block that has none, and an invalid row, get `otherwise`."""
        whole = np.full(self.designs.count, otherwise)
        for block in self.blocks:
            if (part := of_block(block)) is not None:
                whole[block.rows] = part
        if self.errors:
            whole[self.verdicts == INVALID] = otherwise
        return whole

    def statuses(self, check: str) -> NDArray[np.int8]:
        """Indexes into STATUSES."""
        codes: NDArray[np.int8] = self._gather(
            lambda block: status_codes(block.outcomes[check].statuses()), NOT_APPLICABLE
        )
        return codes

    def ratios(self, check: str) -> NDArray[np.float64]:
        """Worked out again: keeping every check's ratios would take more memory than the designs do."""

        def of_block(block: _Block) -> Any:
            frame = self._frame(block.rows)
            outcome = judge(frame, self.rules.checks[check])
            return outcome.every_ratio(frame.ratios)

        ratios: NDArray[np.float64] = self._gather(of_block, np.nan)
        return ratios

    def values(self, names: Sequence[str]) -> dict[str, NDArray[np.float64]]:
        """Some quantities for every row, with NaN where there is none."""
        if not names:
            return {}
        columns = {name: np.full(self.designs.count, np.nan) for name in names}
        for block in self.blocks:
            frame = self._frame(block.rows)
            is_valid = self.verdicts[block.rows] != INVALID
            for name in names:
                value = frame.value(name)
                columns[name][block.rows] = np.where(value.known & is_valid, value.data, np.nan)
        return columns

    @cached_property
    def flags(self) -> dict[str, dict[str, NDArray[np.bool_]]]:
        """For each status, the rows of each check that has it; for `missing`, the rows that lack each input.

        There are two more headings: `question`, and `unverified` for the checks that rest on such a provision.
        """
        masks: dict[str, dict[str, NDArray[np.bool_]]] = {}

        def flag(rows: slice, heading: str, name: str, mask: Mask) -> None:
            if mask is False:
                return
            named = masks.setdefault(heading, {})
            if name not in named:
                named[name] = np.zeros(self.designs.count, np.bool_)
            if self.errors:
                mask = mask & (self.verdicts[rows] != INVALID)
            named[name][rows] |= mask

        for block in self.blocks:
            for name, outcome in block.outcomes.items():
                for entry in _outcome_flags(name, outcome):
                    flag(block.rows, *entry)
            for other in block.flags:
                flag(block.rows, other.kind, other.id, other.rows)
        for problem in self.designs.holds:
            held = np.zeros(self.designs.count, np.bool_)
            held[problem.rows] = True
            flag(slice(None), "question", problem.subject, held)
        return masks


def _row_numbers(masks: dict[str, Mask], rows: slice) -> dict[str, RowNumbers]:
    """Masks over one block as the numbers of rows in the file. One that has no row is left out."""
    size = rows.stop - rows.start
    return {
        name: rows.start + np.flatnonzero(np.broadcast_to(mask, size))
        for name, mask in masks.items()
        if mask is not False
    }


def _keeps_its_work(designs: Designs) -> bool:
    """Whether it is short, and all one block."""
    return designs.count <= min(_SHORT_FILE_ROWS, BLOCK_ROWS)


def _work_out(rules: RuleSet, designs: Designs, rows: slice) -> Worked:
    frame = Frame(rules, slice_columns(designs.columns, rows))
    keeps_its_work = _keeps_its_work(designs)
    outcomes = {}
    for name, rule in rules.checks.items():
        outcomes[name] = judge(frame, rule)
        if not keeps_its_work:
            # The sides of every comparison would take more memory than the designs do.
            outcomes[name].links.clear()
    readings = [reading.on_rows(rows) for reading in designs.other_readings]
    return Worked(frame, outcomes, ask_with_load_doubts(frame, list(outcomes.values()), readings))


def _record_verdicts(evaluation: Evaluation, rows: slice, worked: Worked) -> None:
    outcomes = list(worked.outcomes.values())
    failing, passing = failing_and_passing(evaluation.rules, outcomes, worked.questions)
    evaluation.verdicts[rows] = verdict_codes(failing, passing)
    evaluation.governing[rows], evaluation.ratio[rows] = govern(outcomes, failing, rows.stop - rows.start)
    evaluation.utilisation[rows] = utilisation(worked.frame.ratios, outcomes)


def _to_keep(designs: Designs, rows: slice, worked: Worked) -> _Block:
    frame = worked.frame
    flags = list(worked.questions.flags())
    doubted = {}
    for name, claim in designs.claims.items():
        flags.append(Flag("warn", CLAIM_PREFIX + name, claims.disagrees(claim, frame.value(name), rows)))
        if claim.may_be_demand:
            doubted[name] = claims.exceeds(claim, frame.value(name), rows)
    conflicts = {name: frame.evaluate(conflict.when).data for name, conflict in frame.rules.conflicts.items()}
    outcomes = worked.outcomes
    if not _keeps_its_work(designs):
        outcomes = {name: replace(outcome, ratio=None) for name, outcome in outcomes.items()}
    return _Block(rows, outcomes, flags, _row_numbers(conflicts, rows), _row_numbers(doubted, rows))


def _evaluate_block(evaluation: Evaluation, rows: slice) -> _Block:
    designs = evaluation.designs
    worked = _work_out(evaluation.rules, designs, rows)
    _record_verdicts(evaluation, rows, worked)
    block = _to_keep(designs, rows, worked)
    if _keeps_its_work(designs):
        evaluation.worked = worked
    return block


def _joined(of_blocks: Sequence[dict[str, RowNumbers]]) -> dict[str, RowNumbers]:
    names = dict.fromkeys(name for block in of_blocks for name in block)
    return {name: np.concatenate([block[name] for block in of_blocks if name in block]) for name in names}


def _apply_problems(evaluation: Evaluation) -> None:
    """A doubt about a row keeps it from passing, and an error in it leaves it no result."""
    rules = evaluation.rules
    designs = evaluation.designs
    for name, rows in _joined([block.conflicts for block in evaluation.blocks]).items():
        evaluation.errors.append(conflict_problem(rules, rules.conflicts[name], designs, rows))
    if evaluation.errors and designs.sheet.single:
        raise DesignError(*first_faults(evaluation.errors, limits.FAULTS_SHOWN))
    for name, rows in _joined([block.doubted_claims for block in evaluation.blocks]).items():
        designs.holds.append(claims.unexplained(designs, name, rows))
    for problem in designs.holds:
        evaluation.verdicts[problem.rows] = np.maximum(evaluation.verdicts[problem.rows], INCOMPLETE)
    for problem in evaluation.errors:
        evaluation.verdicts[problem.rows] = INVALID
        evaluation.governing[problem.rows] = NO_CHECK
        evaluation.ratio[problem.rows] = np.nan
        evaluation.utilisation[problem.rows] = np.nan


def evaluate(rules: RuleSet, designs: Designs, progress: Progress | None = None) -> Evaluation:
    """A verdict for every row. An error in a file of one design is raised, and in a schedule makes its row invalid."""
    if designs.loads:
        from rulecheck.engine.load_readings import choose_the_reading

        choose_the_reading(designs)
    count = designs.count
    evaluation = Evaluation(
        rules,
        designs,
        errors=list(designs.errors),
        verdicts=np.empty(count, np.int8),
        governing=np.empty(count, np.int16),
        ratio=np.empty(count),
        utilisation=np.empty(count),
    )
    slices = [slice(start, min(start + BLOCK_ROWS, count)) for start in range(0, count, BLOCK_ROWS)]
    for block in in_parallel(partial(_evaluate_block, evaluation), slices):
        evaluation.blocks.append(block)
        if progress:
            progress(block.rows.stop, count)
    _apply_problems(evaluation)
    return evaluation
