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
_SPARSE = 2000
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
    return (
        labels.new_from_index(0, len(codes)) if len(labels) == 1 else labels.gather(pl.Series(codes, dtype=pl.UInt32))
    )


def _names(masks: Mapping[str, Any], count: int) -> pl.Series:
    """For each row, the names whose masks hold it. Few combinations occur, so each is joined once."""
    codes, combinations = np.zeros(count, np.int32), [""]
    for name, mask in masks.items():
        codes += mask * np.int32(len(combinations))
        combinations += [f"{text} {name}".strip() for text in combinations]
        if len(combinations) > _SPARSE:
            present = np.bincount(codes, minlength=len(combinations)) > 0
            codes = (np.cumsum(present, dtype=np.int32) - 1)[codes]
            combinations = list(itertools.compress(combinations, present))
    return _coded(codes, [text or None for text in combinations])


def _ids(part: Evaluation) -> pl.Series:
    sheet = part.designs.sheet
    ids = pl.Series(sheet.ids.texts() if sheet.ids else [None] * sheet.count, dtype=pl.String).str.strip_chars()
    if ids.null_count() or (ids == "").any():
        ids = ids.replace("", None).fill_null(pl.int_range(1, sheet.count + 1, eager=True).cast(pl.String))
    return _as_text(ids)


def _cases(part: Evaluation, audit: Audit) -> dict[str, pl.Series]:
    """A last column, so that a table with no load cases keeps its shape."""
    if not any(other.designs.sheet.cases for other in audit.parts):
        return {}
    return {
        "case": _as_text(
            pl.Series([part.designs.sheet.case(row) for row in range(part.designs.count)], dtype=pl.String)
        )
    }


def _outputs(part: Evaluation, audit: Audit) -> dict[str, pl.Series]:
    names = part.rules.outputs if len(audit.bearings) <= _WITH_OUTPUTS else []
    units = {name: part.rules.unit(name, audit.system) for name in names}
    return {
        f"{name} ({units[name].name})": pl.Series((data - units[name].offset) / units[name].factor, nan_to_null=True)
        for name, data in part.values(names).items()
    }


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
    texts = [" | ".join(fault.one_line for fault in faults_on(part.errors, int(row))) for row in explained]
    codes = np.zeros(part.designs.count, np.int32)
    codes[invalid] = 1
    codes[explained] = np.arange(len(explained)) + 2
    return _coded(codes, [None, "could not be read", *texts])


def _frame(part: Evaluation) -> pl.DataFrame:
    count, unusual = part.designs.count, {}
    for problem in part.designs.warnings:
        unusual[f"unusual.{problem.subject}"] = np.bincount(problem.rows, minlength=count) > 0
    masks = {status: dict(part.flags.get(status, {})) for status in _LISTS.values()}
    masks["warn"] |= unusual
    masks["missing"] |= part.flags.get("question", {})
    lists = {heading: _names(masks[status], count) for heading, status in _LISTS.items()}
    source = _coded(np.zeros(count, np.int8), [part.designs.sheet.name])
    last = {"errors": _errors(part), "source": source, "utilisation": pl.Series(part.utilisation, nan_to_null=True)}
    return pl.DataFrame({"id": _ids(part), **_outcome(part), **lists, **last})


def _written(frames: Iterable[pl.DataFrame]) -> Iterator[bytes]:
    pieces = (piece for frame in frames for piece in frame.iter_slices(_PIECE_ROWS))
    for number, piece in enumerate(pieces):
        content = io.BytesIO()
        piece.write_csv(content, include_header=number == 0)
        yield content.getvalue()


def audit_csv(audit: Audit) -> Iterator[bytes]:
    frames = [_frame(part).with_columns(**_cases(part, audit), **_outputs(part, audit)) for part in audit.parts]
    added = {}
    if indexes := list(audit.bearings.suggestions):
        codes = np.zeros(len(audit.bearings), np.int32)
        codes[indexes] = np.arange(len(indexes)) + 1
        added["suggestion"] = _coded(
            codes, [None, *(suggestion_lines(item)[0] for item in audit.bearings.pick(indexes))]
        )
    if standings := audit.bearings.standings:
        added["standing"] = pl.Series([standings[index] for index in range(len(audit.bearings))])
    starts = itertools.accumulate(map(len, frames), initial=0)
    # The columns of the first release keep their places.
    return _written(
        frame.with_columns(**{name: column.slice(start, len(frame)) for name, column in added.items()}).select(
            *frame.columns[:_FIRST_COLUMNS], *added, *frame.columns[_FIRST_COLUMNS:]
        )
        for frame, start in zip(frames, starts, strict=False)
    )


def comparison_csv(comparison: Comparison) -> Iterator[bytes]:
    def frame(parts: tuple[Evaluation, ...]) -> pl.DataFrame:
        flipped = np.any([part.verdicts != parts[0].verdicts for part in parts], axis=0)
        columns = {"id": _ids(parts[0]), "flipped": pl.Series(flipped)}
        for number, (label, part) in enumerate(zip(comparison.labels, parts, strict=True), 1):
            columns |= {f"{heading} {number}: {label}": series for heading, series in _outcome(part).items()}
        return pl.DataFrame(columns | _cases(parts[0], comparison.results[0]))

    return _written(map(frame, zip(*(audit.parts for audit in comparison.results), strict=True)))
