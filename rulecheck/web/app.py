"""The application, and how its errors become responses."""

from collections.abc import Sequence
from pathlib import Path
from typing import Any

from fastapi import FastAPI, Request, Response
from fastapi.exceptions import RequestValidationError
from fastapi.responses import FileResponse
from fastapi.staticfiles import StaticFiles
from starlette.exceptions import HTTPException

from rulecheck.errors import Fault, RulecheckError, printable
from rulecheck.reports.writers.html import STYLE_SHEET
from rulecheck.version import VERSION
from rulecheck.web import api, audit_view, policy_view, views
from rulecheck.web.guard import Guard, refusal
from rulecheck.web.service import Service

_STATIC = Path(__file__).parent / "static"
# Our pages send this header, since they use public routes too and want advice about controls, not flags.
_FROM_PAGE = "X-Rulecheck-Page"
_REFUSALS: dict[int | str, dict[str, Any]] = {
    "4XX": {"description": "Refused: `detail` says why, and `faults` lists each cause."}
}


def _fault_in_body(problem: dict[str, Any]) -> Fault:
    """One of Pydantic's errors, led by the keys that reach it."""
    keys = ".".join(map(str, problem["loc"]))[:200]
    return Fault(printable(f"{keys}: {problem['msg']}"), code="bad_request", field=keys)


def _refuse(request: Request, error: Exception) -> Response:
    if isinstance(error, RulecheckError):
        is_from_page = _FROM_PAGE in request.headers
        return refusal(422, *(fault.on_page() if is_from_page else fault for fault in error.faults))
    if isinstance(error, RequestValidationError):
        return refusal(422, *map(_fault_in_body, error.errors()))
    assert isinstance(error, HTTPException)
    return refusal(error.status_code, Fault(error.detail, code="bad_request"))


def create_app(rules_path: Sequence[Path] = ()) -> FastAPI:
    # The interactive pages that FastAPI offers load their scripts from the internet.
    app = FastAPI(title="rulecheck", version=VERSION, docs_url=None, redoc_url=None)
    app.state.service = Service(rules_path)
    app.add_middleware(Guard)
    for kind in (RulecheckError, RequestValidationError, HTTPException):
        app.add_exception_handler(kind, _refuse)
    app.include_router(api.router, responses=_REFUSALS)
    app.include_router(views.router)
    app.include_router(audit_view.router)
    app.include_router(policy_view.router)

    @app.get("/report.css", include_in_schema=False)
    def report_style() -> FileResponse:
        return FileResponse(STYLE_SHEET)

    @app.get("/", include_in_schema=False)
    def page() -> FileResponse:
        return FileResponse(_STATIC / "index.html")

    app.mount("/static", StaticFiles(directory=_STATIC))
    return app
