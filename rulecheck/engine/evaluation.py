"""A rule set over all the designs of one file, held as columns."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property, partial
from typing import Any, TypeVar

import numpy as np
from numpy.typing import NDArray

from rulecheck import limits
from rulecheck.designs.binding import Designs
from rulecheck.designs.conversion import Claim, first_faults
from rulecheck.designs.sheet import Problem
from rulecheck.engine.judging import Outcome, judge, judge_all
from rulecheck.engine.named_values import Frame, slice_columns
from rulecheck.engine.questions import Questions, ask_questions
from rulecheck.engine.verdicts import INCOMPLETE, INVALID, failing_and_passing, govern, utilisation, verdict_codes
from rulecheck.errors import DesignError, Fault
from rulecheck.language.figures import measure
from rulecheck.language.values import UNDEFINED, Mask, Value, both, either, negate, settle, slack
from rulecheck.rules.layer_merging import CLAIM_PREFIX
from rulecheck.rules.rule_kinds import Conflict
from rulecheck.rules.ruleset import RuleSet

# Large enough to hide Python's overhead, which two threads cannot share, and small enough to spare the memory.
BLOCK_ROWS = 170_000
CLAIM_SHARE = 0.01
Item = TypeVar("Item")
Made = TypeVar("Made")
Progress = Callable[[int, int], None]


def disagrees(claim: Claim, computed: Value, rows: Any) -> Mask:
    """Where a claimed figure is further from ours than both its last digit and 1%."""
    claimed, step = (part[rows] if np.ndim(part) else part for part in (claim.values, claim.steps))
    with np.errstate(all="ignore"):
        allowed = np.maximum(step, CLAIM_SHARE * np.abs(computed.data))
        return both(settle(np.abs(claimed - computed.data) > allowed + slack(allowed)), computed.known)


def _exceeds(claim: Claim, computed: Value, rows: Any) -> Mask:
    claimed = np.abs(claim.values[rows] if np.ndim(claim.values) else claim.values)
    larger = both(disagrees(claim, computed, rows), settle(claimed > np.abs(computed.data)))
    return either(larger, both(negate(computed.known), settle(claimed > 0)))


def _unexplained(designs: Designs, name: str, rows: NDArray[np.intp]) -> Problem:
    def fault(row: int) -> Fault:
        advice = f"Say which with --column: map it to an input, or to `claimed {name}`."
        message = f"this is more than the inputs give for `{name}`, so it may be a demand and no result"
        return Fault(message, designs.sheet.claims[name].place(row), advice)

    return Problem(rows, fault, f"unread.{name}", "A figure that the inputs do not explain")


@dataclass
class _Block:
    rows: slice
    outcomes: dict[str, Outcome]
    # The kind, id and rows of each result that stands beside the checks.
    others: list[tuple[str, str, Mask]]
    conflicts: dict[Conflict, NDArray[np.intp]]
    # For each claimed figure that may be a demand: the rows where ours does not bear it out.
    doubts: dict[str, NDArray[np.intp]]


@dataclass(eq=False)
class Evaluation:
    rules: RuleSet
    designs: Designs
    errors: list[Problem]
    verdicts: NDArray[np.int8]
    # An index into the rule set's checks, or -1.
    governing: NDArray[np.int16]
    ratio: NDArray[np.float64]
    utilisation: NDArray[np.float64]
    blocks: list[_Block] = field(default_factory=list)
    # A lone design keeps its working, since its details are sure to be wanted.
    working: tuple[Frame, dict[str, Outcome], Questions] | None = None

    def _gather(self, part: Callable[[_Block], Any], otherwise: Any) -> Any:
        whole = np.full(self.designs.count, otherwise)
        parts = [
            (block.rows, found) for block in self.blocks if (found := part(block)) is not None and found is not False
        ]
        for rows, found in parts:
            whole[rows] = found
        if parts and self.errors:
            whole[self.verdicts == INVALID] = otherwise
        return whole

    def statuses(self, check: str) -> NDArray[np.int8]:
        found: NDArray[np.int8] = self._gather(lambda block: block.outcomes[check].statuses(), np.int8(0))
        return found

    def ratios(self, check: str) -> NDArray[np.float64]:
        """Worked out again: keeping every check's ratios would take more memory than the designs do."""

        def ratio(block: _Block) -> Any:
            frame = Frame(self.rules, slice_columns(self.designs.columns, block.rows))
            outcome = judge(frame, self.rules.checks[check])
            frame.release()
            return outcome.every_ratio

        found: NDArray[np.float64] = self._gather(ratio, np.nan)
        return found

    def values(self, names: Sequence[str]) -> dict[str, NDArray[np.float64]]:
        """Some quantities for every row, with NaN where there is none."""
        found = {name: np.full(self.designs.count, np.nan) for name in names}
        for block in self.blocks if names else ():
            frame = Frame(self.rules, slice_columns(self.designs.columns, block.rows))
            for name in names:
                value = frame.value(name)
                found[name][block.rows] = np.where(
                    value.known & (self.verdicts[block.rows] != INVALID), value.data, np.nan
                )
            frame.release()
        return found

    @cached_property
    def flags(self) -> dict[str, dict[str, NDArray[np.bool_]]]:
        """For each status, the rows of each check that has it; for `missing`, the rows that lack each input."""
        masks: dict[str, dict[str, NDArray[np.bool_]]] = {}

        def flag(status: str, name: str, rows: slice, mask: Mask) -> None:
            if mask is not False:
                named = masks.setdefault(status, {})
                if name not in named:
                    named[name] = np.zeros(self.designs.count, np.bool_)
                named[name][rows] |= mask & (self.verdicts[rows] != INVALID) if self.errors else mask

        for block in self.blocks:
            every = ((name, it) for name, own in block.outcomes.items() for it in (own, own.advice) if it)
            for name, outcome in every:
                flag(outcome.unmet_status, name, block.rows, outcome.unmet)
                for case, taken in outcome.choice.taken:
                    if case.basis == "unverified" and case.body:
                        flag("unverified", name, block.rows, taken)
                for key, mask in outcome.holes.items():
                    if key.startswith(UNDEFINED):
                        flag("error", name, block.rows, mask)
                    elif outcome.rule.decides:
                        flag("missing", key, block.rows, mask)
            for kind, name, mask in block.others:
                flag(kind, name, block.rows, mask)
        for problem in self.designs.holds:
            flag("question", problem.subject, slice(None), np.bincount(problem.rows, minlength=self.designs.count) > 0)
        return masks


