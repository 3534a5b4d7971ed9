"""`rulecheck rules`."""

from typing import Any

from rulecheck.reports.writers.terminal import Screen
from rulecheck.rules.file_format import KINDS


def show_catalogue(screen: Screen, described: dict[str, Any]) -> None:
    rows = [
        (entry["id"], entry["version"], (entry["extends"] or "").partition("@")[0], entry["title"])
        for entry in described["rules"]
    ]
    screen.table(("Id", "Version", "Extends", "Title"), rows)
    screen.gap()
    screen.say("`rulecheck rules ID` shows one in full. Stack an overlay on another base with `-r BASE+OVERLAY`.")


def _origin(entry: dict[str, Any]) -> str:
    parts = (entry["layer"], entry["cite"], entry["basis"] if entry["basis"] != "source" else "")
    return f"[{'; '.join(filter(None, parts))}]"


def _show_rule(screen: Screen, section: str, name: str, entry: dict[str, Any]) -> None:
    about = [entry["title"]]
    if section == "parameters":
        name = f"{name} = {entry['value']}"
    elif entry.get("values"):
        about.append("one of " + ", ".join(entry["values"]))
    elif entry.get("type") == "boolean":
        about.append("true or false")
    elif entry.get("unit") or entry.get("level") not in (None, "shall"):
        about.append(entry.get("unit") or entry["level"])
    cases = entry.get("cases", [])
    screen.say(
        f"{name}: {'; '.join(about)} {'' if cases else _origin(entry)}", 2, 6, "bold" if section == "checks" else ""
    )
    if entry["when"]:
        screen.say(f"when {entry['when']}", 4, 4)
    if section == "not_needed":
        screen.say(f"{', '.join(entry.get('inputs', []))}: {entry['reason']}", 4, 4)
        return
    for key in entry.get("keys", []):
        ends = f": between rows {key['between']}, past the ends {key['beyond']}" if key["between"] else ""
        screen.say(f"by {key['name']}{ends}", 4, 4)
    if "rows" in entry:
        screen.say("; ".join(f"{key}: {value}".replace(" ", "\xa0") for key, value in entry["rows"].items()), 4)
    lead = {"inputs": "default ", "checks": "require "}.get(section, "= ")
    for case in cases:
        if case["name"] or case["when"]:
            screen.say(f"case {case['name']}" + (f", when {case['when']}" if case["when"] else ""), 4, 6)
        body = case.get("require") or case.get("formula")
        screen.say(f"{lead + body if body else case['fix']} {_origin(case)}", 6 if case["name"] else 4, 2)


def show_rules(screen: Screen, described: dict[str, Any]) -> None:
    screen.say(f"{described['id']}: {described['title']}", 0, 2, "bold")
    screen.say(described["description"])
    screen.say("Layers: " + " + ".join(f"{layer['id']}@{layer['version']}" for layer in described["rules"]), 0, 2)
    for section in ("checks", "gaps", *(key for key in reversed(KINDS) if key not in ("checks", "gaps"))):
        if described[section]:
            screen.heading(section.capitalize().replace("_", " "))
        for name, entry in described[section].items():
            _show_rule(screen, section, name, entry)
    screen.section("Removed", (f"{item['id']}: {item['reason']} [{item['layer']}]" for item in described["removed"]))
