"""A file's tables, each read as what it is: bearings, details or reactions."""

from collections.abc import Sequence
from dataclasses import dataclass

from rulecheck.designs.sheet import Role, Sheet, mark_key
from rulecheck.designs.tables import delimited
from rulecheck.designs.tables.calculator import RECORD_SHEET
from rulecheck.designs.tables.grid import Grid
from rulecheck.designs.tables.headings.reader import Headings
from rulecheck.designs.tables.headings.text import words_of
from rulecheck.designs.tables.layout import fit, line_of
from rulecheck.designs.tables.reactions.headings import heading_row, may_hold_loads
from rulecheck.designs.tables.reactions.table import sheet_from_reactions
from rulecheck.designs.tables.schedule import sheet_from_grid
from rulecheck.errors import DesignError, Fault, FlagText, Place, quote, suggest
from rulecheck.files.text import decode
from rulecheck.loads.stated import DEAD
from rulecheck.rules import old_releases

WORKBOOK_STARTS = (b"PK\x03\x04", b"\xd0\xcf\x11\xe0")
_XML_SPREADSHEET = b"urn:schemas-microsoft-com:office:spreadsheet"
_SURE_FIT = 3
_MOST_NOTES = 300


def detail_names(sheet: Sheet) -> set[str]:
    named = sheet.detail or sheet.columns.get("detail")
    return {mark_key(text or "") for text in named.cells.texts()} - {""} if named else set()


def as_details(sheet: Sheet) -> Sheet:
    if sheet.detail and not sheet.ids:
        sheet.ids = sheet.detail.cells
    sheet.role, sheet.detail, sheet.single = "details", None, False
    return sheet


def details_among(sheets: Sequence[Sheet]) -> list[Sheet]:
    """Those whose marks another names as its details."""

    def is_named(sheet: Sheet) -> bool:
        wanted = {name for other in sheets if other is not sheet and other.ids for name in detail_names(other)}
        marks = {mark_key(sheet.id(row)) for row in range(sheet.count)} if wanted and sheet.ids else detail_names(sheet)
        return bool(wanted & marks)

    return [sheet for sheet in sheets if len(sheets) > 1 and sheet.role == "bearings" and is_named(sheet)]


def _without(grids: Sequence[Grid], others: Sequence[Grid]) -> list[Grid]:
    """By identity, since comparing two grids would compare every cell."""
    return [grid for grid in grids if not any(grid is other for other in others)]


def _visible(grids: Sequence[Grid]) -> list[Grid]:
    return [grid for grid in grids if not grid.hidden]


