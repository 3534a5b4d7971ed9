"""Design files, and the mappings and columns that Python callers pass."""

import math
from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np

from rulecheck.designs.cells import ArrayCells, Cell, Cells, ListCells, SameCells, as_text
from rulecheck.designs.open_questions import OPEN_QUESTIONS, hold_for_questions
from rulecheck.designs.sheet import RawColumn, Sheet
from rulecheck.errors import DesignError, Fault, Place, quote, suggest
from rulecheck.files.documents import Block, key_of, place_of
from rulecheck.language.units import System

_FILE_KEYS = ("format", "units", "project", "rules", "$schema")
_NESTED = ("details", "load_cases")
_LIST_KEYS = (*_FILE_KEYS, "common", "bearings", "details")
_SYSTEMS: dict[str, System | None] = {"us": "us", "si": "si", "": None}
# The keys that may name a load case, of which the first given counts.
_CASE_NAMES = ("case", "name", "id")


def read_system(value: object) -> System | None:
    text = as_text(value).strip().lower()
    if text not in _SYSTEMS:
        message = f"{quote(value)} is not a system of units"
        raise DesignError(Fault(message, place_of(value), "write `us` or `si`", code="bad_value", field="units"))
    return _SYSTEMS[text]


def _refuse(where: object, name: str, message: str, advice: str = "") -> DesignError:
    return DesignError(Fault(message, place_of(where) or Place(name), advice))


def _start(document: Mapping[str, Any], name: str, count: int) -> Sheet:
    """A sheet with what the file says of itself, and no columns yet."""
    for key in _FILE_KEYS:
        if isinstance(document.get(key), Mapping | list):
            raise _refuse(document[key], name, f"`{key}` must be a single value")
    if as_text(document.get("format")) not in ("", "1"):
        message = f"format {quote(document['format'])} is not one that this release reads"
        raise _refuse(document["format"], name, message, "it reads format 1; a newer file needs a newer rulecheck")
    rules = document.get("rules")
    return Sheet(
        name,
        count,
        system=read_system(document.get("units")),
        project=as_text(document.get("project")),
        rules=rules if rules is None or isinstance(rules, str) else as_text(rules),
    )


def _mapping(value: Any, name: str, what: str) -> Mapping[str, Any]:
    if not isinstance(value, Mapping | None):
        raise _refuse(value, name, f"{what} must be a mapping of names to values")
    return value or {}


def _gather(name: str, common: Mapping[str, Any], rows: Sequence[Mapping[str, Any]]) -> dict[str, RawColumn]:
    """A column for each key that any row has. `common` serves the rows that lack it."""

    def column(key: str) -> RawColumn:
        cells = [row.get(key, common.get(key)) for row in rows]

        def place(row: int) -> Place:
            return place_of(cells[row]) or Place(name, cell=f"bearing {row + 1}" if len(rows) > 1 else "")

        return RawColumn(ListCells(cells), place, place_of(key) or Place(name))

    keys = dict.fromkeys(key for mapping in (common, *rows) for key in mapping)
    if len(keys) > 2000:
        raise _refuse(None, name, "there are more than 2,000 different keys")
    return {str(key): column(key) for key in keys}


def _listed(document: Mapping[str, Any], name: str) -> tuple[Mapping[str, Any], list[Mapping[str, Any]]]:
    """The values under `common`, and the `bearings`."""
    for key in document:
        if key not in _LIST_KEYS:
            advice = suggest(str(key), _LIST_KEYS, "values for every bearing go under `common`")
            raise _refuse(key, name, f"{quote(key)} cannot stand beside `bearings`", advice)
    listed = document["bearings"]
    if not isinstance(listed, list | tuple) or not listed:
        raise _refuse(key_of(dict(document), "bearings"), name, "`bearings` must be a list of one or more bearings")
    if any(entry is None for entry in listed):
        raise _refuse(listed, name, "`bearings` has an empty entry")
    rows = [_mapping(entry, name, "each bearing") for entry in listed]
    common = _mapping(document.get("common"), name, "`common`")
    misplaced = [key for row in (common, *rows) for key in row if key in _LIST_KEYS]
    if misplaced:
        raise _refuse(misplaced[0], name, f"`{misplaced[0]}` belongs at the top of the file, beside `bearings`")
    return common, rows


def _named_entries(listed: Any, name: str, what: str, key: str) -> list[Mapping[str, Any]]:
    """A list of mappings, or a mapping of them by name, which then goes under `key`."""
    if isinstance(listed, Mapping):
        return [{key: label, **_mapping(entry, name, f"each of `{what}`")} for label, entry in listed.items()]
    if not isinstance(listed, list | tuple) or not listed:
        raise _refuse(listed, name, f"`{what}` must be a list of entries, or a mapping of them by name")
    return [_mapping(entry, name, f"each of `{what}`") for entry in listed]


def _load_case(entry: Mapping[str, Any], number: int, name: str) -> dict[str, Any]:
    """An entry of `load_cases`, with its name under `case`."""
    if entry.get("load_cases") is not None:
        raise _refuse(key_of(dict(entry), "load_cases"), name, "a load case cannot have `load_cases` of its own")
    if any(isinstance(entry.get(key), Mapping | list) for key in _CASE_NAMES):
        raise _refuse(entry, name, "a load case's name must be a single value", "put it in quotes")
    label = next((entry[key] for key in _CASE_NAMES if entry.get(key) is not None), str(number))
    return {key: value for key, value in entry.items() if key not in ("name", "id")} | {"case": label}


