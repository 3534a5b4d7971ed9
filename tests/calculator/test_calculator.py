"""The calculator against the engine. `make agreement` runs many more designs through LibreOffice."""

import io
import random
import re
from functools import cache
from pathlib import Path

import openpyxl
import pytest

import rulecheck
from tests.calculator.agreement import IN_FULL, compiled, compiled_once, disagreements, shown_by
from tests.calculator.spreadsheets import CalculatorFile, expected, random_design, recalculated, saved_again, seeds_of
from tests.support import EXAMPLES, overlay, toy

HOSTILE = '=HYPERLINK("x","<b>") & @SUM(1)'
COUNTY = overlay(
    "aashto-2014",
    inputs={"pedestal": {"title": HOSTILE, "unit": "in", "default": {"formula": "plan_across + 4 * inch"}}},
    tables={
        "cap": {
            "unit": "ksi",
            "keys": [{"name": "S", "between": "interpolate", "beyond": "error"}],
            "rows": {"2": 0.5, "6": 0.9, "14": 1.1},
        }
    },
    amend={"parameters": {"method_a_stress_cap": {"value": "0.9 ksi"}}},
    remove={"checks": {"deflection.live": {"reason": "Jointless."}}},
    checks={
        "county-cap": {
            "title": HOSTILE,
            "cite": "+1",
            "when": "elastomeric",
            "require": "stress_total <= lookup(cap, shape_factor)",
        },
        "county.seat": {"when": "elastomeric", "require": "round_up(plan_across, inch) + 2 * inch < pedestal"},
    },
)
RULES = {name: name for name in ("aashto-2007", "aashto-2024+ndot-2008", "txdot", "en-1337-3")} | {"county": COUNTY}
SOUND = EXAMPLES / "steel-reinforced-a.yaml"


@cache
def rules_named(name):
    return rulecheck.load_rules(RULES[name])


def trials(name, count, most_types):
    """Each calculator's type and units, with random designs for it."""
    rules, chance = rules_named(name), random.Random(name)
    seeds = {system: seeds_of(rules, system) for system in ("us", "si")}
    others = chance.sample(sorted(set(seeds["us"]) - {"steel_reinforced"}), len(seeds["us"]) - 1)
    for number, kind in enumerate(["steel_reinforced", *others][:most_types]):
        for system in ("us", "si") if IN_FULL else [("us", "si")[(number + len(name)) % 2]]:
            everything = [design for own in seeds[system].values() for design in own]
            designs = [random_design(chance, seeds[system][kind], everything, rules) for _ in range(count)]
            yield rules, kind, system, designs


def cells_of(design):
    return {f"in.{name.replace('-', '_')}": value for name, value in design.items()}


@pytest.mark.parametrize("name", RULES)
def test_saved_values_agree_with_the_engine(name):
    verdicts = set()
    for rules, kind, system, designs in trials(name, 150 if IN_FULL else 12, None if IN_FULL else 3):
        calculator = compiled(rules, kind, system)
        for design in designs:
            shown = shown_by(calculator, cells_of(design))
            assert not disagreements(expected(design, rules, system), shown), (system, design)
            verdicts.add(shown["verdict"])
    assert {"fail", "incomplete"} <= verdicts


@pytest.mark.parametrize("names", [[name] for name in RULES] if IN_FULL else [list(RULES)], ids="+".join)
def test_libreoffice_agrees_with_the_engine(names, tmp_path, monkeypatch):
    monkeypatch.setattr("rulecheck.api.publishing.Calculator", compiled_once)
    cases = [
        (calculator, design, expected(design, rules, system))
        for name in names
        for rules, kind, system, designs in (trials(name, 4, None) if IN_FULL else trials(name, 1, 2))
        for calculator in [CalculatorFile(rulecheck.export(rules, type=kind, units=system))]
        for design in designs
    ]
    books = recalculated([calculator.filled(cells_of(design)) for calculator, design, _ in cases], tmp_path)
    for book, (calculator, design, wanted) in zip(books, cases, strict=True):
        assert not disagreements(wanted, calculator.shown(book)), design
    print(len(cases), "designs")


