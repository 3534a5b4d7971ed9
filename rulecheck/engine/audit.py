"""The result of checking any number of designs. Details are made only for the rows that are asked for."""

from collections import Counter
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import asdict
from functools import cached_property
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import NDArray

from rulecheck import limits
from rulecheck.designs.cells import as_text
from rulecheck.designs.conversion import first_faults
from rulecheck.designs.sheet import Problem, Sheet
from rulecheck.engine.bearings import RESULTS_AT_ONCE, Bearings
from rulecheck.engine.envelopes import as_one, group_cases, severity
from rulecheck.engine.evaluation import Evaluation
from rulecheck.engine.governing import NO_CHECK
from rulecheck.engine.result_blocks import optional
from rulecheck.engine.results import (
    BearingResult,
    ColumnUse,
    Envelope,
    Result,
    ReviewResult,
    RuleStamp,
    SourceStamp,
    Standing,
)
from rulecheck.engine.verdicts import FAIL, INCOMPLETE, INVALID, PASS, STATUSES, VERDICTS
from rulecheck.errors import Fault, UsageError, printable, quote, suggest
from rulecheck.language.units import System
from rulecheck.rules.file_format import Verdict
from rulecheck.rules.layer_merging import RIVAL_PREFIX
from rulecheck.rules.layers import Layer
from rulecheck.rules.ruleset import RuleSet
from rulecheck.version import VERSION

_SCREENING = Fault("these rules only screen types, so no design passes them", None, "`rulecheck select` uses them")


def stamp(layer: Layer) -> RuleStamp:
    file = "" if layer.bundled or not layer.path else printable(layer.path.as_posix())
    return RuleStamp(
        id=layer.id, version=layer.header.version, digest=layer.digest, title=layer.header.title, file=file
    )


