import datetime
import hashlib
import re
from html.parser import HTMLParser
from pathlib import Path

import openpyxl
import pypdf
import pytest

import rulecheck
from tests.support import EXAMPLES, NEVADA, TADROS, overlay

MANUAL = EXAMPLES / "nevada-manual.yaml"
HOSTILE = '=1+1 <script> #panic("x") [red]'
COMMON = {key: value for key, value in NEVADA.items() if key not in ("units", "id")}


class Page(HTMLParser):
    def __init__(self, path):
        super().__init__()
        self.tags, self.pieces = [], []
        self.feed(Path(path).read_text(encoding="utf-8"))

    def handle_starttag(self, tag, attributes):
        self.tags.append((tag, dict(attributes)))

    def handle_data(self, data):
        self.pieces.append(data)


def cells(path):
    return [
        cell
        for sheet in openpyxl.load_workbook(path)
        for row in sheet.iter_rows()
        for cell in row
        if cell.value is not None
    ]


def text_of(path):
    if path.endswith(".pdf"):
        text = " ".join(page.extract_text() for page in pypdf.PdfReader(path).pages)
    else:
        text = (
            " ".join(str(cell.value) for cell in cells(path)) if path.endswith(".xlsx") else "".join(Page(path).pieces)
        )
    return " ".join(text.replace("\u200b", "").split())


@pytest.mark.parametrize("name", ["r.html", "r.pdf", "r.xlsx"])
def test_each_format_says_what_is_needed_to_repeat_and_sign_the_run(run, write, name):
    assert run("check", MANUAL, "-r", "aashto-2007", "--project", "Clark County", "-o", name).status == 1
    text = text_of(name)
    wanted = ["Clark County", str(datetime.date.today().year), "Prepared by", "Checked by", "aashto-2007 1.2.0"]
    wanted += [rulecheck.check(MANUAL, "aashto-2007").rules[0].digest, hashlib.sha256(MANUAL.read_bytes()).hexdigest()]
    wanted += [f"rulecheck {rulecheck.__version__}", "1.002 ksi exceeds 0.7573 ksi by 32%", "Add layers", "14 ga"]
    assert [item for item in wanted if item not in text] == []


@pytest.mark.parametrize("name", ["r.html", "r.pdf", "r.xlsx"])
@pytest.mark.parametrize("command", ["check", "compare", "diff"])
def test_users_text_stays_plain_text(run, write, command, name):
    check = {"title": HOSTILE, "cite": HOSTILE, "fix": HOSTILE, "require": "q < 0"}
    quantity = {"title": HOSTILE, "symbol": "<b>_#x$", "formula": "layers + 1"}
    write("c.json", overlay(title=HOSTILE, checks={"c.x": check}, quantities={"q": quantity}))
    write("d.json", NEVADA | {"id": HOSTILE, "project": HOSTILE, "rotation": 0.006})
    arguments = {"check": ["d.json", "-r"], "compare": ["d.json", "-r", "aashto-2007", "-r"], "diff": ["aashto-2007"]}
    assert run(command, *arguments[command], "c.json", "-o", name).status == (1 if command == "check" else 0)
    assert HOSTILE in text_of(name)
    if name == "r.html":
        assert not {"script", "b"} & {tag for tag, _ in Page(name).tags}
    if name == "r.xlsx":
        assert {cell.data_type for cell in cells(name)} <= {"s", "n"}


def test_html_is_one_file_with_a_drawing_and_typeset_equations(run, write):
    run("check", MANUAL, "-r", "aashto-2007", "-o", "r.html")
    tags, text = Page("r.html").tags, text_of("r.html")
    assert not any({"src", "href"} & set(attributes) for _, attributes in tags)
    assert {"mfrac", "msup", "svg"} <= {tag for tag, _ in tags} and "url(" not in Path("r.html").read_text()
    shims = [float(at["height"]) for tag, at in tags if tag == "rect" and at.get("fill") == "#2b3645"]
    assert len(shims) == 9 and shims[0] / shims[1] == pytest.approx(0.1875 / 0.0747, rel=0.02)
    assert "8 interior layers, 0.419 in" in text and "36 ksi *" in text
    assert text.count("Plan area") == 1 and text.index("Plan area") < text.index("Shape factor")
    assert "Buckling" not in text and text.rindex("Unverified") > text.rindex("Slip under")


def test_a_report_says_which_layer_set_a_rule_and_what_it_replaced(run, write):
    write("c.json", overlay(amend={"parameters": {"method_a_stress_cap": {"value": "0.7 ksi", "cite": "Policy 4.2"}}}))
    run("check", MANUAL, "-r", "c.json", "--display", "si", "-o", "r.html")
    text = text_of("r.html")
    assert "Policy 4.2; from county" in text and "It replaces 1.0 ksi, from aashto-2007." in text
    assert "5.222 MPa exceeds 4.826 MPa" in text


