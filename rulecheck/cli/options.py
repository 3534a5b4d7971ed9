"""Options that several commands share."""

import glob
import inspect
import os
import re
import sys
from collections.abc import Callable
from functools import wraps
from itertools import zip_longest
from pathlib import Path
from typing import Annotated, Any

import typer

from rulecheck import limits
from rulecheck.designs.sources import Upload
from rulecheck.errors import Fault, UsageError, quote
from rulecheck.files.text import read_bytes
from rulecheck.reports.document.cover import Cover

Files = Annotated[list[str], typer.Argument(metavar="FILE...", help="Design files or schedules; - is standard input.")]
OneRules = Annotated[
    list[str] | None,
    typer.Option("--rules", "-r", metavar="RULES", help="An id, a path, or a stack such as aashto-2014+ndot-2008."),
]
ManyRules = Annotated[
    list[str] | None, typer.Option("--rules", "-r", metavar="RULES", help="An id, a path or a stack; give several.")
]
Detail = Annotated[bool, typer.Option("--detail", help="Show every bearing in full.")]
Sheet = Annotated[str | None, typer.Option(metavar="NAME", help="The sheet of a workbook, by name or number.")]
Columns = Annotated[
    list[str] | None,
    typer.Option("--column", metavar="HEADING=NAME", help="Read a heading as an input or a load, or `ignore` it."),
]
Project = Annotated[str | None, typer.Option(metavar="TEXT", help="The project's name, for a report.")]
Paper = Annotated[str | None, typer.Option(metavar="letter|a4", help="For a report; else Letter, or A4 for SI units.")]
Margin = Annotated[str | None, typer.Option(metavar="SHARE", help="Keep this in hand on strength checks, as in 5%.")]
Against = Annotated[Path | None, typer.Option(metavar="RESULT", help="The last round's JSON result, to compare with.")]
Settings = Annotated[
    list[str] | None, typer.Option("--set", metavar="NAME=VALUE", help="Override an input; an empty value removes it.")
]
Units = Annotated[
    str | None, typer.Option(metavar="us|si", help="What bare numbers mean, in a file that does not say.")
]
Display = Annotated[str | None, typer.Option(metavar="us|si", help="The units that results are shown in.")]
RulesPath = Annotated[
    list[Path] | None, typer.Option(metavar="FOLDER", help="Add a folder of rule sets to the catalogue.")
]
Format = Annotated[
    str, typer.Option("--format", metavar="FORMAT", help="What is printed: text, json or, for bearings, csv.")
]
Output = Annotated[
    Path | None,
    typer.Option(
        "--output",
        "-o",
        metavar="FILE",
        help="Write a file; its ending gives the format: .pdf, .html, .xlsx, .csv, .json or .txt.",
    ),
]
Bearing = Annotated[str | None, typer.Option(metavar="ID", help="Which bearing, in a file of several.")]


def pairs(texts: list[str] | None, option: str, *, last_sign: bool = False) -> dict[str, str]:
    """The values of a repeated `option NAME=VALUE`, by name.

    With `last_sign`, the names are a table's own, which may hold `=` and be patterns, so a later flag wins.
    """
    values: dict[str, str] = {}
    for text in texts or []:
        before, sign, after = text.rpartition("=") if last_sign else text.partition("=")
        name = before.strip()
        value = after.strip()
        if not sign or not name:
            raise UsageError(Fault(f"{option} {quote(text)} has no `=`", None, f"write {option} name=value"))
        if last_sign:
            values.pop(name, None)
        if name in values and values[name] != value:
            raise UsageError(Fault(f"{option} gives {quote(name)} twice"))
        values[name] = value
    return values


def share(text: str | None) -> float:
    """A margin, written as 0.05 or as 5%."""
    if not text:
        return 0
    try:
        number = float(text.removesuffix("%"))
    except ValueError:
        raise UsageError(Fault(f"--margin {quote(text)} is no share", None, "write 0.05, or 5%")) from None
    return number / 100 if text.endswith("%") else number


def only(rules: list[str] | None) -> str | None:
    """Taking the last `-r` in silence would skip the checks of the others."""
    if rules and len(rules) > 1:
        advice = f"use `rulecheck compare`; or, to lay an overlay on a base, stack them with `-r {'+'.join(rules)}`"
        raise UsageError(Fault("this command takes one `-r`", None, advice))
    return rules[0] if rules else None


