"""An empty schedule, ready to fill in."""

import csv
import io

from rulecheck.reports.writers.workbook import new_workbook
from rulecheck.starters.form import Form, FormField

_ROWS = 1000
_NOTES = (
    "Give each bearing a row on the Bearings sheet. Leave empty what you do not know, or delete its column.",
    "A bare number is in the heading's unit. A cell may carry its own, as in 3/8 in, 1'-3\", 14 ga or 381 mm.",
    "To audit a designer's figure, add a column headed claimed, then its name.",
)


def _heading(item: FormField) -> str:
    return f"{item.name} ({item.unit})" if item.unit else item.name


def csv_template(form: Form) -> str:
    text = io.StringIO()
    csv.writer(text, lineterminator="\n").writerow(["id", *map(_heading, form.fields)])
    return text.getvalue()


def workbook_template(form: Form) -> bytes:
    content = io.BytesIO()
    with new_workbook(content) as book:
        sheet, guide = book.add_worksheet("Bearings"), book.add_worksheet("Help")
        plain = {"bold": True, "text_wrap": True, "valign": "vcenter", "border": 1, "border_color": "#B8C2CC"}
        needed = book.add_format(plain | {"bg_color": "#1F3A5F", "font_color": "white"})
        optional = book.add_format(plain | {"bg_color": "#E4EAF1"})
        # Cells are text, so that a spreadsheet turns neither 3/8 into a date nor 007 into 7.
        text = book.add_format({"num_format": "@"})
        sheet.write_string(0, 0, "id", needed)
        sheet.set_column(0, 0, 14, text)
        for column, item in enumerate(form.fields, 1):
            sheet.write_string(0, column, _heading(item), optional if item.default else needed)
            sheet.set_column(column, column, max(len(item.name), *map(len, item.values), 8) + 3, text)
            listed = (
                item.values
                and len(",".join(item.values)) < 255
                and not any(word[:1] in "=+-@" or "," in word for word in item.values)
            )
            rule = {"validate": "list", "source": list(item.values)} if listed else {"validate": "any"}
            sheet.data_validation(
                1, column, _ROWS, column, rule | {"input_title": item.title[:32], "input_message": item.help[:255]}
            )
        sheet.set_row(0, 32)
        sheet.freeze_panes(1, 1)
        bold, wrapped = book.add_format({"bold": True}), book.add_format({"text_wrap": True, "valign": "top"})
        lines = [
            (
                f"A schedule for {form.rules}, with the inputs for {', '.join(form.choices.values()) or 'any design'}",
                bold,
            )
        ]
        lines += [
            (note, wrapped) for note in (*_NOTES, "Pale headings have a value that is assumed if you leave them empty.")
        ]
        for group, fields in form.groups().items():
            lines += [
                ("", wrapped),
                (f"{group} inputs", bold),
                *((f"Column {item.name}: {item.help}", wrapped) for item in fields),
            ]
        guide.set_column(0, 0, 130)
        for row, (line, style) in enumerate(lines):
            guide.write_string(row, 0, line, style)
    return content.getvalue()
