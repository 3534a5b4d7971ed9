"""Results as CSV, a row for each bearing, built a column at a time."""

import io
import itertools
from collections.abc import Iterable, Iterator, Mapping
from typing import Any

import numpy as np
import polars as pl

from rulecheck.designs.conversion import faults_on
from rulecheck.engine.audit import Audit
from rulecheck.engine.evaluation import Evaluation
from rulecheck.engine.verdicts import INVALID, VERDICTS
from rulecheck.reports.wording.results import suggestion_lines
from rulecheck.studies.comparing.comparison import Comparison

# Past this many unreadable rows, the cause is the file's and not each row's.
_EXPLAINED_ROWS = 10_000
# A longer table is an inventory, for which nobody designs a pier.
_WITH_OUTPUTS = 20_000
_FIRST_COLUMNS = 12
_PIECE_ROWS = 100_000
# Past this many combinations of names, those that no row has are dropped.
_MOST_COMBINATIONS = 2000
_LISTS = {
    "failed": "fail",
    "warnings": "warn",
    "missing": "missing",
    "gaps": "gap",
    "undefined": "error",
    "review": "review",
}


def _as_text(series: pl.Series) -> pl.Series:
    """A leading apostrophe stops a spreadsheet from running a cell that begins like a formula."""
    return series.str.replace(r"^(\s*[=+\-@＝＋－＠]|[\t\r])", "'$1")


def _coded(codes: Any, texts: list[str | None]) -> pl.Series:
    """The text that each code stands for, held once and not on every row."""
    labels = _as_text(pl.Series(texts, dtype=pl.String))
    labels = labels.cast(pl.Enum(labels.drop_nulls().unique()))
    if len(labels) == 1:
        return labels.new_from_index(0, len(codes))
    return labels.gather(pl.Series(codes, dtype=pl.UInt32))


def _names(masks: Mapping[str, Any], count: int) -> pl.Series:
    """For each row, the names whose masks hold it. Few combinations occur, so each is joined once."""
    # A row's code is the position of its text in `combinations`, which doubles with each name.
    codes = np.zeros(count, np.int32)
    combinations = [""]
    for name, mask in masks.items():
        # This is `codes[mask] += len(combinations)`, which takes ten times as long.
        codes += mask * np.int32(len(combinations))
        combinations += [f"{text} {name}".strip() for text in combinations]
        if len(combinations) > _MOST_COMBINATIONS:
            occurs = np.bincount(codes, minlength=len(combinations)) > 0
            new_codes = np.cumsum(occurs, dtype=np.int32) - 1
            codes = new_codes[codes]
            combinations = list(itertools.compress(combinations, occurs))
    return _coded(codes, [text or None for text in combinations])


def _ids(part: Evaluation) -> pl.Series:
    """A bearing with no id goes by its number."""
    sheet = part.designs.sheet
    texts = sheet.ids.texts() if sheet.ids else [None] * sheet.count
    ids = pl.Series(texts, dtype=pl.String).str.strip_chars()
    if ids.null_count() or (ids == "").any():
        numbers = pl.int_range(1, sheet.count + 1, eager=True).cast(pl.String)
        ids = ids.replace("", None).fill_null(numbers)
    return _as_text(ids)


def _cases(part: Evaluation, audit: Audit) -> dict[str, pl.Series]:
    """A last column, so that a table with no load cases keeps its shape."""
    if not any(other.designs.sheet.cases for other in audit.parts):
        return {}
    cases = [part.designs.sheet.case(row) for row in range(part.designs.count)]
    return {"case": _as_text(pl.Series(cases, dtype=pl.String))}


def _outputs(part: Evaluation, audit: Audit) -> dict[str, pl.Series]:
    names = part.rules.outputs if len(audit.bearings) <= _WITH_OUTPUTS else []
    columns = {}
    for name, data in part.values(names).items():
        unit = part.rules.unit(name, audit.system)
        columns[f"{name} ({unit.name})"] = pl.Series((data - unit.offset) / unit.factor, nan_to_null=True)
    return columns


def _outcome(part: Evaluation) -> dict[str, pl.Series]:
    return {
        "verdict": _coded(part.verdicts, list(VERDICTS)),
        "governing": _coded(part.governing + 1, [None, *map(str, part.rules.checks)]),
        "ratio": pl.Series(part.ratio, nan_to_null=True),
    }


