"""Each result in each format that is not terminal text. The heavy libraries load only when wanted."""

import codecs
import json
from collections.abc import Iterable, Iterator
from typing import TYPE_CHECKING, Any

from rulecheck.engine.audit import Audit
from rulecheck.reports.writers.json_text import audit_json, comparison_json

if TYPE_CHECKING:
    from rulecheck.reports.blocks import Document
    from rulecheck.reports.document.cover import Cover
    from rulecheck.studies.comparing.comparison import Comparison
    from rulecheck.studies.comparing.difference import Difference

REPORTS = ("html", "pdf", "xlsx")
Content = str | bytes | Iterable[str] | Iterable[bytes]


def as_json(data: Any) -> str:
    return json.dumps(data, indent=1) + "\n"


def pieces(content: Content) -> Iterator[bytes]:
    """Any content as bytes, a piece at a time."""
    parts = [content] if isinstance(content, str | bytes) else content
    for piece in parts:
        yield piece.encode(errors="replace") if isinstance(piece, str) else piece


def as_file(content: Content, format_name: str) -> Iterator[bytes]:
    """The pieces as they are saved, as against printed."""
    for position, piece in enumerate(pieces(content)):
        if format_name == "csv" and position == 0 and not piece.isascii():
            # Without the mark, Excel reads a CSV in the local code page.
            yield codecs.BOM_UTF8 + piece
        else:
            yield piece


def document_of(result: "Audit | Comparison | Difference", cover: "Cover | None") -> "Document":
    from rulecheck.reports.document.cover import Cover

    if isinstance(result, Audit):
        from rulecheck.reports.document.package import audit_document

        return audit_document(result, cover or Cover())
    from rulecheck.reports.document import comparison, difference
    from rulecheck.studies.comparing.comparison import Comparison

    if isinstance(result, Comparison):
        return comparison.comparison_document(result, cover or Cover())
    return difference.difference_document(result, cover or Cover())


def write_document(document: "Document", format_name: str) -> Content:
    if format_name == "pdf":
        from rulecheck.reports.writers.pdf import as_pdf

        return as_pdf(document)
    if format_name == "xlsx":
        from rulecheck.reports.writers.workbook import as_workbook

        return as_workbook(document)
    from rulecheck.reports.writers.html import as_html

    return as_html(document)


def _json_of(result: "Audit | Comparison | Difference") -> Content:
    if isinstance(result, Audit):
        return audit_json(result)
    from rulecheck.studies.comparing.comparison import Comparison

    return comparison_json(result) if isinstance(result, Comparison) else as_json(result.to_dict())


def render(result: "Audit | Comparison | Difference", format_name: str, cover: "Cover | None" = None) -> Content:
    if format_name == "json":
        return _json_of(result)
    if format_name in REPORTS:
        return write_document(document_of(result, cover), format_name)
    from rulecheck.reports.writers import csv_rows
    from rulecheck.studies.comparing.difference import Difference

    assert not isinstance(result, Difference)
    return csv_rows.audit_csv(result) if isinstance(result, Audit) else csv_rows.comparison_csv(result)