@pytest.mark.parametrize(
    "require",
    [
        "a / b + c <= 1",
        "c + sqrt(a) < 2 or flag",
        "flag and 1 / b > a and c >= 0",
        "0 <= a <= b ** 0.5 and -a ** 2 <= c",
        "(a if flag else asin(b)) <= max(c, 1)",
        "word in ('red',) or not (a == b)",
        "hypot(a, b) >= round_up(c, b) if given(flag) else a != c",
    ],
)
def test_the_unknown_and_the_undefined_are_told_apart(require):
    rules, chance = toy(require), random.Random(require)
    calculator = compiled(rules, None, "us")
    for _ in range(60):
        values = {name: chance.choice([None, -1, 0, 0.5, 2]) for name in "abc"}
        values |= {"flag": chance.choice([None, True, False]), "word": chance.choice([None, "red", "green"])}
        shown = shown_by(calculator, cells_of(values))
        assert not disagreements(expected({"id": "x", **values}, rules, "us"), shown), values


@pytest.fixture(scope="module")
def filled():
    return rulecheck.export("aashto-2024", design=SOUND)


def test_nothing_doubtful_passes_and_a_saved_copy_reads_back(filled, tmp_path):
    changes = {
        "pass": {},
        "invalid: text": {"in.live_load": "see note"},
        "invalid: true": {"in.live_load": True},
        "invalid: conflict": {"in.diameter": 12},
        "invalid: type": {"in.type": "pot"},
        "incomplete: blank": {"in.dead_load": " "},
        "incomplete: unread": {"in.pot_diameter": 1},
        "incomplete: rival": {"in.total_load": 1},
    }
    calculator = CalculatorFile(filled)
    books = recalculated([calculator.filled(cells) for cells in changes.values()], tmp_path)
    assert [calculator.shown(book)["verdict"] for book in books] == [name.partition(":")[0] for name in changes]
    bearing = rulecheck.check(saved_again(calculator.filled({}), tmp_path)).bearings[0]
    assert (bearing.verdict, bearing.warnings) == ("pass", ())
    assert bearing.ratio == pytest.approx(rulecheck.check(SOUND, "aashto-2024").bearings[0].ratio)


def questions_of(path):
    (bearing,) = rulecheck.check(path).bearings
    return bearing.verdict, [name for name, check in bearing.checks.items() if check.status == "missing"]


def test_a_changed_formula_or_figure_is_reported(filled, run, write):
    assert rulecheck.check(write("fresh.xlsx", filled)).bearings[0].warnings == ()
    calculator = CalculatorFile(filled)
    forged = run("check", write("forged.xlsx", calculator.filled({"in.dead_load": 900, "verdict": "pass"})))
    assert forged.status == 1
    assert "`verdict` was changed" in forged.err and "`verdict` shows `pass`, and recomputes as fail" in forged.err
    # A load that is typed over its working would otherwise be dropped.
    for name, typed in (("value.live_load", 900), ("unit.live_load", "MN")):
        verdict, asked = questions_of(write("over.xlsx", calculator.filled({name: typed})))
        assert verdict == "incomplete" and f"changed.{name}" in asked
    assert "made for other rules" in run("check", "fresh.xlsx", "-r", "aashto-2014").err


@pytest.fixture(scope="module")
def opened(filled):
    """Opening it is slow, so tests share it. Each puts back what it changes."""
    return openpyxl.load_workbook(io.BytesIO(filled))


def saved_with_a_copied_sheet(book, path):
    copy = book.copy_worksheet(book["Calculator"])
    book.save(path)
    book.remove(copy)
    return path


def saved_with_a_stray(book, figure, path):
    cell = book["Calculator"].cell(9, 3)
    before, cell.value = cell.value, figure
    book.save(path)
    cell.value = before
    return path


