"""Whatever a stair's user reads speaks of flights."""

import re
import shutil
from pathlib import Path

import openpyxl
import pytest
from pypdf import PdfReader

from tests.support import EXAMPLES

RULES = "-r rules.yaml"
LOADED = f"flights.csv --loads reactions.csv {RULES}"
# These name keys in a design file or a review file, which are the same for every vocabulary.
KEYS = re.compile(r"\bbearings?: (\[|A1|$)", re.MULTILINE)
STRICTER = """
id: stricter
version: 1.0.0
extends: ./rules.yaml
checks:
  stair.going: {title: Going, cite: Example 4, require: going >= 300 * mm}
amend:
  checks:
    stair.stride: {require: 600 * mm <= 2 * riser + going, reason: Longer strides.}
"""
REVIEW = "review: 1\nsubmittal: [many.csv]\nrules: ./rules.yaml\n"


@pytest.fixture(autouse=True)
def stair(tmp_path, write):
    shutil.copytree(EXAMPLES / "stair", tmp_path, dirs_exist_ok=True)
    write("stricter.yaml", STRICTER)
    write("review.yaml", REVIEW)
    # Enough to be summarized, with bare numbers for marks, two that are alike, and one that cannot be read.
    rows = [f"{number},2.8,{14 + number % 4},{270 + number}" for number in range(1, 25)]
    write("many.csv", "\n".join(["Flight,Rise (m),Steps,Going (mm)", *rows, "25,2.8,14,274", "26,2.8,few,280"]))
    write("one.yaml", "{units: si, rise: 2800, going: 280}")


def text_of(path):
    if path.suffix == ".pdf":
        return "\n".join(page.extract_text() for page in PdfReader(path).pages)
    if path.suffix == ".xlsx":
        book = openpyxl.load_workbook(path)
        cells = [str(cell) for sheet in book for row in sheet.values for cell in row if cell]
        return "\n".join([*book.sheetnames, *cells])
    return path.read_text(encoding="utf-8")


def words_of_bearings(text):
    # The checkout's own path, which starters give for their schema, is no part of the wording.
    text = re.sub(r"file://\S+", "", KEYS.sub("", text))
    return re.findall(r"(?i).{0,30}(?:bearing|girder).{0,30}", text)


@pytest.mark.parametrize(
    ("command", "expected"),
    [
        (f"check {LOADED} --explain", "2 flights, under example-stair"),
        ("check design.yaml --suggest", "Assumed in the flight's favour"),
        (f"check many.csv {RULES}", "shows each flight in full"),
        (f"check {LOADED} --format csv", "F2,fail"),
        (f"check {LOADED} -o out.html", "Section along the flight"),
        (f"check {LOADED} -o out.pdf", "Flight check"),
        (f"check {LOADED} -o out.xlsx", "Flights"),
        (f"check many.csv {RULES} -o out.html", "Check a flight on its own"),
        (f"compare {LOADED} -r stricter.yaml", "flips for 1 of 2 flights"),
        (f"compare many.csv {RULES} -r stricter.yaml", "shows each flight check by check"),
        (f"compare many.csv {RULES} -r stricter.yaml -o out.html", "bear on these flights"),
        (f"compare many.csv {RULES} -r stricter.yaml -o out.xlsx", "Flights"),
        ("diff rules.yaml stricter.yaml", "stair.going"),
        ("diff rules.yaml stricter.yaml -o out.html", "Longer strides"),
        (f"size one.yaml {RULES}", "steps"),
        (f"map one.yaml {RULES} --vary steps=12:20 --vary going=250:350:10 -o out.html", "Steps"),
        ("rules rules.yaml", "stair.riser"),
        ("rules rules.yaml -o out.html", "Riser height"),
        ("export rules.yaml -o out.xlsx", "Riser height"),
        (f"new design {RULES}", "use: public"),
        (f"new schedule {RULES} -o out.xlsx", "Give each flight a row on the Flights sheet."),
        (f"new review flights.csv {RULES}", "decisions:"),
        ("new overlay --extends rules.yaml", "Our flight policy"),
        ("review review.yaml", "Comment log"),
        ("review review.yaml -o out.html", "Flight review"),
        ("review review.yaml -o out.xlsx", "Comment log"),
    ],
)
def test_no_output_speaks_of_bearings(run, command, expected):
    finished = run(*command.split())
    text = "\n".join([finished.out, finished.err, *map(text_of, Path().glob("out.*"))])
    assert expected in " ".join(text.replace("&#39;", "'").split())
    assert words_of_bearings(text) == []


def test_a_later_round_and_a_replay_speak_of_flights(run):
    run("review", "review.yaml", "-o", "first.json")
    schedule = Path("many.csv")
    schedule.write_text(schedule.read_text().replace("1,2.8,15,271", "1,2.8,16,271"))
    second = run("review", "review.yaml", "--against", "first.json")
    assert "Flight Input Was Now" in second.flowing and words_of_bearings(second.out) == []
    saved = Path("first.json")
    saved.write_text(saved.read_text().replace('"271 mm"', '"100 mm"'))
    replayed = run("replay", saved)
    assert "Flight What Saved Now" in replayed.flowing and words_of_bearings(replayed.out) == []


def test_its_empty_schedule_is_read_back(run):
    run("new", "schedule", "-r", "rules.yaml", "--units", "si", "-o", "filled.xlsx")
    book = openpyxl.load_workbook("filled.xlsx")
    sheet = book["Flights"]
    typed = {"id": "F1", "rise (mm)": "2800", "steps": "14", "going (mm)": "280"}
    for heading in sheet[1]:
        sheet.cell(2, heading.column, typed.get(heading.value))
    book.save("filled.xlsx")
    (flight,) = run("check", "filled.xlsx", "-r", "rules.yaml", "--format", "json").json["bearings"]
    assert flight["checks"]["stair.riser"]["ratio"] == pytest.approx(200 / 180)


@pytest.mark.parametrize(("title", "name"), [("Loads/area", "Loads-area"), ("values", "values 2")])
def test_any_title_of_the_outputs_names_a_sheet(run, write, title, name):
    write("vocabulary/extras/form.yaml", f"outputs_title: {title}")
    write("rules.yaml", Path("rules.yaml").read_text().replace("symbol: r,", "symbol: r, output: true,"))
    run("check", "design.yaml", "-o", "out.xlsx")
    assert name in openpyxl.load_workbook("out.xlsx").sheetnames
