"""Placing a calculator's cells on sheets, so that it reads as a calculation."""

import io
import math
from collections.abc import Iterable, Mapping, Sequence
from typing import Any

from xlsxwriter.utility import quote_sheetname, xl_rowcol_to_cell

from rulecheck.calculator.formulas import NO, YES, Name, depth, written
from rulecheck.calculator.model import Calculator, Row
from rulecheck.calculator.saved_values import saved_values
from rulecheck.designs.tables.calculator import ABOUT, RECORD_SHEET, fingerprint
from rulecheck.errors import Fault, UsageError, printable
from rulecheck.reports.wording.results import DISCLAIMER
from rulecheck.reports.writers.workbook import STATUS_COLOURS, new_workbook
from rulecheck.starters.form import Form
from rulecheck.version import VERSION

_WIDTHS = (38, 14, 15, 7, 12, 8, 7, 24)
_LAST = len(_WIDTHS) - 1
# Excel's own limits.
_LONGEST, _DEEPEST = 8192, 64
_INK = "#1F3A5F"
_STYLES: dict[str, dict[str, Any]] = {
    "plain": {},
    "title": {"bold": True, "font_size": 15, "font_color": _INK, "bottom": 0},
    "note": {"font_color": "#596573", "font_size": 9, "text_wrap": True, "bottom": 0},
    "label": {"bold": True, "bottom": 0},
    "heading": {"bold": True, "font_color": "white", "bg_color": _INK},
    "group": {"bold": True, "font_color": _INK, "bg_color": "#E4EAF1"},
    "input": {"locked": False, "bg_color": "#FFFBE6", "font_color": "#0B3FA8", "border": 1, "align": "right"},
    "words": {"locked": False, "bg_color": "#FFFBE6", "font_color": "#0B3FA8", "border": 1, "num_format": "@"},
    "fixed": {"align": "right"},
    "figure": {"align": "right", "num_format": "[>=100]0.0;[>=0.1]0.000;0.00000"},
    "ratio": {"align": "right", "num_format": "0.000"},
    "centred": {"align": "center"},
    "status": {"bold": True, "align": "center"},
    "verdict": {"bold": True, "font_size": 14, "align": "center", "border": 1},
    "remark": {"font_color": "#8A5A00", "shrink": True, "indent": 1},
    "small": {"font_size": 9, "shrink": True, "indent": 1},
}
Cell = tuple[Name | str | None, str]


