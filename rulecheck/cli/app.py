"""The `rulecheck` command, and how it ends."""

import importlib
import io
import os
import sys
from typing import Annotated

import typer

from rulecheck.cli.options import fill_optional_value
from rulecheck.cli.output import BAD_INPUT, tell
from rulecheck.language.errors import RulecheckError, printable
from rulecheck.version import VERSION

# Not 1, which would read as a bearing that fails.
_INTERNAL_ERROR = 70

_COMMANDS = {
    "check": "checking",
    "review": "reviewing",
    "replay": "reviewing",
    "compare": "comparing",
    "diff": "comparing",
    "size": "searching",
    "select": "searching",
    "map": "searching",
    "rules": "publishing",
    "export": "publishing",
    "new": "starting",
    "lint": "authoring",
    "test": "authoring",
    "serve": "serving",
}


def _show_version(wanted: bool) -> None:
    if wanted:
        print(f"rulecheck {VERSION}")
        raise typer.Exit


def _options(
    version: Annotated[bool, typer.Option("--version", callback=_show_version, help="Show the version.")] = False,
) -> None:
    """Check bridge bearings against AASHTO editions and agency policies.

    Exit status: 0 pass, 1 fail, 2 bad input or usage, 3 incomplete.
    """


def _application(first: str) -> typer.Typer:
    """With only the command that is asked for, since each imports what it needs."""
    app = typer.Typer(add_completion=False, no_args_is_help=True, pretty_exceptions_enable=False, rich_markup_mode=None)
    app.callback()(_options)
    for name in [first] if first in _COMMANDS else _COMMANDS:
        module = importlib.import_module(f"rulecheck.cli.{_COMMANDS[name]}")
        command = getattr(module, name, None) or getattr(module, f"{name}_")
        if isinstance(command, typer.Typer):
            app.add_typer(command, name=name)
        else:
            app.command(name)(command)
    return app


def run() -> None:
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            # Formulas have Greek letters, which a legacy code page cannot hold.
            stream.reconfigure(encoding=None if stream.isatty() else "utf-8", errors="replace")
    try:
        _application("".join(sys.argv[1:2]))(fill_optional_value(sys.argv[1:]), prog_name="rulecheck")
    except RulecheckError as error:
        tell(str(error))
        sys.exit(BAD_INPUT)
    except Exception as error:
        if os.environ.get("RULECHECK_DEBUG"):
            raise
        tell(printable(f"rulecheck has a fault of its own ({error!r}). Set RULECHECK_DEBUG=1 for details to report."))
        sys.exit(_INTERNAL_ERROR)
