"""A document as one HTML file that needs nothing else."""

from collections.abc import Iterable
from functools import cache
from pathlib import Path

import jinja2

from rulecheck.errors import printable
from rulecheck.reports.blocks import Block, Document, spans_of
from rulecheck.reports.writers.mathml import mathml

FOLDER = Path(__file__).parent
STYLE_SHEET = FOLDER / "report.css"


@cache
def _environment() -> jinja2.Environment:
    environment = jinja2.Environment(
        loader=jinja2.FileSystemLoader(FOLDER),
        autoescape=True,
        trim_blocks=True,
        lstrip_blocks=True,
        undefined=jinja2.StrictUndefined,
    )
    environment.filters.update(
        mathml=mathml, spans=spans_of, printable=printable, kind=lambda part: type(part).__name__
    )
    return environment


def fragment(blocks: Iterable[Block], *, interactive: bool = False) -> str:
    """Blocks alone, for a page that has report.css."""
    return _environment().get_template("blocks.html").render(blocks=blocks, interactive=interactive)


def as_html(document: Document) -> str:
    style = STYLE_SHEET.read_text(encoding="utf-8")
    page = _environment().get_template("page.html")
    return page.render(document=document, blocks=document.blocks(), style=style, interactive=False)
