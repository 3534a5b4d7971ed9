"""`rulecheck rules` and `rulecheck export`."""

from pathlib import Path
from typing import Annotated

import typer

import rulecheck
from rulecheck.api.publishing import BOOK_FORMATS, ChosenDesign, book_of, calculator_of
from rulecheck.api.request import Request
from rulecheck.cli import options
from rulecheck.cli.output import Destination, tell
from rulecheck.errors import Fault, Place, UsageError, printable
from rulecheck.files.writing import write_atomically
from rulecheck.reports.document.authoring import catalogue_account, rules_account
from rulecheck.reports.document.cover import Cover
from rulecheck.reports.formats import Content, as_json
from rulecheck.reports.writers.rules_json import describe_catalogue, describe_rules
from rulecheck.rules.catalogue import Catalogue

Kind = Annotated[str | None, typer.Option("--type", metavar="TYPE", help="Only this bearing type.")]


def _list_catalogue(catalogue: Catalogue, destination: Destination) -> None:
    for fault in catalogue.unreadable:
        tell(f"warning: {fault}")
    listed = describe_catalogue(catalogue)
    files = (layer.path for layer in catalogue.layers() if layer.path)
    destination.deliver(lambda: catalogue_account(listed), lambda _: as_json(listed), files)


@options.writes_reports
def rules(
    cover: Cover,
    name: Annotated[str | None, typer.Argument(metavar="[ID]", help="An id, a path or a stack.")] = None,
    type_: Kind = None,
    format_: options.Format = "text",
    output: Annotated[
        Path | None, typer.Option("--output", "-o", metavar="FILE", help="A book as .pdf or .html; or .json or .txt.")
    ] = None,
    rules_path: options.RulesPath = None,
) -> None:
    """List the rule sets, or every name in one of them; or print one as a book."""
    destination = Destination(format_, output, ("text", "json", *(BOOK_FORMATS if name else ())))
    is_book = destination.format in BOOK_FORMATS or destination.file_format in BOOK_FORMATS
    if type_ and not is_book:
        raise UsageError(Fault("--type narrows a book", None, "name the rules, and add -o book.pdf"))
    if name is None:
        _list_catalogue(Catalogue(rules_path or ()), destination)
        return
    rule_set = rulecheck.load_rules(name, rules_path=rules_path or ())

    def render(format_name: str) -> Content:
        if format_name == "json":
            return as_json(describe_rules(rule_set))
        return book_of(rule_set, type_, format_name, cover)

    destination.deliver(lambda: () if is_book else rules_account(describe_rules(rule_set)), render, rule_set.files)


@options.reads_designs
def export(
    name: Annotated[str, typer.Argument(metavar="RULES", help="An id, a path or a stack.")],
    output: Annotated[Path, typer.Option("--output", "-o", metavar="FILE", help="The .xlsx file to write.")],
    file_options: options.FileOptions,
    type_: Kind = None,
    design: Annotated[str | None, typer.Option(metavar="FILE", help="Fill it in with this design.")] = None,
    bearing: options.Bearing = None,
) -> None:
    """Write the rules as an Excel calculator of live formulas."""
    if output.suffix.lower() != ".xlsx":
        raise UsageError(Fault("a calculator is written as .xlsx", Place(str(output))))
    request = Request.from_arguments(file_options)
    if request.overrides and not design:
        raise UsageError(Fault("--set changes a design", None, "add --design FILE"))
    rule_set = rulecheck.load_rules(name, rules_path=request.rules_path)
    chosen = ChosenDesign(options.sources([design]), bearing) if design else None
    content = calculator_of(rule_set, type_, request, chosen)
    design_files = [design, *(request.details or ()), *(request.loads or ())] if design else []
    write_atomically(output, [content], [*rule_set.files, *map(Path, design_files)])
    tell(printable(f"Wrote {output}"))
