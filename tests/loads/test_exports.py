"""Tables laid out as analysis programs write them. Every piece of advice that a run prints is pasted, and run again.

In each, A1 carries 70 + 50 kip and A2 80 + 65, so that one passes and the other fails.
"""

import csv
import io
import re
import shlex

import openpyxl
import pytest

import rulecheck
from tests.loads.tables import CAPACITY, HEAD, PAD, ROW, VERTICALS, checked, questions, service_load

KN = 4.4482216152605
EXPORTS = {
    "CSiBridge": """
        TABLE:  Joint Reactions
        Joint,OutputCase,CaseType,StepType,StepNum,F1,F2,F3,M1,M2,M3
        Text,Text,Text,Text,Unitless,Kip,Kip,Kip,Kip-ft,Kip-ft,Kip-ft
        A1,DEAD,LinStatic,,,0,0,70,0,1.5,0
        A1,MODAL,LinModal,Mode,1,0.2,0,-3,0,0,0
        A1,MODAL,LinModal,Mode,2,0.1,4,2,0,0,0
        A1,MOVE1,LinMoving,Max F3,,0,0,50,0,0,0
        A1,MOVE1,LinMoving,Min F3,,0,0,-4,0,0,0
        A2,DEAD,LinStatic,,,0,0,80,0,1.5,0
        A2,MOVE1,LinMoving,Max F3,,0,0,65,0,0,0
        A2,MOVE1,LinMoving,Min F3,,0,0,-4,0,0,0
    """,
    "ETABS": """
        TABLE:  Joint Reactions
        Story,Label,Unique Name,Output Case,Case Type,Step Type,FX,FY,FZ,MX,MY,MZ
        ,,,,,,kip,kip,kip,kip-ft,kip-ft,kip-ft
        Base,A1,11,Dead,LinStatic,,0,0,70,2,1,0.1
        Base,A1,11,Live,LinStatic,,0,0,50,2,1,0.1
        Base,A1,11,Comb1,Combination,Max,0,0,120,2,1,0.1
        Base,A2,12,Dead,LinStatic,,0,0,80,2,1,0.1
        Base,A2,12,Live,LinStatic,,0,0,65,2,1,0.1
        Base,A2,12,Comb1,Combination,Max,0,0,145,2,1,0.1
    """,
    "STAAD": """
        ,,Horizontal,Vertical,Horizontal,Moment,,
        Node,L/C,Fx kip,Fy kip,Fz kip,Mx kip-in,My kip-in,Mz kip-in
        A1,101 D+L,0,120,0,0,0,3
        ,102 D+W,0,75,0,0,0,3
        ,201 1.25D+1.75L,0,175,0,0,0,5
        A2,101 D+L,0,145,0,0,0,3
        ,102 D+W,0,85,0,0,0,3
        ,201 1.25D+1.75L,0,214,0,0,0,5
    """,
    "Y up, with no word of it": """
        Node,L/C,Force-X kip,Force-Y kip,Force-Z kip
        A1,1 DL,0,70,0
        ,2 LL,0,50,0
        A2,1 DL,0,80,0
        ,2 LL,0,65,0
    """,
    "MIDAS": f"""
        Node,Load,FX (kN),FY (kN),FZ (kN)
        A1,Self Weight,0,0,{70 * KN}
        A2,Self Weight,0,0,{80 * KN}
        A1,MVL(max),0,0,{50 * KN}
        A2,MVL(max),0,0,{65 * KN}
        A1,MVL(min),0,0,-9
        A2,MVL(min),0,0,-9
        ,SUMMATION OF REACTION FORCES PRINTOUT,,,
        ,Load,FX (kN),FY (kN),FZ (kN)
        ,Self Weight,0,0,{150 * KN}
    """,
    "GSA": """
        START_TABLE Reactions
        Reactions due to restraints; output axes: global
        Node,Case,Fx,Fy,Fz,|F|,Mxx,Myy,Mzz,|M|
        ,,[kip],[kip],[kip],[kip],[kip.ft],[kip.ft],[kip.ft],[kip.ft]
    """
    + "\n".join(
        f"{mark * (number == 1)},C{number // 20 + 1}p{number % 20},0,0,{load - number / 9 + 1 / 9},{load},0,0,0,0"
        for mark, load in (("A1", 120), ("A2", 145))
        for number in range(1, 214)
    )
    + """
        Maxima
        A2,C1p1,0,0,145,145,0,0,0,0
        END_TABLE
    """,
    "by hand, with totals": """
        Bridge 12 over the river
        Prepared from the girder analysis

        Bearing,Case,Reaction (kip)
        A1,DC,70
        A2,DC,80
        Total,DC,150
        Bearing,Case,Reaction (kip)
        A1,LL,50
        A2,LL,65
        ,Sum,115
        End of table
    """,
}
FLAGS = re.compile(r'(?m)^ +((?:--(?:case|column) "[^"]*" ?)+)$')