class _Layout:
    def __init__(self, book: Any, model: Calculator, form: Form, values: Mapping[str, Any]) -> None:
        self.book, self.model, self.form, self.values = book, model, form, values
        usual = {"font_name": "Arial", "font_size": 10, "valign": "vcenter", "bottom": 1, "border_color": "#D3D9E0"}
        self.styles = {name: book.add_format(usual | style) for name, style in _STYLES.items()}
        self.main, self.others, self.engine, self.lists = map(
            book.add_worksheet, ("Calculator", "Other inputs", "Formulas", "Lists")
        )
        self.sheet, self.row = self.main, 0
        self.placed: set[str] = set()
        self.choices: dict[tuple[str, ...], str] = {}

    def name(self, name: str, column: int, rows: int = 1) -> None:
        ends = (xl_rowcol_to_cell(row, column, True, True) for row in sorted({self.row, self.row + rows - 1}))
        self.book.define_name(name, f"={quote_sheetname(self.sheet.name)}!{':'.join(ends)}")
        self.placed.add(name)

    def put(self, column: int, content: Name | str | None, style: str) -> None:
        at, value = (self.row, column), self.values[content.text] if isinstance(content, Name) else content
        if isinstance(content, Name):
            self.name(content.text, column)
        if isinstance(content, Name) and content.text in self.model.cells.formulas:
            saved = "#NUM!" if isinstance(value, float) and math.isnan(value) else value
            self.sheet.write_formula(*at, written(self.model.cells.formulas[content.text]), self.styles[style], saved)
        elif isinstance(value, str) and value:
            self.sheet.write_string(*at, printable(value), self.styles[style])
        else:
            self.sheet.write(*at, value, self.styles[style])

    def line(self, *cells: Cell, spans: Mapping[int, int] | None = None) -> None:
        for first, last in (spans or {}).items():
            self.sheet.merge_range(self.row, first, self.row, last, "", self.styles[cells[first][1]])
        for column, (content, style) in enumerate(cells):
            self.put(column, content, style)
        self.row += 1

    def band(self, style: str, *words: str) -> None:
        self.row += style == "heading"
        self.line(*((text, style) for text in (*words, *[""] * (_LAST + 1 - len(words)))))

    def note(self, text: str, lines: int = 1) -> None:
        self.sheet.set_row(self.row, 13 * lines)
        self.line((text, "note"), spans={0: _LAST})

    def offer(self, column: int, words: tuple[str, ...], prompt: dict[str, str]) -> None:
        if words not in self.choices:
            for row, word in enumerate(words):
                self.lists.write_string(row, len(self.choices), printable(word))
            ends = (xl_rowcol_to_cell(row, len(self.choices), True, True) for row in (0, len(words) - 1))
            self.choices[words] = f"=Lists!{':'.join(ends)}"
        rule = {"validate": "list", "source": self.choices[words]} | prompt
        self.sheet.data_validation(self.row, column, self.row, column, rule)

    def inputs(self, groups: Mapping[str, Sequence[tuple[str, str]]]) -> None:
        self.band("heading", "Input", "Symbol", "Value", "Unit", "Taken as", "Confirm")
        for group, fields in groups.items():
            self.band("group", group)
            for name, advice in fields:
                row, fixed = self.model.inputs[name], name in self.form.choices
                form, cells = row.rule.form, row.cells
                prompt = {"input_title": printable(row.rule.label)[:32], "input_message": printable(advice)[:255]}
                if form.numeric:
                    number = {"validate": "decimal", "criteria": "between", "minimum": -1e15, "maximum": 1e15}
                    refusal = {"error_message": "Type a number in the unit shown, or leave it blank."}
                    self.sheet.data_validation(self.row, 2, self.row, 2, number | prompt | refusal)
                elif not fixed:
                    self.offer(2, (YES, NO) if form.type == "boolean" else form.words, prompt)
                if "confirmed" in cells:
                    self.offer(5, (YES,), {"input_message": "Say yes if an unusual number is right, in this unit."})
                self.line(
                    *((row.rule.label, "plain"), (row.rule.symbol, "centred")),
                    *((cells["in"], "fixed" if fixed else "input"), (cells["unit"], "small")),
                    (cells["value"], "figure" if form.type == "number" else "fixed"),
                    (cells.get("confirmed"), "input" if "confirmed" in cells else "plain"),
                    (cells["remark"], "remark"),
                    spans={6: _LAST},
                )

    def checks(self) -> None:
        self.band("heading", "Check", "Status", "Demand, value", "", "Limit", "Unit", "Ratio", "  Citation")
        groups: dict[str, list[Row]] = {name: [] for name in ("Strength", "Detailing", "Consistency")}
        for row in (row for row in self.model.checks if row.live):
            kind = {"gap": "Gaps: not encoded", "caution": "Cautions"}.get(row.rule.kind, row.rule.category.title())
            groups.setdefault("For a person to review" if row.rule.level == "review" else kind, []).append(row)
        styles = {"status": "status", "demand": "figure", "sign": "centred", "limit": "figure", "measure": "small"}
        for title, rows in ((title, rows) for title, rows in groups.items() if rows):
            self.band("group", title)
            for row in rows:
                figures = ((row.cells[key], it) for key, it in (styles | {"ratio": "ratio", "cite": "small"}).items())
                self.line((row.rule.label, "small"), *figures)
        for index, row in enumerate(row for row in self.model.questions if row.live):
            if not index:
                self.band("group", "Stated figures, against the data that they come from")
            cells = (row.cells["status"], "status"), (row.cells["advice"], "remark")
            self.line((row.rule.label, "small"), *cells, spans={2: _LAST})

    def working(self, rows: Iterable[Row]) -> None:
        self.band("heading", "Working", "Symbol", "Value", "Unit", "Formula")
        for row in rows:
            rule, rules = row.rule, self.model.rules
            unit = rules.unit(rule.name, self.model.system).name if rules.name_kinds[rule.name].numeric else ""
            shown = (row.cells["value"], "figure"), (unit, "small"), (row.cells["formula"], "small")
            self.line((rule.label, "small"), (rule.symbol, "centred"), *shown, spans={4: _LAST})

    def colour(self, first: int, last: int) -> None:
        looks = [(words, {"font_color": ink, "bg_color": paper}) for words, ink, paper in STATUS_COLOURS]
        for words, look in (*looks, (["not_applicable"], {"font_color": "#8A94A0", "bold": False})):
            tests = ",".join(f'$B{first + 1}="{word}"' for word in words)
            rule = {"type": "formula", "criteria": f"=OR({tests})", "format": self.book.add_format(look)}
            self.main.conditional_format(first, 1, last, 1, rule)

    def front(self, about: Mapping[str, Name]) -> None:
        model, rules, top = self.model, self.model.rules, self.model.top
        kind = " ".join(self.form.choices.values()).replace("_", " ").capitalize()
        self.main.set_row(0, 24)
        self.line((": ".join(filter(None, (kind, rules.top.header.title or rules.name))), "title"), spans={0: _LAST})
        self.main.set_row(1, 24)
        figures = ("Utilisation ", "fixed"), (top["utilisation"], "ratio"), (top["reasons"], "remark")
        self.line(("Verdict", "label"), (top["verdict"], "verdict"), *figures, spans={4: _LAST})
        for title, key in (("Project", "project"), ("Mark", "id"), ("Prepared by", "by")):
            self.line((title, "label"), (about[key], "words"), spans={1: 4})
        self.note(f"Rules: {' + '.join(layer.pinned for layer in rules.layers)}. Made by rulecheck {VERSION}.", 2)
        self.note(" ".join([DISCLAIMER, *(notice.one_line for notice in rules.notices)]), 2 + 4 * len(rules.notices))
        self.note("Fill in the yellow cells. A blank is never zero: it takes the value under Taken as, or is needed.")
        self.inputs({group: [(it.name, it.help) for it in own] for group, own in self.form.groups().items()})
        breaks = [self.row + 1]
        self.checks()
        self.colour(1, self.row)
        breaks.append(self.row + 1)
        used = rules.reach(*(row.rule for row in model.checks if row.live), *(rules.values[it] for it in rules.outputs))
        self.working(row for row in model.working if row.live and (row.rule.name in used or row.rule.reported))
        self.main.print_area(0, 0, self.row - 1, _LAST)
        self.main.set_h_pagebreaks(breaks)
        self.main.freeze_panes(2, 0)

    def back(self) -> None:
        self.sheet, self.row = self.others, 0
        self.note("No check of this type needs these. A load or a part that is stated here is not ignored.")
        shown, groups = {item.name for item in self.form.fields}, dict[str, list[tuple[str, str]]]()
        for name, rule in self.model.rules.inputs.items():
            if name not in shown:
                groups.setdefault(rule.form.group or "Other", []).append((name, " ".join(rule.note.split())))
        self.inputs(groups)
        self.sheet, self.row = self.engine, 0
        self.line(("Name", "heading"), ("Value, in inches, kips and °F", "heading"))
        self.engine.set_column(0, 1, 52)
        for name in [name for name in self.values if name not in self.placed]:
            if isinstance(numbers := self.values[name], list):
                self.name(name, 1, len(numbers))
                self.engine.write_string(self.row, 0, name)
                self.engine.write_column(self.row, 1, numbers)
                self.row += len(numbers)
            else:
                self.line((name, "plain"), (Name(name), "fixed"))

    def record(self) -> None:
        """What each locked cell held when it was made, so that `check` can tell if one was changed."""
        sheet, cells = self.book.add_worksheet(RECORD_SHEET), self.model.cells
        locked: dict[str, Any] = {name: f"={written(term)}" for name, term in cells.formulas.items()}
        locked |= {name: it for name, it in cells.constants.items() if name.startswith(("unit.", "table.", "key_"))}
        locked |= {name: None for name in cells.constants if name.startswith("in.")}
        for row, (name, content) in enumerate(locked.items()):
            sheet.write_row(row, 0, [name, "input" if content is None else fingerprint(content)])
        sheet.protect()
        sheet.hide()


