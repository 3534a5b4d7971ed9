"""`rulecheck check`."""

from functools import partial
from typing import Annotated

import typer

import rulecheck
from rulecheck.cli import options
from rulecheck.cli.output import EXIT, Destination, progress_bar, tell
from rulecheck.engine.audit import Audit
from rulecheck.language.errors import Fault, UsageError, describe_faults, quote, suggest
from rulecheck.reports import formats
from rulecheck.reports.document.audit import Depth, audit_account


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


def report_faults(*audits: Audit) -> None:
    """Tell each fault once, though several columns of a comparison meet it."""
    messages = []
    for audit in audits:
        messages += [f"note: {notice}" for notice in audit.notices]
        for lead, (faults, total) in (("warning: ", audit.warnings()), ("", audit.errors())):
            messages += [describe_faults(faults, total, lead)] if faults else []
    for message in dict.fromkeys(messages):
        tell(message)


def check(
    files: options.Files,
    rules: options.OneRules = None,
    settings: options.Settings = None,
    units: options.Units = None,
    display: options.Display = None,
    format_: options.Format = "text",
    output: options.Output = None,
    project: options.Project = None,
    paper: options.Paper = None,
    explain: Annotated[
        list[str] | None,
        typer.Option(metavar="[CHECK]", help="Show the working, for every check or for those that start so."),
    ] = None,
    suggest_: Annotated[
        bool, typer.Option("--suggest", help="For a failing bearing, find the smallest change that passes.")
    ] = False,
    detail: options.Detail = False,
    sheet: options.Sheet = None,
    columns: options.Columns = None,
    rules_path: options.RulesPath = None,
) -> None:
    """Audit designs against a rule set."""
    destination = Destination(format_, output, ("text", "json", "csv", *formats.REPORTS))
    reading = options.reading(settings, units, sheet, columns, rules_path, display)
    with progress_bar("Checking") as progress:
        audit = rulecheck.check(
            options.sources(files), options.only(rules), suggest=suggest_, progress=progress, **reading
        )
    depth = Depth(_explained(audit, explain), detail)
    report_faults(audit)
    destination.deliver(
        lambda: audit_account(audit, depth),
        partial(formats.render, audit, project=project, paper=paper),
        audit.input_files,
    )
    raise typer.Exit(EXIT[audit.verdict])
