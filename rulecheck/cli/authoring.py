"""The commands for writing rule sets."""

from typing import Annotated

import typer

import rulecheck
from rulecheck.cli import options
from rulecheck.cli.output import BAD_INPUT, Destination
from rulecheck.errors import RuleError
from rulecheck.reports.document.authoring import lint_account, run_account
from rulecheck.reports.formats import as_json
from rulecheck.rules.catalogue import Catalogue
from rulecheck.studies.authoring import lint as linting
from rulecheck.studies.authoring.examples import run_examples

RulesToTry = Annotated[str, typer.Argument(metavar="PATH", help="A rule set's file or folder, an id, or a stack.")]


def test(
    path: RulesToTry,
    strict: Annotated[bool, typer.Option("--strict", help="Fail also when a check is left untried.")] = False,
    format_: options.Format = "text",
    rules_path: options.RulesPath = None,
) -> None:
    """Run a rule set's examples, and list the checks that they do not show both met and not met."""
    destination = Destination(format_, None, ("text", "json"))
    run = run_examples(rulecheck.load_rules(path, rules_path=rules_path or ()))
    destination.deliver(lambda: run_account(run), lambda _: as_json(run.to_dict()))
    raise typer.Exit(1 if run.failed or (strict and run.untried) else 0)


def lint(
    path: RulesToTry,
    format_: options.Format = "text",
    rules_path: options.RulesPath = None,
) -> None:
    """Report every fault in a rule set, and warn of what its author may not mean."""
    destination = Destination(format_, None, ("text", "json"))
    try:
        report = linting.lint(rulecheck.load_rules(path, rules_path=rules_path or ()), Catalogue(rules_path or ()))
    except RuleError as error:
        report = linting.LintReport(list(error.faults))
    destination.deliver(lambda: lint_account(report, path), lambda _: as_json(report.to_dict()))
    raise typer.Exit(BAD_INPUT if report.faults else 0)
