"""`rulecheck new`."""

import os
import re
from pathlib import Path
from typing import Annotated, Any

import typer

import rulecheck
from rulecheck.api.checking import NO_RULES, Request, catalogue_of
from rulecheck.cli import options
from rulecheck.cli.output import emit, tell
from rulecheck.designs.documents import read_system
from rulecheck.errors import Fault, Place, UsageError, printable, quote
from rulecheck.files.writing import write_atomically
from rulecheck.reports.formats import pieces
from rulecheck.rules.catalogue import Catalogue
from rulecheck.rules.stack_loading import pinned_stack
from rulecheck.starters.commented_files import design_starter, overlay_starter, review_text
from rulecheck.starters.form import starter_inputs, suggested_rules

new = typer.Typer(no_args_is_help=True, help="Write a commented starter file.", rich_markup_mode=None)
Target = Annotated[
    Path | None, typer.Option("--output", "-o", metavar="FILE", help="Where to write it; never over a file.")
]


def _hand_over(content: str | bytes, path: Path | None) -> None:
    if path is None:
        emit(content)
        return
    if os.path.lexists(path):
        raise UsageError(Fault("this file exists, and a starter would replace your work", Place(str(path))))
    write_atomically(path, pieces(content))
    tell(printable(f"Wrote {path}"))


@new.command()
def overlay(
    extends: Annotated[str, typer.Option(metavar="ID", help="The rule set, or stack, that it amends.")],
    id_: Annotated[str | None, typer.Option("--id", metavar="ID", help="Its id; else the file's name.")] = None,
    output: Target = None,
    rules_path: options.RulesPath = None,
) -> None:
    """A policy to lay over a rule set."""
    base = rulecheck.load_rules(extends, rules_path=rules_path or ())
    chosen = id_ or re.sub(r"[^a-z0-9]+", "-", output.stem.lower() if output else "").strip("-")[:60] or "our-policy"
    if chosen in Catalogue().ids or not re.fullmatch(r"[A-Za-z0-9][\w.-]{0,79}", chosen, re.ASCII):
        raise UsageError(Fault(f"{quote(chosen)} is taken, or is no id", None, "choose another with --id"))
    _hand_over(
        overlay_starter(
            base, pinned_stack(base, Catalogue(rules_path or ()), output.parent if output else Path()), chosen
        ),
        output,
    )


StarterRules = Annotated[
    str | None, typer.Option("--rules", "-r", metavar="RULES", help="Else the newest AASHTO edition.")
]
Kind = Annotated[str | None, typer.Option("--type", metavar="TYPE", help="The bearing type; else steel_reinforced.")]
StarterUnits = Annotated[
    str | None, typer.Option(metavar="us|si", help="The units that it asks for; else the rules' own.")
]


@new.command()
def design(
    rules: StarterRules = None,
    type_: Kind = None,
    units: StarterUnits = None,
    output: Target = None,
    rules_path: options.RulesPath = None,
) -> None:
    """A design file in YAML, with the inputs that the rules can use."""
    rule_set = rulecheck.load_rules(rules or suggested_rules(), rules_path=rules_path or ())
    reference = pinned_stack(rule_set, Catalogue(rules_path or ()), output.parent if output else Path())
    _hand_over(
        design_starter(starter_inputs(rule_set, type_, read_system(units) or rule_set.system), reference), output
    )


@new.command()
def schedule(
    rules: StarterRules = None,
    type_: Kind = None,
    units: StarterUnits = None,
    output: Target = None,
    rules_path: options.RulesPath = None,
) -> None:
    """A schedule with a row for each bearing: .xlsx, with help and drop-down lists, or .csv."""
    from rulecheck.starters.schedule import csv_template, workbook_template

    ending = output.suffix.lower() if output else ".csv"
    if ending not in (".csv", ".xlsx"):
        raise UsageError(Fault("a schedule is written as .xlsx or .csv", Place(str(output))))
    rule_set = rulecheck.load_rules(rules or suggested_rules(), rules_path=rules_path or ())
    form = starter_inputs(rule_set, type_, read_system(units) or rule_set.system)
    _hand_over(workbook_template(form) if ending == ".xlsx" else csv_template(form), output)


@new.command()
@options.reads_designs
def review(
    files: options.Files,
    reading: dict[str, Any],
    rules: StarterRules = None,
    project: options.Project = None,
    output: Target = None,
) -> None:
    """A review of a submittal, which keeps your decisions from round to round."""
    files, folder, request = options.expanded(files), output.parent if output else Path(), Request(**reading)
    try:
        sheets, (rule_set,) = request.open(
            files, [rulecheck.load_rules(rules, rules_path=request.rules_path)] if rules else []
        )
    except UsageError as error:
        if NO_RULES not in error.faults:
            raise
        sheets, (rule_set,) = request.open(files, [rulecheck.load_rules(suggested_rules())])
    paths = {"submittal": files, "details": request.details, "loads": request.loads}
    content: dict[str, Any] = {
        key: [Path(os.path.relpath(it, folder)).as_posix() for it in names or ()] for key, names in paths.items()
    }
    content |= {"units": request.units, "sheet": request.sheet, "columns": request.headings, "cases": request.cases}
    content |= {"set": request.overrides, "strict": request.strict, "project": project or sheets[0].project}
    _hand_over(
        review_text(content | {"rules": pinned_stack(rule_set, catalogue_of(request.rules_path), folder)}), output
    )
