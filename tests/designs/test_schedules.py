"""The same four bearings, in the many forms that a schedule takes."""

import csv
import io
import sys
import zipfile

import openpyxl
import pytest
from hypothesis import given
from hypothesis import strategies as st

import rulecheck
from rulecheck import limits
from rulecheck.designs.sources import Upload
from rulecheck.designs.tables import delimited
from tests.support import NEVADA, ROOT, one

FOLDER = ROOT / "tests" / "designs" / "schedules"
CLEAN = list(csv.reader((FOLDER / "clean.csv").read_text().splitlines()))
HEAD, BODY = CLEAN[0], CLEAN[1:]
UNITS = ["", "", "", "", "in", "in", "-", "in", "in", "in", "Shore A", "kips", "kips", "rad", "in", "Y/N"]
EXPECTED = [("Abut 1", "fail"), ("Pier 2", "pass"), ("007", "pass"), ("Abut 4", "incomplete")]


@pytest.fixture(params=["csv module", "polars"])
def either_reader(request, monkeypatch):
    if request.param == "polars":
        monkeypatch.setattr(delimited, "LONG_BYTES", 0)


def text(rows, separator=",", ending="\n", **options):
    stream = io.StringIO()
    csv.writer(stream, delimiter=separator, lineterminator=ending, **options).writerows(rows)
    return stream.getvalue()


def workbook(**sheets):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        for row in rows:
            sheet.append([float(c) if isinstance(c, str) and c[:1] != "0" and c.isdigit() else c for c in row])
    stream = io.BytesIO()
    book.save(stream)
    return stream.getvalue()


def audit(content, name="s.csv", **options):
    upload = Upload(name, content.encode() if isinstance(content, str) else content)
    return rulecheck.check(upload, "aashto-2007", **{"units": "us"} | options)


def assert_the_four(result, count=4):
    bearings = result.bearings[:count]
    assert [(bearing.id, bearing.verdict) for bearing in bearings] == EXPECTED
    assert bearings[0].checks["rotation.uplift_along"].ratio == pytest.approx(1.324, abs=0.001)
    assert bearings[1].checks["shear.deformation"].ratio == pytest.approx(1, abs=1e-9)
    assert bearings[3].checks["rotation.uplift_along"].missing == ("rotation",)


def changed(heading, row=0, value=None, rename=None):
    rows = [list(line) for line in CLEAN]
    if rename is not None:
        rows[0][HEAD.index(heading)] = rename
    if value is not None:
        rows[row + 1][HEAD.index(heading)] = value
    return text(rows)


@pytest.mark.parametrize(("name", "units"), [("clean", "us"), ("as-typed", None), ("metric", None)])
def test_the_reference_schedules(either_reader, name, units):
    result = rulecheck.check(FOLDER / f"{name}.csv", "aashto-2007", units=units)
    assert_the_four(result)
    assert (len(result.bearings), result.bearings[0].units) == (4, "si" if name == "metric" else "us")


def test_each_ambiguous_cell_is_named(run, either_reader):
    done = run("check", FOLDER / "ambiguous.csv", "-r", "aashto-2007")
    assert done.status == 2
    for place, cause in (
        ("2, column E", "garbled"),
        ("3, column H", "a date"),
        ("4, column L", "force"),
        ("5, column L", "1250"),
    ):
        assert cause in done.err.split(f"row {place}")[1].split("ambiguous.csv")[0]


def test_a_bare_number_in_a_table_is_never_guessed():
    result = audit(text(CLEAN), units=None)
    assert result.counts["invalid"] == 4 and "15 has no unit" in result.bearings[0].errors[0]


