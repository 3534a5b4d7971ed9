"""Opening whatever a caller gives as designs: paths, uploads, mappings or columns."""

import hashlib
import os
import re
from collections import Counter
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path, PurePath
from typing import TYPE_CHECKING, Any

import numpy as np
from numpy.typing import NDArray

from rulecheck import limits
from rulecheck.designs.cells import as_text
from rulecheck.designs.documents import details_sheet, read_system, sheet_from_document
from rulecheck.designs.sheet import Problem, Role, Sheet, constantly, mark_key
from rulecheck.errors import DesignError, Fault, FlagText, Place, printable, quote, raised_as
from rulecheck.files.documents import parse_document
from rulecheck.files.text import code_page, decode, read_bytes, refuse_large

if TYPE_CHECKING:
    from rulecheck.designs.tables.headings.reader import Headings

DOCUMENTS = (".yaml", ".yml", ".json")
_TABLES = (".csv", ".tsv")
# A longer file is an inventory, in which marks repeat from bridge to bridge.
_LISTED_BY_HAND = 2_000
_WORKBOOK_STARTS = (b"PK\x03\x04", b"\xd0\xcf\x11\xe0")


@dataclass(frozen=True)
class Upload:
    """A file's content that did not come from a path."""

    name: str
    content: bytes


def _is_document(upload: Upload) -> bool:
    """Whether text is YAML or JSON, and no table: by the file's ending, or else by how its lines start."""
    ending = PurePath(upload.name).suffix.lower()
    if ending in DOCUMENTS + _TABLES:
        return ending in DOCUMENTS
    start = upload.content[:4000].replace(b"\0", b"").lstrip(b"\xef\xbb\xbf\xff\xfe \t\r\n")
    lines = [line for line in start.splitlines() if line.strip() and not line.lstrip().startswith(b"#")]
    keyed = sum(bool(re.match(rb"\s*(---|- |[\w\"']+ ?:(\s|$))", line)) for line in lines)
    if start.startswith((b"{", b"[", b"```")):
        return True
    return 2 * keyed >= len(lines) and not start.lower().startswith((b"<", b"mime-"))


def _calculator(upload: Upload) -> Sheet | None:
    from rulecheck.designs.tables.calculator import is_calculator, read_calculator

    return read_calculator(upload.content, upload.name) if is_calculator(upload.content) else None


def _first_few(names: Sequence[str], most: int) -> str:
    listed = ", ".join(names[:most])
    return f"{listed}, ..." if len(names) > most else listed


def _repeated_ids(sheet: Sheet) -> list[Fault]:
    if sheet.count > _LISTED_BY_HAND or sheet.role != "bearings" or sheet.limit_states:
        return []
    rows = range(sheet.count)
    cases = sheet.cases or ("case" in sheet.columns and sheet.columns["case"].cells)
    counts = Counter((sheet.id(row), as_text(cases.cell(row)) if cases else "") for row in rows)
    repeated = [quote(name) for (name, _), count in counts.items() if count > 1]
    if not repeated:
        return []
    message = f"several {sheet.noun.plural} are called {_first_few(repeated, 5)}"
    return [Fault(message, Place(sheet.name), "each is checked")]


def _tell_of_the_unused(joined: Sheet, sheets: Sequence[Sheet]) -> None:
    from rulecheck.designs.tables.opening import detail_names

    if joined.role == "details":
        used = {name for sheet in sheets for name in detail_names(sheet)}
        message = f"no {joined.noun.singular} names these details, so they are not checked"
    else:
        used = {mark_key(sheet.id(row)) for sheet in sheets for row in range(sheet.count)}
        message = f"no {joined.noun.singular} has the mark of these supports"
    names = joined.reactions.marks.used() if joined.reactions else dict.fromkeys(map(joined.id, range(joined.count)))
    if unused := [quote(name) for name in names if mark_key(name) not in used]:
        joined.notices.append(Fault(f"{message}: {_first_few(unused, 20)}", Place(joined.name)))


def _once_each(tables: list[Sheet]) -> list[Sheet]:
    """A workbook may be given both as the schedule and as its reactions."""
    return list({(table.digest, table.tab) if table.reactions else id(table): table for table in tables}.values())


def _supports(table: Sheet) -> set[str]:
    return set(map(mark_key, table.reactions.marks.used())) if table.reactions else set()


