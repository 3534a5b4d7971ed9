"""Opening whatever a caller gives as designs: paths, uploads, mappings or columns."""

import hashlib
import os
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from rulecheck.designs.documents import sheet_from_document
from rulecheck.designs.sheet import Sheet
from rulecheck.language import limits
from rulecheck.language.documents import parse_document
from rulecheck.language.errors import DesignError, Fault, raised_as
from rulecheck.language.files import decode, read_bytes, refuse_large


@dataclass(frozen=True)
class Upload:
    """A file's content that did not come from a path."""

    name: str
    content: bytes


def _open_file(upload: Upload, path: Path | None) -> Sheet:
    refuse_large(len(upload.content), limits.DOCUMENT_BYTES, upload.name)
    sheet = sheet_from_document(parse_document(decode(upload.content, upload.name), upload.name), upload.name)
    sheet.path, sheet.digest = path, "sha256:" + hashlib.sha256(upload.content).hexdigest()
    return sheet


def _open(source: Any) -> Sheet:
    if isinstance(source, str | os.PathLike):
        path = Path(source)
        return _open_file(Upload(str(path), read_bytes(path, limits.DOCUMENT_BYTES)), path)
    if isinstance(source, Upload):
        return _open_file(source, None)
    if hasattr(source, "columns") and not isinstance(source, Mapping):
        source = {name: source[name] for name in source.columns}
    return sheet_from_document(source, "design")


def open_sources(sources: Any) -> list[Sheet]:
    several = isinstance(sources, Sequence) and not isinstance(sources, str)
    opened, faults = [], list[Fault]()
    for source in sources if several else [sources]:
        try:
            with raised_as(DesignError):
                opened.append(_open(source))
        except DesignError as error:
            faults += error.faults
    if faults or not opened:
        raise DesignError(*faults or [Fault("no design was given")])
    return opened