def _with_cases(row: Mapping[str, Any], number: int, name: str) -> list[Mapping[str, Any]]:
    """A row for each of a bearing's load cases."""
    bearing = {"id": None, **row}
    del bearing["load_cases"]
    if bearing["id"] is None:
        bearing["id"] = str(number)
    entries = _named_entries(row["load_cases"], name, "load_cases", "case")
    cases = [_load_case(entry, position, name) for position, entry in enumerate(entries, 1)]
    rows: list[Mapping[str, Any]] = [bearing | case for case in cases]
    # A value that every case overrides would otherwise never be checked.
    stated = {key: value for key, value in bearing.items() if value is not None and key not in ("case", "claimed")}
    if any(all(case.get(key, value) != value for case in cases) for key, value in stated.items()):
        rows.insert(0, {"case": "as given"} | bearing)
    return rows


def _row_for_each_case(
    common: Mapping[str, Any], bearings: Sequence[Mapping[str, Any]], name: str
) -> list[Mapping[str, Any]]:
    """Each row has the common values in it, except for the common claims."""
    rows: list[Mapping[str, Any]] = []
    for number, bearing in enumerate(bearings, 1):
        whole = {**common, "claimed": None, **bearing}
        if whole.get("load_cases"):
            rows += _with_cases(whole, number, name)
        else:
            rows.append({**whole, "load_cases": None})
    return rows


def _take_ids(sheet: Sheet) -> None:
    ids = sheet.columns.pop("id", None)
    if ids is None:
        return
    for cell in map(ids.cells.cell, range(sheet.count)):
        if isinstance(cell, Mapping | list):
            raise _refuse(cell, sheet.name, "`id` must be a single value", "put it in quotes")
    sheet.ids = ids.cells


def details_sheet(listed: Any, name: str, system: System | None) -> Sheet:
    rows = _named_entries(listed, name, "details", "id")
    sheet = Sheet(name, len(rows), _gather(name, {}, rows), system=system, role="details")
    if (ids := sheet.columns.pop("id", None)) is None:
        raise _refuse(listed, name, "each of `details` needs an `id`")
    sheet.ids = ids.cells
    return sheet


def sheet_from_document(document: Any, name: str) -> Sheet:
    """One design, a list of them, or a mapping of columns from Python."""
    if isinstance(document, list) and document:
        document = {"bearings": document}
    if not isinstance(document, Mapping) or not document:
        advice = "`rulecheck new design` writes a starter"
        raise _refuse(document, name, "this holds no design: a design is a mapping of names to values", advice)
    common: Mapping[str, Any] = {}
    if "bearings" in document:
        common, rows = _listed(document, name)
    elif "common" in document:
        raise _refuse(key_of(dict(document), "common"), name, "`common` needs a list of `bearings` beside it")
    elif _has_columns(document):
        return _sheet_from_columns(document, name)
    else:
        rows = [{key: value for key, value in document.items() if key not in (*_FILE_KEYS, "details")}]
    if any("load_cases" in row for row in (common, *rows)):
        rows = _row_for_each_case(common, rows, name)
        common = {"claimed": common.get("claimed")}
    sheet = _start(document, name, len(rows))
    sheet.single = "bearings" not in document
    sheet.columns = _gather(name, common, rows)
    sheet.columns.pop("claimed", None)
    sheet.columns.pop("load_cases", None)
    if questions := sheet.columns.pop(OPEN_QUESTIONS, None):
        cells = map(questions.cells.cell, range(sheet.count))
        hold_for_questions(sheet, [_mapping(cell, name, f"`{OPEN_QUESTIONS}`") for cell in cells])
    if document.get("details") is not None:
        sheet.joined.append(details_sheet(document["details"], name, sheet.system))
    common_claims, *claims = [_mapping(row.get("claimed"), name, "`claimed`") for row in (common, *rows)]
    sheet.claims = _gather(name, common_claims, claims)
    _take_ids(sheet)
    return sheet


def _is_column(value: object) -> bool:
    return isinstance(value, list | tuple | range) or getattr(value, "ndim", 0) > 0 or hasattr(value, "to_numpy")


def _has_columns(document: Mapping[str, Any]) -> bool:
    """Only a Python caller gives columns. In a file, a list in place of a value is a mistake."""
    if isinstance(document, Block):
        return False
    return any(_is_column(value) for key, value in document.items() if key not in _NESTED)


def _cells(value: Cell, count: int) -> Cells:
    if not _is_column(value):
        return SameCells(value, count)
    if not isinstance(value, list | tuple | range):
        masked = np.ma.isMaskedArray(value)
        array = value if masked else np.asarray(value)
        if array.dtype.kind in "fiubU" and array.ndim == 1 and not masked:
            # Full results are worked out later, by when the caller may have changed the array.
            return ArrayCells(array.copy())
        value = array.tolist()
    return ListCells([None if isinstance(cell, float) and math.isnan(cell) else cell for cell in value])


def _sheet_from_columns(document: Mapping[str, Any], name: str) -> Sheet:
    values = {key: value for key, value in document.items() if key not in _FILE_KEYS}
    claimed = _mapping(values.pop("claimed", None), name, "`claimed`")
    lengths = {key: len(value) for key, value in (*values.items(), *claimed.items()) if _is_column(value)}
    if len(set(lengths.values())) != 1 or 0 in lengths.values():
        sizes = ", ".join(f"{key} has {length}" for key, length in lengths.items())
        raise _refuse(None, name, f"the columns must have one length, and at least one row: {sizes}")
    sheet = _start(document, name, max(lengths.values()))

    def column(value: Cell) -> RawColumn:
        return RawColumn(_cells(value, sheet.count), lambda row: Place(name, cell=f"row {row + 1}"), Place(name))

    sheet.columns = {str(key): column(value) for key, value in values.items()}
    sheet.claims = {str(key): column(value) for key, value in claimed.items()}
    sheet.ids = sheet.columns.pop("id").cells if "id" in values else None
    return sheet
