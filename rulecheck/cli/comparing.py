"""`rulecheck compare` and `rulecheck diff`."""

from functools import partial
from typing import Annotated

import typer

import rulecheck
from rulecheck.cli import options
from rulecheck.cli.checking import report_faults
from rulecheck.cli.output import BAD_INPUT, Destination, progress_bar, render
from rulecheck.designs.documents import read_system
from rulecheck.reports import formats
from rulecheck.reports.document.comparison import comparison_account
from rulecheck.reports.document.cover import Cover
from rulecheck.reports.document.difference import difference_account


@options.reads_designs
@options.writes_reports
def compare(
    files: options.Files,
    file_options: options.FileOptions,
    cover: Cover,
    rules: options.ManyRules = None,
    vary: Annotated[
        list[str] | None, typer.Option(metavar="NAME=A,B", help="Add a column for each value of an input.")
    ] = None,
    display: options.Display = None,
    format_: options.Format = "text",
    output: options.Output = None,
    detail: options.Detail = False,
) -> None:
    """Show the same designs under several rule sets, side by side."""
    destination = Destination(format_, output, ("text", "json", "csv", *formats.REPORTS))
    with progress_bar("Comparing") as progress:
        comparison = rulecheck.compare(
            options.sources(files),
            rules or [],
            vary=options.pairs(vary, "--vary"),
            display=read_system(display),
            progress=progress,
            **file_options,
        )
    report_faults(*comparison.results)
    destination.deliver(
        lambda: comparison_account(comparison, detail),
        partial(render, comparison, cover),
        [path for audit in comparison.results for path in audit.input_files],
    )
    raise typer.Exit(BAD_INPUT if comparison.has_invalid else 0)


@options.writes_reports
def diff(
    old: Annotated[str, typer.Argument(metavar="A", help="An id, a path or a stack.")],
    new: Annotated[str, typer.Argument(metavar="B", help="Another.")],
    cover: Cover,
    format_: options.Format = "text",
    output: options.Output = None,
    rules_path: options.RulesPath = None,
) -> None:
    """Show what changed from one rule set to another, and whether it is stricter or looser."""
    destination = Destination(format_, output, ("text", "json", *formats.REPORTS))
    pair = [rulecheck.load_rules(name, rules_path=rules_path or ()) for name in (old, new)]
    difference = rulecheck.diff(*pair)
    destination.deliver(
        lambda: difference_account(difference),
        partial(render, difference, cover),
        [path for rules in pair for path in rules.files],
    )