def _ask_of_unread_reactions(sheet: Sheet, tab: str, rows: NDArray[np.intp], advice: str) -> None:
    """They may be more than the schedule's own loads."""
    fault = Fault(f"the reactions on the sheet {quote(tab)} are not read", Place(sheet.name), advice)
    sheet.hold(Problem(rows, constantly(fault), "unread.reactions", "Reactions that are not read", is_shared=True))


def _give_way_to(shared: list[Sheet], sheet: Sheet) -> None:
    """Other reactions for the same supports take the place of those that only stand in the schedule's workbook."""
    for in_workbook in [table for table in sheet.joined if table.reactions]:
        given = [table for table in shared if _supports(table) & _supports(in_workbook)]
        if not given:
            continue
        sheet.joined.remove(in_workbook)
        if all(table.digest != sheet.digest for table in given):
            message = f"the sheet {quote(in_workbook.tab)} is not read, since other reactions are given"
            sheet.notices.append(Fault(message, Place(sheet.name)))
        uncovered = _supports(in_workbook).difference(*map(_supports, given))
        rows = np.flatnonzero([mark_key(sheet.id(row)) in uncovered for row in range(sheet.count)])
        advice = "add this mark to the other reactions, or take it off that sheet"
        _ask_of_unread_reactions(sheet, in_workbook.tab, rows, advice)


def _ask_of_unreadable_sheets(shared: list[Sheet], sheet: Sheet) -> None:
    """Reactions that the user gives in another file are meant in place of a sheet that cannot be read."""
    covered = set[str]().union(*(_supports(table) for table in shared if table.digest != sheet.digest))
    for tab in sheet.unreadable_reactions:
        rows = np.flatnonzero([mark_key(sheet.id(row)) not in covered for row in range(sheet.count)])
        advice = FlagText(
            "give the workbook with --loads to see why, or choose the schedule alone with --sheet",
            on_page="add the workbook as reactions to see why, or choose the schedule alone under Sheet",
        )
        _ask_of_unread_reactions(sheet, tab, rows, advice)


def _several(sources: Any) -> list[Any]:
    if sources is None:
        return []
    if isinstance(sources, Sequence) and not isinstance(sources, str):
        return list(sources)
    return [sources]


def _tell_of_the_encoding(sheet: Sheet, upload: Upload) -> None:
    if encoding := code_page(upload.content):
        kind = f"Western European text ({encoding})" if encoding in ("cp1252", "mac_roman") else encoding
        advice = "if any name looks wrong, save the file as UTF-8"
        sheet.notices.append(Fault(f"this is not UTF-8, and is read as {kind}", Place(upload.name), advice))


def _joined_to_bearings(opened: Sequence[Sheet]) -> list[Sheet]:
    """The sheets of bearings among these, each with all the other tables joined to it."""
    sheets = [sheet for sheet in opened if sheet.role == "bearings"]
    if not sheets:
        schedule = f"the schedule of {opened[0].noun.plural}"
        advice = FlagText(
            f'check {schedule}, and add --loads "{opened[0].name}"',
            on_page=f"add {schedule} on the Audit page",
        )
        raise DesignError(Fault("this is a table of reactions, and no schedule", Place(opened[0].name), advice))
    shared = _once_each([sheet for sheet in dict.fromkeys(opened) if sheet.role != "bearings"])
    for sheet in sheets:
        _give_way_to(shared, sheet)
        _ask_of_unreadable_sheets(shared, sheet)
    for joined in (*shared, *(joined for sheet in sheets for joined in sheet.joined)):
        _tell_of_the_unused(joined, sheets)
    for sheet in sheets:
        sheet.joined += shared
    return sheets