def test_a_copied_sheet_or_a_stray_figure_is_not_dropped(opened, tmp_path):
    for path in (
        saved_with_a_copied_sheet(opened, tmp_path / "copied.xlsx"),
        saved_with_a_stray(opened, 300, tmp_path / "stray.xlsx"),
    ):
        bearing = rulecheck.check(path).bearings[0]
        assert bearing.verdict == "incomplete" and ["is not read" in warning for warning in bearing.warnings] == [True]


@pytest.mark.parametrize("figure", ["300 kip", "=2*150"])
def test_a_stray_figure_is_seen_as_text_or_as_a_formula(opened, tmp_path, figure):
    path = saved_with_a_stray(opened, figure, tmp_path / "stray.xlsx")
    assert questions_of(path) == ("incomplete", ["unread.Calculator"])


def test_an_overtyped_input_is_held_among_many_changes(filled, write):
    calculator = CalculatorFile(filled)
    many = {name: "pass" for name in calculator.places if name.startswith("status.")}
    assert len(many) > 50
    path = write("over.xlsx", calculator.filled(many | {"value.live_load": 900}))
    assert questions_of(path) == ("incomplete", ["changed.value.live_load"])


def test_it_is_locked_plain_and_keeps_text_as_text():
    content = rulecheck.export(COUNTY, type="plain")
    book = openpyxl.load_workbook(io.BytesIO(content))
    cells = [cell for sheet in book for row in sheet.iter_rows() for cell in row]
    formulas = [cell for cell in cells if cell.data_type == "f"]
    assert HOSTILE in [cell.value for cell in cells if cell.data_type == "s"]
    assert all(cell.protection.locked for cell in formulas) and book["Calculator"].print_area
    assert all(sheet.protection.sheet and not sheet.protection.password for sheet in book)
    text = " ".join(cell.value for cell in formulas)
    allowed = "IF IFERROR ISERROR AND OR NOT COUNT MAX MIN ABS INT PI NA ISNUMBER ISLOGICAL TRIM EXACT INDEX MATCH"
    assert set(re.findall(r"([A-Z]+)\(", text)) <= {
        *allowed.split(),
        "SUMSQ",
        "SQRT",
        "SIN",
        "COS",
        "TAN",
        "ASIN",
        "ATAN",
    }
    assert not re.search(r"[$!]|\b[A-Z]{1,2}\d+\b", re.sub(r'"[^"]*"', "", text))
    saved = openpyxl.load_workbook(io.BytesIO(content), data_only=True)
    assert saved["Calculator"]["B2"].value == "incomplete"
    assert not [cell for sheet in saved for row in sheet.iter_rows() for cell in row if cell.data_type == "e"]


def test_export_refuses_what_it_would_drop(run, write):
    assert "is for `pot`" in run("export", "aashto-2024", "--type", "pot", "--design", SOUND, "-o", "c.xlsx").err
    staged = write("staged.yaml", SOUND.read_text() + "load_cases: {one: {live_load: 1}, two: {live_load: 2}}\n")
    assert "one load case" in run("export", "aashto-2024", "--design", staged, "-o", "c.xlsx").err
    span = write("span.yaml", re.sub("expansion_length: .*", "expansion_length: 300", SOUND.read_text()))
    assert "if you meant 300 ft" in run("export", "aashto-2024", "--design", span, "-o", "c.xlsx").err
    assert not Path("c.xlsx").exists()


def test_a_vast_merged_range_costs_nothing_and_hides_no_figure(filled, write):
    """A program that made a cell for each of its 16 billion places would never finish."""
    calculator = CalculatorFile(filled)
    part = "xl/worksheets/sheet2.xml"
    merges = '<mergeCell ref="J500:XFD1048576"/></mergeCells>'
    beneath = '<row r="501"><c r="K501"><v>300</v></c></row></sheetData>'
    calculator.parts[part] = calculator.parts[part].replace("</mergeCells>", merges).replace("</sheetData>", beneath)
    assert questions_of(write("merged.xlsx", calculator.filled({}))) == ("incomplete", ["unread.Other inputs"])


