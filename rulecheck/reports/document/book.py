"""A rule set as a book, to be read against the specification."""

import ast
import re
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple, get_args

from rulecheck.engine.audit import stamp
from rulecheck.engine.open_designs import OpenTracer, open_frame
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
from rulecheck.reports.document.cover import Cover, layer_titles, rule_facts, today
from rulecheck.reports.wording import equations
from rulecheck.reports.wording.results import BASES, DISCLAIMER, count_of, joined, sentence, spoken, unwrapped
from rulecheck.rules.file_format import Basis
from rulecheck.rules.rule_kinds import (
    Branch,
    Caution,
    Check,
    Gap,
    Input,
    NamedValue,
    Parameter,
    Quantity,
    Rule,
    TableRule,
)
from rulecheck.rules.ruleset import RuleSet
from rulecheck.version import VERSION

BOX = "□"
_LEVELS = {"shall": "Mandatory", "should": "Recommended", "review": "For a person to review"}
_UNCITED = "Definitions, and checks of consistency"
# Of one number in a citation.
_MOST_DIGITS = 9


class _ArticlePlace(NamedTuple):
    """Where a citation stands in the book. One with no number sorts last."""

    is_unnumbered: bool
    # Empty for the specification itself.
    document: str
    numbers: list[int]


def _article(citation: str) -> _ArticlePlace:
    """The place of the first, where it cites several."""
    first, _, _ = citation.partition(";")
    match = re.search(r"\d+(?:[.-]\d+)*", first)
    if not match:
        return _ArticlePlace(is_unnumbered=True, document="", numbers=[])
    document = re.sub(r"\b(LRFD|Eqs?|Tables?|Figure|Fig|C)\b\.?", "", first[: match.start()]).strip(" ,")
    # After a hyphen comes the number of an equation or a table.
    article, _, _ = match.group().partition("-")
    numbers = [int(number[:_MOST_DIGITS]) for number in article.split(".")]
    return _ArticlePlace(is_unnumbered=False, document=document, numbers=numbers)


def _least_sure(bases: Iterable[Basis]) -> Basis:
    return max(bases, key=get_args(Basis).index)


def _conjuncts(condition: Expression) -> list[ast.expr]:
    """Its parts, if `and` joins them; or else the whole."""
    tree = condition.tree
    return tree.values if isinstance(tree, ast.BoolOp) and isinstance(tree.op, ast.And) else [tree]


def _is_worked_out(rule: NamedValue) -> bool:
    """A quantity, or an input whose default has a citation."""
    return isinstance(rule, Quantity) or (isinstance(rule, Input) and bool(rule.cite and rule.cases))


def _kind_in_words(rule: Rule) -> str:
    if isinstance(rule, Caution) and rule.is_question:
        return "Question"
    if not isinstance(rule, Check):
        return rule.kind.capitalize()
    level = _LEVELS[rule.level]
    return level if rule.level == "review" else f"{level}, {rule.category}"


def _verb(rule: Rule, case: Branch) -> str:
    if not case.body:
        return "Asks"
    if isinstance(rule, Check):
        return "Requires"
    return "If not given" if isinstance(rule, Input) else "Is"


@dataclass
class BookEntry:
    """A rule, with those of its cases that can apply to the book's type."""

    rule: Rule
    cases: list[Branch]
    # The parameters that are written into it.
    constants: list[NamedValue]
    basis: Basis

    @property
    def citation(self) -> str:
        citations = dict.fromkeys(case.cite or self.rule.cite for case in self.cases)
        return joined("; ", *citations)

    @property
    def heading(self) -> str:
        place = _article(self.citation)
        if place.is_unnumbered:
            return _UNCITED
        if place.document:
            return f"{place.document} {place.numbers[0]}"
        return f"Article {'.'.join(map(str, place.numbers[:3]))}"


