"""`rulecheck new`."""

import os
import re
from pathlib import Path
from typing import Annotated

import typer

import rulecheck
from rulecheck.api.request import Request
from rulecheck.api.rule_sets import catalogue_of
from rulecheck.cli import options
from rulecheck.cli.output import emit, tell
from rulecheck.designs.documents import read_system
from rulecheck.errors import Fault, Place, UsageError, printable, quote
from rulecheck.files.writing import write_atomically
from rulecheck.reports.formats import pieces
from rulecheck.rules.catalogue import Catalogue
from rulecheck.rules.stack_loading import pinned_stack
from rulecheck.rules.vocabulary_extras import suggested_rules
from rulecheck.starters.commented_files import design_starter, overlay_starter, review_text
from rulecheck.starters.form import starter_inputs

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


def _folder_of(output: Path | None) -> Path:
    """Where the paths in a starter begin."""
    return output.parent if output else Path()


def _relative(names: list[str] | None, folder: Path) -> list[str]:
    return [Path(os.path.relpath(name, folder)).as_posix() for name in names or ()]


def _id_from_name(output: Path | None) -> str:
    stem = output.stem.lower() if output else ""
    hyphenated = re.sub(r"[^a-z0-9]+", "-", stem).strip("-")
    return hyphenated[:60] or "our-policy"


@new.command()
def overlay(
    extends: Annotated[str, typer.Option(metavar="ID", help="The rule set, or stack, that it amends.")],
    id_: Annotated[str | None, typer.Option("--id", metavar="ID", help="Its id; else the file's name.")] = None,
    output: Target = None,
    rules_path: options.RulesPath = None,
) -> None:
    """A policy to lay over a rule set."""
    base = rulecheck.load_rules(extends, rules_path=rules_path or ())
    chosen = id_ or _id_from_name(output)
    if chosen in Catalogue().ids or not re.fullmatch(r"[A-Za-z0-9][\w.-]{0,79}", chosen, re.ASCII):
        raise UsageError(Fault(f"{quote(chosen)} is taken, or is no id", None, "choose another with --id"))
    reference = pinned_stack(base, Catalogue(rules_path or ()), _folder_of(output))
    _hand_over(overlay_starter(base, reference, chosen), output)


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
    reference = pinned_stack(rule_set, Catalogue(rules_path or ()), _folder_of(output))
    form = starter_inputs(rule_set, type_, read_system(units) or rule_set.system)
    _hand_over(design_starter(form, reference), output)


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
    file_options: options.FileOptions,
    rules: StarterRules = None,
    project: options.Project = None,
    output: Target = None,
) -> None:
    """A review of a submittal, which keeps your decisions from round to round."""
    files = options.expanded(files)
    folder = _folder_of(output)
    request = Request.from_arguments(file_options)
    asked_for = rulecheck.load_rules(rules, rules_path=request.rules_path) if rules else None
    sheets, rule_set = request.open_or_suggest(files, asked_for)
    content = {
        "submittal": _relative(files, folder),
        "details": _relative(request.details, folder),
        "loads": _relative(request.loads, folder),
        "units": request.units,
        "sheet": request.sheet,
        "columns": request.headings,
        "cases": request.cases,
        "set": request.overrides,
        "strict": request.strict,
        "project": project or sheets[0].project,
        "rules": pinned_stack(rule_set, catalogue_of(request.rules_path), folder),
    }
    _hand_over(review_text(content), output)
