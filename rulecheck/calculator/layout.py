"""Where a calculator's cells go, so that it reads as a calculation."""

import io
from collections.abc import Mapping, Sequence
from typing import Any

from rulecheck.calculator.cells import WorkingCells
from rulecheck.calculator.formula_text import depth, written
from rulecheck.calculator.formulas import NO, YES, Name
from rulecheck.calculator.model import Calculator
from rulecheck.calculator.rows import CheckCells, InputCells
from rulecheck.calculator.saved_values import saved_values
from rulecheck.calculator.sheets import COLUMN_WIDTHS, LAST_COLUMN, CalculatorBook, SheetWriter, StyledCell
from rulecheck.designs.tables.calculator import ABOUT, RECORD_SHEET, fingerprint
from rulecheck.errors import Fault, UsageError, printable
from rulecheck.reports.wording.results import DISCLAIMER
from rulecheck.reports.writers.workbook import STATUS_COLOURS, new_workbook
from rulecheck.rules.rule_kinds import Caution, Gap, Provision
from rulecheck.starters.form import Form
from rulecheck.version import VERSION

# Excel's own limits: on a formula, and on the title and the text of a cell's prompt.
_LONGEST, _DEEPEST = 8192, 64
_PROMPT_TITLE, _PROMPT_TEXT = 32, 255
# Excel's codes for sizes of paper.
_LETTER, _A4 = 1, 9
_STATUS_COLUMN, _ENTRY_COLUMN, _CONFIRMATION_COLUMN = 1, 2, 5
_VERDICT_ROW = 1
_NUMBERS_ONLY = {
    "validate": "decimal",
    "criteria": "between",
    "minimum": -1e15,
    "maximum": 1e15,
    "error_message": "Type a number in the unit shown, or leave it blank.",
}
# Under each heading, the name of each input and the advice that its cell shows.
_Groups = Mapping[str, Sequence[tuple[str, str]]]


def _input_line(page: SheetWriter, row: InputCells, advice: str, *, is_fixed: bool) -> None:
    form = row.rule.form
    prompt = {
        "input_title": printable(row.rule.label)[:_PROMPT_TITLE],
        "input_message": printable(advice)[:_PROMPT_TEXT],
    }
    if form.numeric:
        page.validate(_ENTRY_COLUMN, _NUMBERS_ONLY | prompt)
    elif not is_fixed:
        page.offer(_ENTRY_COLUMN, (YES, NO) if form.type == "boolean" else form.words, prompt)
    if row.confirmation:
        page.offer(
            _CONFIRMATION_COLUMN, (YES,), {"input_message": "Say yes if an unusual number is right, in this unit."}
        )
    page.line(
        StyledCell(row.label, "plain"),
        StyledCell(row.rule.symbol, "centred"),
        StyledCell(row.entry, "fixed" if is_fixed else "input"),
        StyledCell(row.unit, "small"),
        StyledCell(row.taken_as, "figure" if form.type == "number" else "fixed"),
        StyledCell(row.confirmation, "input" if row.confirmation else "plain"),
        StyledCell(row.remark, "remark", through=LAST_COLUMN),
    )


def _check_line(page: SheetWriter, row: CheckCells) -> None:
    page.line(
        StyledCell(row.rule.label, "small"),
        StyledCell(row.status, "status"),
        StyledCell(row.demand, "figure"),
        StyledCell(row.sign, "centred"),
        StyledCell(row.limit, "figure"),
        StyledCell(row.unit, "small"),
        StyledCell(row.ratio, "ratio"),
        StyledCell(row.cite, "small"),
    )


def _group_of(rule: Provision) -> str:
    if rule.level == "review":
        return "For a person to review"
    if isinstance(rule, Gap):
        return "Gaps: not encoded"
    if rule.is_question:
        return "Questions about the design"
    return "Cautions" if isinstance(rule, Caution) else rule.category.title()


