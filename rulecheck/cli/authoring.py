"""The commands for reading and writing rule sets."""

from typing import Annotated

import typer

from rulecheck import api
from rulecheck.cli import options
from rulecheck.cli.output import Destination, as_json, tell
from rulecheck.reports.listing import describe_catalogue, describe_rules
from rulecheck.reports.terminal.listing import show_catalogue, show_rules
from rulecheck.rules.catalogue import Catalogue


def rules(
    name: Annotated[str | None, typer.Argument(metavar="[ID]", help="An id, a path or a stack.")] = None,
    format_: options.Format = "text",
    rules_path: options.RulesPath = None,
) -> None:
    """List the rule sets, or every name in one of them."""
    destination = Destination(format_, None, ("text", "json"))
    if name is None:
        catalogue = Catalogue(rules_path or ())
        for fault in catalogue.unreadable:
            tell(f"warning: {fault}")
        described, show = describe_catalogue(catalogue), show_catalogue
    else:
        described, show = describe_rules(api.load_rules(name, rules_path=rules_path or ())), show_rules
    destination.deliver(lambda screen: show(screen, described), {"json": lambda: as_json(described)})
