"""`rulecheck validate` and `rulecheck schema`."""

from collections.abc import Iterator
from typing import Annotated

import typer

import rulecheck
from rulecheck.cli import options
from rulecheck.cli.output import BAD_INPUT, Destination, emit
from rulecheck.reports.blocks import Block, Paragraph, Verbatim
from rulecheck.reports.formats import as_json
from rulecheck.starters.json_schemas import SCHEMA_KINDS, schema_text


def validate(
    files: Annotated[list[str], typer.Argument(metavar="FILE...", help="Designs, rule sets, reviews or results.")],
    rules: options.OneRules = None,
    format_: options.Format = "text",
    rules_path: options.RulesPath = None,
) -> None:
    """Check that files are well formed, by the published schemas and then by the reader."""
    destination = Destination(format_, None, ("text", "json"))
    validations = [
        rulecheck.validate(source, options.only(rules), rules_path=rules_path or ())
        for source in options.sources(files)
    ]

    def account() -> Iterator[Block]:
        for validation in validations:
            yield from (Verbatim(str(fault)) for fault in validation.faults)
            yield Paragraph(f"{validation.file}: {'a' if validation.valid else 'not a'} valid {validation.kind}")

    result = {"format": 1, "files": [validation.to_dict() for validation in validations]}
    destination.deliver(account, lambda _: as_json(result))
    raise typer.Exit(0 if all(validation.valid for validation in validations) else BAD_INPUT)


def schema(
    kind: Annotated[str, typer.Argument(metavar="KIND", help=f"One of {', '.join(SCHEMA_KINDS)}.")],
    rules: options.OneRules = None,
    rules_path: options.RulesPath = None,
) -> None:
    """Print a JSON Schema. With -r, a design's has those rules' own inputs too."""
    emit(schema_text(rulecheck.schema(kind, options.only(rules), rules_path=rules_path or ())))
