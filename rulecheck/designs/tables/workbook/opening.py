"""Telling which kind of workbook a file is, and reading it within the limits."""

import io
import zipfile
from collections.abc import Iterator

from rulecheck import limits
from rulecheck.designs.tables.grid import Grid
from rulecheck.designs.tables.workbook.appearance import CellCollector
from rulecheck.errors import DesignError, Fault, Place, RulecheckError


def _refuse_large(size: int, name: str) -> None:
    if size > limits.WORKBOOK_BYTES:
        message = f"the workbook unpacks to more than the limit of {limits.WORKBOOK_BYTES / 1e6:g} MB"
        raise DesignError(Fault(message, Place(name), "save the schedule as CSV"))


def _sheets(content: bytes, name: str) -> Iterator[CellCollector]:
    if not content.startswith(b"PK"):
        from rulecheck.designs.tables.workbook.xls import read_xls

        _refuse_large(len(content), name)
        yield from read_xls(content)
        return
    with zipfile.ZipFile(io.BytesIO(content)) as archive:
        _refuse_large(sum(member.file_size for member in archive.infolist()), name)
        if "content.xml" in archive.namelist():
            from rulecheck.designs.tables.workbook.ods import read_ods

            yield from read_ods(content, archive, name)
        else:
            from rulecheck.designs.tables.workbook.xlsx import read_xlsx

            yield from read_xlsx(content, archive, name)


def read_workbook(content: bytes, name: str) -> list[Grid]:
    try:
        return [sheet.grid(name) for sheet in _sheets(content, name)]
    except (RulecheckError, KeyboardInterrupt):
        raise
    # The parsers fail on a damaged file in many ways, and a Rust panic is not even an Exception.
    except BaseException:
        advice = "if it is damaged or has a password, save it again as .xlsx without one"
        raise DesignError(
            Fault("this cannot be read as an .xlsx, .xls or .ods workbook", Place(name), advice)
        ) from None
