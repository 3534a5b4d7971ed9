"""Random designs for a calculator, and LibreOffice to recalculate it."""

import csv
import io
import os
import re
import shutil
import subprocess
import zipfile
from contextlib import suppress
from functools import cache
from xml.sax.saxutils import escape

import pytest
from openpyxl.utils import coordinate_to_tuple

import rulecheck
from rulecheck.designs.submittal import read_example
from tests.calculator.agreement import engine_cells

OFFICE = shutil.which("soffice")
SHEETS = ["Calculator", "Other inputs", "Formulas"]
# Each sheet to a file of its own, with commas, in UTF-8 and US English, text in quotes, and numbers in full.
AS_CSV = "csv:Text - txt - csv (StarCalc):44,34,76,1,,1033,true,true,false,false,false,-1"


@cache
def _readable_examples(rules):
    """Each example of every layer, with its columns."""
    readable = []
    for example in (example for layer in rules.layers for example in layer.examples):
        with suppress(rulecheck.DesignError):
            readable.append((example, read_example(example, rules).columns))
    return readable


@cache
def seeds_of(rules, system):
    """The rule set's own examples by type, as bare numbers."""
    found = {}
    for example, columns in _readable_examples(rules):
        design = {
            name: column.words[column.data.item()]
            if column.words
            else rules.unit(name, system).from_base(column.data.item())
            for name, column in columns.items()
            if (column.data >= 0 if column.words else column.data == column.data)
        }
        if "type" in design:
            found.setdefault(design["type"], []).extend([design] * (6 if example.expect.verdict == "pass" else 1))
    return found


def random_design(chance, seeds, everything, rules):
    """An example with its numbers moved, some inputs taken out, and some of another's put in."""
    design, (moved, holed, added) = dict(chance.choice(seeds)), (chance.choice([0, 0, 0.1, 0.3]) for _ in range(3))
    other = chance.choice(chance.choice([seeds, seeds, everything]))
    design = {name: it for name, it in other.items() if chance.random() < added} | design
    for name, value in list(design.items()):
        form = rules.inputs[name].form
        if name != "type" and chance.random() < holed / 2:
            del design[name]
        elif name != "type" and chance.random() < moved:
            number = form.numeric and value * chance.choice([0, -1, 30, *(chance.uniform(0.6, 1.5) for _ in range(20))])
            design[name] = round(number, 5 * (form.type == "number")) if form.numeric else chance.choice(form.words)
    return design


def expected(design, rules, system):
    """What the engine makes of it, under the calculator's names."""
    try:
        return engine_cells(rulecheck.check(design, rules, units=system))
    except rulecheck.DesignError:
        return {"verdict": "invalid"}


def _zipped(parts):
    content = io.BytesIO()
    with zipfile.ZipFile(content, "w") as archive:
        for name, text in parts.items():
            archive.writestr(name, text)
    return content.getvalue()


class CalculatorFile:
    def __init__(self, content):
        with zipfile.ZipFile(io.BytesIO(content)) as archive:
            self.parts = {name: archive.read(name).decode() for name in archive.namelist()}
        named = re.findall(
            r'<definedName name="([^"]+)">\'?([^!\']+)\'?!\$(\w+)\$(\d+)<', self.parts["xl/workbook.xml"]
        )
        self.places = {name: (sheet, column + row) for name, sheet, column, row in named}

    def filled(self, cells):
        """With these cells typed in, and no saved value left for a program to reuse."""
        parts = {name: re.sub(r"</f><v>[^<]*</v>", "</f>", text) for name, text in self.parts.items()}
        for name, value in cells.items():
            sheet, cell = self.places[name]
            part = f"xl/worksheets/sheet{SHEETS.index(sheet) + 1}.xml"
            inside = f' t="b"><v>{value:d}</v>' if isinstance(value, bool) else f"><v>{value!r}</v>"
            inside = f' t="inlineStr"><is><t>{escape(value)}</t></is>' if isinstance(value, str) else inside
            parts[part], count = re.subn(rf'(<c r="{cell}" s="\d+")(/>|.*?</c>)', rf"\1{inside}</c>", parts[part])
            assert count == 1
        return _zipped(parts)

    def as_it_is(self):
        return _zipped(self.parts)

    def shown(self, grids):
        """Under each name, what its cell holds in the sheets that `recalculated` gave."""
        at = {name: (grids[sheet], *coordinate_to_tuple(cell)) for name, (sheet, cell) in self.places.items()}
        return {name: grid[row - 1][column - 1] for name, (grid, row, column) in at.items()}


def _converted(contents, folder, to):
    """LibreOffice works each workbook out, and saves it in the folder that is returned, under its number."""
    if not OFFICE:
        stop = pytest.fail if os.environ.get("RULECHECK_REQUIRE_OFFICE") else pytest.skip
        stop("the calculator was not recalculated: there is no LibreOffice on PATH")
    paths = [folder / f"{number}.xlsx" for number in range(len(contents))]
    for path, content in zip(paths, contents, strict=True):
        path.write_bytes(content)
    # A fresh profile takes seconds to make, so the tests of one worker share theirs.
    profile = f"-env:UserInstallation={(folder.parent / 'office-profile').as_uri()}"
    for start in range(0, len(paths), 100):
        command = [OFFICE, profile, "--headless", "--convert-to", to, "--outdir", folder / "saved"]
        subprocess.run([*command, *paths[start : start + 100]], check=True, capture_output=True, timeout=900)
    return folder / "saved"


def _grid(path):
    """A number is told from text by its lack of quotes. TRUE and FALSE have none either, so they are given some."""
    text = re.sub(r"(?m)(?<=,)(TRUE|FALSE)(?=,|$)", r'"\1"', path.read_text(encoding="utf-8"))
    return list(csv.reader(io.StringIO(text), quoting=csv.QUOTE_NONNUMERIC))


def recalculated(contents, folder):
    """Each workbook's sheets, as LibreOffice works them out. It writes CSV in half the time of a workbook."""
    saved = _converted(contents, folder, AS_CSV)
    return [{sheet: _grid(saved / f"{number}-{sheet}.csv") for sheet in SHEETS} for number in range(len(contents))]


def saved_again(content, folder):
    """The path of a workbook that LibreOffice has worked out and saved."""
    return _converted([content], folder, "xlsx") / "0.xlsx"
