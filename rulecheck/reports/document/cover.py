"""What heads a report, and lets its run be repeated."""

import base64
import datetime
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from pathlib import PurePath
from typing import Any

from rulecheck.engine.audit import Audit
from rulecheck.engine.results import RuleStamp
from rulecheck.errors import Fault, UsageError, quote
from rulecheck.reports.blocks import Spans, code, lines, muted, strong
from rulecheck.reports.pictures import svg
from rulecheck.reports.wording.results import listing, source_name
from rulecheck.rules.layers import Layer
from rulecheck.version import VERSION

PAPERS = ("letter", "a4")
_MOST_FILES = 8
# How each kind of picture file starts.
_PICTURES = {b"\x89PNG\r\n": "png", b"\xff\xd8\xff": "jpeg"}


@dataclass(frozen=True)
class Cover:
    """What the person asking for a report may choose."""

    project: str | None = None
    paper: str | None = None
    agency: str | None = None
    # A PNG or JPEG file's content.
    logo: bytes | None = None

    def __post_init__(self) -> None:
        if self.paper is not None and self.paper.lower() not in PAPERS:
            raise UsageError(Fault(f"{quote(self.paper)} is not a paper size", None, "write `letter` or `a4`"))
        if self.logo is not None and not self.logo.startswith(tuple(_PICTURES)):
            raise UsageError(Fault("a logo must be a PNG or JPEG picture"))

    @property
    def letterhead(self) -> dict[str, Any]:
        """The fields of a `Document` that it fills."""
        return {"agency": self.agency or "", "logo": _logo_as_svg(self.logo) if self.logo else ""}

    def paper_for(self, system: str) -> str:
        if self.paper:
            return self.paper.lower()
        return "a4" if system == "si" else "letter"


def _logo_as_svg(logo: bytes) -> str:
    kind = next(kind for start, kind in _PICTURES.items() if logo.startswith(start))
    address = f"data:image/{kind};base64,{base64.b64encode(logo).decode()}"
    image = svg.element("image", href=address, width=200, height=60, preserveAspectRatio="xMaxYMin meet")
    return svg.picture(200, 60, "Logo", [image])


def today() -> str:
    return datetime.date.today().isoformat()


def layer_titles(layers: Iterable[Layer]) -> Spans:
    titles: list[Spans] = [[layer.header.title or layer.id, muted(f"  {layer.pinned}")] for layer in layers]
    return lines(*titles)


def rule_facts(stamps: Iterable[RuleStamp]) -> Spans:
    """Each rule set once, with its digest."""
    distinct = {stamp.digest: stamp for stamp in stamps}
    facts: list[Spans] = []
    for stamp in distinct.values():
        file = f" ({stamp.file})" if stamp.file else ""
        facts += [[strong(f"{stamp.id} {stamp.version}"), f"  {stamp.title}", file], code(stamp.digest)]
    return lines(*facts)


def run_facts(audits: Sequence[Audit], project: str, settings: dict[str, str]) -> list[tuple[str, Spans]]:
    """For the first page. The project has its line even when it is empty."""
    layers = dict.fromkeys(layer for audit in audits for layer in audit.rule_set.items)
    files = dict.fromkeys(PurePath(sheet.name).name for sheet in audits[0].tables if sheet.digest)
    superseded = dict.fromkeys(version.pinned for audit in audits for version in audit.rule_set.superseded)
    facts: dict[str, Spans] = {
        "Project": project,
        "Date": today(),
        "Rules": layer_titles(layers),
        "Submittal": listing(files, _MOST_FILES),
        "Superseded": ", ".join(superseded),
        "Set for this run": ", ".join(f"{name} = {value}" for name, value in settings.items()),
    }
    return [(name, value) for name, value in facts.items() if value or name == "Project"]


def _program(audit: Audit) -> str:
    text = f"rulecheck {VERSION}"
    if vocabulary := audit.summary.vocabulary:
        text += f", with the {vocabulary.id} vocabulary {vocabulary.version}"
    if systems := {part.designs.system.upper() for part in audit.parts if part.designs.units_given}:
        text += f"; bare numbers read as {' and '.join(sorted(systems))} units"
    return text


def run_record(audits: Sequence[Audit]) -> list[tuple[str, Spans]]:
    """For the last page."""
    sources = audits[0].summary.sources
    inputs: list[Spans] = [lines(source_name(source), code(source.digest)) for source in sources[:_MOST_FILES]]
    if len(sources) > _MOST_FILES:
        inputs.append(f"and {len(sources) - _MOST_FILES} more files")
    return [
        ("Rules", rule_facts(stamp for audit in audits for stamp in audit.rules)),
        ("Input", lines(*inputs)),
        ("Program", _program(audits[0])),
    ]
