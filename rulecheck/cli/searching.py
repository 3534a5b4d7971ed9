"""`rulecheck size`, `map` and `select`."""

import sys
from collections.abc import Sequence
from pathlib import Path
from typing import Annotated

import typer

from rulecheck.api import searching
from rulecheck.api.comparing import load_several
from rulecheck.api.request import Request, tables_of
from rulecheck.api.rule_sets import catalogue_of
from rulecheck.cli import options
from rulecheck.cli.output import EXIT, Destination, progress_bar, tell
from rulecheck.designs.open_questions import OPEN_QUESTIONS
from rulecheck.engine.verdicts import VERDICTS
from rulecheck.errors import Fault, Place, UsageError, printable
from rulecheck.files.writing import refuse_overwriting, write_atomically
from rulecheck.reports import formats
from rulecheck.reports.document.cover import Cover
from rulecheck.reports.document.searching import selection_account, sizing_account
from rulecheck.reports.writers.yaml_text import design_text
from rulecheck.rules.stack_loading import pinned_stack
from rulecheck.studies.searching.shortlist import Goal
from rulecheck.studies.searching.sizing import Sizing
from rulecheck.studies.searching.trial import Ceiling

File = Annotated[str, typer.Argument(metavar="FILE", help="A design file or a schedule; - is standard input.")]


def _input_files(start: searching.Start) -> list[Path]:
    designs = [table.path for table in tables_of(start.sheets) if table.path]
    return [*designs, *(path for subject in start.subjects for path in subject.rules.files)]


def _report_doubts(doubts: tuple[str, ...]) -> None:
    for doubt in doubts:
        tell(f"warning: {doubt}")


def _open_start(
    file: str,
    rules: list[str] | None,
    file_options: options.FileOptions,
    bearing: str | None,
    varied: Sequence[str] = (),
) -> searching.Start:
    request = Request.from_arguments(file_options)
    sources = options.sources([file])
    start = searching.open_one(sources, load_several(rules or [], request.rules_path), request, bearing, varied)
    _report_doubts(start.doubts)
    return start


def _write_winner(sizing: Sizing, start: searching.Start, path: Path) -> None:
    winner = sizing.candidates[0].design
    stack = pinned_stack(start.subjects[0].rules, catalogue_of(start.request.rules_path), path.parent)
    # The units and the rules head the file.
    design = {"units": winner["units"], "rules": stack, **winner}
    text = formats.as_json(design) if path.suffix.lower() == ".json" else design_text(design)
    write_atomically(path, formats.pieces(text), _input_files(start))
    tell(printable(f"Wrote {path}"))
    if OPEN_QUESTIONS in winner:
        tell(f"It cannot pass until each entry under `{OPEN_QUESTIONS}` in it is settled and taken out.")