@pytest.mark.parametrize(("options", "width"), [([], 612), (["--paper", "A4"], 595), (["--display", "si"], 595)])
def test_pdf_pages_are_numbered_headed_and_sized(run, write, options, width):
    run("check", MANUAL, "-r", "aashto-2007", "-o", "r.pdf", *options)
    pages = pypdf.PdfReader("r.pdf").pages
    assert len(pages) > 1
    for number, page in enumerate(pages, 1):
        text = page.extract_text()
        assert f"Page {number} of {len(pages)}" in text and "aashto-2007" in text
        assert round(float(page.mediabox.width)) == width


def test_the_workbook_has_real_numbers_filters_and_frozen_headings(run, write):
    run("check", MANUAL, "-r", "aashto-2007", "-o", "r.xlsx")
    book = openpyxl.load_workbook("r.xlsx")
    sheet = book["Checks"]
    row = next(row for row in sheet.iter_rows() if row[1].value == "rotation.uplift_along")
    assert (book.sheetnames[0], sheet.freeze_panes, sheet.auto_filter.ref[:3]) == ("Summary", "B2", "A1:")
    assert (row[3].value, row[5].value) == ("fail", pytest.approx(170.4 / 225))
    assert row[3].fill.fgColor.rgb != sheet["D2"].fill.fgColor.rgb


def test_comments_are_grouped_and_identical_bearings_share_a_calculation(run, write):
    bearings = [{"id": "A1"}, {"id": "A2", "length": "381 mm"}, {"id": "B", "rotation": None, "claimed": {"area": 200}}]
    write("d.json", {"units": "us", "common": COMMON, "bearings": [*bearings, {"id": "C", "width": "?"}]})
    assert run("check", "d.json", "-r", "aashto-2007", "-o", "r.html").status == 2
    text = text_of("r.html")
    assert "A1, A2: 1.002 ksi exceeds" in text and text.count("Calculation: ") == 2
    assert "B: total rotation." in text and "claimed as 200 in^2, and recomputes as 225 in^2" in text
    assert "`?` is not a number" in text


@pytest.mark.parametrize("name", ["r.html", "r.pdf"])
def test_a_long_schedule_details_only_its_failures_and_says_so(run, write, name):
    bearings = [
        {"id": f"Pier {n}", "dead_load": 78 + n / 100, "rotation": 0.006 if n > 1 else 0.0121} for n in range(200)
    ]
    run(
        "check",
        write("d.json", {"units": "us", "common": COMMON, "bearings": bearings}),
        "-r",
        "aashto-2007",
        "-o",
        name,
    )
    text = text_of(name)
    assert "only the summary and the failed checks are detailed" in text and "Pier 199" in text
    assert text.count("Rotation term, along") == 2 and "Values are as typed" not in text


def test_a_comparison_marks_flips_and_changed_provisions(run, write):
    write("d.json", TADROS)
    run("compare", "d.json", "-r", "aashto-2007", "-r", "aashto-2009", "--vary", "method=A,B", "-o", "r.html")
    text = text_of("r.html")
    assert re.search("aashto-2007 method=A.*method=B.*aashto-2009 method=A.*method=B", text)
    assert "NU2000 flips" in text and "Δ" in text and "Method A allows more stress." in text
    assert ("tr", {"class": "marked"}) in Page("r.html").tags


@pytest.mark.parametrize("name", ["r.html", "r.pdf", "r.xlsx"])
def test_a_comparison_tells_once_of_what_was_not_read(run, write, name):
    write("s.csv", "id,type,length (in),Barrier (kips),Qty\nA,plain,9,200,4\n")
    run("compare", "s.csv", "--units", "us", "-r", "aashto-2007", "-r", "aashto-2024", "-o", name)
    text = text_of(name)
    assert text.count("`Barrier (kips)` is not read") == 1
    assert re.search("Ignored: .*Qty", text)


@pytest.mark.parametrize(
    "path", [*sorted(EXAMPLES.glob("aisi-*.yaml")), EXAMPLES / "stair" / "design.yaml"], ids=lambda path: path.stem
)
def test_every_kind_of_bearing_renders(run, write, path):
    # One flight of the stair is too steep.
    assert run("check", path, "-o", "r.pdf").status == (1 if path.parent.name == "stair" else 0)
    assert any("Requires" in page.extract_text() for page in pypdf.PdfReader("r.pdf").pages)
