import base64
import io
import json
import re
import threading
from pathlib import Path

import openpyxl
import pypdf
import pytest
from fastapi.testclient import TestClient
from hypothesis import given, settings
from hypothesis import strategies as st

from rulecheck.api import searching
from rulecheck.web import service
from rulecheck.web.app import create_app
from tests.support import EXAMPLES, NEVADA, TADROS, overlay

MARK = '=1+1 <script> #panic("x") [red]'
LOOSER = json.dumps(overlay(amend={"parameters": {"method_a_stress_cap": {"value": "1.2 ksi", "cite": "P 1"}}}))


@pytest.fixture(scope="module")
def client():
    with TestClient(create_app(), base_url="http://127.0.0.1:8765") as client:
        yield client


def upload(name, content):
    return {"name": name, "base64": base64.b64encode(content).decode()}


@pytest.mark.parametrize(
    ("route", "body", "arguments"),
    [
        ("check", {"rules": "aashto-2007"}, "-r aashto-2007"),
        ("check", {"rules": "aashto-2007", "suggest": True, "display": "si"}, "-r aashto-2007 --suggest --display si"),
        (
            "compare",
            {"rules": ["aashto-2007", "aashto-2014"], "vary": {"method": ["A", "B"]}},
            "-r aashto-2007 -r aashto-2014 --vary method=A,B",
        ),
        ("size", {"rules": "aashto-2007", "vary": {"layers": "4:14"}}, "-r aashto-2007 --vary layers=4:14"),
    ],
)
def test_results_are_those_of_the_command_line(client, run, write, route, body, arguments):
    name = write("design.json", NEVADA)
    printed = run(route, name, *arguments.split(), "--format", "json").json
    assert client.post(f"/api/{route}", json={"file": upload(name, Path(name).read_bytes()), **body}).json() == printed


def test_the_nevada_example_fails_rotation_as_published(client):
    (bearing,) = client.post("/api/check", json={"design": NEVADA, "rules": "aashto-2007"}).json()["bearings"]
    assert (bearing["verdict"], bearing["governing"]) == ("fail", "rotation.uplift_along")
    assert bearing["checks"]["rotation.uplift_along"]["ratio"] == pytest.approx(1.3236, abs=1e-4)


def test_diff_lint_and_rules_are_those_of_the_command_line(client, run, write):
    changed = client.post("/api/diff", json={"old": "aashto-2020", "new": "aashto-2024"}).json()
    assert changed == run("diff", "aashto-2020", "aashto-2024", "--format", "json").json
    linted = client.post("/api/lint", json={"text": LOOSER}).json()
    assert linted["looser"]
    assert linted == run("lint", write("overlay.yaml", LOOSER), "--format", "json").json
    assert client.get("/api/rules").json() == run("rules", "--format", "json").json
    assert client.get("/api/rules/ndot-2008").json() == run("rules", "ndot-2008", "--format", "json").json


def test_faults_in_an_overlay_have_their_lines(client):
    text = "id: county\nversion: 1.0.0\nextends: aashto-2007\nchecks:\n  c.height:\n    require: total_hieght <= inch\n"
    (fault,) = client.post("/api/lint", json={"text": text}).json()["faults"]
    assert (fault["line"], fault["column"], fault["advice"]) == (6, 14, "did you mean `total_height`?")
    assert client.post("/api/check", json={"design": NEVADA, "rules": {"text": text}}).json()["faults"] == [fault]


def test_reports_download(client):
    body = {"file": upload("schedule.csv", (EXAMPLES / "schedule.csv").read_bytes()), "units": "us"}
    pdf = client.post("/api/check/report.pdf", json=body | {"rules": "aashto-2007"})
    assert pdf.headers["content-disposition"].startswith("attachment")
    assert "Abut 1" in pypdf.PdfReader(io.BytesIO(pdf.content)).pages[0].extract_text()
    book = client.post("/api/compare/report.xlsx", json=body | {"rules": ["aashto-2007", "aashto-2014"]})
    sheets = openpyxl.load_workbook(io.BytesIO(book.content))
    assert "007" in {value for sheet in sheets for row in sheet.values for value in row}


def test_a_mark_stays_text_in_every_fragment(client):
    design = NEVADA | {"id": MARK}
    for route, rules in (("result", "aashto-2007"), ("compare", ["aashto-2007", "aashto-2014"])):
        html = client.post(f"/ui/{route}", json={"design": design, "rules": rules}).json()["html"]
        assert "&lt;script&gt;" in html
        assert "<script" not in html


