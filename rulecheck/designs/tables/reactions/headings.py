"""What each column of a table of reactions holds, and which row has the headings."""

from dataclasses import dataclass
from typing import Literal

from rulecheck.designs.tables.grid import Grid
from rulecheck.designs.tables.headings.names import CASE, ID, STEP
from rulecheck.designs.tables.headings.reader import Headings
from rulecheck.designs.tables.headings.text import (
    in_brackets,
    is_force_unit,
    unit_texts,
    without_brackets,
    words_of,
)
from rulecheck.designs.tables.layout import line_of
from rulecheck.language.wildcards import plain
from rulecheck.loads.ranges import DIRECTIONS
from rulecheck.rules.input_form import squeeze

# No more than a long file keeps in hand.
_SEARCHED_ROWS = 300
_SEARCHED_COLUMNS = 60

Content = Literal["id", "case", "step", "case type", "force", "moment", "units", "bookkeeping"]
_LISTS: dict[str, Content] = {
    "support": "id",
    "case": "case",
    "step": "step",
    "case_type": "case type",
    "units": "units",
}


@dataclass(frozen=True)
class Role:
    holds: Content
    # For a force or a moment: 0 to 2 for X to Z, if the heading names an axis.
    axis: int | None = None
    # For a force: `vertical`, `along` or `across`, if the heading or the user says.
    direction: str = ""
    by_user: bool = False


class Roles:
    def __init__(self, headings: Headings) -> None:
        self.headings = headings
        self.words = headings.names.kinds.words.get("table", {})
        self._known = {squeeze(text): Role(holds) for key, holds in _LISTS.items() for text in self.words.get(key, [])}
        for axis, texts in enumerate(self.words.get("forces", [])):
            self._known |= dict.fromkeys(map(squeeze, texts), Role("force", axis))
        for axis, texts in enumerate(self.words.get("moments", [])):
            self._known |= dict.fromkeys(map(squeeze, texts), Role("moment", axis))
        self._directions = headings.names.directions
        self._bookkeeping = {plain(text).replace(" ", "") for text in self.words.get("bookkeeping", [])}
        self._axes = list(map(squeeze, self.words.get("axes", [])))
        self._forces = set(map(squeeze, self.words.get("force_words", [])))

    def direction_in(self, text: str) -> str:
        """The one direction that some text names, as `Vertical` or `Fy (vertical)` does."""
        directions = {self._directions[word] for word in words_of(text) if word in self._directions}
        return directions.pop() if len(directions) == 1 else ""

    def names_the_support(self, text: str) -> bool:
        return self._known.get(squeeze(text)) == Role("id")

    def natural(self, text: str) -> Role | None:
        """What a heading says by itself."""
        bare = without_brackets(text)
        if squeeze(bare) not in self._known:
            bare = bare.removesuffix("".join(unit_texts(bare)))
        if plain(bare).replace(" ", "") in self._bookkeeping:
            return Role("bookkeeping")
        rest = "".join(word for word in words_of(bare) if word not in self._directions and word not in self._forces)
        role = self._known.get(squeeze(bare)) or self._known.get(rest)
        direction = self.direction_in(text)
        if role and role.holds == "force":
            return Role("force", role.axis, direction)
        if squeeze(bare) in self._known:
            return role
        if squeeze(bare) in self._axes and any(map(is_force_unit, in_brackets(text))):
            return Role("force", self._axes.index(squeeze(bare)), direction)
        if squeeze(bare) == "reaction":
            return Role("force", None, direction or "vertical")
        return Role("force", None, direction) if direction and not rest else None

    def of(self, text: str) -> Role | None:
        """The same, unless the user says otherwise."""
        mappings = self.headings.mappings
        natural = self.natural(text)
        entry = mappings.entry_for(text, is_unread=natural is None or natural.holds == "moment")
        if entry is None:
            return natural
        target = mappings.targets[entry]
        if target and target.name in DIRECTIONS:
            return Role("force", natural.axis if natural else None, target.name, by_user=True)
        contents: dict[str, Content] = {ID: "id", CASE: "case", STEP: "step"}
        return Role(contents[target.name], by_user=True) if target and target.name in contents else None

    def in_line(self, line: list[str]) -> dict[int, Role]:
        return {index: role for index, text in enumerate(line) if text and (role := self.of(text))}

    def heads_reactions(self, line: list[str]) -> bool:
        return {"id", "case", "force"} <= {role.holds for role in self.in_line(line).values()}

    def is_schedule(self, line: list[str]) -> bool:
        """A schedule may have a mark, a load case and a reaction too, among its other inputs."""
        mappings = self.headings.mappings
        roles = self.in_line(line)
        others = (text for index, text in enumerate(line) if index not in roles and not self.natural(text))
        return sum(self.headings.weight(text) for text in others if not mappings.is_set_aside(text)) >= 2


def _lines(grid: Grid) -> list[list[str]]:
    return [line_of(grid, row, _SEARCHED_COLUMNS) for row in range(min(grid.height, _SEARCHED_ROWS))]


def heading_row(grid: Grid, headings: Headings, *, is_expected: bool = False) -> int | None:
    """Where the headings are, if this is a table of reactions. One that is not expected must not be a schedule."""
    roles = Roles(headings)
    if not roles.words:
        return None
    for row, line in enumerate(_lines(grid)):
        # Figures are no headings, which spares looking at each cell of a long schedule.
        if sum(text[:1].isalpha() for text in line) >= 3 and roles.heads_reactions(line):
            return row if is_expected or not roles.is_schedule(line) else None
        if not is_expected and roles.is_schedule(line) and sum(map(headings.weight, line)) >= 5:
            return None
    return None


def likeliest_row(grid: Grid, headings: Headings) -> int:
    """For a table that lacks some heading: the row with the most of the others."""
    roles = Roles(headings)
    counts = [len(roles.in_line(line)) for line in _lines(grid)]
    return counts.index(max(counts)) if counts else 0


def may_hold_loads(grid: Grid, headings: Headings) -> bool:
    """Whether some line names a support beside a force or a kind of load, and is no schedule's."""
    roles = Roles(headings)
    for line in _lines(grid):
        contents = {role.holds for role in roles.in_line(line).values()}
        if "id" not in contents:
            continue
        rest = [text for text in line if not headings.names.kinds.of_case(without_brackets(text))]
        if "force" in contents or len(rest) < len(line):
            return not roles.is_schedule(rest)
    return False
