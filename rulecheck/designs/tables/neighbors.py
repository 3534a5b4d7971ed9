"""What a schedule's column means among the others, where its own heading does not settle that."""

from collections.abc import Sequence
from dataclasses import replace

from rulecheck.designs.tables.grid import text_of
from rulecheck.designs.tables.headings.names import ID, Meaning
from rulecheck.designs.tables.headings.reader import Headings
from rulecheck.designs.tables.headings.text import (
    is_force_unit,
    may_be_unit,
    unit_in,
    unit_texts,
    words_of,
)
from rulecheck.designs.tables.layout import Layout, TableColumn
from rulecheck.errors import BadValue, quote
from rulecheck.language.units import FORCE
from rulecheck.loads.kinds import without_state
from rulecheck.rules.input_form import InputForm, squeeze

# What a direction means in a schedule, whose columns are inputs.
_LATERAL_INPUTS = {"along": "along_load", "across": "cross_load"}


def mapped_meaning(column: TableColumn, meaning: Meaning | None, headings: Headings) -> Meaning | None:
    """A mapped heading keeps its unit. One that we cannot read must be given in the mapping."""
    if meaning and meaning.name in _LATERAL_INPUTS and _LATERAL_INPUTS[meaning.name] in headings.names.inputs:
        meaning = replace(meaning, name=_LATERAL_INPUTS[meaning.name])
    form = meaning and headings.form(meaning)
    if not meaning or meaning.unit or not form or not form.numeric:
        return meaning
    for text in column.unit_texts:
        if unit_in(text) or (may_be_unit(text) and not headings.harmless(meaning, text)):
            meaning = headings.with_remark(meaning, text)
    return meaning


def _load_named(column: TableColumn, headings: Headings) -> Meaning | None:
    """A load that presses down, or a lateral one whose heading says which way. `Deck` and the like may be anything."""
    bare = column.bare_heading
    units = [text for text in column.unit_texts if unit_in(text)]
    remarks = [text for text in column.unit_texts if not unit_in(text)]
    name = " ".join([bare.removesuffix("".join(unit_texts(bare))), *remarks])
    kinds = headings.names.kinds
    meaning = headings.names.load(name)
    if meaning is None or kinds.says_total(name):
        return None
    kind = kinds[meaning.name]
    is_directed = not headings.names.directions.keys().isdisjoint(words_of(name))
    is_designated = words_of(name)[0].rstrip("0123456789") == kind.name.lower() and kind.acts == "vertical"
    if not (kind.part == "traffic" or is_directed or is_designated) or name != without_state(name):
        return None
    try:
        for text in units:
            meaning = headings.with_remark(meaning, text)
    except BadValue:
        return None
    return meaning


def _form(column: TableColumn, headings: Headings) -> InputForm | None:
    return headings.form(column.meaning) if column.meaning else None


def _is_force(column: TableColumn, headings: Headings) -> bool:
    form = _form(column, headings)
    return bool(form and form.fact == "demand" and form.unit.dimension == FORCE)


def _is_load(column: TableColumn, headings: Headings) -> bool:
    return _is_force(column, headings) or bool(column.meaning and column.meaning.acts)


def _is_id(column: TableColumn) -> bool:
    return column.meaning is not None and column.meaning.name == ID


def _around(column: TableColumn, layout: Layout) -> list[TableColumn]:
    """A column, and the one on either side of it."""
    return layout.columns[max(column.index - 1, 0) : column.index + 2]


def _unsettle_loads_named_as_ids(layout: Layout, headings: Headings) -> None:
    """`Girder` is a weight, and no girder's number, if it is in kips or stands beside `Deck`."""
    kinds = headings.names.kinds

    def is_weight(column: TableColumn) -> bool:
        units = filter(None, map(unit_in, column.unit_texts))
        kind = kinds.of_case(column.bare_heading)
        return bool(kind and kind.is_permanent) and all(unit.dimension == FORCE for unit in units)

    for column in layout.columns:
        if column.settled or not _is_id(column):
            continue
        unread = [other for other in _around(column, layout) if not (other.meaning or other.settled)]
        if any(map(is_force_unit, column.unit_texts)):
            column.meaning = None
        elif column.index and is_weight(column) and any(map(is_weight, unread)):
            column.take_as_guess("dead_load")


def _settle_loads(layout: Layout, headings: Headings) -> None:
    """A column that is named for a kind of load is a case, if it has a unit of force or stands beside a load."""
    columns, kinds = layout.columns, headings.names.kinds
    symbols = [
        column for column in columns if column.meaning and column.meaning.by_symbol and _is_force(column, headings)
    ]
    named = {column.index: kinds.of_case(column.bare_heading) for column in columns}
    traffic = [index for index, kind in named.items() if kind and kind.part == "traffic"]
    # `PL` is the pedestrians, unless it is the only traffic among symbols such as `PD`.
    designated = [column.index for column in symbols if column.index in traffic and "_" not in column.heading]
    is_among_symbols = len(traffic) == 1 and len(symbols) > 1
    for column in columns:
        is_free = not (column.meaning or column.fault) or (column.index in designated and not is_among_symbols)
        if column.settled or not is_free:
            continue
        meaning = _load_named(column, headings)
        if meaning and (meaning.unit or any(_is_load(other, headings) for other in _around(column, layout))):
            column.meaning = meaning