class Audit:
    """What `check` returns. docs/python.md lists the members that are public."""

    def __init__(
        self, rule_set: RuleSet, parts: Sequence[Evaluation], display: System | None, overrides: Mapping[str, Any]
    ) -> None:
        self.rule_set = rule_set
        self.parts = parts
        self._display = display
        self.overrides = {name: as_text(value) for name, value in overrides.items()}
        self.remarks: list[Fault] = []
        self.review: ReviewResult | None = None
        # What a review file adds: the project, and further files that must not be written over.
        self.titled = ""
        self.other_files: list[Path] = []
        self.bearings = Bearings(parts, display)
        self.verdict_codes = np.concatenate([part.verdicts for part in parts])

    def __repr__(self) -> str:
        return f"<Audit {self.verdict}: {len(self.bearings)} under {self.rule_set.name}>"

    @property
    def verdict(self) -> Verdict:
        return VERDICTS[int(self.verdict_codes.max())]

    @property
    def standing(self) -> Standing | None:
        return self.review.standing if self.review else None

    @property
    def rules(self) -> tuple[RuleStamp, ...]:
        return tuple(map(stamp, self.rule_set.layers))

    @property
    def counts(self) -> dict[Verdict, int]:
        return {verdict: int(np.count_nonzero(self.verdict_codes == code)) for code, verdict in enumerate(VERDICTS)}

    @property
    def verdicts(self) -> NDArray[np.str_]:
        return np.take(VERDICTS, self.verdict_codes)

    def _known(self, check: str) -> str:
        if check not in self.rule_set.checks:
            message = f"{quote(check)} is not a check of {self.rule_set.name}"
            raise UsageError(Fault(message, None, suggest(check, self.rule_set.checks)))
        return check

    def status_codes(self, check: str) -> NDArray[np.int8]:
        return np.concatenate([part.statuses(self._known(check)) for part in self.parts])

    def statuses(self, check: str) -> NDArray[np.str_]:
        return np.array(STATUSES)[self.status_codes(check)]

    def ratios(self, check: str | None = None) -> NDArray[np.float64]:
        """One check's ratios, or the governing check's, with NaN where there is none."""
        return np.concatenate([part.ratios(self._known(check)) if check else part.ratio for part in self.parts])

    def id(self, index: int) -> str:
        part, row = self.bearings.locate(index)
        return part.designs.sheet.id(row)

    def verdict_at(self, index: int) -> Verdict:
        return VERDICTS[int(self.verdict_codes[index])]

    def ratio_at(self, index: int) -> float | None:
        part, row = self.bearings.locate(index)
        return optional(part.ratio[row])

    def governing(self, index: int) -> str | None:
        part, row = self.bearings.locate(index)
        position = part.governing[row]
        return None if position == NO_CHECK else list(self.rule_set.checks)[position]

    def case(self, index: int) -> str:
        part, row = self.bearings.locate(index)
        return part.designs.sheet.case(row)

    def label(self, index: int) -> str:
        case = self.case(index)
        return f"{self.id(index)} ({case})" if case else self.id(index)

    @cached_property
    def _marks(self) -> dict[int, list[int]]:
        """Where there are load cases: the rows of each bearing, under the worst of them."""
        sheets = [part.designs.sheet for part in self.parts]
        if not any(sheet.cases for sheet in sheets):
            return {}
        groups = group_cases([(sheet.id(row), sheet.case(row)) for sheet in sheets for row in range(sheet.count)])
        codes = self.verdict_codes.tolist()
        ratios = self.ratios().tolist()

        def badness(row: int) -> tuple[int, float]:
            return codes[row], severity(ratios[row], failing=codes[row] == FAIL)

        return {max(rows, key=badness): rows for rows in groups}

    @cached_property
    def leads(self) -> NDArray[np.intp]:
        """A row for each bearing as people count them: its only one, or its worst load case."""
        return np.array(list(self._marks), np.intp) if self._marks else np.arange(len(self.bearings))

    def cases_of(self, lead: int) -> list[int]:
        return self._marks.get(lead, [lead])

    def shown(self, leads: Iterable[int], *, figures: bool = True) -> list[BearingResult]:
        """Bearings as people see them: load cases as one, and without the checks that do not apply."""
        groups = [self.cases_of(int(lead)) for lead in leads]
        every_row = [row for rows in groups for row in rows]
        results = iter(self.bearings.pick(every_row, only_applicable=True, figures=figures))
        return [as_one([next(results) for _ in rows]) for rows in groups]

    def each_shown(self, leads: Sequence[int]) -> Iterator[BearingResult]:
        """A few hundred at a time, so that a long schedule is never held whole."""
        for start in range(0, len(leads), RESULTS_AT_ONCE):
            yield from self.shown(leads[start : start + RESULTS_AT_ONCE])

    @property
    def lead_counts(self) -> dict[Verdict, int]:
        counts = np.bincount(self.verdict_codes[self.leads], minlength=len(VERDICTS))
        return dict(zip(VERDICTS, counts.tolist(), strict=True))

    @property
    def envelopes(self) -> tuple[Envelope, ...]:
        """The worst load case of each bearing; empty if no row names a case."""
        ratios = self.ratios()
        return tuple(
            Envelope(
                id=self.id(row),
                verdict=self.verdict_at(row),
                governing=self.governing(row),
                ratio=optional(ratios[row]),
                case=self.case(row) or None,
            )
            for row in self._marks
        )

    def worst_first(self, most: int) -> list[int]:
        """Unreadable rows lead, but never crowd out the failures, incomplete designs and passes that follow."""
        ratios = self.ratios()
        codes = self.verdict_codes[self.leads]
        worst: list[int] = []
        for code in (INVALID, FAIL, INCOMPLETE, PASS):
            rows = self.leads[codes == code]
            room = most - len(worst)
            if code == INVALID:
                readable = len(codes) - len(rows)
                room = max(most // 4, most - readable)
            order = -np.nan_to_num(ratios[rows], nan=np.inf if code == FAIL else -1)
            if 0 < room < len(rows):
                # Only the worst are sorted, since there may be a million.
                kept = order <= np.partition(order, room)[room]
                rows, order = rows[kept], order[kept]
            worst += rows[np.argsort(order, kind="stable")[:room]].tolist()
        return worst

    @property
    def system(self) -> System:
        return self._display or self.parts[0].designs.system

    @property
    def project(self) -> str:
        return self.titled or next(
            (part.designs.sheet.project for part in self.parts if part.designs.sheet.project), ""
        )

    @property
    def tables(self) -> list[Sheet]:
        """The sheets of bearings, then the details and reactions that they draw on."""
        sheets = [part.designs.sheet for part in self.parts]
        return [*sheets, *dict.fromkeys(joined for sheet in sheets for joined in sheet.joined)]

    @property
    def input_files(self) -> list[Path]:
        return [*(sheet.path for sheet in self.tables if sheet.path), *self.rule_set.files, *self.other_files]

    @property
    def notices(self) -> list[Fault]:
        notices = [*self.remarks, *self.rule_set.notices]
        if self.rule_set.only_screens:
            notices.append(_SCREENING)
        return notices + [fault for sheet in self.tables for fault in sheet.notices]

    @staticmethod
    def _first(problems: list[list[Problem]]) -> tuple[list[Fault], int]:
        """The faults to show, from each part's problems, and how many there are in all."""
        faults = [fault for of_part in problems for fault in first_faults(of_part, limits.FAULTS_SHOWN)]
        total = sum(1 if problem.is_shared else len(problem.rows) for of_part in problems for problem in of_part)
        return faults[: limits.FAULTS_SHOWN], total if total > limits.FAULTS_SHOWN else len(faults)

    def errors(self) -> tuple[list[Fault], int]:
        """The first faults on rows that could not be read, and how many there are in all."""
        return self._first([part.errors for part in self.parts])

    def warnings(self, *, with_shared_questions: bool = True) -> tuple[list[Fault], int]:
        def is_wanted(problem: Problem) -> bool:
            return with_shared_questions or not (problem.is_shared and problem.title)

        return self._first([list(filter(is_wanted, part.designs.warnings)) for part in self.parts])

    def shared_questions(self) -> dict[tuple[str, Fault], int]:
        """The questions that read the same for every bearing: each one's id and wording, and the rows that it holds."""
        held: Counter[tuple[str, Fault]] = Counter()
        for part in self.parts:
            for problem in part.designs.holds:
                if problem.is_shared:
                    held[problem.subject, problem.fault(int(problem.rows[0]))] += len(problem.rows)
            for doubt in dict.fromkeys(doubt for reading in part.designs.other_readings for doubt in reading.doubts):
                question = RIVAL_PREFIX + doubt.name
                rows = part.flags.get("question", {}).get(question)
                if rows is not None and rows.any():
                    held[question, Fault(doubt.about, None, doubt.advice)] += int(rows.sum())
        return held

    @property
    def summary(self) -> Result:
        """The result without its bearings."""
        sheets = [sheet for sheet in self.tables if sheet.digest or sheet.role == "bearings"]
        vocabulary = self.rule_set.vocabulary
        return Result(
            verdict=self.verdict,
            rules=self.rules,
            rule_files={stamp.id: stamp.file for stamp in self.rules if stamp.file},
            vocabulary=stamp(vocabulary) if vocabulary else None,
            program=f"rulecheck {VERSION}",
            project=self.project,
            sources=tuple(
                SourceStamp(
                    name=sheet.name,
                    digest=sheet.digest,
                    sheet=sheet.tab,
                    role=sheet.role,
                    columns=tuple(ColumnUse(**asdict(heading)) for heading in sheet.headings),
                )
                for sheet in sheets
            ),
            overrides=self.overrides,
            notices=tuple(fault.one_line for fault in self.notices),
            envelopes=self.envelopes,
            review=self.review,
            bearings=(),
        )

    def to_dict(self) -> dict[str, Any]:
        bearings = [bearing.model_dump(mode="json") for bearing in self.bearings]
        return self.summary.model_dump(mode="json") | {"bearings": bearings}