COMMAS = [[cell.replace(".", ",") for cell in row] for row in CLEAN]
TEXT_FORMS = {
    "tabs in UTF-16": text(CLEAN, "\t", "\r\n").encode("utf-16"),
    "semicolons and decimal commas": text(COMMAS, ";"),
    "quoted decimal commas": text(COMMAS),
    "separator hint": "sep=|\n" + text(CLEAN, "|"),
    "old Mac line endings": text(CLEAN, ending="\r"),
    "all quoted": text(CLEAN, quoting=csv.QUOTE_ALL),
    "spaces after commas": text(CLEAN).replace(",", ", "),
    "unquoted inch marks": text(CLEAN).replace(",15,15,", ',15",15",'),
    "trailing separators": text([HEAD, *([*row, ""] for row in BODY)]),
    "titles, gaps and notes": text(
        [["Bearings; sheet 3"], [], HEAD, BODY[0], [""] * 16, *BODY[1:], [], ["Notes: see sheet 4"]]
    ),
    "title right above": text([["Project", "I-15", "Checked", "AB"], *CLEAN]),
    "empty columns": text([["", *row[:3], "", *row[3:]] for row in CLEAN]),
    "repeated heading": text([HEAD, *BODY[:2], HEAD, *BODY[2:]]),
    "ruled line and totals": text([HEAD, ["---"] * 16, *BODY, ["Total", *[""] * 10, "432.4", "278", "", "", ""]]),
    "upper case": text([[cell.upper().replace("_", " ") for cell in HEAD], *BODY]),
    "remark on two lines": text([[*HEAD, "Remarks"], *([*row, "see\nnote, 3"] for row in BODY)]),
    "transposed": text(zip(*CLEAN, strict=True)),
    "transposed, with an empty corner": text(zip(["", *HEAD[1:]], *BODY, strict=True)),
}
FORMS_WITH_UNITS = {
    "units row": [HEAD, UNITS, *BODY],
    "bracketed units row": [HEAD, [f"[{unit}]" if unit else "" for unit in UNITS], *BODY],
    "units in headings": [
        [f"{name}\n({unit})" if unit else name for name, unit in zip(HEAD, UNITS, strict=True)],
        *BODY,
    ],
    "units as suffixes": [
        [f"{name}_{unit}" if unit in ("in", "kips") else name for name, unit in zip(HEAD, UNITS, strict=True)],
        *BODY,
    ],
    "transposed, with a units column": [
        ["Schedule"],
        *zip(["Parameter", *HEAD[1:]], ["Unit", *UNITS[1:]], *BODY, strict=True),
    ],
}


@pytest.mark.parametrize("form", TEXT_FORMS)
def test_ways_of_saving_text(either_reader, form):
    result = audit(TEXT_FORMS[form], "s.txt")
    assert_the_four(result)
    assert len(result.bearings) == 4


@pytest.mark.parametrize("form", FORMS_WITH_UNITS)
def test_ways_of_giving_units(either_reader, form):
    for content in (text(FORMS_WITH_UNITS[form]), workbook(Bearings=FORMS_WITH_UNITS[form])):
        assert_the_four(audit(content, units=None))


@pytest.mark.parametrize("ending", ["xlsx", "xls", "ods"])
def test_a_cover_sheet_merged_cells_formats_and_an_error_cell(ending):
    result = rulecheck.check(FOLDER / f"merged.{ending}", "aashto-2007")
    assert_the_four(result)
    assert "sheet Bearings, row 9, column Q (Cross rotation)" in result.bearings[4].errors[0]
    assert "#DIV/0!" in result.bearings[4].errors[0] and len(result.bearings) == 5
    assert "`Note: all loads are unfactored.` is not read as a bearing" in result.summary.notices[0]


def test_a_formula_that_was_never_calculated_is_not_read_as_empty():
    rows = [[*HEAD, "cross_rotation"], [*BODY[1], "=0.01*3"]]
    assert "never been calculated" in audit(workbook(S=rows), "s.xlsx").bearings[0].errors[0]


def test_a_cell_shown_as_a_percentage_is_not_divided_twice():
    book = openpyxl.Workbook()
    for row in (["type", "strain_total (%)", "length (in)"], ["plain", 0.08, 381], ["plain", 8, 15]):
        book.active.append(row)
    book.active["B2"].number_format, book.active["C2"].number_format = "0.0%", '0" mm"'
    book.save(stream := io.BytesIO())
    formatted, bare = audit(stream.getvalue()).bearings
    for bearing in (formatted, bare):
        assert (bearing.checks["deflection.layer"].demand, bearing.quantities["plan_along"].value) == pytest.approx(
            (0.08, 15)
        )


def test_several_sheets_of_bearings_need_a_choice():
    content = workbook(Cover=[["Bridge"]], East=CLEAN, West=CLEAN[:2])
    with pytest.raises(rulecheck.DesignError, match=r"(?s)`East`, `West`.*--sheet"):
        audit(content)
    assert [len(audit(content, sheet=name).bearings) for name in ("east", "West", "3")] == [4, 1, 1]


@pytest.mark.parametrize(
    ("heading", "rename", "message"),
    [
        ("layers", "N", "could mean `layers` or `shims`"),
        ("length", "Lenght", "close to `length`"),
        ("deck_fixed_along", "Deck fixd along", "close to `deck_fixed_along`"),
        ("rotation", "Cross rot.", "close to `cross_rotation`"),
        ("rotation", "Max rotation", "close to `rotation`"),
        ("dead_load", "DL (mm)", "wrong unit"),
        ("live_load", "LL (with impact)", "may change its meaning"),
        ("width", "L", "as `length` in column E does"),
        ("movement", "claimed shape_facter", "claimed shape_factor"),
    ],
)
def test_an_unclear_heading_is_an_error(heading, rename, message):
    with pytest.raises(rulecheck.DesignError, match=message):
        audit(changed(heading, rename=rename))


