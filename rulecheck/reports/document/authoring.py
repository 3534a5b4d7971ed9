"""What `rules`, `test` and `lint` say of a rule set."""

from collections.abc import Iterator
from typing import Any

from rulecheck.reports.blocks import Block, Heading, Paragraph, Table, Verbatim, lines, section, strong
from rulecheck.reports.wording.results import count_of, joined, no_break
from rulecheck.reports.writers.yaml_text import design_text
from rulecheck.rules.file_format import KINDS
from rulecheck.studies.authoring.examples import ExampleRun
from rulecheck.studies.authoring.lint import LintReport


def catalogue_account(described: dict[str, Any]) -> Iterator[Block]:
    """From what `describe_catalogue` gives."""
    for family in described["families"]:
        rows = []
        for entry in described["rules"]:
            if entry["family"] == family:
                base, _, _ = (entry["extends"] or "").partition("@")
                rows.append([entry["id"], entry["version"], base, entry["title"]])
        yield Heading(family)
        yield Table(["Id", "Version", "Extends", "Title"], rows, shares=[0, 0, 0, 1])
    yield Paragraph("`rulecheck rules ID` shows one in full. Stack an overlay on another base with `-r BASE+OVERLAY`.")


def _origin(entry: dict[str, Any]) -> str:
    basis = "" if entry["basis"] == "source" else entry["basis"]
    return f"[{joined('; ', entry['layer'], entry['cite'], basis)}]"


def _opening_line(kind: str, name: str, entry: dict[str, Any]) -> str:
    about = [entry["title"]]
    if kind == "parameters":
        name = f"{name} = {entry['value']}"
    elif entry.get("values"):
        about.append("one of " + ", ".join(entry["values"]))
    elif entry.get("type") == "boolean":
        about.append("true or false")
    elif entry.get("unit"):
        about.append(entry["unit"])
    elif entry.get("level") not in (None, "shall"):
        about.append(entry["level"])
    # Each case gives its own origin.
    origin = "" if entry.get("cases") else _origin(entry)
    return f"{name}: {'; '.join(about)} {origin}"


def _table_lines(entry: dict[str, Any]) -> Iterator[str]:
    for key in entry["keys"]:
        if key["between"]:
            yield f"by {key['name']}: between rows {key['between']}, past the ends {key['beyond']}"
        else:
            yield f"by {key['name']}"
    yield "; ".join(no_break(f"{key}: {value}") for key, value in entry["rows"].items())


def _case_lines(kind: str, case: dict[str, Any]) -> Iterator[str]:
    if case["when"]:
        yield f"case {case['name']}, when {case['when']}"
    elif case["name"]:
        yield f"case {case['name']}"
    indent = no_break("  ") if case["name"] else ""
    lead = {"inputs": "default", "checks": "require"}.get(kind, "=")
    body = case.get("require") or case.get("formula")
    text = f"{lead} {body}" if body else case["fix"]
    yield f"{indent}{text} {_origin(case)}"


def _rule_lines(kind: str, name: str, entry: dict[str, Any]) -> Iterator[str]:
    yield _opening_line(kind, name, entry)
    if entry["when"]:
        yield f"when {entry['when']}"
    if kind == "not_needed":
        yield f"{', '.join(entry.get('inputs', []))}: {entry['reason']}"
    elif kind == "combinations":
        terms = (no_break(f"{load} {' or '.join(factors)}") for load, factors in entry["factors"].items())
        yield f"{entry['limit_state']}: {'; '.join(terms)}"
    elif kind == "tables":
        yield from _table_lines(entry)
    else:
        for case in entry.get("cases", []):
            yield from _case_lines(kind, case)


def _details(details: dict[str, dict[str, Any]]) -> Iterator[Block]:
    """What the standard details share is said once, and what differs is in a table."""
    if not details:
        return
    keys = dict.fromkeys(key for detail in details.values() for key in detail)
    differing = [key for key in keys if len({str(detail.get(key)) for detail in details.values()}) > 1]
    first = next(iter(details.values()))
    shared = ", ".join(f"{key} {value}" for key, value in first.items() if key not in differing)
    rows = [[str(name), *(str(detail.get(key, "")) for key in differing)] for name, detail in details.items()]
    yield Heading("Standard details, which a design names with `detail`")
    yield Paragraph(f"Each has: {shared}.")
    yield Table(["Detail", *differing], rows, shares=[1] + [0] * len(differing))


def rules_account(described: dict[str, Any]) -> Iterator[Block]:
    """From what `describe_rules` gives."""
    layers = " + ".join(f"{layer['id']}@{layer['version']}" for layer in described["rules"])
    yield Paragraph(strong(f"{described['id']}: {described['title']}"))
    yield Paragraph(described["description"])
    yield Paragraph(f"Layers: {layers}")
    yield from _details(described["details"])
    leading = ["checks", "gaps"]
    others = [kind for kind in reversed(KINDS) if kind not in leading]
    for kind in leading + others:
        entries = (lines(*_rule_lines(kind, name, entry)) for name, entry in described[kind].items())
        yield from section(kind.capitalize().replace("_", " "), entries)
    removals = (f"{removal['id']}: {removal['reason']} [{removal['layer']}]" for removal in described["removed"])
    yield from section("Removed", removals)


def run_account(run: ExampleRun) -> Iterator[Block]:
    total = len(run.outcomes)
    tally = f"{count_of(total, 'example')}, {total - run.failed} passed, {run.failed} failed"
    yield Paragraph(f"{run.rules.name}: {tally}", "fail" if run.failed else "pass")
    for name, faults in run.outcomes:
        if faults:
            yield Heading(f"Failed: {name}")
            yield Verbatim("\n".join(map(str, faults)))
    if run.untried:
        untried = (f"{name}: no example shows it {' or '.join(lacking)}" for name, lacking in run.untried.items())
        yield from section("Not shown both met and not met", untried)
    else:
        yield Paragraph("Every check and case that it writes is shown both met and not met.")


def lint_account(report: LintReport, name: str) -> Iterator[Block]:
    for fault in report.faults:
        yield Verbatim(str(fault))
    for warning in report.warnings:
        yield Verbatim(f"warning: {warning}")
    if report.looser:
        yield Heading("The design that shows it:")
        yield Verbatim(design_text(report.looser, 4).rstrip("\n"))
    counts = {"fault": len(report.faults), "warning": len(report.warnings)}
    tally = ", ".join(count_of(count, noun) for noun, count in counts.items() if count)
    yield Paragraph(f"{name}: {tally or 'clean'}", "fail" if report.faults else "pass")
