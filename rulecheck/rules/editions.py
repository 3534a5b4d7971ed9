"""Which bundled edition of a specification is the newest."""

import re
from functools import cache
from typing import Any

from rulecheck.files.resources import RULESETS
from rulecheck.rules.layer_files import HEADER_FILE, read_document


def _is_specification(header: dict[str, Any]) -> bool:
    if "role" in header:
        return bool(header["role"] == "specification")
    return "extends" not in header


def _date_of(header: dict[str, Any]) -> str:
    """As text that sorts by time: its `effective` date, or else the year in its id."""
    year = re.search(r"\b\d{4}\b", header["id"])
    return str(header.get("effective") or (year[0] if year else ""))


@cache
def newest_edition(family: str) -> str:
    """The id of the family's latest specification. Only headers are read, which keeps it quick."""
    headers = [read_document(path) for path in sorted(RULESETS.glob(f"*/{HEADER_FILE}"))]
    editions = [header for header in headers if header.get("family") == family and _is_specification(header)]
    return str(max(editions, key=_date_of)["id"])
