import re
from pathlib import Path

import openpyxl
import pytest

import rulecheck
from tests.support import CASES, NEVADA


def test_the_workbook_template_has_units_help_and_lists_and_reads_back(run, write):
    assert run("new", "schedule", "-r", "ndot-2008", "-o", "bearings.xlsx").status == 0
    book = openpyxl.load_workbook("bearings.xlsx")
    sheet = book["Bearings"]
    headings = [cell.value for cell in sheet[1]]
    assert {"length (in)", "anchor_strength (ksi)"} <= set(headings) and "pot_diameter (in)" not in headings
    rules = sheet.data_validations.dataValidation
    assert '"expansion,fixed"' in [rule.formula1 for rule in rules] and all(rule.prompt for rule in rules)
    sheet.append([NEVADA.get(heading.split()[0]) for heading in headings])
    book.save("bearings.xlsx")
    result = rulecheck.check("bearings.xlsx", "ndot-2008")
    assert result.bearings[0].checks == rulecheck.check(NEVADA, "ndot-2008").bearings[0].checks
    assert [column.name for column in result.summary.sources[0].columns] == [heading.split()[0] for heading in headings]


@pytest.mark.parametrize(
    ("rules", "kind", "design"), [("aashto-2007", "SREP", NEVADA), ("aisi-1996", "pot", CASES["aisi-pot"]["design"])]
)
def test_the_design_starter_is_incomplete_until_it_is_filled_in(run, write, rules, kind, design):
    run("new", "design", "-r", rules, "--type", kind, "--units", design["units"], "-o", "d.yaml")
    blank = run("check", "d.yaml")
    assert blank.status == 3 and "dead_load" in blank.out.partition("Missing inputs")[2]
    write(
        "d.yaml",
        re.sub(r"(?m)^(\w+):$", lambda found: f"{found[0]} {design.get(found[1], '')}", Path("d.yaml").read_text()),
    )
    assert rulecheck.check("d.yaml").bearings[0].checks == rulecheck.check(design, rules).bearings[0].checks


@pytest.mark.parametrize("rules", ["aashto-2024+ndot-2008+girder-stability", "acceptance-tests", "txdot"])
def test_every_name_title_and_alias_reads_as_its_input(rules):
    from rulecheck.designs.tables.headings.reader import Headings

    rule_set = rulecheck.load_rules(rules)
    headings = Headings([rule_set], {})
    for name, rule in rule_set.inputs.items():
        for spelling in (name, rule.title, *rule.form.aliases):
            meaning = headings.meaning(spelling.upper())
            assert name in (meaning.name, meaning.alternative)
