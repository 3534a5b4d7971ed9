"""What heads a report, and lets its run be repeated."""

import datetime
from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from rulecheck.engine.audit import Audit
from rulecheck.engine.results import RuleStamp
from rulecheck.language.errors import Fault, UsageError, quote
from rulecheck.reports.blocks import Spans, code, lines, strong
from rulecheck.version import VERSION

PAPERS = ("letter", "a4")


@dataclass(frozen=True)
class Cover:
    """What the person asking for a report may choose."""

    project: str | None = None
    paper: str | None = None

    def __post_init__(self) -> None:
        if self.paper is not None and self.paper.lower() not in PAPERS:
            raise UsageError(Fault(f"{quote(self.paper)} is not a paper size", None, "write `letter` or `a4`"))

    def paper_for(self, system: str) -> str:
        return self.paper.lower() if self.paper else "a4" if system == "si" else "letter"


def today() -> str:
    return datetime.date.today().isoformat()


def rule_facts(stamps: Iterable[RuleStamp]) -> Spans:
    listed = {stamp.digest: stamp for stamp in stamps}.values()
    return lines(*(lines([strong(f"{s.id} {s.version}"), f"  {s.title}"], code(s.digest)) for s in listed))


def run_facts(audits: Sequence[Audit], project: str, settings: dict[str, str]) -> list[tuple[str, Spans]]:
    summary = audits[0].summary
    inputs = [
        lines(source.name + (f", sheet {source.sheet}" if source.sheet else ""), code(source.digest))
        for source in summary.sources
    ]
    facts: list[tuple[str, Spans]] = [
        ("Project", project),
        ("Date", today()),
        ("Rules", rule_facts(stamp for audit in audits for stamp in audit.rules)),
        ("Input", lines(*inputs[:8], f"and {len(inputs) - 8} more files" if inputs[8:] else "")),
    ]
    if old := dict.fromkeys(item.pinned for audit in audits for item in audit.rule_set.superseded):
        facts.append(("Superseded", ", ".join(old)))
    if settings:
        facts.append(("Set for this run", ", ".join(f"{name} = {value}" for name, value in settings.items())))
    vocabulary = (
        f", with the {summary.vocabulary.id} vocabulary {summary.vocabulary.version}" if summary.vocabulary else ""
    )
    assumed = {part.designs.system.upper() for part in audits[0].parts if part.designs.units_given}
    bare = f"; bare numbers read as {' and '.join(sorted(assumed))} units" if assumed else ""
    return [*facts, ("Program", f"rulecheck {VERSION}{vocabulary}{bare}")]