def _conflict(rules: RuleSet, rule: Conflict, designs: Designs, rows: NDArray[np.intp]) -> Problem:
    def fault(row: int) -> Fault:
        typed, frame = designs.typed(row), Frame(rules, slice_columns(designs.columns, row))
        values = []
        for name in (name for name in rule.names if name in rules.inputs):
            if name in typed:
                values.append(f"`{name}` is {typed[name]}")
            elif rules.name_kinds[name].numeric and frame.value(name).known is True:
                assumed = measure(frame.value(name).data, rules.unit(name, designs.system))
                values.append(f"`{name}` is assumed to be {assumed}")
        place = next(
            (designs.raw[name].place(row) for name in rule.names if name in typed and name in designs.raw), None
        )
        return Fault(f"{rule.label}: {' and '.join(values)}", place)

    return Problem(rows, fault)


def _evaluate_block(result: Evaluation, rows: slice) -> _Block:
    rules, designs, size = result.rules, result.designs, rows.stop - rows.start
    frame = Frame(rules, slice_columns(designs.columns, rows))
    conflicts = {
        rule: rows.start + np.flatnonzero(np.broadcast_to(found, size))
        for rule in rules.conflicts.values()
        if (found := frame.evaluate(rule.when).data) is not False
    }
    if designs.count == 1:
        outcomes = list(judge_all(frame).values())
    else:
        outcomes = [replace(judge(frame, rule), links=[]) for rule in rules.checks.values()]
    questions = ask_questions(frame, outcomes, [other.on_rows(rows) for other in designs.other_readings])
    failing, passing = failing_and_passing(rules, outcomes, questions)
    result.verdicts[rows] = verdict_codes(failing, passing)
    result.governing[rows], result.ratio[rows] = govern(outcomes, failing, size)
    result.utilisation[rows] = utilisation(outcomes)
    others, doubts = list(questions.flags()), {}
    for name, claim in designs.claims.items():
        others.append(("warn", CLAIM_PREFIX + name, disagrees(claim, frame.value(name), rows)))
        if claim.may_be_demand and (doubted := _exceeds(claim, frame.value(name), rows)) is not False:
            doubts[name] = rows.start + np.flatnonzero(np.broadcast_to(doubted, size))
    if designs.count == 1:
        result.working = frame, dict(zip(rules.checks, outcomes, strict=True)), questions
    else:
        frame.release()
        questions.release()
    kept = {name: replace(outcome, ratio=None) for name, outcome in zip(rules.checks, outcomes, strict=True)}
    return _Block(rows, kept, others, conflicts, doubts)


def in_parallel(work: Callable[[Item], Made], items: Sequence[Item]) -> Iterator[Made]:
    """Results in order. NumPy releases the interpreter's lock, so a second thread helps; more do not."""
    if len(items) < 3:
        yield from map(work, items)
        return
    from concurrent.futures import ThreadPoolExecutor

    pool = ThreadPoolExecutor(2)
    try:
        yield from pool.map(work, items)
    finally:
        pool.shutdown(cancel_futures=True)


def evaluate(rules: RuleSet, designs: Designs, progress: Progress | None = None) -> Evaluation:
    if designs.loads:
        from rulecheck.engine.load_readings import choose_the_reading

        choose_the_reading(designs)
    count = designs.count
    result = Evaluation(
        rules,
        designs,
        list(designs.errors),
        np.empty(count, np.int8),
        np.empty(count, np.int16),
        np.empty(count),
        np.empty(count),
    )
    slices = [slice(start, min(start + BLOCK_ROWS, count)) for start in range(0, count, BLOCK_ROWS)]
    conflicts: dict[Conflict, list[NDArray[np.intp]]] = {}
    for block in in_parallel(partial(_evaluate_block, result), slices):
        result.blocks.append(block)
        for rule, rows in block.conflicts.items():
            conflicts.setdefault(rule, []).append(rows)
        if progress:
            progress(block.rows.stop, count)
    result.errors += [_conflict(rules, rule, designs, np.concatenate(found)) for rule, found in conflicts.items()]
    if result.errors and designs.sheet.single:
        raise DesignError(*first_faults(result.errors, limits.FAULTS_SHOWN))
    for name in dict.fromkeys(name for block in result.blocks for name in block.doubts):
        doubted = np.concatenate([block.doubts[name] for block in result.blocks if name in block.doubts])
        designs.holds.append(_unexplained(designs, name, doubted))
    for problem in designs.holds:
        result.verdicts[problem.rows] = np.maximum(result.verdicts[problem.rows], INCOMPLETE)
    for problem in result.errors:
        result.verdicts[problem.rows], result.governing[problem.rows] = INVALID, -1
        result.ratio[problem.rows] = result.utilisation[problem.rows] = np.nan
    return result