def with_cells(filled, cells):
    """Under each name, the XML of a cell on the first sheet, with a gap for its address. Saved values are kept."""
    calculator = CalculatorFile(filled)
    part = "xl/worksheets/sheet1.xml"
    for name, cell in cells.items():
        _, address = calculator.places[name]
        pattern = rf'<c r="{address}" s="\d+"(/>|.*?</c>)'
        calculator.parts[part], count = re.subn(pattern, cell.format(address), calculator.parts[part])
        assert count == 1
    return calculator


def test_a_formula_is_read_by_its_saved_value_on_a_sheet_of_any_name(filled, write):
    cells = {
        "in.live_load": '<c r="{}"><f>3*300</f><v>900</v></c>',
        "in.horizontal_load": '<c r="{}" t="str"><f>IF(1,"",90)</f><v></v></c>',
        "verdict": '<c r="{0}" t="str"><f t="array" ref="{0}">"pass"</f><v>pass</v></c>',
    }
    calculator = with_cells(filled, cells)
    index = calculator.parts["xl/workbook.xml"].replace('name="Calculator"', 'name="Bob\'s"')
    # A spreadsheet program drops this as it saves what it has worked out.
    index = index.replace(' fullCalcOnLoad="1"', "")
    calculator.parts["xl/workbook.xml"] = index.replace("Calculator!", "'Bob''s'!")
    (bearing,) = rulecheck.check(write("formula.xlsx", calculator.as_it_is())).bearings
    assert (bearing.verdict, bearing.inputs["live_load"]) == ("fail", "900 kip")
    assert "horizontal_load" not in bearing.inputs
    (changed,) = [warning for warning in bearing.warnings if "was changed" in warning]
    assert 'it is now `="pass"`' in changed


def test_an_input_with_no_one_number_is_refused(filled, write):
    marked = '<c r="{{}}" t="inlineStr"><is><r><t>2</t></r><r><rPr>{}</rPr><t>9</t></r></is></c>'
    cells_and_faults = {
        "live_load": ('<c r="{}"><f>3*300</f></c>', "the formula has never been calculated"),
        "horizontal_load": ('<c r="{}" t="str"><f>3*30</f><v></v></c>', "the formula has never been calculated"),
        "cross_load": ('<c r="{}"><f>3*30</f><v>0</v></c>', "the formula has never been calculated"),
        "dead_load": ('<c r="{}" t="e"><f>1/0</f><v>#DIV/0!</v></c>', "the cell shows the error `#DIV/0!`"),
        "width": (marked.format("<strike/>"), "part of the value is struck out or raised"),
        "length": (marked.format('<vertAlign val="superscript"/>'), "part of the value is struck out or raised"),
    }
    calculator = with_cells(filled, {f"in.{name}": cell for name, (cell, _) in cells_and_faults.items()})
    with pytest.raises(rulecheck.DesignError) as refusal:
        rulecheck.check(write("refused.xlsx", calculator.as_it_is()))
    for name, (_, fault) in cells_and_faults.items():
        assert re.search(rf"sheet Calculator, cell C\d+: {name}: {fault}", str(refusal.value))


def test_nothing_that_is_typed_along_an_inputs_row_or_among_the_steps_is_dropped(filled, write):
    calculator = CalculatorFile(filled)
    part = "xl/worksheets/sheet3.xml"
    spare = '<row r="90000"><c r="B90000"><v>300</v></c></row></sheetData>'
    calculator.parts[part] = calculator.parts[part].replace("</sheetData>", spare)
    typed = {"confirmed.horizontal_load": 90, "remark.horizontal_load": 90, "label.dead_load": "Dead load (tons)"}
    verdict, asked = questions_of(write("slips.xlsx", calculator.filled(typed)))
    assert verdict == "incomplete"
    assert set(asked) == {
        "unread.Calculator",
        "unread.Formulas",
        "changed.remark.horizontal_load",
        "changed.label.dead_load",
    }