def _apply_patterns(layout: Layout, headings: Headings) -> None:
    """Give the columns that are still unread to any `--column` with wildcards that fits them."""
    mappings = headings.mappings
    mappings.see(column.heading for column in layout.columns)
    for column in layout.columns:
        is_read = headings.known(column.heading) if column.settled else column.meaning
        if is_read or not mappings.targets or headings.figure(column.heading):
            continue
        entry = mappings.entry_for(column.heading, is_unread=True)
        if entry is not None and entry != mappings.entry_for(column.heading):
            mappings.used.add(entry)
            column.settled = True
            column.fault = None
            try:
                column.meaning = mapped_meaning(column, mappings.targets[entry], headings)
            except BadValue as error:
                column.refuse(error)


def _settle_ids(layout: Layout, headings: Headings) -> None:
    """Of several columns that may be the id, the one with the surest heading is."""
    ids = sorted(filter(_is_id, layout.columns), key=lambda column: column.meaning.rank if column.meaning else 0)
    for column in ids[1:]:
        column.set_aside()
    if ids or layout.lines is None or layout.lines.header is None:
        return
    # The marks run along the top, beside an empty corner or a word such as "Parameter".
    header = layout.columns[layout.lines.header]
    marks = {squeeze(text_of(layout.grid.cell(row, header.index))) for row in layout.lines.values}
    is_unnamed = marks <= {"", *map(squeeze, headings.names.words.get("value_headings", []))}
    header.meaning = None if is_unnamed else Meaning(ID)
    header.settled = True


def _is_akin(form: InputForm, other: InputForm) -> bool:
    return other.group == form.group or (other.numeric and other.kind == form.kind)


def _settle_symbols(layout: Layout, headings: Headings) -> None:
    """`Hs` is a shim's thickness among other sizes, and may be a force beside the loads."""
    named = [column for column in layout.columns if column.heading]
    forms = [_form(column, headings) for column in named]
    force_letters = headings.names.words.get("force_letters", [])
    for position, (column, form) in enumerate(zip(named, forms, strict=True)):
        meaning = column.meaning
        if not (meaning and form and meaning.by_symbol) or meaning.unit or form.unit.dimension == FORCE:
            continue
        beside = [forms[index] for index in (position - 1, position + 1) if 0 <= index < len(named)]
        has_kin = any(other and _is_akin(form, other) for other in beside)
        may_be_among_forces = any(other is None or other.unit.dimension == FORCE for other in beside)
        if may_be_among_forces and not has_kin and column.heading[0] in force_letters:
            column.take_as_guess(meaning.name)


def _settle_shared_aliases(layout: Layout, headings: Headings) -> None:
    """`Pad thickness` is the pot's among other columns about pots, and otherwise the bearing's."""
    inputs = headings.names.inputs
    forms = [_form(column, headings) for column in layout.columns if column.meaning and not column.meaning.alternative]
    groups = {form.group for form in forms if form}
    for column in layout.columns:
        meaning = column.meaning
        if not (meaning and meaning.alternative) or column.settled:
            continue
        if inputs[meaning.name].form.group not in groups:
            column.meaning = replace(meaning, name=meaning.alternative)
        elif inputs[meaning.alternative].form.group in groups:
            column.refuse(BadValue(f"could mean `{meaning.name}` or `{meaning.alternative}`", meaning.name))


def _is_whole_of(column: TableColumn, repeats: Sequence[TableColumn]) -> bool:
    """As `DC` is of `DC1` and `DC2`, or of another `DC`. It is itself among `repeats`."""
    whole = squeeze(column.bare_heading)
    keys = [squeeze(other.bare_heading) for other in repeats]
    return keys.count(whole) > 1 or sum(key.startswith(whole) for key in keys) > 2


def _restates(column: TableColumn, first: TableColumn, layout: Layout) -> bool:
    """Whether a calculation sheet gives an input again, with the same values."""
    if not (layout.lines and layout.lines.values) or column.meaning != first.meaning:
        return False
    grid = layout.grid
    return all(grid.cell(row, column.index) == grid.cell(row, first.index) for row in layout.lines.values)


def _settle_repeats(layout: Layout, headings: Headings) -> None:
    """Parts of one load are summed, and a calculation may restate an input. Any other repeat is a fault."""
    by_label: dict[str, list[TableColumn]] = {}
    for column in layout.columns:
        if column.meaning and not column.meaning.acts:
            by_label.setdefault(column.meaning.label, []).append(column)
    for label, repeats in by_label.items():
        first, *others = repeats
        form = _form(first, headings)
        is_in_parts = form and form.summed and not any(_is_whole_of(part, repeats) for part in repeats)
        for column in others:
            if is_in_parts or (_is_force(first, headings) and (column.settled or first.settled)):
                first.addends.append(column)
            elif _restates(column, first, layout):
                column.set_aside()
            else:
                where = layout.grid.line(first.index)
                column.refuse(BadValue(f"gives `{label}`, as {quote(first.heading)} in {where} does"))


def settle_among_neighbors(layout: Layout, headings: Headings) -> None:
    """Each step sees what the earlier ones have settled, so their order matters."""
    _unsettle_loads_named_as_ids(layout, headings)
    _settle_loads(layout, headings)
    _apply_patterns(layout, headings)
    _settle_ids(layout, headings)
    _settle_shared_aliases(layout, headings)
    _settle_symbols(layout, headings)
    _settle_repeats(layout, headings)