# Keyword arguments for `rulecheck.check` and its like, or for a `Request`.
FileOptions = dict[str, Any]


def _file_options(
    settings: Settings = None,
    units: Units = None,
    sheet: Sheet = None,
    columns: Columns = None,
    details: Annotated[
        list[str] | None, typer.Option(metavar="FILE", help="A table of the details that the bearings name.")
    ] = None,
    loads: Annotated[
        list[str] | None, typer.Option(metavar="FILE", help="A table of reactions, joined on the mark.")
    ] = None,
    cases: Annotated[
        list[str] | None,
        typer.Option(
            "--case", metavar="NAME=KIND", help="Take load cases as DC, LL, WS and so on. NAME may have * and ?."
        ),
    ] = None,
    strict: Annotated[bool, typer.Option("--strict", help="No pass while any column of numbers is unread.")] = False,
    rules_path: RulesPath = None,
) -> FileOptions:
    return {
        "overrides": pairs(settings, "--set"),
        "units": units,
        "sheet": sheet,
        "headings": pairs(columns, "--column", last_sign=True),
        "details": expanded(details),
        "loads": expanded(loads),
        "cases": pairs(cases, "--case", last_sign=True),
        "strict": strict,
        "rules_path": rules_path or (),
    }


def _cover(
    project: Project = None,
    paper: Paper = None,
    agency: Annotated[str | None, typer.Option(metavar="TEXT", help="The agency's name, for a report.")] = None,
    logo: Annotated[Path | None, typer.Option(metavar="FILE", help="Its logo, as PNG or JPEG.")] = None,
) -> Cover:
    return Cover(project, paper, agency, read_bytes(logo, limits.LOGO_BYTES) if logo else None)


Command = Callable[..., None]


def _sharing(name: str, gather: Callable[..., Any]) -> Callable[[Command], Command]:
    """Give a command the options of `gather`. It takes what that makes of them as its argument `name`."""
    shared = inspect.signature(gather).parameters

    def decorate(command: Command) -> Command:
        declared = inspect.signature(command).parameters.values()
        parameters = [parameter for parameter in declared if parameter.name != name]
        parameters += shared.values()

        @wraps(command)
        def run(**given: Any) -> None:
            gathered = gather(**{key: given.pop(key) for key in shared})
            command(**given, **{name: gathered})

        run.__signature__ = inspect.Signature(parameters)  # type: ignore[attr-defined]
        run.__annotations__ = {parameter.name: parameter.annotation for parameter in parameters}
        return run

    return decorate


reads_designs = _sharing("file_options", _file_options)
writes_reports = _sharing("cover", _cover)


def expanded(names: list[str] | None) -> list[str]:
    """Windows' shells leave wildcards to the program. A file that has the very name is taken as it is."""
    files = []
    for name in names or ():
        if os.path.lexists(name):
            files.append(name)
        else:
            # Only * and ? are wildcards.
            pattern = name.replace("[", "[[]")
            files += sorted(glob.glob(pattern)) or [name]  # noqa: PTH207
    return files


def sources(files: list[str]) -> list[str | Upload]:
    """The files' names, with the content of standard input in place of `-`."""
    return [
        Upload("standard input", sys.stdin.buffer.read(limits.TABLE_BYTES + 1)) if name == "-" else name
        for name in expanded(files)
    ]


EVERY_CHECK = "all"
_FILE_NAME = re.compile(r"(?i).*\.(ya?ml|json|csv|tsv|txt|xls[xm]?|ods)")


def _is_value(argument: str) -> bool:
    """Whether it is neither another option nor a file."""
    is_file = _FILE_NAME.fullmatch(argument) or os.path.isfile(argument)  # noqa: PTH113
    return not argument.startswith("-") and not is_file


def fill_optional_value(arguments: list[str]) -> list[str]:
    """`--explain` may stand alone, which Typer cannot express."""
    filled = []
    for argument, following in zip_longest(arguments, arguments[1:]):
        stands_alone = argument == "--explain" and (following is None or not _is_value(following))
        filled.append(f"--explain={EVERY_CHECK}" if stands_alone else argument)
    return filled
