"""`rulecheck review` and `rulecheck replay`."""

from dataclasses import replace
from pathlib import Path
from typing import Annotated

import typer

import rulecheck
from rulecheck import limits
from rulecheck.cli import options
from rulecheck.cli.checking import AUDIT_FORMATS, Explain, Suggest, deliver_audit
from rulecheck.cli.output import BAD_INPUT, Destination, progress_bar
from rulecheck.designs.documents import read_system
from rulecheck.files.text import read_bytes
from rulecheck.reports import formats
from rulecheck.reports.document.cover import Cover
from rulecheck.reports.document.replay import replay_account
from rulecheck.reviewing.review_file import read_review
from rulecheck.studies.searching.suggestions import add_suggestions


def _filled_from_review(cover: Cover, path: Path) -> Cover:
    """The review file gives the agency and the logo, where the options do not."""
    review_file = read_review(path)
    logo = cover.logo or None
    if not logo and review_file.logo:
        logo = read_bytes(path.parent / review_file.logo, limits.LOGO_BYTES)
    return replace(cover, agency=cover.agency or review_file.agency, logo=logo)


@options.writes_reports
def review(
    file: Annotated[Path, typer.Argument(metavar="REVIEW", help="A review file; `rulecheck new review` starts one.")],
    cover: Cover,
    against: options.Against = None,
    display: options.Display = None,
    format_: options.Format = "text",
    output: options.Output = None,
    explain: Explain = None,
    suggest: Suggest = False,
    margin: options.Margin = None,
    detail: options.Detail = False,
    rules_path: options.RulesPath = None,
) -> None:
    """Audit a submittal, with the reviewer's decisions. Exit status: 0 all accepted, 1 any open, 2 bad input."""
    destination = Destination(format_, output, AUDIT_FORMATS)
    cover = _filled_from_review(cover, file)
    with progress_bar("Checking") as progress:
        audit = rulecheck.review(
            file, against=against, display=read_system(display), rules_path=rules_path or (), progress=progress
        )
        if suggest:
            add_suggestions(audit, progress, options.share(margin))
    deliver_audit(audit, destination, cover, explain, detail)
    if audit.verdict == "invalid":
        raise typer.Exit(BAD_INPUT)
    raise typer.Exit(1 if audit.standing == "open" else 0)


def replay(
    file: Annotated[Path, typer.Argument(metavar="RESULT", help="A result that was saved as JSON.")],
    rules: Annotated[
        list[str] | None, typer.Option("--rules", "-r", metavar="FILE", help="A rule set of your own that it needs.")
    ] = None,
    format_: options.Format = "text",
    rules_path: options.RulesPath = None,
) -> None:
    """Repeat a saved audit from the result alone. Exit status: 0 the same, 1 different, 2 bad input."""
    destination = Destination(format_, None, ("text", "json"))
    report = rulecheck.replay(file, rules or [], rules_path=rules_path or ())
    destination.deliver(lambda: replay_account(report), lambda _: formats.as_json(report.to_dict()))
    raise typer.Exit(0 if report.same else 1)
