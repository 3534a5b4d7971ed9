"""A document as PDF. It reaches Typst as data for a fixed template, so no text can become code."""

import dataclasses
import json
import re
from pathlib import Path
from typing import Any

import typst

from rulecheck.language.errors import printable
from rulecheck.language.notation import Math
from rulecheck.reports.blocks import Document, Figure, Named, Verbatim

_TEMPLATE = Path(__file__).parent / "report.typ"
# Typst limits how deeply its functions may call each other.
_DEEPEST = 14


def _depth(math: Math) -> int:
    return 1 + max(map(_depth, math.parts), default=0)


def math_data(math: Math) -> dict[str, Any]:
    bare = {"fraction": (0, 1), "power": (1,)}.get(math.form, ())
    parts = [math_data(part.bare if index in bare else part) for index, part in enumerate(math.parts)]
    data: dict[str, Any] = {"kind": "Math", "form": math.form, "parts": parts}
    if math.form == "number":
        mantissa, _, exponent = math.text.partition("e")
        units = re.findall(r"([^^]+)(?:\^([\d.]+))?", math.unit_text)
        return data | {"text": mantissa, "exponent": exponent.replace("-", "−"), "units": units}
    return data | {"text": printable(math.spaced), "suffix": printable(math.suffix)}


def _data(part: Any) -> Any:
    if isinstance(part, Math):
        return math_data(part) if _depth(part) <= _DEEPEST else printable(str(part))
    if isinstance(part, Named):
        return _data(part.text)
    if isinstance(part, Verbatim):
        return {"kind": "Verbatim", "lines": _data(part.text.split("\n"))}
    if isinstance(part, Figure):
        return {"kind": "Figure", "svg": part.svg, "caption": part.caption}
    if dataclasses.is_dataclass(part):
        return {"kind": type(part).__name__} | {
            item.name: _data(getattr(part, item.name)) for item in dataclasses.fields(part)
        }
    if isinstance(part, str):
        # A long word has nowhere to break, and would run out of its cell.
        return re.sub(r"(\S{24})(?=\S{4})", "\\1\u200b", printable(part)) if not part.startswith("sha256:") else part
    return [_data(item) for item in part] if isinstance(part, list | tuple | range) else part


def as_pdf(document: Document) -> bytes:
    header = {"title": document.title, "subject": printable(document.subject)[:90], "date": document.date}
    data = header | {
        "paper": "us-letter" if document.paper == "letter" else document.paper,
        "blocks": _data(document.blocks()),
    }
    content = typst.compile(_TEMPLATE.read_bytes(), sys_inputs={"document": json.dumps(data)})
    assert isinstance(content, bytes)
    return content
