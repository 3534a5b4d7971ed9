"""Excel workbooks."""

from typing import IO, Any

import xlsxwriter


def new_workbook(stream: IO[bytes]) -> Any:
    """A workbook in which text is never taken for a formula, a number or a link."""
    return xlsxwriter.Workbook(stream, {"in_memory": True, "strings_to_formulas": False, "strings_to_urls": False})