def _errors(part: Evaluation) -> pl.Series:
    invalid = np.flatnonzero(part.verdicts == INVALID)
    if not len(invalid):
        return _coded(part.verdicts, [None])
    explained = invalid[:_EXPLAINED_ROWS]
    explanations = [" | ".join(fault.one_line for fault in faults_on(part.errors, int(row))) for row in explained]
    general: list[str | None] = [None, "could not be read"]
    codes = np.zeros(part.designs.count, np.int32)
    codes[invalid] = general.index("could not be read")
    codes[explained] = np.arange(len(explained)) + len(general)
    return _coded(codes, [*general, *explanations])


def _lists(part: Evaluation) -> dict[str, pl.Series]:
    """A column for each status, which names the checks that have it."""
    count = part.designs.count
    masks = {status: dict(part.flags.get(status, {})) for status in _LISTS.values()}
    for problem in part.designs.warnings:
        masks["warn"][f"unusual.{problem.subject}"] = np.bincount(problem.rows, minlength=count) > 0
    masks["missing"].update(part.flags.get("question", {}))
    return {heading: _names(masks[status], count) for heading, status in _LISTS.items()}


def _frame(part: Evaluation) -> pl.DataFrame:
    columns = {
        "id": _ids(part),
        **_outcome(part),
        **_lists(part),
        "errors": _errors(part),
        "source": _coded(np.zeros(part.designs.count, np.int8), [part.designs.sheet.name]),
        "utilisation": pl.Series(part.utilisation, nan_to_null=True),
    }
    return pl.DataFrame(columns)


def _written(frames: Iterable[pl.DataFrame]) -> Iterator[bytes]:
    pieces = (piece for frame in frames for piece in frame.iter_slices(_PIECE_ROWS))
    for number, piece in enumerate(pieces):
        content = io.BytesIO()
        piece.write_csv(content, include_header=number == 0)
        yield content.getvalue()


def _optional_columns(audit: Audit) -> dict[str, pl.Series]:
    """Any suggestions and standings, over the rows of all the parts."""
    columns = {}
    if rows := list(audit.bearings.suggestions):
        codes = np.zeros(len(audit.bearings), np.int32)
        codes[rows] = np.arange(len(rows)) + 1
        best = [suggestion_lines(bearing)[0] for bearing in audit.bearings.pick(rows)]
        columns["suggestion"] = _coded(codes, [None, *best])
    if standings := audit.bearings.standings:
        columns["standing"] = pl.Series([standings[row] for row in range(len(audit.bearings))])
    return columns


def _with_columns(frames: Iterable[pl.DataFrame], columns: Mapping[str, pl.Series]) -> Iterator[pl.DataFrame]:
    """Each frame with its own rows of these columns. The columns of the first release keep their places."""
    start = 0
    for frame in frames:
        added = {name: column.slice(start, len(frame)) for name, column in columns.items()}
        order = [*frame.columns[:_FIRST_COLUMNS], *added, *frame.columns[_FIRST_COLUMNS:]]
        yield frame.with_columns(**added).select(order)
        start += len(frame)


def audit_csv(audit: Audit) -> Iterator[bytes]:
    frames = [_frame(part).with_columns(**_cases(part, audit), **_outputs(part, audit)) for part in audit.parts]
    return _written(_with_columns(frames, _optional_columns(audit)))


def comparison_csv(comparison: Comparison) -> Iterator[bytes]:
    def frame(parts: tuple[Evaluation, ...]) -> pl.DataFrame:
        """One table of bearings, which `parts` has under each rule set."""
        first = parts[0]
        flipped = np.any([part.verdicts != first.verdicts for part in parts], axis=0)
        columns = {"id": _ids(first), "flipped": pl.Series(flipped)}
        for number, (label, part) in enumerate(zip(comparison.labels, parts, strict=True), 1):
            for heading, series in _outcome(part).items():
                columns[f"{heading} {number}: {label}"] = series
        return pl.DataFrame(columns | _cases(first, comparison.results[0]))

    tables = zip(*(audit.parts for audit in comparison.results), strict=True)
    return _written(map(frame, tables))