@dataclass
class Opener:
    # Called only for a table, whose headings cannot be read without rules. It takes the designs that are open so far.
    headings: Callable[[Sequence[Sheet]], "Headings"]
    tab: str | None = None
    # The kind of each load case that the user has settled.
    cases: Mapping[str, str] = field(default_factory=dict)
    _opened: list[Sheet] = field(default_factory=list)

    def _file(self, upload: Upload, path: Path | None, role: Role) -> list[Sheet]:
        content, name = upload.content, upload.name
        if len(content) < 1000 and not content.strip():
            raise DesignError(Fault("this is empty, and holds no design", Place(name)))
        if content.startswith(b"%PDF"):
            raise DesignError(Fault("a PDF cannot be read", Place(name), "copy its table into a spreadsheet"))
        if content.startswith(_WORKBOOK_STARTS):
            sheets = self._workbook(upload, role)
        else:
            sheets = self._text(upload, role)
            _tell_of_the_encoding(sheets[0], upload)
        digest = "sha256:" + hashlib.sha256(content).hexdigest()
        for sheet in sheets:
            sheet.notices += _repeated_ids(sheet)
            reactions = [table for table in sheet.joined if table.reactions]
            for table in (sheet, *reactions):
                table.path = path
                table.digest = digest
        return sheets

    def _text(self, upload: Upload, role: Role) -> list[Sheet]:
        if not _is_document(upload):
            return self._tables(upload, role)
        content, name = upload.content, upload.name
        refuse_large(len(content), limits.DOCUMENT_BYTES, name)
        return [self._document(parse_document(decode(content, name), name), name, role)]

    def _workbook(self, upload: Upload, role: Role) -> list[Sheet]:
        calculator = _calculator(upload) if role == "bearings" else None
        if calculator is None:
            return self._tables(upload, role)
        if self.tab not in (None, "1", "Calculator"):
            raise DesignError(Fault("a calculator holds one bearing, and has no sheet to choose", Place(upload.name)))
        return [calculator]

    def _tables(self, upload: Upload, role: Role) -> list[Sheet]:
        from rulecheck.designs.tables.opening import TableOpener

        refuse_large(len(upload.content), limits.TABLE_BYTES, upload.name)
        tab = self.tab if role == "bearings" else None
        return TableOpener(self.headings(self._opened), upload.name).open(upload.content, tab, role)

    def _document(self, document: Any, name: str, role: Role) -> Sheet:
        if role == "reactions":
            raise DesignError(Fault("reactions are read from a table", Place(name), "save them as CSV or .xlsx"))
        if isinstance(document, Mapping) and {"review", "submittal"} <= document.keys():
            raise DesignError(
                Fault("this is a review file, and no design", Place(name), "run it with `rulecheck review`")
            )
        if role == "details" and isinstance(document, Mapping) and "details" in document:
            return details_sheet(document["details"], name, read_system(document.get("units")))
        return sheet_from_document(document, name)

    def _one(self, source: Any, role: Role) -> list[Sheet]:
        if isinstance(source, str | os.PathLike):
            path = Path(source)
            limit = limits.DOCUMENT_BYTES if path.suffix.lower() in DOCUMENTS else limits.TABLE_BYTES
            return self._file(Upload(printable(str(path)), read_bytes(path, limit)), path, role)
        if isinstance(source, Upload):
            return self._file(source, None, role)
        if hasattr(source, "columns") and not isinstance(source, Mapping):
            source = {name: source[name] for name in source.columns}
        return [self._document(source, "design", role)]

    def _open_each(self, sources: Any, role: Role, into: list[Sheet]) -> list[Fault]:
        """Returns the faults of those that cannot be opened, so that one run tells of them all."""
        faults: list[Fault] = []
        for source in _several(sources):
            try:
                with raised_as(DesignError):
                    into.extend(self._one(source, role))
            except DesignError as error:
                faults += error.faults
        return faults

    def open(self, sources: Any, details: Any = None, loads: Any = None) -> list[Sheet]:
        """The sheets of bearings, each with the details and reactions that came with them."""
        opened = self._opened
        given_as_details: list[Sheet] = []
        faults = self._open_each(sources, "bearings", opened)
        faults += self._open_each(details, "details", given_as_details)
        faults += self._open_each(loads, "reactions", opened)
        if faults:
            raise DesignError(*faults)
        if not opened:
            raise DesignError(Fault("no design was given"))
        names_details = any(sheet.detail or "detail" in sheet.columns for sheet in opened)
        if given_as_details or (len(opened) > 1 and names_details):
            from rulecheck.designs.tables.opening import as_details, details_among

            tables = [*given_as_details, *details_among(opened)]
            opened += [as_details(table) if table.role == "bearings" else table for table in tables]
        sheets = _joined_to_bearings(opened)
        for sheet in sheets:
            sheet.case_flags = self.cases
        return sheets
