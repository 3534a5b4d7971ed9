"""`rulecheck check`."""

from functools import partial
from typing import Annotated, Any

import typer

import rulecheck
from rulecheck.cli import options
from rulecheck.cli.output import EXIT, Destination, progress_bar, render, tell
from rulecheck.designs.documents import read_system
from rulecheck.engine.audit import Audit
from rulecheck.errors import Fault, UsageError, describe_faults, quote, suggest
from rulecheck.reports import formats
from rulecheck.reports.document.audit import Depth, audit_account
from rulecheck.reports.document.cover import Cover

AUDIT_FORMATS = ("text", "json", "csv", *formats.REPORTS)
Explain = Annotated[
    list[str] | None,
    typer.Option(metavar="[CHECK]", help="Show the working, for every check or for those that start so."),
]
Suggest = Annotated[
    bool, typer.Option("--suggest", help="For a failing bearing, find the smallest change that passes.")
]


def _explained(audit: Audit, wanted: list[str] | None) -> list[str] | None:
    if not wanted or options.EVERY_CHECK in wanted:
        return [] if wanted else None
    checks, chosen = audit.rule_set.checks, []
    for start in wanted:
        found = [start] if start in checks else [name for name in checks if name.startswith(start.rstrip("*"))]
        if not found:
            message = f"{quote(start)} is not a check of {audit.rule_set.name}"
            raise UsageError(Fault(message, None, suggest(start, checks)))
        chosen += found
    return chosen


def report_faults(*audits: Audit, with_shared_questions: bool = True) -> None:
    """Tell each fault once, though several columns of a comparison meet it."""
    messages = []
    for audit in audits:
        messages += [f"note: {notice}" for notice in audit.notices]
        for lead, (faults, total) in (
            ("warning: ", audit.warnings(with_shared_questions=with_shared_questions)),
            ("", audit.errors()),
        ):
            messages += [describe_faults(faults, total, lead)] if faults else []
    for message in dict.fromkeys(messages):
        tell(message)


def deliver_audit(
    audit: Audit, destination: Destination, cover: Cover, explain: list[str] | None, detail: bool
) -> None:
    depth = Depth(_explained(audit, explain), detail)
    # The account asks those itself.
    report_faults(audit, with_shared_questions=not destination.prints_the_account)
    destination.deliver(lambda: audit_account(audit, depth), partial(render, audit, cover), audit.input_files)


@options.reads_designs
@options.writes_reports
def check(
    files: options.Files,
    reading: dict[str, Any],
    cover: Cover,
    rules: options.OneRules = None,
    display: options.Display = None,
    format_: options.Format = "text",
    output: options.Output = None,
    explain: Explain = None,
    suggest_: Suggest = False,
    margin: options.Margin = None,
    against: options.Against = None,
    detail: options.Detail = False,
) -> None:
    """Audit designs against a rule set."""
    destination = Destination(format_, output, AUDIT_FORMATS)
    more: dict[str, Any] = {"suggest": suggest_, "margin": options.share(margin), "against": against}
    with progress_bar("Checking") as progress:
        audit = rulecheck.check(
            options.sources(files),
            options.only(rules),
            display=read_system(display),
            progress=progress,
            **more,
            **reading,
        )
    deliver_audit(audit, destination, cover, explain, detail)
    raise typer.Exit(EXIT[audit.verdict])