@options.reads_designs
def size(
    file: File,
    file_options: options.FileOptions,
    rules: options.ManyRules = None,
    vary: Annotated[
        list[str] | None,
        typer.Option(metavar="NAME=VALUES", help="A range such as length=4:24:0.5, or a list such as layers=3,5,7."),
    ] = None,
    minimize: Annotated[
        str | None, typer.Option(metavar="NAME", help="A quantity or an input; else the volume.")
    ] = None,
    max_ratio: Annotated[
        float | None, typer.Option(metavar="RATIO", help="For every mandatory check, as in 0.9.")
    ] = None,
    margin: options.Margin = None,
    all_rules: Annotated[bool, typer.Option("--all-rules", help="One design that meets every -r.")] = False,
    standard: Annotated[bool, typer.Option("--standard", help="Choose among the rules' standard details.")] = False,
    top: Annotated[int, typer.Option(metavar="COUNT", help="How many to list.")] = 10,
    bearing: options.Bearing = None,
    format_: options.Format = "text",
    output: Annotated[
        Path | None, typer.Option("--output", "-o", metavar="FILE", help="Write the best as a design file.")
    ] = None,
) -> None:
    """Search for the smallest designs that pass."""
    destination = Destination(format_, None, ("text", "json"))
    varied = options.pairs(vary, "--vary")
    if output and output.suffix.lower() not in (".yaml", ".yml", ".json"):
        raise UsageError(Fault("a design file ends in .yaml or .json", Place(str(output))))
    if output and len(rules or []) > 1 and not all_rules:
        raise UsageError(
            Fault("-o writes one design, and each -r has its own", None, "add --all-rules, or give one -r")
        )
    start = _open_start(file, rules, file_options, bearing, list(varied))
    if output:
        refuse_overwriting(output, _input_files(start))
    with progress_bar("Searching") as progress:
        goal = Goal(minimize, Ceiling(max_ratio, options.share(margin)), top, progress=progress, standard=standard)
        sizing = searching.search(start, varied, goal, all_rules=all_rules)
    destination.deliver(lambda: sizing_account(sizing), lambda _: formats.as_json(sizing.to_dict()))
    if output and sizing.candidates:
        _write_winner(sizing, start, output)
    verdicts = [sized.candidates[0].verdict if sized.candidates else "fail" for sized in sizing.results]
    raise typer.Exit(EXIT[max(verdicts, key=VERDICTS.index)])


@options.reads_designs
@options.writes_reports
def map_(
    file: File,
    file_options: options.FileOptions,
    cover: Cover,
    rules: options.ManyRules = None,
    vary: Annotated[
        list[str] | None, typer.Option(metavar="NAME[=FROM:TO]", help="An axis; give two. Else the plan's two sizes.")
    ] = None,
    bearing: options.Bearing = None,
    format_: Annotated[str, typer.Option("--format", metavar="svg|html|json", help="What is printed.")] = "svg",
    output: Annotated[
        Path | None, typer.Option("--output", "-o", metavar="FILE", help="A .svg, .html or .pdf file.")
    ] = None,
) -> None:
    """Draw the region that passes, over two inputs."""
    from rulecheck.reports.document.region import map_document, map_summary
    from rulecheck.reports.pictures.region import draw_map

    if output is None and format_ == "svg" and sys.stdout.isatty():
        raise UsageError(Fault("a map is a picture", None, "add -o map.svg, or -o map.html"))
    printed = "text" if output and format_ == "svg" else format_
    destination = Destination(printed, output, ("text", "svg", "html", "pdf", "json"))
    start = _open_start(file, rules, file_options, bearing)
    # An axis may be named without a range.
    axes = [text if "=" in text else f"{text}=" for text in vary or []]
    picture = searching.map_region(start, options.pairs(axes, "--vary"))

    def render(name: str) -> formats.Content:
        if name in formats.REPORTS:
            return formats.write_document(map_document(picture, start.audit(), cover), name)
        if name == "svg":
            return draw_map(picture) + "\n"
        return formats.as_json(picture.to_dict())

    destination.deliver(lambda: map_summary(picture), render, _input_files(start))


@options.reads_designs
def select(
    file: File,
    file_options: options.FileOptions,
    rules: Annotated[
        list[str] | None, typer.Option("--rules", "-r", metavar="RULES", help="Size every type under these rules.")
    ] = None,
    guide: Annotated[
        str | None, typer.Option(metavar="RULES", help="What ranks the types; else bearing-selection.")
    ] = None,
    bearing: options.Bearing = None,
    format_: options.Format = "text",
) -> None:
    """Rank the bearing types that suit a load, a movement and a rotation."""
    destination = Destination(format_, None, ("text", "json"))
    with progress_bar("Sizing") as progress:
        request = Request.from_arguments(file_options | {"progress": progress})
        selection = searching.select(options.sources([file]), guide, options.only(rules), request, bearing)
    _report_doubts(selection.notices)
    destination.deliver(lambda: selection_account(selection), lambda _: formats.as_json(selection.to_dict()))
