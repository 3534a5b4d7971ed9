"""Everything about single designs, worked out for a few hundred rows at a time."""

import ast
import math
from collections.abc import Iterable, Sequence
from functools import cached_property
from typing import Any

import numpy as np

from rulecheck.designs.cells import as_text
from rulecheck.designs.conversion import faults_on, is_blank
from rulecheck.engine.comparisons import Comparisons
from rulecheck.engine.evaluation import Evaluation, disagrees
from rulecheck.engine.findings import Findings
from rulecheck.engine.judging import STATUSES, Link, Outcome, judge_all
from rulecheck.engine.named_values import Frame, slice_columns
from rulecheck.engine.questions import ask_questions
from rulecheck.engine.results import BearingResult, CheckResult, ClaimResult, Requirement, Support
from rulecheck.engine.rivals import data_read
from rulecheck.engine.tracing import Reads, Tracer
from rulecheck.engine.unread import exempted, read_by
from rulecheck.engine.verdicts import INVALID, VERDICTS
from rulecheck.language.units import System, Unit
from rulecheck.language.values import UNDEFINED, Mask, anywhere, at_row, both, merge, negate, within
from rulecheck.rules.layer_merging import CLAIM_PREFIX
from rulecheck.rules.ruleset import Rule
from rulecheck.rules.vocabulary_extras import extras_of


def optional(number: Any) -> float | None:
    return None if number is None or not math.isfinite(number) else float(number)


