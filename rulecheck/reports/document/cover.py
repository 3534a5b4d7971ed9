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
from rulecheck.reports.wording.results import listing
from rulecheck.version import VERSION

PAPERS = ("letter", "a4")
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
        kind = next((kind for start, kind in _PICTURES.items() if self.logo and self.logo.startswith(start)), None)
        address = f"data:image/{kind};base64,{base64.b64encode(self.logo or b'').decode()}"
        image = svg.element("image", href=address, width=200, height=60, preserveAspectRatio="xMaxYMin meet")
        return {"agency": self.agency or "", "logo": svg.picture(200, 60, "Logo", [image]) if kind else ""}

    def paper_for(self, system: str) -> str:
        return self.paper.lower() if self.paper else "a4" if system == "si" else "letter"


def today() -> str:
    return datetime.date.today().isoformat()


def rule_facts(stamps: Iterable[RuleStamp]) -> Spans:
    listed = {stamp.digest: stamp for stamp in stamps}.values()
    return lines(
        *(
            lines([strong(f"{s.id} {s.version}"), f"  {s.title}", f" ({s.file})" * bool(s.file)], code(s.digest))
            for s in listed
        )
    )


def run_facts(audits: Sequence[Audit], project: str, settings: dict[str, str]) -> list[tuple[str, Spans]]:
    """For the first page."""
    items = dict.fromkeys(layer for audit in audits for layer in audit.rule_set.items)
    names = dict.fromkeys(PurePath(sheet.name).name for sheet in audits[0].tables if sheet.digest)
    facts: list[tuple[str, Spans]] = [
        ("Project", project),
        ("Date", today()),
        ("Rules", lines(*((layer.header.title or layer.id, muted(f"  {layer.pinned}")) for layer in items))),
        ("Submittal", listing(names, 8)),
        ("Superseded", ", ".join(dict.fromkeys(it.pinned for audit in audits for it in audit.rule_set.superseded))),
        ("Set for this run", ", ".join(f"{name} = {value}" for name, value in settings.items())),
    ]
    return [(name, value) for name, value in facts if value or name == "Project"]


def run_record(audits: Sequence[Audit]) -> list[tuple[str, Spans]]:
    summary = audits[0].summary
    inputs = [lines(one.name + f", sheet {one.sheet}" * bool(one.sheet), code(one.digest)) for one in summary.sources]
    vocabulary = f", with the {it.id} vocabulary {it.version}" if (it := summary.vocabulary) else ""
    assumed = {part.designs.system.upper() for part in audits[0].parts if part.designs.units_given}
    bare = f"; bare numbers read as {' and '.join(sorted(assumed))} units" if assumed else ""
    return [
        ("Rules", rule_facts(stamp for audit in audits for stamp in audit.rules)),
        ("Input", lines(*inputs[:8], f"and {len(inputs) - 8} more files" if inputs[8:] else "")),
        ("Program", f"rulecheck {VERSION}{vocabulary}{bare}"),
    ]