class _Layout:
    def __init__(self, book: CalculatorBook, model: Calculator, form: Form) -> None:
        self.book = book
        self.model = model
        self.rules = model.rules
        self.form = form

    def _inputs(self, page: SheetWriter, groups: _Groups) -> None:
        page.heading("Input", "Symbol", "Value", "Unit", "Taken as", "Confirm")
        for group, fields in groups.items():
            page.group(group)
            for name, advice in fields:
                _input_line(page, self.model.inputs[name], advice, is_fixed=name in self.form.choices)

    def _checks(self, page: SheetWriter) -> None:
        page.heading("Check", "Status", "Demand, value", "", "Limit", "Unit", "Ratio", "  Citation")
        groups: dict[str, list[CheckCells]] = {name: [] for name in ("Strength", "Detailing", "Consistency")}
        for row in self.model.checks:
            groups.setdefault(_group_of(row.rule), []).append(row)
        for title, rows in groups.items():
            if rows:
                page.group(title)
            for row in rows:
                _check_line(page, row)

    def _rivals(self, page: SheetWriter) -> None:
        if self.model.rivals:
            page.group("Stated figures, against the data that they come from")
        for row in self.model.rivals:
            advice = StyledCell(row.advice, "remark", through=LAST_COLUMN)
            page.line(StyledCell(row.rule.label, "small"), StyledCell(row.status, "status"), advice)

    def _working(self, page: SheetWriter) -> None:
        rules = self.rules
        used = rules.reach(*(row.rule for row in self.model.checks), *(rules.values[name] for name in rules.outputs))
        page.heading("Working", "Symbol", "Value", "Unit", "Formula")
        for row in self.model.working:
            name = row.rule.name
            if name in used or row.rule.reported:
                page.line(
                    StyledCell(row.rule.label, "small"),
                    StyledCell(row.rule.symbol, "centred"),
                    StyledCell(row.value, "figure"),
                    StyledCell(
                        rules.unit(name, self.model.system).name if rules.name_kinds[name].numeric else "", "small"
                    ),
                    StyledCell(row.formula, "small", through=LAST_COLUMN),
                )

    def _color_statuses(self, page: SheetWriter) -> None:
        """From the verdict down to the last line written."""
        looks: list[tuple[Sequence[str], dict[str, Any]]] = [
            (words, {"font_color": ink, "bg_color": paper}) for words, ink, paper in STATUS_COLOURS
        ]
        looks.append((["not_applicable"], {"font_color": "#8A94A0", "bold": False}))
        for words, look in looks:
            tests = ",".join(f'$B{_VERDICT_ROW + 1}="{word}"' for word in words)
            rule = {"type": "formula", "criteria": f"=OR({tests})", "format": self.book.book.add_format(look)}
            page.sheet.conditional_format(_VERDICT_ROW, _STATUS_COLUMN, page.row, _STATUS_COLUMN, rule)

    def _title_block(self, page: SheetWriter, about: Mapping[str, Name]) -> None:
        rules = self.rules
        headline = self.model.headline
        kind = " ".join(self.form.choices.values()).replace("_", " ").capitalize()
        title = ": ".join(filter(None, (kind, rules.top.header.title or rules.name)))
        page.sheet.set_row(page.row, 24)
        page.line(StyledCell(title, "title", through=LAST_COLUMN))
        page.sheet.set_row(page.row, 24)
        page.line(
            StyledCell("Verdict", "label"),
            StyledCell(headline.verdict, "verdict"),
            StyledCell("Utilisation ", "fixed"),
            StyledCell(headline.utilisation, "ratio"),
            StyledCell(headline.reasons, "remark", through=LAST_COLUMN),
        )
        for label, key in (("Project", "project"), ("Mark", "id"), ("Prepared by", "by")):
            page.line(StyledCell(label, "label"), StyledCell(about[key], "words", through=4))
        page.note(f"Rules: {' + '.join(layer.pinned for layer in rules.layers)}. Made by rulecheck {VERSION}.", lines=2)
        notices = [notice.one_line for notice in rules.notices]
        page.note(" ".join([DISCLAIMER, *notices]), lines=2 + 4 * len(notices))
        page.note("Fill in the yellow cells. A blank is never zero: it takes the value under Taken as, or is needed.")

    def front(self, about: Mapping[str, Name]) -> None:
        """The inputs, the checks and the working each start a page."""
        page = self.book.front
        self._title_block(page, about)
        groups = self.form.groups().items()
        self._inputs(page, {group: [(field.name, field.help) for field in fields] for group, fields in groups})
        breaks = [page.row + 1]
        self._checks(page)
        self._rivals(page)
        self._color_statuses(page)
        breaks.append(page.row + 1)
        self._working(page)
        page.sheet.print_area(0, 0, page.row - 1, LAST_COLUMN)
        page.sheet.set_h_pagebreaks(breaks)
        page.sheet.freeze_panes(_VERDICT_ROW + 1, 0)

    def other_inputs(self) -> None:
        page = self.book.other_inputs
        page.note("No check of this type needs these. A load or a part that is stated here is not ignored.")
        on_the_front = {field.name for field in self.form.fields}
        groups: dict[str, list[tuple[str, str]]] = {}
        for name, rule in self.rules.inputs.items():
            if name not in on_the_front:
                groups.setdefault(rule.form.group or "Other", []).append((name, " ".join(rule.note.split())))
        self._inputs(page, groups)

    def steps(self) -> None:
        """Every cell that has no place yet."""
        page = self.book.steps
        page.line(StyledCell("Name", "heading"), StyledCell("Value, in inches, kips and °F", "heading"))
        page.sheet.set_column(0, 1, 52)
        page.sheet.print_area(0, 0, 0, 1)
        for name, value in self.book.values.items():
            if name in self.book.placed:
                continue
            if isinstance(value, list):
                page.numbers(name, value)
            else:
                page.line(StyledCell(name, "plain"), StyledCell(Name(name), "fixed"))

    def set_up_and_lock(self) -> None:
        printed = [self.book.front.sheet, self.book.other_inputs.sheet]
        for sheet in printed:
            for column, width in enumerate(COLUMN_WIDTHS):
                sheet.set_column(column, column, width)
            sheet.hide_gridlines(2)
            sheet.set_paper(_A4 if self.model.system == "si" else _LETTER)
            sheet.fit_to_pages(1, 0)
            sheet.set_footer("&CPage &P of &N")
        for sheet in (*printed, self.book.steps.sheet, self.book.lists):
            sheet.protect("", {"format_columns": True, "format_rows": True})
        self.book.lists.hide()


