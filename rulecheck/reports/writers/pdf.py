"""A document as PDF. It reaches Typst as data for a fixed template, so no text can become code."""

import dataclasses
import itertools
import json
import re
from collections.abc import Sequence
from pathlib import Path
from typing import Any

import typst

from rulecheck.errors import printable
from rulecheck.language.notation import Math
from rulecheck.reports.blocks import Document, Figure, Letterhead, Named, Paragraph, Verbatim

_TEMPLATE = Path(__file__).parent / "report.typ"
# Typst limits how deeply its functions may call each other.
_DEEPEST = 14
# An equation of this many characters always fits beside its label.
_SHORT = 60
# Tags for screen readers take much of the time, so a report of more blocks than this has none.
_TAGGED = 300
# The bundled font has every character up to here.
_LATIN = 0x17F


def _depth(math: Math) -> int:
    return 1 + max(map(_depth, math.parts), default=0)


def _shown_parts(math: Math) -> Sequence[Math]:
    """Without the brackets that the layout makes needless."""
    if math.form == "fraction":
        return [part.bare for part in math.parts]
    if math.form == "power":
        base, exponent = math.parts
        return [base, exponent.bare]
    return math.parts


def math_data(math: Math) -> dict[str, Any]:
    parts = [math_data(part) for part in _shown_parts(math)]
    data: dict[str, Any] = {"kind": "Math", "form": math.form, "parts": parts}
    if math.form == "number":
        mantissa, _, exponent = math.text.partition("e")
        units = re.findall(r"([^^]+)(?:\^([\d.]+))?", math.unit_text)
        return data | {"text": mantissa, "exponent": exponent.replace("-", "−"), "units": units}
    return data | {"text": printable(math.spaced), "suffix": printable(math.suffix)}


def _equation_data(math: Math) -> dict[str, Any] | str:
    if _depth(math) > _DEEPEST:
        return printable(str(math))
    return math_data(math) | {"short": len(str(math)) <= _SHORT}


def _breakable(text: str) -> str:
    """A long word has nowhere to break, and would run out of its cell. A digest stays whole, to be copied."""
    if text.startswith("sha256:"):
        return text
    return re.sub(r"([^\s\xa0]{24})(?=\S{4})", "\\1\u200b", printable(text))


def _fields(part: Any) -> dict[str, Any]:
    """Those of a block or a span. SVG goes as it is."""
    if isinstance(part, Named):
        return {"text": _data(part.text), "math": _data(part.math)}
    if isinstance(part, Letterhead):
        return {"title": _data(part.title), "agency": _data(part.agency), "logo": part.logo}
    if isinstance(part, Verbatim):
        return {"lines": _data(part.text.split("\n"))}
    if isinstance(part, Figure):
        return {"svg": part.svg, "caption": part.caption}
    return {field.name: _data(getattr(part, field.name)) for field in dataclasses.fields(part)}


def _data(part: Any) -> Any:
    """Any part of a document, as the template reads it."""
    if isinstance(part, str):
        return _breakable(part)
    if isinstance(part, Math):
        return _equation_data(part)
    if isinstance(part, Named) and not part.math:
        return _breakable(part.text)
    if dataclasses.is_dataclass(part):
        return {"kind": type(part).__name__, **_fields(part)}
    if isinstance(part, list | tuple | range):
        return [_data(member) for member in part]
    return part


def _can_show(text: str) -> bool:
    """Typst draws a box for a character that no font has, but refuses to do so in an archival PDF."""
    try:
        typst.compile(b"#sys.inputs.text", sys_inputs={"text": text}, pdf_standards=["a-2b"])
    except typst.TypstError:
        return False
    return True


def font_warning(document: Document) -> str:
    """Empty if this computer can show every character of the document's marks."""
    unusual = sorted({letter for mark in document.marks for letter in printable(mark) if ord(letter) > _LATIN})
    if not unusual or _can_show("".join(unusual)):
        return ""
    lacking = (f"U+{ord(letter):04X}" for letter in unusual[:20] if not _can_show(letter))
    listed = ", ".join(itertools.islice(lacking, 5)) or "some characters"
    return f"This computer has no font for {listed}, so some marks show as boxes in the PDF. The HTML report has them."


def as_pdf(document: Document) -> bytes:
    blocks = document.blocks()
    if warning := font_warning(document):
        # Under the letterhead and the facts.
        blocks.insert(2, Paragraph(warning, "warn"))
    data = {
        "title": document.title,
        "subject": printable(document.subject)[:90],
        "date": document.date,
        "paper": "us-letter" if document.paper == "letter" else document.paper,
        "blocks": _data(blocks),
    }
    content = typst.compile(
        _TEMPLATE.read_bytes(), sys_inputs={"document": json.dumps(data)}, pdf_tags=len(blocks) <= _TAGGED
    )
    assert isinstance(content, bytes)
    return content