def test_a_group_heading_can_change_what_a_column_means():
    def under(group):
        return audit(text([["", "Pad", "", group], ["Type", "Length", "Width", "Thickness"], ["plain", 9, 9, 2]]))

    assert list(under("Sole plate").bearings[0].inputs) == ["type", "length", "width", "plate_thickness"]
    with pytest.raises(rulecheck.DesignError, match="may be `plate_thickness`"):
        under("Top plate")


def test_column_settles_a_heading_and_the_report_says_how_each_was_read(run, write):
    write("s.csv", text([[*HEAD[:6], "N", *HEAD[7:], "Qty", "Sole length"], *([*row, 5, 9] for row in BODY)]))
    options = ["--units", "us", "--column", "N=layers", "--column", "sole length=ignore"]
    done = run("check", "s.csv", "-r", "aashto-2007", *options)
    assert done.status == 1 and "N -> layers" in done.flowing and "Ignored: Qty Set aside: Sole length" in done.flowing
    assert "matches no heading" in run("check", "s.csv", "-r", "aashto-2007", *options, "--column", "Z=holes").err


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (changed("dead_load", 0, "78,4").replace('"', ""), "the row has 17 cells"),
        (changed("rotation", 0, "#REF!"), "not a number"),
        (changed("rotation", 0, "nan"), "not a number"),
        (changed("length", 0, "1e999"), "too large"),
        (changed("layers", 0, "8.5"), "whole number"),
        (changed("function", 0, "both"), "not one of its values"),
    ],
    ids=range(6),
)
def test_one_bad_row_is_invalid_and_hides_no_other(either_reader, content, cause):
    result = audit(content)
    assert list(result.verdicts) == ["invalid", "pass", "pass", "incomplete"]
    assert any("row 2" in error and cause in error for error in result.bearings[0].errors)


def test_stray_quote_marks_never_swallow_rows(either_reader):
    content = text([[*HEAD, "Remarks"], *([*row, "x"] for row in BODY)]).replace(",x", ',"', 2)
    with pytest.raises(rulecheck.DesignError, match="row 2: a quote mark"):
        audit(content)


def test_thousands_follow_the_convention_that_the_file_shows(either_reader):
    def dead_load(rows, separator, cell):
        rows = [rows[0], [*rows[1][:11], cell, *rows[1][12:]]]
        return audit(text(rows, separator)).bearings[0].quantities["service_load"].value - 92

    assert [dead_load(CLEAN, ",", "1,250"), dead_load(CLEAN, ",", "1.250")] == [1250, 1.25]
    assert [dead_load(COMMAS, ";", "1,250"), dead_load(COMMAS, ";", "1.250")] == [1.25, 1250]


def test_the_first_fifty_faults_and_a_count(run, write):
    write("s.csv", text([HEAD, *([[*BODY[0][:4], "?", *BODY[0][5:]]] * 70)]))
    done = run("check", "s.csv", "-r", "aashto-2007", "--units", "us")
    assert done.err.count("is not a number") == 50 and "and 20 more (70 in all)" in done.err


@pytest.mark.parametrize(
    ("change", "advice"),
    [({"length": 381}, "381 mm"), ({"rotation": 0.7}, "0.7 deg"), ({"shear_modulus": 95}, "95 psi")],
)
def test_an_implausible_value_gets_a_warning_that_suggests_the_unit(change, advice):
    (warning,) = one(NEVADA, **change).warnings
    assert "is unusual" in warning and f"did you mean {advice}" in warning


@pytest.mark.parametrize("content", [text(CLEAN).encode(), workbook(S=CLEAN), b"units: us\ntype: pot\n"], ids=range(3))
def test_standard_input_and_several_files(run, monkeypatch, content):
    monkeypatch.setattr(sys, "stdin", io.TextIOWrapper(io.BytesIO(content)))
    done = run("check", FOLDER / "metric.csv", "-", "-r", "aashto-2007", "--units", "us", "--format", "json")
    assert [bearing["source"] == "standard input" for bearing in done.json["bearings"]][3:5] == [False, True]


def test_compare_takes_a_schedule(run):
    done = run("compare", FOLDER / "as-typed.csv", "-r", "aashto-2007", "-r", "aashto-2014", "--format", "csv")
    assert [row[:2] for row in csv.reader(done.out.splitlines())][1:3] == [["Abut 1", "true"], ["Pier 2", "true"]]


