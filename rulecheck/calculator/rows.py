"""The cells on each line of a calculator."""

from dataclasses import dataclass

from rulecheck.calculator.formulas import Name
from rulecheck.rules.rule_kinds import Input, Provision, Quantity, Rival


@dataclass
class InputCells:
    rule: Input
    label: Name
    entry: Name
    unit: Name
    taken_as: Name
    confirmation: Name | None
    remark: Name


@dataclass
class CheckCells:
    rule: Provision
    status: Name
    demand: Name
    sign: Name
    limit: Name
    unit: Name
    ratio: Name
    cite: Name


@dataclass
class RivalCells:
    rule: Rival
    status: Name
    advice: Name


@dataclass
class QuantityCells:
    rule: Quantity
    value: Name
    formula: Name


@dataclass
class Headline:
    verdict: Name
    utilisation: Name
    reasons: Name