def _write_record(book: Any, cells: WorkingCells, texts: Mapping[str, str]) -> None:
    """What each locked cell held when it was made, so that `check` can tell if one was changed."""
    record = {name: fingerprint(f"={text}") for name, text in texts.items()}
    for name, value in cells.constants.items():
        if name.startswith(("label.", "unit.", "table.", "key_")):
            record[name] = fingerprint(value)
    record |= {name: "input" for name in cells.constants if name.startswith("in.")}
    sheet = book.add_worksheet(RECORD_SHEET)
    for row, entry in enumerate(record.items()):
        sheet.write_row(row, 0, entry)
    sheet.protect()
    sheet.hide()


def _refuse_long_formulas(cells: WorkingCells, texts: Mapping[str, str]) -> None:
    for name, term in cells.formulas.items():
        # Each level has a bracket, and counting those is much the quicker.
        is_too_deep = texts[name].count("(") > _DEEPEST and depth(term) > _DEEPEST
        if len(texts[name]) >= _LONGEST or is_too_deep:
            raise UsageError(Fault(f"`{name}` is too long for a spreadsheet", None, "name its parts as quantities"))


def as_calculator(model: Calculator, form: Form, typed: Mapping[str, Any], about: Mapping[str, str]) -> bytes:
    """The content of an .xlsx file. `typed` fills cells by their names."""
    cells = model.cells
    about_cells = {key: Name(ABOUT + key) for key in about}
    about_texts = {ABOUT + key: text for key, text in about.items()}
    texts = {name: written(term) for name, term in cells.formulas.items()}
    _refuse_long_formulas(cells, texts)
    values = saved_values(cells.formulas, {**cells.constants, **about_texts, **typed})
    content = io.BytesIO()
    with new_workbook(content) as book:
        layout = _Layout(CalculatorBook(book, texts, values), model, form)
        layout.front(about_cells)
        layout.other_inputs()
        layout.steps()
        layout.set_up_and_lock()
        _write_record(book, cells, texts)
    return content.getvalue()
