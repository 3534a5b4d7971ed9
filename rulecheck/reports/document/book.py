"""A rule set as a book, to be read against the specification."""

import ast
import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import get_args

from rulecheck.engine.audit import stamp
from rulecheck.engine.tracing import OpenTracer, open_frame
from rulecheck.language import notation
from rulecheck.language.expressions import Expression
from rulecheck.language.notation import Math
from rulecheck.language.values import merge
from rulecheck.reports.blocks import (
    Block,
    Calculation,
    Document,
    Heading,
    Line,
    Named,
    Paragraph,
    Spans,
    Table,
    cite,
    code,
    lines,
    muted,
    section,
    strong,
)
from rulecheck.reports.document.combinations import combination_blocks
from rulecheck.reports.document.cover import Cover, rule_facts, today
from rulecheck.reports.wording import equations
from rulecheck.reports.wording.results import BASES, DISCLAIMER, count_of, sentence, spoken
from rulecheck.rules.file_format import Basis
from rulecheck.rules.rule_kinds import Branch, Check, NamedValue, Rule, TableRule
from rulecheck.rules.ruleset import RuleSet
from rulecheck.version import VERSION

BOX = "□"
_LEVELS = {"shall": "Mandatory", "should": "Recommended", "review": "For a person to review"}
_UNCITED = "Definitions, and checks of consistency"
_SURENESS = get_args(Basis).index


def _article(citation: str) -> tuple[bool, str, list[int]]:
    """Where a citation stands: whether it has no number, its document, and its article's numbers."""
    found = re.search(r"\d+(?:[.-]\d+)*", first := citation.split(";")[0])
    if not found:
        return True, "", []
    document = re.sub(r"\b(LRFD|Eqs?|Tables?|Figure|Fig|C)\b\.?", "", first[: found.start()]).strip(" ,")
    return False, document, [int(number[:9]) for number in re.split("[.-]", found[0].partition("-")[0])]


@dataclass
class BookEntry:
    rule: Rule
    cases: list[Branch]
    # The parameters that are written into it.
    constants: list[NamedValue]
    basis: Basis

    @property
    def citation(self) -> str:
        return "; ".join(dict.fromkeys(filter(None, (case.cite or self.rule.cite for case in self.cases))))

    @property
    def heading(self) -> str:
        uncited, document, numbers = _article(self.citation)
        return _UNCITED if uncited else f"{document or 'Article'} {'.'.join(map(str, numbers[: 1 if document else 3]))}"