@dataclass
class TableOpener:
    headings: Headings
    name: str

    def _score(self, grid: Grid) -> float:
        return 100 if heading_row(grid, self.headings) is not None else fit(grid, self.headings).score

    def _refuse_other_markup(self, start: bytes) -> None:
        if start.startswith(b"mime-version"):
            kind = "a web archive"
        elif start.startswith(b"<") and _XML_SPREADSHEET in start and b"<html" not in start:
            kind = "an XML spreadsheet"
        else:
            return
        advice = "open it, and save it as .xlsx"
        raise DesignError(Fault(f"this is {kind}, whatever its name", Place(self.name), advice))

    def grids(self, content: bytes) -> list[Grid]:
        if content.startswith(WORKBOOK_STARTS):
            from rulecheck.designs.tables.workbook.opening import read_workbook

            return read_workbook(content, self.name)
        start = content[:4000].replace(b"\0", b"").lstrip(b"\xef\xbb\xbf\xff\xfe \t\r\n").lower()
        self._refuse_other_markup(start)
        if start.startswith(b"<") and b"<table" in content.replace(b"\0", b"").lower():
            from rulecheck.designs.tables.workbook.html_tables import read_html

            return [read_html(decode(content, self.name)).grid(self.name)]
        return [delimited.read_delimited(content, self.name, self._score)]

    def _named(self, grids: Sequence[Grid], wanted: str) -> Grid:
        """The sheet with this name, or else this number."""
        tabs = [grid.tab for grid in grids]
        chosen = [grid for grid in grids if grid.tab.strip().casefold() == wanted.strip().casefold()]
        if not chosen and wanted.isdecimal() and len(wanted) < 5:
            chosen = list(grids[int(wanted) - 1 : int(wanted)])
        if not chosen:
            advice = suggest(wanted, tabs, f"its sheets are {', '.join(tabs)}")
            message = f"there is no sheet {quote(wanted)}"
            raise DesignError(
                Fault(message, Place(self.name), advice, code="unknown_sheet", field="sheet", choices=tuple(tabs))
            )
        return chosen[0]

    def _tried(self, grid: Grid) -> list[Sheet]:
        """A sheet that was not asked for may yet hold the details."""
        try:
            return [sheet_from_grid(grid, self.headings, self.name)]
        except DesignError:
            return []

    def _reactions(self, grids: list[Grid], loads: list[Grid]) -> list[Sheet]:
        # The workbook may hold the schedule as well.
        surely = [grid for grid in loads if len(loads) > 1 and heading_row(grid, self.headings) is not None]
        opened = [sheet_from_reactions(grid, self.headings, self.name) for grid in surely or loads or grids[:1]]
        for grid in grids:
            if all(grid.tab != sheet.tab for sheet in opened) and may_hold_loads(grid, self.headings):
                message = f"the sheet {quote(grid.tab)} may hold loads, and is not read"
                advice = "give it the headings of a table of reactions if it does"
                opened[0].notices.append(Fault(message, Place(self.name), advice))
        return opened

    def _join_beside_own_loads(self, schedule: Sheet, grid: Grid) -> None:
        """Reactions that a schedule does not need give rivals for its loads, or a question if they cannot be read."""
        try:
            table = sheet_from_reactions(grid, self.headings, self.name)
        except DesignError:
            table = None
        if table and not table.faults:
            schedule.joined.append(table)
        elif self._has_figures(grid):
            schedule.unreadable_reactions.append(grid.tab)

    def _seems_to_hold_reactions(self, grid: Grid) -> bool:
        """By its name or by some of its headings, though it is no table of reactions that can be read."""
        names = self.headings.names.kinds.words.get("sheets_of_reactions", [])
        is_named_so = not set(words_of(grid.tab)).isdisjoint(names)
        return (is_named_so or may_hold_loads(grid, self.headings)) and self._has_figures(grid)

    def _account_for_reactions(self, opened: list[Sheet], grids: list[Grid], loads: list[Grid]) -> None:
        """Each visible sheet of reactions that is not open yet is joined to the schedule, or is a question."""
        schedule = next((sheet for sheet in opened if sheet.role == "bearings"), None)
        if not schedule or all(map(old_releases.ignores_spare_reactions, self.headings.names.rule_sets)):
            return
        tabs = {sheet.tab for sheet in opened}
        for grid in _visible(loads):
            if grid.tab not in tabs:
                self._join_beside_own_loads(schedule, grid)
        for grid in _visible(_without(grids, loads)):
            if grid.tab not in tabs and self._seems_to_hold_reactions(grid):
                schedule.unreadable_reactions.append(grid.tab)

    def _has_figures(self, reactions: Grid) -> bool:
        """A sheet that has only its headings is a form that nobody filled in."""
        first = (heading_row(reactions, self.headings) or 0) + 1
        cells = (text for row in range(first, reactions.height) for text in line_of(reactions, row))
        return any(character.isdigit() for text in cells for character in text)

    def _notes_on_loads(self, grids: Sequence[Grid]) -> list[str]:
        words = self.headings.names.kinds.words
        notes = []
        for grid in grids:
            if not grid.hidden and set(words_of(grid.tab)) & set(words.get("sheets_of_notes", [])):
                notes += [" ".join(filter(None, line_of(grid, row))) for row in range(min(grid.height, _MOST_NOTES))]
        return [note for note in notes if set(words_of(note)) & set(words["load_words"])]

    def open(self, content: bytes, wanted: str | None, role: Role) -> list[Sheet]:
        grids = self.grids(content)
        opened = self._sheets(grids, wanted, role)
        notes = self._notes_on_loads(grids)
        for sheet in opened:
            sheet.notes = [*sheet.notes, *notes]
        return opened

    def _asked_for(self, grids: list[Grid], wanted: str | None) -> Grid | None:
        """The sheet that the user has chosen, if any. Raises if that, or the file, cannot be read as a table."""
        if any(grid.tab == RECORD_SHEET for grid in grids):
            advice = "save it as .xlsx, and give it as the design"
            raise DesignError(Fault("this is a calculator, and cannot be read as a table", Place(self.name), advice))
        asked = self._named(grids, wanted) if wanted is not None and any(grid.tab for grid in grids) else None
        needed = [asked] if asked else grids
        for grid in needed:
            if grid.refusal:
                raise grid.refusal
        return asked

    def _schedule_and_details(self, chosen: list[Grid], possible: list[Grid]) -> tuple[list[Sheet], list[Sheet]]:
        """At most one sheet of bearings, and the sheets of details that it names."""
        sheets = [sheet_from_grid(grid, self.headings, self.name) for grid in chosen]
        spare = [sheet for grid in _without(possible, chosen) for sheet in self._tried(grid)]
        details = details_among([*sheets, *spare])
        schedules = [sheet for sheet in sheets if sheet not in details]
        if not schedules:
            # A list of locations may have no more than a mark and a detail.
            schedules = [sheet for sheet in spare if sheet.detail and sheet not in details]
        if len(schedules) > 1:
            tabs = tuple(sheet.tab for sheet in schedules)
            message = f"several sheets hold {self.headings.noun.plural}: {', '.join(map(quote, tabs))}"
            advice = FlagText("choose one with --sheet", on_page="choose one under Sheet")
            raise DesignError(
                Fault(message, Place(self.name), advice, code="several_sheets", field="sheet", choices=tabs)
            )
        return schedules, [as_details(sheet) for sheet in details]

    def _tell_of_the_unread(self, opened: list[Sheet], grids: list[Grid]) -> None:
        read = {table.tab for sheet in opened for table in (sheet, *sheet.joined)}
        # These get a question of their own.
        read.update(tab for sheet in opened for tab in sheet.unreadable_reactions)
        for grid in grids:
            if opened and grid.tab not in read:
                what = "hidden sheet" if grid.hidden else "sheet"
                message = f"the {what} {quote(grid.tab)} has known headings, and is not read"
                advice = FlagText(
                    "choose it with --sheet, or give it with --loads",
                    on_page="choose it under Sheet, or add it as a file of its own",
                )
                opened[0].notices.append(Fault(message, Place(self.name), advice))

    def _sheets(self, grids: list[Grid], wanted: str | None, role: Role) -> list[Sheet]:
        asked = self._asked_for(grids, wanted)
        is_expected = role == "reactions"
        loads = [grid for grid in grids if heading_row(grid, self.headings, is_expected=is_expected) is not None]
        if is_expected:
            return self._reactions(grids, loads)

        scores = [(grid, fit(grid, self.headings).score) for grid in _without(grids, loads)]
        possible = [grid for grid, score in scores if score >= 1]
        sure = [grid for grid, score in scores if score >= _SURE_FIT]
        chosen = [asked] if asked else (_visible(sure) or sure or possible)
        if not chosen and not loads:
            examples = "headings are names such as `type` and `length`"
            advice = FlagText(f'{examples}; map others with --column "Their heading=our_name"', on_page=examples)
            raise DesignError(Fault("no row of known headings was found", Place(self.name), advice))
        schedules, details = self._schedule_and_details(chosen, possible)

        opened = [*schedules, *details]
        has_own_loads = any(name in sheet.columns for sheet in schedules for name in DEAD.inputs)
        if not has_own_loads:
            opened += [sheet_from_reactions(grid, self.headings, self.name) for grid in _visible(loads)]
        if not asked and role == "bearings":
            self._account_for_reactions(opened, grids, loads)

        # A user who has chosen a sheet has seen the others, unless they are hidden.
        notable = [grid for grid in (*sure, *loads) if grid.hidden] if asked else [*possible, *loads]
        self._tell_of_the_unread(opened, notable)
        return opened