def test_the_description_has_the_public_routes_only(client):
    paths = set(client.get("/openapi.json").json()["paths"])
    assert {f"/api/{name}" for name in ("check", "compare", "diff", "lint", "size")} <= paths
    assert all(path.startswith("/api/") for path in paths)


@pytest.mark.parametrize(
    "headers",
    [
        {"Host": "example.test"},
        {"Host": "127.0.0.1.example.test:8765"},
        {"Host": ""},
        {"Origin": "http://example.test"},
        {"Origin": "http://127.0.0.1:9999"},
        {"Origin": "null"},
    ],
)
def test_foreign_hosts_and_origins_are_refused(client, headers):
    assert client.get("/", headers=headers).status_code == 403
    assert client.post("/api/lint", json={"text": LOOSER}, headers=headers).status_code == 403


@pytest.mark.parametrize("path", ["/", "/static/main.js", "/report.css", "/api/rules", "/absent"])
def test_every_response_has_a_strict_policy(client, path):
    response = client.get(path, headers={"Origin": "http://127.0.0.1:8765"})
    assert response.status_code == (404 if path == "/absent" else 200)
    policy = response.headers["content-security-policy"]
    assert policy.startswith("default-src 'none'")
    assert "unsafe" not in policy


def test_no_request_reads_a_file(client, write, tmp_path):
    write("county.yaml", overlay(title="A secret title"))
    write("design.json", NEVADA)
    for path in ("county.yaml", "./county.yaml", str(tmp_path / "county.yaml"), "aashto-2007+./county.yaml"):
        own = {"id": "other", "version": "1"}
        for rules in (
            path,
            {"text": json.dumps(own | {"extends": path})},
            {"text": json.dumps(own | {"vocabulary": path})},
            {"text": json.dumps(own | {"include": [path]})},
        ):
            response = client.post("/api/check", json={"design": NEVADA, "rules": rules})
            assert response.status_code == 422, rules
            assert "secret" not in response.text
            assert re.search("not a known rule set|path is not allowed here|`include` must be letters", response.text)
        named = NEVADA | {"rules": path}
        for source in ({"design": named}, {"file": upload("a.json", json.dumps(named).encode())}):
            used = client.post("/api/check", json={**source, "rules": "aashto-2007"}).json()["rules"]
            assert [layer["id"] for layer in used] == ["aashto-2007"]
    response = client.get("/api/rules/county.yaml")
    assert response.status_code == 422 and "is not a known rule set" in response.text
    for source, cause in (({"design": "design.json"}, "design"), ({"file": upload("design.json", b"")}, "no design")):
        response = client.post("/api/check", json={**source, "rules": "aashto-2007"})
        assert response.status_code == 422 and cause in response.json()["detail"]


def test_an_agency_folder_joins_the_catalogue_and_edits_to_it_show(write, tmp_path):
    with TestClient(create_app([tmp_path]), base_url="http://localhost") as client:
        for limit, status in ((9, "pass"), (1, "fail")):
            write("county.yaml", overlay(checks={"c.height": {"require": f"total_height <= {limit} * inch"}}))
            (bearing,) = client.post("/api/check", json={"design": NEVADA, "rules": "county"}).json()["bearings"]
            assert bearing["checks"]["c.height"]["status"] == status


@pytest.mark.parametrize("size", [10_000_001, 12_000_000])
def test_a_large_upload_is_refused(client, size):
    response = client.post("/api/check", json={"file": upload("a.csv", b"x" * size), "rules": "aashto-2007"})
    assert response.status_code == 413
    assert "10 MB" in response.json()["detail"]


def test_a_long_schedule_and_a_large_search_are_refused(client):
    rows = b"id,type,layers\n" + b"".join(b"B%d,plain,1\n" % row for row in range(service.DETAILED_BEARINGS + 1))
    response = client.post("/api/check", json={"file": upload("a.csv", rows), "rules": "aashto-2007"})
    assert (response.status_code, "2,001 bearings" in response.text) == (413, True)
    vary = {"length": "1:50:0.01", "width": "1:50:0.01"}
    response = client.post("/api/size", json={"design": TADROS, "rules": "aashto-2007", "vary": vary})
    assert (response.status_code, "20,000,000" in response.text) == (422, True)