def lines_of(text):
    return [line.strip() for line in text.strip().splitlines()]


def as_workbook(text):
    """With the table on the last sheet, and its figures as numbers."""
    book = openpyxl.Workbook()
    book.active.append(["Program control", "Version 25"])
    sheet = book.create_sheet("Joint Reactions")
    for row in csv.reader(lines_of(text)):
        sheet.append([float(cell) if re.fullmatch(r"-?[\d.]+", cell) else cell or None for cell in row])
    content = io.BytesIO()
    book.save(content)
    return content.getvalue()


@pytest.fixture
def pads(write):
    return write("pads.csv", f"Mark,{HEAD},DL\nA1,{ROW},70\nA2,{ROW},80\n")


@pytest.mark.parametrize("ending", ["csv", "xlsx"])
@pytest.mark.parametrize("program", EXPORTS)
def test_the_advice_pasted_leads_to_the_right_loads(run, write, pads, program, ending):
    text = EXPORTS[program]
    loads = write(f"loads.{ending}", as_workbook(text) if ending == "xlsx" else "\n".join(lines_of(text)))
    command = ["check", pads, "--loads", loads, "-r", "aashto-2024", "--units", "us"]
    first = run(*command)
    offered = [shlex.split(line) for line in FLAGS.findall(first.out)]
    assert len(offered) == len({tuple(flags) for flags in offered}) <= 2, "each question is asked once"
    assert sum(map(len, offered)) <= 2 * 6 and "warning" not in first.err
    # Of two flags for the vertical, the first is the likelier.
    pasted = [word for flags in offered[: 1 if "Y up" in program else None] for word in flags]
    done = run(*command, *pasted, "--format", "json")
    found = [
        (it["id"], it["verdict"], it["checks"]["stress.shape"]["ratio"] * CAPACITY) for it in done.json["bearings"]
    ]
    assert found == [("A1", "pass", pytest.approx(120)), ("A2", "fail", pytest.approx(145))]
    assert "warning" not in done.err and "no bearing has the mark" not in done.err


UNCLEAR = {
    "live cases": [VERTICALS, "A1,DC,80", "A1,LL1,40", "A1,LL2,35"],
    "a live case beside a lane": [VERTICALS, "A1,DC,80", "A1,LL,50", "A1,Lane,15"],
    "steps": ["Node,Load,Step,FZ (kip)", "A1,DC,1,40", "A1,DC,2,70", "A1,LL,,50"],
    "impact": [VERTICALS, "A1,DC,70", "A1,LL,20", "A1,LL+IM,110", "A1,PL,1"],
    "a combination": [VERTICALS, "A1,DC,70", "A1,LL,50", "A1,Service I,158"],
    "no third force": ["Node,Load,FX (kip),FY (kip)", "A1,DC,0,70", "A1,LL,0,50"],
    "tons": ["Node,Load,FZ (tons)", "A1,DC,35", "A1,LL,25"],
    "no heading for the case": ["Node,Action,FZ (kip)", "A1,DC,70", "A1,LL,50"],
    "a name that a shell would change": [VERTICALS, "A1,DC,70", 'A1,"$5 ""x"" [1]",50'],
    "a title": ["Per lane", VERTICALS, "A1,DC,70", "A1,LL,50"],
}


@pytest.mark.parametrize("what", UNCLEAR)
def test_every_option_that_a_question_offers_settles_it(run, write, what):
    pad = write("pad.csv", f"Mark,{HEAD}\nA1,{ROW}\n")
    command = [
        "check",
        pad,
        "--loads",
        write("loads.csv", "\n".join(UNCLEAR[what])),
        "-r",
        "aashto-2024",
        "--units",
        "us",
    ]
    first = run(*command)
    options = re.findall(r'(?:--(?:case|column) "[^"]*" ?)+|--set \w+=1', first.out + first.err)
    assert first.status in (2, 3) and options
    for option in options:
        if not (what == "tons" and option.endswith('=ignore"')):
            assert run(*command, *shlex.split(option)).status in (0, 1), option


def test_a_second_table_with_other_units_is_refused():
    with pytest.raises(rulecheck.DesignError, match="row 4: a second table of reactions"):
        checked(VERTICALS, "A1,DC,70", "", "Node,Load,FZ (kN)", "A1,LL,200")


def test_displacements_under_the_reactions_are_not_read():
    bearing = checked(VERTICALS, "A1,DC,70", "A1,LL,50", "END_TABLE", "Node,Load,UZ (in)", "A1,DC,0.01")
    assert (bearing.verdict, bearing.inputs["min_dead_load"]) == ("pass", "70 kip")


