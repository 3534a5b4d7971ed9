"""What `rules`, `test` and `lint` say of a rule set."""

from collections.abc import Iterator
from typing import Any

from rulecheck.reports.blocks import Block, Heading, Paragraph, Table, Verbatim, lines, section, strong
from rulecheck.reports.wording.results import count_of
from rulecheck.reports.writers.yaml_text import design_text
from rulecheck.rules.file_format import KINDS
from rulecheck.studies.authoring.examples import ExampleRun
from rulecheck.studies.authoring.lint import LintReport


def catalogue_account(described: dict[str, Any]) -> Iterator[Block]:
    for family in described["families"]:
        own = (it for it in described["rules"] if it["family"] == family)
        rows = [(it["id"], it["version"], (it["extends"] or "").partition("@")[0], it["title"]) for it in own]
        yield from (Heading(family), Table(("Id", "Version", "Extends", "Title"), rows, (0, 0, 0, 1)))
    yield Paragraph("`rulecheck rules ID` shows one in full. Stack an overlay on another base with `-r BASE+OVERLAY`.")


def _origin(entry: dict[str, Any]) -> str:
    parts = (entry["layer"], entry["cite"], entry["basis"] if entry["basis"] != "source" else "")
    return f"[{'; '.join(filter(None, parts))}]"


def _rule_lines(kind: str, name: str, entry: dict[str, Any]) -> Iterator[str]:
    about, cases = [entry["title"]], entry.get("cases", [])
    if kind == "parameters":
        name = f"{name} = {entry['value']}"
    elif entry.get("values"):
        about.append("one of " + ", ".join(entry["values"]))
    elif entry.get("type") == "boolean":
        about.append("true or false")
    elif entry.get("unit") or entry.get("level") not in (None, "shall"):
        about.append(entry.get("unit") or entry["level"])
    yield f"{name}: {'; '.join(about)} {'' if cases else _origin(entry)}"
    yield f"when {entry['when']}" * bool(entry["when"])
    if kind == "not_needed":
        yield f"{', '.join(entry.get('inputs', []))}: {entry['reason']}"
        return
    if kind == "combinations":
        terms = (f"{load} {' or '.join(factors)}".replace(" ", "\xa0") for load, factors in entry["factors"].items())
        yield f"{entry['limit_state']}: {'; '.join(terms)}"
        return
    for key in entry.get("keys", []):
        yield f"by {key['name']}" + f": between rows {key['between']}, past the ends {key['beyond']}" * bool(
            key["between"]
        )
    yield "; ".join(f"{key}: {value}".replace(" ", "\xa0") for key, value in entry.get("rows", {}).items())
    lead = {"inputs": "default ", "checks": "require "}.get(kind, "= ")
    for case in cases:
        if case["name"] or case["when"]:
            yield f"case {case['name']}" + (f", when {case['when']}" if case["when"] else "")
        body = case.get("require") or case.get("formula")
        yield "\xa0" * 2 * bool(case["name"]) + f"{lead + body if body else case['fix']} {_origin(case)}"


def _details(details: dict[str, dict[str, Any]]) -> Iterator[Block]:
    keys = dict.fromkeys(key for detail in details.values() for key in detail)
    differing = [key for key in keys if len({str(detail.get(key)) for detail in details.values()}) > 1]
    if details:
        shared = ", ".join(f"{key} {it}" for key, it in next(iter(details.values())).items() if key not in differing)
        rows = [[str(name), *(str(detail.get(key, "")) for key in differing)] for name, detail in details.items()]
        yield from (Heading("Standard details, which a design names with `detail`"), Paragraph(f"Each has: {shared}."))
        yield Table(["Detail", *differing], rows, [1, *[0] * len(differing)])


def rules_account(described: dict[str, Any]) -> Iterator[Block]:
    yield Paragraph(strong(f"{described['id']}: {described['title']}"))
    layers = " + ".join(f"{layer['id']}@{layer['version']}" for layer in described["rules"])
    yield from (Paragraph(described["description"]), Paragraph(f"Layers: {layers}"))
    yield from _details(described["details"])
    for kind in ("checks", "gaps", *(key for key in reversed(KINDS) if key not in ("checks", "gaps"))):
        entries = (lines(*_rule_lines(kind, name, entry)) for name, entry in described[kind].items())
        yield from section(kind.capitalize().replace("_", " "), entries)
    yield from section("Removed", (f"{it['id']}: {it['reason']} [{it['layer']}]" for it in described["removed"]))


def run_account(run: ExampleRun) -> Iterator[Block]:
    total = len(run.outcomes)
    tally = f"{count_of(total, 'example')}, {total - run.failed} passed, {run.failed} failed"
    yield Paragraph(f"{run.rules.name}: {tally}", "fail" if run.failed else "pass")
    for name, faults in run.outcomes:
        yield from (Heading(f"Failed: {name}"), Verbatim("\n".join(map(str, faults)))) if faults else ()
    untried = (f"{name}: no example shows it {' or '.join(lacking)}" for name, lacking in run.untried.items())
    yield from section("Not shown both met and not met", untried) or [
        Paragraph("Every check and case that it writes is shown both met and not met.")
    ]


def lint_account(found: LintReport, name: str) -> Iterator[Block]:
    yield from (Verbatim(str(fault)) for fault in found.faults)
    yield from (Verbatim(f"warning: {fault}") for fault in found.warnings)
    if found.looser:
        yield from (Heading("The design that shows it:"), Verbatim(design_text(found.looser, 4).rstrip("\n")))
    counts = [count_of(len(it), noun) for it, noun in ((found.faults, "fault"), (found.warnings, "warning")) if it]
    yield Paragraph(f"{name}: {', '.join(counts) or 'clean'}", "fail" if found.faults else "pass")