def as_calculator(model: Calculator, form: Form, typed: Mapping[str, Any], about: Mapping[str, str]) -> bytes:
    """`typed` fills cells by their names."""
    cells, content = model.cells, io.BytesIO()
    named = {key: cells.constant(ABOUT + key, text) for key, text in about.items()}
    rows = [*model.inputs.values(), *model.checks, *model.questions, *model.facts, *model.working]
    shown = [*named.values(), *model.top.values(), *(cell for row in rows for cell in row.cells.values())]
    cells.keep_only(name.text for name in shown)
    for name, term in cells.formulas.items():
        if len(written(term)) >= _LONGEST or depth(term) > _DEEPEST:
            raise UsageError(Fault(f"`{name}` is too long for a spreadsheet", None, "name its parts as quantities"))
    with new_workbook(content) as book:
        layout = _Layout(book, model, form, saved_values(cells.formulas, {**cells.constants, **typed}))
        layout.front(named)
        layout.back()
        layout.record()
        for sheet in (layout.main, layout.others):
            for column, width in enumerate(_WIDTHS):
                sheet.set_column(column, column, width)
            sheet.hide_gridlines(2)
            sheet.set_paper(9 if model.system == "si" else 1)
            sheet.fit_to_pages(1, 0)
            sheet.set_footer("&CPage &P of &N")
        for sheet in (layout.main, layout.others, layout.engine, layout.lists):
            sheet.protect("", {"format_columns": True, "format_rows": True})
        layout.engine.print_area(0, 0, 0, 1)
        layout.lists.hide()
    return content.getvalue()