class Contents:
    """What bears on the designs that have these `choices`, such as one type of bearing. With none, every rule."""

    def __init__(self, rules: RuleSet, choices: Mapping[str, str]) -> None:
        self.rules = rules
        self.choices = choices
        self.frame = open_frame(rules, choices)
        self.checks = [rule for rule in rules.checks.values() if self._can_apply(rule)]
        reported = [rule for rule in rules.reported.values() if self._can_apply(rule)]
        tracer = OpenTracer(self.frame)
        reads = [tracer.reads(rule) for rule in (*self.checks, *reported)]
        used = merge(*reads, {rule.name: True for rule in reported})
        self.values = [rule for name, rule in rules.values.items() if name in used or not choices]

    def _can_apply(self, rule: Rule) -> bool:
        return self.frame.choose(rule).left is not True

    def _possible_cases(self, rule: Rule) -> list[Branch]:
        """Without those that the choices rule out, or that follow one which they make certain."""
        cases = []
        for case in rule.cases:
            when = self.frame.evaluate(case.when)
            if when.false is not True:
                cases.append(case)
            if when.data is True:
                break
        return cases

    def _constants(self, rule: Rule, cases: list[Branch]) -> list[NamedValue]:
        formulas = [rule.when]
        for case in cases:
            formulas += [case.when, case.body]
        names = dict.fromkeys(name for formula in formulas if formula for name in formula.names)
        return [value for value in map(self.rules.values.get, names) if isinstance(value, Parameter)]

    def _provision(self, rule: Rule) -> BookEntry:
        cases = self._possible_cases(rule)
        constants = self._constants(rule, cases)
        bases = [self.rules.basis_of(rule, case) for case in cases]
        bases += [self.rules.basis_of(constant, case) for constant in constants for case in constant.cases]
        return BookEntry(rule, cases, constants, _least_sure(bases) if bases else rule.basis)

    @cached_property
    def provisions(self) -> list[BookEntry]:
        """In the order of their articles."""
        worked_out = [rule for rule in self.values if _is_worked_out(rule)]
        checks = [rule for rule in self.checks if not isinstance(rule, Gap)]
        entries = [self._provision(rule) for rule in (*worked_out, *checks)]
        return sorted((entry for entry in entries if entry.cases), key=lambda entry: _article(entry.citation))

    def _math(self, expression: Expression | ast.expr) -> list[Math]:
        return equations.pieces_of(equations.in_symbols(expression, self.rules, constants=True))

    def _condition(self, label: str, when: Expression | None) -> Iterator[Line]:
        """Without the parts that the book's type settles; no line if it settles them all."""
        if not when:
            return
        unsettled = [part for part in _conjuncts(when) if self.frame.value_of(part).data is not True]
        if len(unsettled) == 1:
            yield Line(label, self._math(unsettled[0]))
        elif unsettled:
            yield Line(label, self._math(ast.BoolOp(ast.And(), unsettled)))

    def _origin(self, rule: Rule, case: Branch) -> str:
        origin = f"set by {case.author or case.layer}; {self.rules.basis_of(rule, case)}"
        old = case.replaced
        if old and old.body and case.body and old.body.shape != case.body.shape:
            origin += f". It replaces {equations.in_symbols(old.body, self.rules, constants=True)}, from {old.author}"
        return joined(" ", sentence(joined("; ", case.cite, origin)), sentence(case.reason))

    def _formula(self, rule: Rule, body: Expression) -> list[Math]:
        """After its symbol, if it has one."""
        first, *others = self._math(body)
        if isinstance(rule, NamedValue) and rule.symbol:
            return [notation.row(equations.name_of(rule.name, self.rules), notation.operator("="), first), *others]
        return [notation.row(first), *others]

    def _case(self, rule: Rule, case: Branch, *, later: bool) -> Iterator[Line]:
        conditions = list(self._condition("Else, where" if later else "Where", case.when))
        yield from conditions
        label = _verb(rule, case)
        if later and not conditions:
            label = f"Else {label.lower()}"
        note = self._origin(rule, case)
        if case.note != rule.note:
            note += f" {case.note}"
        if case.body:
            pieces = self._formula(rule, case.body)
        else:
            pieces = []
            note = f"{sentence(case.fix)} {note}"
        yield Line(label, pieces, unwrapped(spoken(note, self.rules)))

    def block(self, provision: BookEntry, *, boxed: bool = True) -> Calculation:
        """With `boxed`, it ends in a box to tick and a place to sign."""
        rule = provision.rule
        steps = list(self._condition("Applies where", rule.when))
        for index, case in enumerate(provision.cases):
            steps += self._case(rule, case, later=index > 0)
        if isinstance(rule, Check):
            steps += self._condition("Only warns where", rule.only_warns)
        for constant in provision.constants:
            value = equations.name_of(constant.name, self.rules, constants=True)
            steps.append(Line(muted(constant.label), [value], self._origin(constant, constant.cases[0])))
        if boxed:
            steps.append(Line(f"{BOX} Verified", [], "By ______________________   Date ______________"))
        about = [code(rule.name), muted(f"  {_kind_in_words(rule)}; basis: {provision.basis}")]
        origin = lines(about, unwrapped(spoken(rule.note, self.rules)))
        return Calculation([strong(rule.label), f"   {provision.citation}"], origin, steps)

    def worklist(self) -> Iterator[Block]:
        yield Heading("Worklist: provisions that are not confirmed")
        for basis in ("unverified", "secondary"):
            rows = [
                [BOX, provision.rule.label, provision.citation, provision.cases[0].author]
                for provision in self.provisions
                if provision.basis == basis
            ]
            if rows:
                yield Paragraph([strong(f"{basis.capitalize()}: "), f"{BASES[basis]}."])
                yield Table(["", "Provision", "Citation", "Set by"], rows, shares=[0, 3, 2, 0])
        if all(provision.basis == "source" for provision in self.provisions):
            yield Paragraph("None: each is printed in a source document.")

    def _default(self, rule: NamedValue) -> Spans:
        """An input's, written out only if it is one formula."""
        if not isinstance(rule, Input) or not rule.cases:
            return ""
        first, *others = rule.cases
        if first.body and not first.when and not others:
            return Named("", "", math=self._math(first.body))
        return "Worked out"

    def _symbol(self, rule: NamedValue) -> list[Spans]:
        symbol = notation.symbol(rule.symbol) if rule.symbol else ""
        unit = self.rules.unit(rule.name, self.rules.system).name if self.rules.name_kinds[rule.name].numeric else ""
        return [symbol, lines(rule.label, code(rule.name)), unit, self._default(rule)]

    def _symbols(self) -> Iterator[Block]:
        named = [
            rule for rule in self.values if isinstance(rule, Input) or (isinstance(rule, Quantity) and rule.symbol)
        ]
        named.sort(key=lambda rule: (not rule.symbol, rule.symbol.lower(), rule.label))
        yield Heading("Symbols and inputs", new_page=True)
        yield Table(
            ["Symbol", "Meaning", "Unit", "If not given"], [self._symbol(rule) for rule in named], shares=[0, 4, 0, 4]
        )

    def _tables(self) -> Iterator[Block]:
        tables = [rule for rule in self.values if isinstance(rule, TableRule)]
        if tables:
            yield Heading("Tables")
        for rule in tables:
            keys = (
                f"{axis.name} ({axis.between} between rows; {axis.beyond} past the ends)" if axis.between else axis.name
                for axis in rule.table.axes
            )
            rows = [[key, value] for key, value in rule.table.rows().items()]
            yield Heading(f"{BOX} {rule.label}", level=3)
            yield Paragraph(muted(self._origin(rule, rule.cases[0])))
            yield Table([", ".join(keys), "Value"], rows, shares=[2, 1])

    def _gap(self, gap: Gap) -> Spans:
        conditions = [Named("Where ", "", math=line.pieces) for line in self._condition("", gap.when)]
        return lines([strong(gap.label), f"  {gap.cite}"], *conditions, cite(spoken(gap.fix, self.rules)))

    def appendices(self) -> Iterator[Block]:
        yield from self._symbols()
        yield from self._tables()
        yield from combination_blocks(self.rules, BOX)
        gaps = [self._gap(rule) for rule in self.checks if isinstance(rule, Gap)]
        yield from section("Gaps: provisions that apply, and are not encoded", gaps, level=2)
        removals = (
            f"{removal.target}, by {removal.layer}: {sentence(removal.reason)} {removal.cite}"
            for removal in self.rules.removed
        )
        yield from section("Removed", removals, level=2)

    def body(self) -> Iterator[Block]:
        yield Paragraph(unwrapped(self.rules.top.header.description))
        yield Paragraph(muted(DISCLAIMER))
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
    book = Contents(rules, choices)
    sources = dict.fromkeys(source for layer in rules.layers for source in layer.header.sources)
    doubted = sum(provision.basis != "source" for provision in book.provisions)
    facts: dict[str, Spans] = {
        "Rules": layer_titles(rules.layers),
        "Type": ", ".join(choices.values()).replace("_", " "),
        "Encoded from": lines(*sources),
        "Date": today(),
    }
    tally = f"{count_of(len(book.provisions), 'provision')}, {doubted:,} not confirmed"
    return Document(
        title="Rule book",
        subject=rules.name,
        date=today(),
        facts=[(name, value) for name, value in facts.items() if value],
        headline=Paragraph(strong(tally), "review"),
        body=book.body,
        paper=cover.paper_for(rules.system),
        record=[("Rules", rule_facts(map(stamp, rules.layers))), ("Program", f"rulecheck {VERSION}")],
        signed_by=("Verified by",),
        **cover.letterhead,
    )