class Contents:
    def __init__(self, rules: RuleSet, choices: Mapping[str, str]) -> None:
        self.rules, self.choices, self.frame = rules, choices, open_frame(rules, choices)
        self.checks = [rule for rule in rules.checks.values() if self.frame.choose(rule).left is not True]
        reported = [it for it in rules.reported.values() if self.frame.choose(it).left is not True]
        tracer = OpenTracer(self.frame)
        read = merge(*map(tracer.reads, (*self.checks, *reported)), {rule.name: True for rule in reported})
        self.values = [rule for name, rule in rules.values.items() if name in read or not choices]

    def _provision(self, rule: Rule) -> BookEntry:
        cases = []
        for case in rule.cases:
            when = self.frame.evaluate(case.when)
            cases += [case] * (when.false is not True)
            if when.data is True:
                break
        parts = [rule.when, *(part for case in cases for part in (case.when, case.body))]
        names = dict.fromkeys(name for part in parts if part for name in part.names)
        constants = [it for it in map(self.rules.values.get, names) if it and it.kind == "parameter"]
        bases = [
            self.rules.basis_of(it, case)
            for it in (rule, *constants)
            for case in it.cases
            if it is not rule or case in cases
        ]
        return BookEntry(rule, cases, constants, max(bases, key=_SURENESS, default=rule.basis))

    @cached_property
    def provisions(self) -> list[BookEntry]:
        worked = [
            rule
            for rule in self.values
            if rule.kind == "quantity" or (rule.kind == "input" and rule.cite and rule.cases)
        ]
        every = [self._provision(rule) for rule in (*worked, *self.checks) if rule.kind != "gap"]
        return sorted((it for it in every if it.cases), key=lambda it: _article(it.citation))

    def _math(self, expression: Expression | ast.expr) -> list[Math]:
        return equations.pieces_of(equations.in_symbols(expression, self.rules, constants=True))

    def _condition(self, label: str, when: Expression | None) -> Iterator[Line]:
        """Without the parts that the book's type settles."""
        joined = when and isinstance(when.tree, ast.BoolOp) and isinstance(when.tree.op, ast.And)
        parts = getattr(when.tree, "values", []) if when and joined else [when.tree] if when else []
        if left := [part for part in parts if self.frame.evaluator.value(part).data is not True]:
            yield Line(label, self._math(left[0] if len(left) == 1 else ast.BoolOp(ast.And(), left)))

    def _origin(self, rule: Rule, case: Branch) -> str:
        said, old = f"set by {case.author or case.layer}; {self.rules.basis_of(rule, case)}", case.replaced
        if old and old.body and case.body and old.body.shape != case.body.shape:
            said += f". It replaces {equations.in_symbols(old.body, self.rules, constants=True)}, from {old.author}"
        return " ".join(filter(None, (sentence("; ".join(filter(None, (case.cite, said)))), sentence(case.reason))))

    def _case(self, rule: Rule, case: Branch, *, later: bool) -> Iterator[Line]:
        conditions = list(self._condition("Else, where" if later else "Where", case.when))
        yield from conditions
        lead = {"check": "Requires", "input": "If not given"}.get(rule.kind, "Is") if case.body else "Asks"
        note = " ".join(filter(None, (self._origin(rule, case), case.note if case.note != rule.note else "")))
        asks = "" if case.body else f"{sentence(case.fix)} "
        own = (
            (equations.name_of(rule.name, self.rules), notation.operator("="))
            if isinstance(rule, NamedValue) and rule.symbol
            else ()
        )
        pieces = self._math(case.body) if case.body else []
        pieces = [notation.row(*own, pieces[0]), *pieces[1:]] if pieces else []
        label = f"Else {lead.lower()}" if later and not conditions else lead
        yield Line(label, pieces, " ".join(spoken(asks + note, self.rules).split()))

    def block(self, provision: BookEntry, *, boxed: bool = True) -> Calculation:
        rule, steps = provision.rule, list(self._condition("Applies where", provision.rule.when))
        for index, case in enumerate(provision.cases):
            steps += self._case(rule, case, later=bool(index))
        if isinstance(rule, Check):
            steps += self._condition("Only warns where", rule.only_warns)
        for constant in provision.constants:
            value = equations.name_of(constant.name, self.rules, constants=True)
            steps.append(Line(muted(constant.label), [value], self._origin(constant, constant.cases[0])))
        if boxed:
            steps.append(Line(f"{BOX} Verified", [], "By ______________________   Date ______________"))
        kind = (
            _LEVELS[rule.level] + f", {rule.category}" * (rule.level != "review")
            if isinstance(rule, Check)
            else rule.kind.capitalize()
        )
        words = " ".join(spoken(rule.note, self.rules).split())
        origin = lines([code(rule.name), muted(f"  {kind}; basis: {provision.basis}")], words)
        return Calculation([strong(rule.label), f"   {provision.citation}"], origin, steps, [], "", "")

    def worklist(self) -> Iterator[Block]:
        yield Heading("Worklist: provisions that are not confirmed")
        doubted = {basis: [it for it in self.provisions if it.basis == basis] for basis in ("unverified", "secondary")}
        for basis, own in ((basis, own) for basis, own in doubted.items() if own):
            rows: list[list[Spans]] = [[BOX, it.rule.label, it.citation, it.cases[0].author] for it in own]
            yield Paragraph([strong(f"{basis.capitalize()}: "), f"{BASES[basis]}."])
            yield Table(["", "Provision", "Citation", "Set by"], rows, [0, 3, 2, 0])
        yield from () if any(doubted.values()) else [Paragraph("None: each is printed in a source document.")]

    def _symbol(self, rule: NamedValue) -> list[Spans]:
        body = rule.cases[0].body if rule.kind == "input" and len(rule.cases) == 1 and not rule.cases[0].when else None
        worked = rule.kind == "input" and rule.cases
        default: Spans = Named("", "", math=self._math(body)) if body else "Worked out" if worked else ""
        unit = self.rules.unit(rule.name, self.rules.system).name if self.rules.name_kinds[rule.name].numeric else ""
        return [notation.symbol(rule.symbol) if rule.symbol else "", lines(rule.label, code(rule.name)), unit, default]

    def appendices(self) -> Iterator[Block]:
        named = [rule for rule in self.values if rule.kind == "input" or (rule.kind == "quantity" and rule.symbol)]
        named.sort(key=lambda rule: (not rule.symbol, rule.symbol.lower(), rule.label))
        yield Heading("Symbols and inputs", new_page=True)
        yield Table(["Symbol", "Meaning", "Unit", "If not given"], list(map(self._symbol, named)), [0, 4, 0, 4])
        for index, rule in enumerate(rule for rule in self.values if isinstance(rule, TableRule)):
            yield from [Heading("Tables")] * (not index)
            keys = (
                f"{it.name} ({it.between} between rows; {it.beyond} past the ends)" if it.between else it.name
                for it in rule.table.axes
            )
            yield from (Heading(f"{BOX} {rule.label}", 3), Paragraph(muted(self._origin(rule, rule.cases[0]))))
            yield Table([", ".join(keys), "Value"], list(map(list, rule.table.rows().items())), [2, 1])
        yield from combination_blocks(self.rules, BOX)
        gaps = [
            lines(
                [strong(it.label), f"  {it.cite}"],
                *(Named("Where ", "", math=line.pieces) for line in self._condition("", it.when)),
                cite(spoken(it.fix, self.rules)),
            )
            for it in self.checks
            if it.kind == "gap"
        ]
        yield from section("Gaps: provisions that apply, and are not encoded", gaps, 2)
        removed = (f"{it.target}, by {it.layer}: {sentence(it.reason)} {it.cite}" for it in self.rules.removed)
        yield from section("Removed", removed, 2)

    def body(self) -> Iterator[Block]:
        yield from (Paragraph(" ".join(self.rules.top.header.description.split())), Paragraph(muted(DISCLAIMER)))
        yield from section("About these rules", (fault.one_line for fault in self.rules.notices))
        yield from self.worklist()
        heading = None
        for provision in self.provisions:
            if provision.heading != heading:
                yield Heading(provision.heading, new_page=heading is None)
            heading = provision.heading
            yield self.block(provision)
        yield from self.appendices()


def book_document(rules: RuleSet, choices: Mapping[str, str], cover: Cover) -> Document:
    book, sources = Contents(rules, choices), dict.fromkeys(it for layer in rules.layers for it in layer.header.sources)
    doubted = sum(provision.basis != "source" for provision in book.provisions)
    facts: list[tuple[str, Spans]] = [
        ("Rules", lines(*((it.header.title or it.id, muted(f"  {it.pinned}")) for it in rules.layers))),
        ("Type", ", ".join(choices.values()).replace("_", " ")),
        ("Encoded from", lines(*sources)),
        ("Date", today()),
    ]
    return Document(
        title="Rule book",
        subject=rules.name,
        date=today(),
        facts=[fact for fact in facts if fact[1]],
        headline=Paragraph(
            strong(f"{count_of(len(book.provisions), 'provision')}, {doubted:,} not confirmed"), "review"
        ),
        body=book.body,
        paper=cover.paper_for(rules.system),
        record=[("Rules", rule_facts(map(stamp, rules.layers))), ("Program", f"rulecheck {VERSION}")],
        signed_by=("Verified by",),
        **cover.letterhead,
    )
