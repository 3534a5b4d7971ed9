"""The JSON API. Its results have the shapes that `--format json` gives."""

from typing import Any, Literal

from fastapi import APIRouter, Response

import rulecheck
from rulecheck.engine.results import Result
from rulecheck.reports import formats
from rulecheck.reports.writers.rules_json import describe_catalogue, describe_rules
from rulecheck.studies.authoring.examples import run_examples
from rulecheck.studies.comparing.difference import Difference
from rulecheck.studies.searching.sizing import Sizing
from rulecheck.web import requests
from rulecheck.web.service import LISTED_BEARINGS, Work

router = APIRouter(prefix="/api")
_MEDIA = {
    "pdf": "application/pdf",
    "xlsx": "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
    "html": "text/html",
    "csv": "text/csv",
}


def _json(content: formats.Content) -> Response:
    return Response(b"".join(formats.pieces(content)), media_type="application/json")


def _download(content: formats.Content, name: str, ending: str) -> Response:
    headers = {"Content-Disposition": f'attachment; filename="{name}.{ending}"'}
    return Response(b"".join(formats.as_file(content, ending)), media_type=_MEDIA[ending], headers=headers)


@router.get("/rules")
def catalogue(work: Work) -> dict[str, Any]:
    """The catalogue, as `rulecheck rules` gives it."""
    return describe_catalogue(work.catalogue())


@router.get("/rules/{stack}")
def rules(stack: str, work: Work) -> dict[str, Any]:
    """Every name in a rule set, or in a stack of them."""
    return describe_rules(work.rules(stack))


@router.post("/check", response_model=Result)
def check(body: requests.CheckBody, work: Work) -> Response:
    """Audit designs. A bearing that fails is still a 200."""
    with work.job_for(body):
        return _json(formats.render(work.check(body), "json"))


@router.post("/review", response_model=Result)
def review(body: requests.CheckBody, work: Work) -> Response:
    """An audit with a reviewer's decisions, in which each bearing has a standing."""
    return check(body.model_copy(update={"review": body.review or {}}), work)


@router.post("/replay")
def replay(body: requests.Replay, work: Work) -> dict[str, Any]:
    """Repeat a saved audit from its result alone."""
    with work.long_job():
        offered = [work.rules(text) for text in body.rules]
        return rulecheck.replay(body.result, offered, rules_path=work.rules_path).to_dict()


@router.post("/compare")
def compare(body: requests.Compare, work: Work) -> Response:
    """The same designs under several rule sets."""
    with work.long_job():
        return _json(formats.render(work.compare(body), "json"))


@router.post("/diff")
def diff(body: requests.Diff, work: Work) -> Difference:
    """What changed from one rule set to another."""
    with work.long_job():
        return rulecheck.diff(work.rules(body.old), work.rules(body.new))


@router.post("/lint")
def lint(body: requests.Lint, work: Work) -> dict[str, Any]:
    """A rule set's faults and warnings. One with faults is still a 200."""
    return work.lint(body)


@router.post("/test")
def test(body: requests.RuleText, work: Work) -> dict[str, Any]:
    """Run a rule set's examples. One that fails is still a 200."""
    with work.long_job():
        return run_examples(work.rules(body)).to_dict()


@router.post("/validate")
def validate(body: requests.Validate, work: Work) -> dict[str, Any]:
    """Whether a file is well formed. One that is not is still a 200."""
    rules = work.rules(body.rules) if body.rules else None
    with work.long_job():
        return rulecheck.validate(body.file.upload(), rules, rules_path=work.rules_path).to_dict()


@router.get("/schema/{kind}")
def schema(kind: str, work: Work, rules: str | None = None) -> dict[str, Any]:
    """A JSON Schema. With `rules`, a design's has their own inputs too."""
    return rulecheck.schema(kind, work.rules(rules) if rules else None)


@router.post("/book.{ending}")
def book(ending: Literal["pdf", "html"], body: requests.Book, work: Work) -> Response:
    """The rules as a book."""
    with work.long_job():
        return _download(rulecheck.book(work.rules(body.rules), type=body.type, format=ending), "book", ending)


@router.post("/export")
def export(body: requests.Export, work: Work) -> Response:
    """The rules as a calculator."""
    design = None if body.design is None else requests.without_rules(body.design)
    with work.long_job():
        content = rulecheck.export(work.rules(body.rules), type=body.type, units=body.units, design=design)
    return _download(content, "calculator", "xlsx")


@router.post("/size")
def size(body: requests.Size, work: Work) -> Sizing:
    """The smallest designs that pass."""
    return work.size(body)


@router.post("/check/report.{ending}")
def check_report(ending: requests.ReportFormat, body: requests.CheckBody, work: Work) -> Response:
    """An audit as a file."""
    audit = work.check(body, LISTED_BEARINGS)
    with work.long_job():
        return _download(formats.render(audit, ending, body.cover()), "bearing-check", ending)


@router.post("/compare/report.{ending}")
def compare_report(ending: requests.ReportFormat, body: requests.Compare, work: Work) -> Response:
    """A comparison as a file."""
    with work.long_job():
        return _download(formats.render(work.compare(body, LISTED_BEARINGS), ending), "comparison", ending)
