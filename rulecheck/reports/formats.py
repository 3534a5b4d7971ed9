"""Each result in each format that is not terminal text. The heavy libraries load only when wanted."""

import codecs
import json
from collections.abc import Iterable, Iterator
from typing import TYPE_CHECKING, Any

from rulecheck.engine.audit import Audit

if TYPE_CHECKING:
    from rulecheck.studies.comparison import Comparison
    from rulecheck.studies.difference import Difference

Content = str | bytes | Iterable[str] | Iterable[bytes]


def as_json(data: Any) -> str:
    return json.dumps(data, indent=1) + "\n"


def pieces(content: Content) -> Iterator[bytes]:
    for piece in [content] if isinstance(content, str | bytes) else content:
        yield piece.encode(errors="replace") if isinstance(piece, str) else piece


def as_file(content: Content, format_name: str) -> Iterator[bytes]:
    for number, piece in enumerate(pieces(content)):
        # Without the mark, Excel reads a CSV in the local code page.
        yield codecs.BOM_UTF8 + piece if format_name == "csv" and not number and not piece.isascii() else piece


def render(result: "Audit | Comparison | Difference", format_name: str) -> Content:
    if format_name == "json":
        return result.json_pieces() if isinstance(result, Audit) else as_json(result.to_dict())
    from rulecheck.reports import rows
    from rulecheck.studies.difference import Difference

    assert not isinstance(result, Difference)
    return rows.audit_csv(result) if isinstance(result, Audit) else rows.comparison_csv(result)
