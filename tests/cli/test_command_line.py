import subprocess
import sys

import pytest

import rulecheck
from tests.support import EXAMPLES, NEVADA

MANUAL = EXAMPLES / "nevada-manual.yaml"


@pytest.mark.parametrize(
    ("options", "status", "first"),
    [
        (["-r", "aashto-2014"], 0, "PASS"),
        (["-r", "aashto-2007"], 1, "FAIL"),
        (["-r", "aashto-2007", "--set", "rotation="], 3, "INCOMPLETE"),
        (["-r", "aashto-2007", "--set", "shear_modulus=95 psi"], 0, "PASS"),
    ],
)
def test_the_verdict_comes_first_and_sets_the_exit_status(run, options, status, first):
    done = run("check", MANUAL, *options)
    assert (done.status, done.out.split()[0]) == (status, first)


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ([], "no rule set was given"),
        (["-r", "ashto-2007"], "did you mean `aashto-2007`?"),
        (["-r", "aashto-2007", "-r", "ndot-2008"], "takes one `-r`"),
        (["-r", "aashto-2007", "--set", "lenght=3"], "did you mean `length`?"),
        (["-r", "aashto-2007", "--set", "length"], "has no `=`"),
        (["-r", "aashto-2007", "--set", "length=-1"], "--set length: length: -1 in is not valid"),
        (["-r", "aashto-2007", "--explain", "stres.cap"], "did you mean `stress.cap`?"),
        (["-r", "aashto-2007", "--format", "xml"], "write one of"),
        (["-r", "aashto-2007", "--display", "metric"], "write `us` or `si`"),
        (["-r", "aashto-2007", "-o", "no/such/folder/r.json"], "cannot be written"),
        (["-r", "aashto-2007", "-o", "r.doc"], "names no format"),
        (["-r", "aashto-2007", "absent.yaml"], "absent.yaml: cannot be read"),
    ],
)
def test_bad_usage(run, options, message):
    done = run("check", MANUAL, *options)
    assert (done.status, done.out) == (2, "") and message in done.err


def test_sections_come_in_order_within_80_plain_columns(run):
    done = run("check", MANUAL, "-r", "ndot-2008", "--explain")
    headings = [
        "FAIL",
        "Failures",
        "Governing check",
        "Required",
        "Missing inputs",
        "Assumed",
        "For a person",
    ]
    positions = [done.out.index(heading) for heading in headings]
    assert positions == sorted(positions) and done.out.index("Resting on unverified") > positions[-1]
    assert max(map(len, done.out.splitlines())) <= 80 and "\x1b" not in done.out


def test_explain_goes_from_symbols_to_numbers_down_to_the_inputs(run):
    text = run("check", "--explain", MANUAL, "-r", "aashto-2007").flowing
    assert "S = A / (h × p) = 225 in^2 / (0.419 in × 60 in) = 8.95" in text
    assert "0.5 × G_max × S × R_x ≤ σ_s 0.5 × 0.13 ksi × 8.95 × 1.723 ≤ 0.7573 ksi 1.002 ksi > 0.7573 ksi" in text
    assert "P_D = 78.4 kip Dead load, dead_load [given]" in text


def test_json_has_the_fixed_shape_and_follows_display(run):
    result = run("check", MANUAL, "-r", "aashto-2007", "--format", "json", "--display", "si").json
    bearing = result["bearings"][0]
    assert (result["format"], result["verdict"], bearing["governing"]) == (1, "fail", "rotation.uplift_along")
    assert result["rules"][0]["digest"].startswith("sha256:")
    expected = {
        "status": "fail",
        "cite": "Eq. 14.7.6.3.5d-1",
        "layer": "aashto-2007",
        "basis": "source",
        "missing": [],
    }
    assert bearing["checks"]["rotation.uplift_along"].items() >= expected.items()
    assert bearing["quantities"]["area"] == {"value": 381**2, "unit": "mm^2"}
    assert bearing["assumed"]["steel_yield"] == {"value": pytest.approx(248.211, abs=0.001), "unit": "MPa"}
    assert result == rulecheck.check(MANUAL, "aashto-2007", display="si").to_dict()


def test_users_text_stays_text(run, write):
    done = run("check", write("d.json", NEVADA | {"id": "[red]A[/] \x1b[2J :smile:"}), "-r", "aashto-2007")
    assert "[red]A[/] \ufffd[2J :smile:" in done.out and "\x1b" not in done.out


def test_an_input_is_never_written_over(run, write, tmp_path):
    write("d.json", NEVADA)
    before = (tmp_path / "d.json").read_text()
    (tmp_path / "link.json").symlink_to("d.json")
    for name in ("d.json", "link.json"):
        done = run("check", "d.json", "-r", "aashto-2007", "-o", name)
        assert done.status == 2 and done.err.startswith(name) and "is an input" in done.err
    assert (tmp_path / "d.json").read_text() == before


def test_rules_lists_the_catalogue_and_one_set(run):
    assert "Nevada" in run("rules").out
    assert (
        "method_a_stress_cap = 1.25 ksi: Method A greatest stress [aashto-2009" in run("rules", "aashto-2009").flowing
    )
    described = run("rules", "ndot-2008", "--format", "json").json
    assert described["inputs"]["method"]["cases"][0].items() >= {"formula": "A", "layer": "ndot-2008"}.items()
    assert described["quantities"]["wind_force"]["unit"] == "kip"


def test_python_dash_m_and_version():
    done = subprocess.run([sys.executable, "-m", "rulecheck", "--version"], capture_output=True, text=True)
    assert done.stdout == f"rulecheck {rulecheck.__version__}\n"


def test_checking_a_design_file_imports_nothing_heavy():
    script = f"import sys, rulecheck.cli; rulecheck.check({str(MANUAL)!r}, 'aashto-2007'); print(*sys.modules)"
    loaded = subprocess.run([sys.executable, "-c", script], capture_output=True, text=True, check=True).stdout.split()
    assert "rulecheck.engine.evaluation" in loaded
    assert not {"polars", "jinja2", "typst", "fastapi", "xlsxwriter", "python_calamine"} & set(loaded)
