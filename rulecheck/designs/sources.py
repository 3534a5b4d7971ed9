"""Opening whatever a caller gives as designs: paths, uploads, mappings or columns."""

import hashlib
import os
import re
from collections import Counter
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path, PurePath
from typing import TYPE_CHECKING, Any

from rulecheck.designs.documents import sheet_from_document
from rulecheck.designs.sheet import Sheet
from rulecheck.language import limits
from rulecheck.language.documents import parse_document
from rulecheck.language.errors import DesignError, Fault, Place, printable, quote, raised_as
from rulecheck.language.files import decode, encoding_is_guessed, read_bytes, refuse_large

if TYPE_CHECKING:
    from rulecheck.designs.tables.headings import Headings

_DOCUMENTS = (".yaml", ".yml", ".json")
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
    ending = PurePath(upload.name).suffix.lower()
    if ending in _DOCUMENTS + _TABLES:
        return ending in _DOCUMENTS
    start = upload.content[:4000].replace(b"\0", b"").lstrip(b"\xef\xbb\xbf\xff\xfe \t\r\n")
    lines = [line for line in start.splitlines() if line.strip() and not line.lstrip().startswith(b"#")]
    keyed = sum(bool(re.match(rb"\s*(---|- |[\w\"']+ ?:(\s|$))", line)) for line in lines)
    return start.startswith((b"{", b"[")) or 2 * keyed >= len(lines)


def _repeated_ids(sheet: Sheet) -> list[Fault]:
    counts = Counter(map(sheet.id, range(sheet.count))) if sheet.count <= _LISTED_BY_HAND else Counter()
    repeated = [quote(name) for name, count in counts.items() if count > 1]
    named = ", ".join(repeated[:5]) + ", ..." * (len(repeated) > 5)
    return [Fault(f"several bearings are called {named}", Place(sheet.name), "each is checked")] if repeated else []


@dataclass
class Opener:
    # Called only for a table, whose headings cannot be read without rules.
    headings: Callable[[], "Headings"]
    tab: str | None = None

    def _table(self, upload: Upload) -> Sheet:
        from rulecheck.designs.tables import delimited, layout, schedule

        headings = self.headings()
        if upload.content.startswith(_WORKBOOK_STARTS):
            from rulecheck.designs.tables.workbooks import read_workbook

            grids = read_workbook(upload.content, upload.name)
        else:
            grids = [delimited.read_delimited(upload.content, upload.name, lambda grid: layout.fit(grid, headings)[0])]
        return schedule.sheet_from_grid(
            schedule.choose_grid(grids, headings, self.tab, upload.name), headings, upload.name
        )

    def _file(self, upload: Upload, path: Path | None) -> Sheet:
        if not upload.content[:1000].strip() and len(upload.content) < 1000:
            raise DesignError(Fault("this is empty, and holds no design", Place(upload.name)))
        if upload.content.startswith(b"%PDF"):
            raise DesignError(Fault("a PDF cannot be read", Place(upload.name), "copy its table into a spreadsheet"))
        if not upload.content.startswith(_WORKBOOK_STARTS) and _is_document(upload):
            refuse_large(len(upload.content), limits.DOCUMENT_BYTES, upload.name)
            sheet = sheet_from_document(parse_document(decode(upload.content, upload.name), upload.name), upload.name)
        else:
            refuse_large(len(upload.content), limits.TABLE_BYTES, upload.name)
            sheet = self._table(upload)
        if not upload.content.startswith(_WORKBOOK_STARTS) and encoding_is_guessed(upload.content):
            advice = "if any name looks wrong, save the file as UTF-8"
            sheet.notices.append(
                Fault("this is not UTF-8, and is read as Western European text", Place(upload.name), advice)
            )
        sheet.notices += _repeated_ids(sheet)
        sheet.path, sheet.digest = path, "sha256:" + hashlib.sha256(upload.content).hexdigest()
        return sheet

    def _one(self, source: Any) -> Sheet:
        if isinstance(source, str | os.PathLike):
            path = Path(source)
            limit = limits.DOCUMENT_BYTES if path.suffix.lower() in _DOCUMENTS else limits.TABLE_BYTES
            return self._file(Upload(printable(str(path)), read_bytes(path, limit)), path)
        if isinstance(source, Upload):
            return self._file(source, None)
        if hasattr(source, "columns") and not isinstance(source, Mapping):
            source = {name: source[name] for name in source.columns}
        return sheet_from_document(source, "design")

    def open(self, sources: Any) -> list[Sheet]:
        several = isinstance(sources, Sequence) and not isinstance(sources, str)
        opened, faults = [], list[Fault]()
        for source in sources if several else [sources]:
            try:
                with raised_as(DesignError):
                    opened.append(self._one(source))
            except DesignError as error:
                faults += error.faults
        if faults or not opened:
            raise DesignError(*faults or [Fault("no design was given")])
        return opened