def test_a_blank_lateral_force_is_zero_only_in_a_table_that_types_no_zeros():
    head = "Node,Load,FX (kip),FY (kip),FZ (kip)"
    assert checked(head, "A1,DC,,,70", "A1,LL,,,50", "A1,WS,,2,").inputs["horizontal_load"] == "2 kip"
    assert questions(checked(head, "A1,DC,0,0,70", "A1,LL,0,0,50", "A1,WS,1,,0")) == ["unread.reaction"]


def test_one_question_serves_many_bearings(run, write):
    marks = [f"B{number}" for number in range(80)]
    pads = write("pads.csv", f"Mark,{HEAD}\n" + "".join(f"{mark},{ROW}\n" for mark in marks))
    rows = "".join(f"{mark},DC,70\n{mark},LL1,40\n{mark},LL2,35\n{mark},Extra,1\n{mark},DW,\n" for mark in marks)
    done = run(
        "check", pads, "--loads", write("loads.csv", f"{VERTICALS}\n{rows}"), "-r", "aashto-2024", "--units", "us"
    )
    said = done.flowing + done.err
    assert [said.count(text) for text in ('"Extra=LL"', '"LL1=vehicle"', "type it in")] == [1, 1, 1]
    assert "unread.case: 80 bearings" in said


def test_a_column_of_units_gives_each_rows_own():
    bearing = checked("Joint,Load,Vertical,Unit", f"A1,DC,{70 * KN},kN", 'A1,LL,50,"Kip, ft, F"')
    assert service_load(bearing) == pytest.approx(120)
    with pytest.raises(rulecheck.DesignError, match="says otherwise"):
        checked("Joint,Load,Vertical (kN),Unit", "A1,DC,300,kip", "A1,LL,200,kip")


@pytest.mark.parametrize(
    ("lines", "options"),
    [
        ((f"{VERTICALS},Remarks", "A1,DC,70,", "A1,LL,50,per lane"), {}),
        (("Distribution factors not applied", VERTICALS, "A1,DC,70", "A1,LL,50"), {}),
        (("Live load is per truck", VERTICALS, "A1,DC,70", "A1,LL,50"), {}),
        ((VERTICALS, "A1,DC,70", "A1,LL per lane,50"), {"cases": {"LL per lane": "LL"}}),
        (("Node,Load,V per lane (kip)", "A1,DC,70", "A1,LL,50"), {"headings": {"V per lane (kip)": "vertical"}}),
    ],
)
def test_words_that_qualify_the_loads_count_wherever_they_stand(lines, options):
    assert questions(checked(*lines, **options)) == ["unconfirmed.loads"]


def test_a_remark_that_a_combination_is_factored_is_no_question():
    rows = ("A1,DC,70,Unfactored", "A1,LL,50,Includes distribution factors", "A1,Strength I,175,Factored")
    assert checked(f"{VERTICALS},Remarks", *rows).verdict == "pass"


def test_bare_axes_are_forces_only_with_a_unit_of_force():
    rows = ("LC,Joint Label,X [k],Y [k],Z [k]", "DL,A1,0,70,0", "LL,A1,0,50,0")
    assert service_load(checked(*rows, headings={"Y": "vertical"})) == pytest.approx(120)
    placed = checked("Node,Load,X (ft),FZ (kip)", "A1,DC,120,70", "A1,LL,120,50")
    assert "horizontal_load" not in placed.inputs


def test_a_sheet_of_loads_that_is_not_read_is_named(tmp_path):
    book = openpyxl.Workbook()
    for row in (VERTICALS.split(","), ["A1", "DC", 70], ["A1", "LL", 50]):
        book.active.append(row)
    for title, rows in (("Wind", [["Node", "WS (kip)"], ["A1", 30]]), ("Nodes", [["Node", "X (ft)"], ["A1", 0]])):
        sheet = book.create_sheet(title)
        for row in rows:
            sheet.append(row)
    book.save(tmp_path / "reactions.xlsx")
    notices = str(rulecheck.check(PAD, "aashto-2024", loads=tmp_path / "reactions.xlsx").notices)
    assert "Wind" in notices and "Nodes" not in notices


def test_a_remark_may_give_a_rows_unit():
    bearing = checked("Node,Load,Vertical,Remarks", "A1,DC,30,in tonnes", "A1,LL,50,worst truck", units="us")
    assert service_load(bearing) == pytest.approx(30 * 9.80665 / KN + 50)
    assert checked(f"{VERTICALS},Remarks", "A1,DC,70,converted from kN", "A1,LL,50,").verdict == "pass"