def test_results_as_csv_keep_formulas_as_text(run, write, tmp_path, either_reader):
    marks = ["=1+1", "+A", "-B", "@C", "007", "", "Culée"]
    write("s.csv", text([HEAD, *([mark, *BODY[0][1:]] for mark in marks), ["bad", *BODY[0][1:4], "?", *BODY[0][5:]]]))
    done = run("check", "s.csv", "-r", "aashto-2007", "--units", "us", "-o", "out.csv")
    assert done.status == 2 and "`?` is not a number" in done.err
    head, *rows = csv.reader((tmp_path / "out.csv").read_text(encoding="utf-8-sig").splitlines())
    assert head[:4] == ["id", "verdict", "governing", "ratio"]
    assert [row[0] for row in rows] == ["'=1+1", "'+A", "'-B", "'@C", "007", "6", "Culée", "bad"]
    assert rows[0][1:3] == ["fail", "rotation.uplift_along"] and "row 9" in rows[-1][head.index("errors")]


def test_a_long_schedule_gives_a_summary_and_the_worst(run, write):
    write("s.csv", text([HEAD, *BODY[1:3] * 30_000, BODY[0]]))
    done = run("check", "s.csv", "-r", "aashto-2007", "--units", "us")
    assert done.out.startswith("FAIL  60,001 bearings, under aashto-2007: 1 fail, 60,000 pass")
    assert done.out.splitlines()[4].split()[:3] == ["Abut", "1", "fail"] and len(done.out.splitlines()) < 60


def test_limits_refuse_before_the_work_is_done():
    with pytest.raises(rulecheck.DesignError, match="limit of 2,000,000 rows"):
        audit(b"type,length\n" + b"pot,1\n" * (limits.TABLE_ROWS + 1))
    with zipfile.ZipFile(packed := io.BytesIO(), "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive:
        archive.writestr("xl/worksheets/sheet1.xml", bytes(limits.WORKBOOK_BYTES + 1))
    with pytest.raises(rulecheck.DesignError, match="unpacks to more than the limit"):
        audit(packed.getvalue())
    book = openpyxl.load_workbook(io.BytesIO(workbook(S=CLEAN)))
    book.active["XFD1048576"] = "stray"
    book.save(stream := io.BytesIO())
    with pytest.raises(rulecheck.DesignError, match="stray cells"):
        audit(stream.getvalue())


@given(
    st.sampled_from(sorted(FOLDER.iterdir())),
    st.integers(0, 6000),
    st.integers(0, 40),
    st.binary(max_size=3) | st.sampled_from([b",", b'"', b"\n"]),
)
def test_no_damaged_schedule_gives_a_traceback(path, position, cut, inserted):
    content = path.read_bytes()
    position %= len(content)
    try:
        assert audit(content[:position] + inserted + content[position + cut :], path.name).to_dict()["bearings"]
    except rulecheck.DesignError as error:
        assert path.name in str(error)


@pytest.mark.parametrize(("beside", "name"), [("Length", "thickness"), ("Pot diameter", "pad_thickness")])
def test_pad_thickness_is_read_by_its_neighbours(beside, name):
    assert audit(f"Type,{beside},Pad thickness\nplain,12,1").bearings[0].inputs[name] == "1 in"


@pytest.mark.parametrize("heading", ["Barrier (kips)", "Braking force [kN]", "Rot Y (rad)"])
def test_an_unread_load_or_rotation_is_a_warning_on_its_rows(either_reader, heading):
    rows = [[*HEAD, heading], *([*row, cell] for row, cell in zip(BODY, ["", 200, "0.0", "N/A"], strict=True))]
    warned = [any(heading in warning for warning in item.warnings) for item in audit(text(rows)).bearings]
    assert warned == [False, True, False, False]
    settled = audit(text(rows), headings={heading: "ignore"}).bearings[1]
    assert (settled.verdict, settled.warnings) == ("pass", ())


def test_an_unread_load_is_noticed_in_a_workbook_with_a_units_row():
    content = workbook(Bearings=[[*HEAD, "Barrier", "Elevation"], [*UNITS, "kips", "ft"], [*BODY[1], 200, 4512]])
    (warning,) = rulecheck.check(Upload("s.xlsx", content), "aashto-2007").bearings[0].warnings
    assert "`Barrier` is not read" in warning


def test_repeated_marks_are_mentioned_and_each_is_checked():
    result = audit(changed("id", 1, "Abut 1"))
    assert list(result.verdicts[:2]) == ["fail", "pass"]
    assert "several bearings are called `Abut 1`" in result.to_dict()["notices"][0]


def test_a_workbook_report_says_what_was_not_read(run, write):
    write("s.csv", text([[*HEAD, "Qty"], *([*row, 5] for row in BODY), ["Note: see sheet 3"]]))
    run("check", "s.csv", "-r", "aashto-2007", "--units", "us", "-o", "report.xlsx")
    lines = [line for (line,) in openpyxl.load_workbook("report.xlsx")["Reading"].values]
    assert "s.csv: Ignored: Qty" in lines
    assert any("is not read as a bearing" in line for line in lines)
