"""`rulecheck check`."""

from functools import partial
from typing import Annotated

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
    """The checks whose working is shown, as `Depth` takes them: None for none, and an empty list for all."""
    if not wanted:
        return None
    if options.EVERY_CHECK in wanted:
        return []
    checks = audit.rule_set.checks
    chosen = []
    for start in wanted:
        matches = [start] if start in checks else [name for name in checks if name.startswith(start.rstrip("*"))]
        if not matches:
            message = f"{quote(start)} is not a check of {audit.rule_set.name}"
            raise UsageError(Fault(message, None, suggest(start, checks)))
        chosen += matches
    return chosen


def report_faults(*audits: Audit, with_shared_questions: bool = True) -> None:
    """Tell each fault once, though several columns of a comparison meet it."""
    messages = []
    for audit in audits:
        messages += [f"note: {notice}" for notice in audit.notices]
        warnings, warning_count = audit.warnings(with_shared_questions=with_shared_questions)
        if warnings:
            messages.append(describe_faults(warnings, warning_count, "warning: "))
        errors, error_count = audit.errors()
        if errors:
            messages.append(describe_faults(errors, error_count, ""))
    for message in dict.fromkeys(messages):
        tell(message)


def deliver_audit(
    audit: Audit, destination: Destination, cover: Cover, explain: list[str] | None, detail: bool
) -> None:
    depth = Depth(_explained(audit, explain), detail)
    # The account asks the shared questions itself.
    report_faults(audit, with_shared_questions=not destination.prints_the_account)
    destination.deliver(lambda: audit_account(audit, depth), partial(render, audit, cover), audit.input_files)


@options.reads_designs
@options.writes_reports
def check(
    files: options.Files,
    file_options: options.FileOptions,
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
    margin_share = options.share(margin)
    with progress_bar("Checking") as progress:
        audit = rulecheck.check(
            options.sources(files),
            options.only(rules),
            display=read_system(display),
            progress=progress,
            suggest=suggest_,
            margin=margin_share,
            against=against,
            **file_options,
        )
    deliver_audit(audit, destination, cover, explain, detail)
    raise typer.Exit(EXIT[audit.verdict])
