"""What to tell a user to give `--column`, for a heading that is not read or is unclear."""

import re

from rulecheck.designs.tables.headings.names import Names
from rulecheck.designs.tables.headings.text import (
    is_force_unit,
    is_refused_unit,
    words_of,
)
from rulecheck.designs.tables.layout import TableColumn
from rulecheck.language.wildcards import flag
from rulecheck.loads.kinds import DC
from rulecheck.loads.stems import hinted_kind

# What the browser says in place of any advice to give `--column`.
CHOOSE_ON_PAGE = "choose for its column on the Audit page"
_TONS = ("short ton", "tonne")


def likely_load(column: TableColumn, between_loads: bool, present: set[str], names: Names) -> str:
    """What a column of forces is likeliest to be. It is empty for any other column."""
    is_force = any(is_refused_unit(text) or is_force_unit(text) for text in column.unit_texts)
    kind = names.kinds.of_case(column.bare_heading)
    may_be_force = not column.unit_texts and (between_loads or kind)
    if not (is_force or may_be_force) or "dw_load" not in names.inputs:
        return ""
    if set(words_of(column.heading)) & set(names.kinds.words["not_pressing"]) or names.kinds.says_total(column.heading):
        return ""
    kind = kind or names.kinds.get(hinted_kind(column.heading, names.kinds))
    if kind and kind.name == DC:
        return "dc_load" if "dc_load" in present else "dead_load"
    if kind and kind.part in ("traffic", "transient"):
        return kind.name if kind.acts else f"{kind.name} across"
    # DW adds to the load, and never helps to hold the bearing.
    return "" if kind and kind.part == "combined" else "dw_load"


def advice_for(heading: str, target: str, *, may_ignore: bool) -> str:
    """`target` may be empty. Only a unit that nobody could guess is left for the user to fill in."""
    ignoring = flag("--column", heading, "ignore")
    if not target:
        return f"give {ignoring} if no check needs it, or put the input's name in place of `ignore`"
    targets = [target]
    if "(UNIT)" in target and re.search(r"(?i)\btons?\b", heading):
        targets = [target.replace("UNIT", unit) for unit in _TONS]
    advice = "give " + " or ".join(flag("--column", heading, one) for one in targets)
    if "(UNIT)" in targets[0]:
        advice += ", with its unit in place of UNIT"
    return f"{advice} if that is what it is, or {ignoring}" if may_ignore else advice