class Details:
    """`row` arguments are positions in `rows`."""

    def __init__(self, evaluation: Evaluation, rows: Sequence[int], system: System | None) -> None:
        self.evaluation, self.rows = evaluation, np.asarray(rows, np.intp)
        self.rules, self.designs = evaluation.rules, evaluation.designs
        self.system = system or self.designs.system
        if evaluation.working:
            self.frame, self.outcomes, questions = evaluation.working
        else:
            self.frame = Frame(self.rules, slice_columns(self.designs.columns, self.rows))
            self.outcomes = judge_all(self.frame)
            questions = ask_questions(self.frame, list(self.outcomes.values()))
        self.findings = Findings(self.frame, questions, self.designs, self.system)
        self.measure = self.findings.measure
        self.tracer = Tracer(self.frame)
        self.reads = {
            name: {} if rule.kind == "caution" else self.tracer.reads(rule) for name, rule in self.rules.checks.items()
        }
        self._statuses = {name: outcome.statuses() for name, outcome in self.outcomes.items()}
        self._supports = {name: self._possible_supports(outcome) for name, outcome in self.outcomes.items()}
        self._units: dict[Any, Unit] = {}
        self.comparisons = Comparisons(self.rules, self.system)
        self._inapplicable: dict[str, CheckResult] = {}

    @cached_property
    def _figures(self) -> dict[str, Mask]:
        """The numeric quantities, each with the rows where it has a value."""
        names = (name for name, rule in self.rules.values.items() if rule.kind == "quantity")
        return {name: self.frame.value(name).known for name in names if self.rules.name_kinds[name].numeric}

    @cached_property
    def _rested_on(self) -> Reads:
        figures = (within(self.tracer.beneath(name), rows) for name, rows in self._figures.items())
        claimed = (self.tracer.beneath(name) | {name: True} for name in self.designs.claims)
        return merge(*self.reads.values(), *figures, *claimed)

    @cached_property
    def _used(self) -> Reads:
        checks = (read_by(self.tracer, rule) for rule in self.rules.checks.values() if rule.level == "review")
        reported = {name: rows for name, rows in self._figures.items() if self.rules.values[name].reported}
        behind = data_read(self.tracer, self.findings.questions.rivals)
        compared = {
            rival.rule.name: True for rival in self.findings.questions.rivals if rival.rule.replaced != rival.rule.name
        }
        return merge(*self.reads.values(), *checks, self.tracer.with_beneath(reported), behind, dict(compared))

    @cached_property
    def _exempted(self) -> list[tuple[Rule, Reads]]:
        return [(rule, exempted(self.frame, rule)) for rule in self.rules.exemptions.values()]

    def unused(self, names: Iterable[str], row: int) -> dict[str, str]:
        def reason(name: str) -> str:
            return next(
                (rule.reason.strip() for rule, rows in self._exempted if at_row(rows.get(name, False), row)), ""
            )

        return {name: reason(name) for name in names if not at_row(self._used.get(name, False), row)}

    @cached_property
    def assumed(self) -> dict[str, Mask]:
        """Each default that a result rested on."""
        frame = self.frame
        found = {
            name: both(both(self._rested_on[name], negate(frame.given(name).data)), frame.value(name).known)
            for name in self.rules.inputs
            if name in self._rested_on
        }
        return {name: rows for name, rows in found.items() if rows is not False}

    @cached_property
    def reported(self) -> dict[str, Mask]:
        """Quantities, and the inputs that have defaults, which results treat alike."""
        found: Reads = {}
        for name, rule in self.rules.inputs.items():
            if rule.cases and rule.form.numeric:
                found = merge(found, {name: self.frame.given(name).data}, {name: self.assumed.get(name, False)})
        return {name: rows for name, rows in (self._figures | found).items() if rows is not False}

    def unit(self, name: str) -> Unit:
        if name not in self._units:
            self._units[name] = self.rules.unit(name, self.system)
        return self._units[name]

    def _required(self, outcome: Outcome, link: Link, row: int) -> Requirement | None:
        unit, sign = self.comparisons.unit(link), link.node.ops[link.position]
        chain = [other for other in outcome.links if other.node is link.node and at_row(other.rows, row)]
        sides = [unit.from_base(at_row(side, row)) for other in chain for side in (other.demand, other.limit)]
        demand, limit = sides[2 * chain.index(link) :][:2]
        strict = isinstance(sign, ast.Lt | ast.Gt)
        if not all(map(math.isfinite, sides)) or isinstance(sign, ast.NotEq):
            return None
        if len(chain) == 2 and link.has_ratio and sides[1] == sides[2]:
            return Requirement(sides[1], sides[0], sides[3], strict)
        if isinstance(sign, ast.Eq):
            return Requirement(demand, limit, limit, strict)
        return (
            Requirement(limit, demand, None, strict)
            if self.comparisons.is_provided(link)
            else Requirement(demand, None, limit, strict)
        )

    @cached_property
    def _to_confirm(self) -> list[tuple[str, str, Mask]]:
        found = []
        for name, entry in extras_of(self.rules, "form").get("to_confirm", {}).items():
            if name in self.rules.inputs:
                stated = anywhere(self.frame.given(other).data for other in (name, *entry.get("unless", ())))
                rested = self.assumed.get(name, False) if "unless" not in entry else True
                found.append((str(name), str(entry["text"]), both(rested, negate(stated))))
        return found

    def _possible_supports(self, outcome: Outcome) -> list[tuple[Support, Mask]]:
        if not outcome.choice.taken:
            return []
        height = {layer.id: index for index, layer in enumerate(self.rules.layers)}
        found: list[tuple[Support, Mask]] = []
        for name, read in self.reads[outcome.rule.name].items():
            rule = self.rules.values[name]
            read = both(read, negate(self.frame.given(name).data)) if rule.kind == "input" else read
            for case, rows in self.frame.choose(rule).taken if read is not False else ():
                for own, own_rows in outcome.choice.taken:
                    notable = case.basis != "source" or height.get(case.layer, -1) > height.get(own.layer, -1)
                    if notable and (where := both(both(read, rows), own_rows)) is not False:
                        found.append((Support(name=name, layer=case.layer, basis=case.basis, cite=case.cite), where))
        return found

    def worst_link(self, name: str, row: int) -> Link | None:
        def badness(link: Link) -> tuple[bool, float]:
            broken = not at_row(link.holds, row)
            demand, limit = float(at_row(link.demand, row)), float(at_row(link.limit, row))
            return broken, demand / limit if limit > 0 else math.inf if broken else -math.inf

        return max((link for link in self.outcomes[name].links if at_row(link.rows, row)), key=badness, default=None)

    def check(self, name: str, row: int) -> CheckResult:
        status = STATUSES[at_row(self._statuses[name], row)]
        if status == "not_applicable" and name in self._inapplicable:
            return self._inapplicable[name]
        outcome = self.outcomes[name].at(row)
        rule, case = outcome.rule, outcome.choice.case_at(row)
        stated = case or rule
        fields: dict[str, Any] = {"status": status, "title": rule.label, "layer": stated.layer}
        fields |= {"basis": self.rules.basis_of(rule, stated), "category": rule.category}
        fields |= {"cite": stated.cite or ("" if case else rule.cases[0].cite), "case": case.name if case else ""}
        fields["level"] = None if rule.kind == "gap" else rule.level
        if status == "not_applicable":
            return self._inapplicable.setdefault(name, CheckResult(**fields))
        holes = [key for key, rows in outcome.holes.items() if at_row(rows, row)]
        if status == "missing":
            fields["missing"] = sorted(holes)
        elif status == "error":
            fields["error"] = "; ".join(key[1:] for key in holes if key.startswith(UNDEFINED))
        elif link := self.worst_link(name, row):
            unit = self.comparisons.unit(link)
            demand, limit = (optional(unit.from_base(at_row(side, row))) for side in (link.demand, link.limit))
            fields |= {
                "demand": demand,
                "limit": limit,
                "unit": unit.name,
                "minimum": self.comparisons.is_minimum(link),
                "required": self._required(outcome, link, row),
                "ratio": optional(at_row(outcome.ratio, row)),
            }
        if (status != "pass" or rule.only_notes) and (
            values := self.findings.known(rule.listed.get("states", ()), row)
        ):
            fields["finding"] = f"Here: {self.findings.in_words(values)}."
        supports = [support for support, rows in self._supports[name] if at_row(rows, row)]
        return CheckResult(**fields, fix="" if status == "pass" else stated.fix, rests_on=tuple(supports))

    def claim(self, name: str, row: int) -> ClaimResult | None:
        if name not in self.designs.claims:
            cell = self.designs.sheet.claims[name].cells.cell(int(self.rows[row]))
            return None if is_blank(cell) else ClaimResult(claimed=as_text(cell), computed=None, agrees=None)
        claim, value, unit = self.designs.claims[name], self.frame.value(name), self.unit(name)
        claimed = at_row(claim.values, int(self.rows[row]))
        if np.isnan(claimed):
            return None
        known = at_row(value.known, row)
        return ClaimResult(
            claimed=unit.from_base(claimed),
            computed=optional(unit.from_base(at_row(value.data, row))) if known else None,
            agrees=not at_row(disagrees(claim, value, self.rows), row) if known else None,
            unit=unit.name,
        )

    def _disagreement(self, rule: Rule, claim: ClaimResult) -> CheckResult:
        return CheckResult(
            status="warn",
            title=f"Claimed figure: {rule.label}",
            level="should",
            cite=rule.cite,
            layer=rule.layer,
            basis=rule.basis,
            demand=float(claim.claimed),
            limit=claim.computed,
            unit=claim.unit,
            fix="Correct the figure, or the inputs that it comes from.",
        )

    def bearing(self, row: int) -> BearingResult:
        evaluation, sheet, position = self.evaluation, self.designs.sheet, int(self.rows[row])
        fields: dict[str, Any] = {
            "id": sheet.id(position),
            "case": sheet.case(position) or None,
            "verdict": VERDICTS[evaluation.verdicts[position]],
            "units": self.system,
            "source": sheet.name,
            "inputs": self.designs.typed(position),
            "warnings": [fault.one_line for fault in faults_on(self.designs.warnings, position)],
        }
        if evaluation.verdicts[position] == INVALID:
            return BearingResult(**fields, errors=tuple(f.one_line for f in faults_on(evaluation.errors, position)))
        checks = {name: self.check(name, row) for name in self.outcomes}
        checks |= self.findings.of(row, position)
        claims = {name: claim for name in sheet.claims if (claim := self.claim(name, row))}
        governing = evaluation.governing[position]
        for name, claim in claims.items():
            if claim.agrees is False:
                checks[CLAIM_PREFIX + name] = self._disagreement(self.rules.values[name], claim)
        return BearingResult(
            **fields,
            governing=list(self.outcomes)[governing] if governing >= 0 else None,
            ratio=optional(evaluation.ratio[position]),
            utilisation=optional(evaluation.utilisation[position]),
            checks=checks,
            to_confirm={name: text for name, text, rows in self._to_confirm if at_row(rows, row)},
            quantities={name: self.measure(name, row) for name, rows in self.reported.items() if at_row(rows, row)},
            assumed={name: self.measure(name, row) for name, rows in self.assumed.items() if at_row(rows, row)},
            outputs={name: self.measure(name, row) for name in self.rules.outputs if at_row(self._figures[name], row)},
            claims=claims,
            unused=self.unused(fields["inputs"], row),
        )