@pytest.mark.parametrize(
    "content",
    [
        b"",
        b"{",
        b"\xff\xfe",
        b"[]",
        b'{"rules": "aashto-2007", "design": {"id": "\\ud800"}}',
        b'{"rules": "aashto-2007", "design": {"units": "us", "length": NaN, "width": Infinity}}',
        b'{"rules": "aashto-2007", "file": {"name": "a.csv", "base64": "*"}}',
        b'{"rules": "aashto-2007\\u0000", "design": {}}',
        b'{"rules": "aashto-2007", "design": {"layers": ' + b"9" * 5000 + b"}}",
        b'{"rules": "aashto-2007", "design": {"layers": ' + b"9" * 400 + b"}}",
        b'{"design": ' + b"[" * 100_000,
        b'{"rules": "aashto-2007", "design": ' + b'{"a":' * 600 + b"1" + b"}" * 601,
    ],
    ids=range(12),
)
def test_a_malformed_request_gets_a_reason(client, content):
    response = client.post("/api/check", content=content, headers={"Content-Type": "application/json"})
    assert 400 <= response.status_code < 500
    assert response.json()["detail"]


_NAMES = st.sampled_from([*NEVADA, "bearings", "common", "project", "volume", "x", ""])
_SCALARS = (
    st.none()
    | st.booleans()
    | st.integers(-3, 30)
    | st.floats(allow_nan=False, allow_infinity=False)
    | st.text(max_size=6)
    | _NAMES
    | st.sampled_from(["1:5", "5:1", "1:5:0", "A,B", "si", "aashto-2009", "bearing-selection", "girder-stability"])
)
_VALUES = st.recursive(_SCALARS, lambda inner: st.lists(inner, max_size=2) | st.dictionaries(_NAMES, inner, max_size=2))
_ONE = {"design": NEVADA, "rules": "aashto-2007"}
_READING = ["units", "display", "overrides", "sheet", "headings"]
_GOAL = ["minimize", "max_ratio", "all_rules", "top", "bearing"]
# A good body for each route, and the other fields that it takes.
_BODIES = {
    "/api/check": (_ONE, _READING),
    "/api/check/report.html": (_ONE, _READING),
    "/api/compare": (_ONE | {"vary": {"method": "A,B"}}, _READING),
    "/api/size": (_ONE | {"vary": {"layers": "8:12"}}, _GOAL),
    "/api/lint": ({"text": LOOSER, "search": False}, []),
    "/api/diff": ({"old": "aashto-2007", "new": "aashto-2007"}, []),
    "/ui/form": ({"rules": "aashto-2007"}, ["design", "units", "given"]),
    "/ui/result": (_ONE, ["row", "open"]),
    "/ui/open": (_ONE, ["row"]),
    "/ui/save": ({"design": NEVADA}, []),
    "/ui/schedule": (_ONE, _READING),
    "/ui/compare": (_ONE | {"vary": {"method": "A,B"}}, []),
    "/ui/map": (_ONE | {"vary": {"length": "8:20:4", "layers": "8:12"}}, []),
    "/ui/ranges": (_ONE, []),
    "/ui/size": (_ONE | {"vary": {"layers": "8:12"}}, _GOAL),
    "/ui/starter": ({"extends": "aashto-2007"}, []),
}


@pytest.mark.parametrize("route", _BODIES)
def test_the_body_that_the_next_test_damages_is_good(client, route):
    good, _ = _BODIES[route]
    response = client.post(route, json=good)
    assert response.status_code == 200, response.text


@pytest.mark.parametrize("route", _BODIES)
@settings(max_examples=40)
@given(data=st.data())
def test_no_request_gets_a_500(client, route, data):
    good, others = _BODIES[route]
    key, value = data.draw(st.sampled_from([*good, *others])), data.draw(_VALUES)
    if isinstance(good.get(key), dict):
        value = good[key] | {data.draw(_NAMES): value}
    response = client.post(route, json=good | {key: value})
    assert response.status_code == 200 or (response.status_code == 422 and response.json()["detail"])


def test_a_long_search_does_not_hold_up_a_check(client, monkeypatch):
    started, finish, search = threading.Event(), threading.Event(), searching.search

    def long_search(*arguments, **options):
        started.set()
        finish.wait(60)
        return search(*arguments, **options)

    monkeypatch.setattr(searching, "search", long_search)
    body = _ONE | {"vary": {"layers": "8:12"}}
    searcher = threading.Thread(target=client.post, args=["/api/size"], kwargs={"json": body})
    searcher.start()
    try:
        assert started.wait(60)
        assert client.post("/api/check", json=_ONE).json()["verdict"] == "fail"
        assert searcher.is_alive()
    finally:
        finish.set()
        searcher.join()


def test_a_row_that_could_not_be_read_is_not_taken_into_the_form(client):
    rows = b"id,type,length,cross_movement\nA,plain,9,5 inn\nB,plain,9,0\n"
    body = {"file": upload("a.csv", rows), "units": "us", "rules": "aashto-2024"}
    assert "row 2, column D" in client.post("/ui/open", json=body).json()["detail"]
    assert client.post("/ui/open", json=body | {"row": 1}).json()["design"]["id"] == "B"
