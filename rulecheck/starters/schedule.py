"""An empty schedule, ready to fill in."""

import csv
import io
from typing import Any

from rulecheck.reports.writers.workbook import new_workbook
from rulecheck.starters.form import Form, FormField

_ROWS = 1000
_NOTES = (
    "A bare number is in the heading's unit. A cell may carry its own, as in 3/8 in, 1'-3\", 14 ga or 381 mm.",
    "To audit a designer's figure, add a column headed claimed, then its name.",
    "Pale headings have a value that is assumed if you leave them empty.",
)
# Excel's limits on a cell's validation, in characters.
_LONGEST_TITLE = 32
_LONGEST_TEXT = 255


def _heading(field: FormField) -> str:
    return f"{field.name} ({field.unit})" if field.unit else field.name


def csv_template(form: Form) -> str:
    text = io.StringIO()
    csv.writer(text, lineterminator="\n").writerow(["id", *map(_heading, form.fields)])
    return text.getvalue()


def _can_be_listed(words: tuple[str, ...]) -> bool:
    """Excel keeps a drop-down list as one short text with commas, and takes what starts with a sign for a formula."""
    fits = len(",".join(words)) < _LONGEST_TEXT
    return fits and not any(word[:1] in "=+-@" or "," in word for word in words)


def _validation(field: FormField) -> dict[str, Any]:
    prompt = {"input_title": field.title[:_LONGEST_TITLE], "input_message": field.help[:_LONGEST_TEXT]}
    if field.values and _can_be_listed(field.values):
        return {"validate": "list", "source": list(field.values), **prompt}
    return {"validate": "any", **prompt}


def _add_schedule_sheet(book: Any, form: Form) -> None:
    sheet = book.add_worksheet(form.noun.plural_heading)
    plain = {"bold": True, "text_wrap": True, "valign": "vcenter", "border": 1, "border_color": "#B8C2CC"}
    needed = book.add_format(plain | {"bg_color": "#1F3A5F", "font_color": "white"})
    optional = book.add_format(plain | {"bg_color": "#E4EAF1"})
    # Cells are text, so that a spreadsheet turns neither 3/8 into a date nor 007 into 7.
    text = book.add_format({"num_format": "@"})
    sheet.write_string(0, 0, "id", needed)
    sheet.set_column(0, 0, 14, text)
    for column, field in enumerate(form.fields, 1):
        width = max(len(field.name), *map(len, field.values), 8) + 3
        sheet.write_string(0, column, _heading(field), optional if field.default else needed)
        sheet.set_column(column, column, width, text)
        sheet.data_validation(1, column, _ROWS, column, _validation(field))
    sheet.set_row(0, 32)
    sheet.freeze_panes(1, 1)


def _add_help_sheet(book: Any, form: Form) -> None:
    sheet = book.add_worksheet("Help")
    bold = book.add_format({"bold": True})
    wrapped = book.add_format({"text_wrap": True, "valign": "top"})
    kind = ", ".join(form.choices.values()) or "any design"
    lines = [(f"A schedule for {form.rules}, with the inputs for {kind}", bold)]
    first_note = (
        f"Give each {form.noun.singular} a row on the {form.noun.plural_heading} sheet. "
        "Leave empty what you do not know, or delete its column."
    )
    lines += [(note, wrapped) for note in (first_note, *_NOTES)]
    for group, fields in form.groups().items():
        lines += [("", wrapped), (f"{group} inputs", bold)]
        lines += [(f"Column {field.name}: {field.help}", wrapped) for field in fields]
    sheet.set_column(0, 0, 130)
    for row, (line, style) in enumerate(lines):
        sheet.write_string(row, 0, line, style)


def workbook_template(form: Form) -> bytes:
    content = io.BytesIO()
    with new_workbook(content) as book:
        _add_schedule_sheet(book, form)
        _add_help_sheet(book, form)
    return content.getvalue()
