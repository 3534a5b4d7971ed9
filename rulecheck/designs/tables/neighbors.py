"""What a schedule's column means among the others, where its own heading does not settle that."""

from collections.abc import Sequence
from dataclasses import replace

from rulecheck.designs.tables.grid import text_of
from rulecheck.designs.tables.headings.names import ID, Meaning
from rulecheck.designs.tables.headings.reader import Headings
from rulecheck.designs.tables.headings.text import (
    is_force_unit,
    may_be_unit,
    split_heading,
    unit_in,
    unit_texts,
    words_of,
)
from rulecheck.designs.tables.layout import Layout, TableColumn
from rulecheck.errors import BadValue, quote
from rulecheck.language.units import FORCE
from rulecheck.loads.kinds import without_state
from rulecheck.rules.input_form import squeeze

# What a direction means in a schedule, whose columns are inputs.
_LATERAL_INPUTS = {"along": "along_load", "across": "cross_load"}


def mapped_meaning(column: TableColumn, meaning: Meaning | None, headings: Headings) -> Meaning | None:
    """A mapped heading keeps its unit. One that we cannot read must be given in the mapping."""
    if meaning and (lateral := _LATERAL_INPUTS.get(meaning.name)) in headings.names.inputs:
        meaning = replace(meaning, name=str(lateral))
    form = meaning and headings.form(meaning)
    if not meaning or meaning.unit or not form or not form.numeric:
        return meaning
    for text in column.unit_texts:
        if unit_in(text) or (may_be_unit(text) and not headings.harmless(meaning, text)):
            meaning = headings.with_remark(meaning, text)
    return meaning


def _load_named(item: TableColumn, headings: Headings) -> Meaning | None:
    """A load that presses down, or a lateral one whose heading says which way. `Deck` and the like may be anything."""
    bare = split_heading(item.heading)[0]
    units = [text for text in item.unit_texts if unit_in(text)]
    remarks = [text for text in item.unit_texts if not unit_in(text)]
    name = " ".join([bare.removesuffix("".join(unit_texts(bare))), *remarks])
    meaning, kinds = headings.names.load(name), headings.names.kinds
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


def _is_force(item: TableColumn, headings: Headings) -> bool:
    form = headings.form(item.meaning) if item.meaning else None
    return bool(form and form.fact == "demand" and form.unit.dimension == FORCE)


def _unsettle_loads_named_as_ids(layout: Layout, headings: Headings) -> None:
    """`Girder` is a weight, and no girder's number, if it is in kips or stands beside `Deck`."""
    kinds, columns = headings.names.kinds, layout.columns

    def is_weight(item: TableColumn) -> bool:
        units = [unit for text in item.unit_texts if (unit := unit_in(text))]
        kind = kinds.of_case(split_heading(item.heading)[0])
        return bool(kind and kind.is_permanent) and all(unit.dimension == FORCE for unit in units)

    for item in (item for item in columns if item.meaning and item.meaning.name == ID and not item.settled):
        beside = columns[max(item.index - 1, 0) : item.index + 2]
        unread = [other for other in beside if not (other.meaning or other.settled)]
        if any(map(is_force_unit, item.unit_texts)):
            item.meaning = None
        elif item.index and is_weight(item) and any(map(is_weight, unread)):
            item.meaning, item.guess = None, "dead_load"


def _settle_loads(layout: Layout, headings: Headings) -> None:
    """A column that is named for a kind of load is a case, if it has a unit of force or stands beside a load."""
    columns, kinds = layout.columns, headings.names.kinds
    symbols = [item for item in columns if item.meaning and item.meaning.by_symbol and _is_force(item, headings)]
    named = {item.index: kinds.of_case(split_heading(item.heading)[0]) for item in columns}
    traffic = [index for index, kind in named.items() if kind and kind.part == "traffic"]
    # `PL` is the pedestrians, unless it is the only traffic among symbols such as `PD`.
    designated = [item.index for item in symbols if item.index in traffic and "_" not in item.heading]
    is_among_symbols = len(traffic) == 1 and len(symbols) > 1
    for item in columns:
        is_free = not (item.meaning or item.fault) or (item.index in designated and not is_among_symbols)
        if item.settled or not is_free or not (meaning := _load_named(item, headings)):
            continue
        beside = columns[max(item.index - 1, 0) : item.index + 2]
        if meaning.unit or any(
            _is_force(other, headings) or (other.meaning and other.meaning.acts) for other in beside
        ):
            item.meaning = meaning


def _apply_patterns(layout: Layout, headings: Headings) -> None:
    mappings = headings.mappings
    mappings.see(item.heading for item in layout.columns)
    for item in layout.columns:
        is_read = headings.known(item.heading) if item.settled else item.meaning
        if is_read or not mappings.targets or headings.figure(item.heading):
            continue
        entry = mappings.entry_for(item.heading, is_unread=True)
        if entry is not None and entry != mappings.entry_for(item.heading):
            mappings.used.add(entry)
            item.settled, item.fault = True, None
            try:
                item.meaning = mapped_meaning(item, mappings.targets[entry], headings)
            except BadValue as error:
                item.meaning, item.fault = None, error


def _settle_ids(layout: Layout, headings: Headings) -> None:
    ids = sorted(
        (item for item in layout.columns if item.meaning and item.meaning.name == ID),
        key=lambda item: item.meaning.rank if item.meaning else 0,
    )
    for item in ids[1:]:
        item.meaning, item.settled = None, True
    if layout.lines and not ids and (header := layout.lines.header) is not None:
        # The marks run along the top, beside an empty corner or a word such as "Parameter".
        marks = {squeeze(text_of(layout.grid.cell(row, header))) for row in layout.lines.values}
        unnamed = marks <= {"", *map(squeeze, headings.names.words.get("value_headings", []))}
        layout.columns[header].meaning, layout.columns[header].settled = None if unnamed else Meaning(ID), True


def _settle_symbols(layout: Layout, headings: Headings) -> None:
    """`Hs` is a shim's thickness among other sizes, and may be a force beside the loads."""
    named = [item for item in layout.columns if item.heading]
    forms = [headings.form(item.meaning) if item.meaning else None for item in named]
    for position, (item, form) in enumerate(zip(named, forms, strict=True)):
        meaning, beside = item.meaning, [index for index in (position - 1, position + 1) if 0 <= index < len(named)]
        if not (meaning and form and meaning.by_symbol) or meaning.unit or form.unit.dimension == FORCE:
            continue
        near = [other for index in beside if (other := forms[index])]
        kin = any(other.group == form.group or (other.numeric and other.kind == form.kind) for other in near)
        forceful = any(other.unit.dimension == FORCE for other in near) or len(near) < len(beside)
        if not kin and forceful and item.heading[0] in headings.names.words.get("force_letters", []):
            item.meaning, item.guess = None, meaning.name


def _settle_rivals(layout: Layout, headings: Headings) -> None:
    """`Pad thickness` is the pot's among other columns about pots, and otherwise the bearing's."""
    forms = [headings.form(item.meaning) for item in layout.columns if item.meaning and not item.meaning.rival]
    groups = {form.group for form in forms if form}
    for item in layout.columns:
        if item.meaning and item.meaning.rival and not item.settled:
            name, rival = item.meaning.name, item.meaning.rival
            if headings.names.inputs[name].form.group not in groups:
                item.meaning = replace(item.meaning, name=rival)
            elif headings.names.inputs[rival].form.group in groups:
                item.meaning, item.fault = None, BadValue(f"could mean `{name}` or `{rival}`", name)


def _is_whole_of(item: TableColumn, others: Sequence[TableColumn]) -> bool:
    """As `DC` is of `DC1` and `DC2`, or of another `DC`."""
    own = squeeze(split_heading(item.heading)[0])
    keys = [squeeze(split_heading(other.heading)[0]) for other in others]
    return keys.count(own) > 1 or sum(key.startswith(own) for key in keys) > 2


def _settle_repeats(layout: Layout, headings: Headings) -> None:
    """Parts of one load are summed, and a calculation may restate an input. Any other repeat is a fault."""
    grid, giving = layout.grid, dict[str, list[TableColumn]]()
    for item in layout.columns:
        giving.setdefault(item.meaning.label if item.meaning and not item.meaning.acts else "", []).append(item)
    for first, *others in (items for label, items in giving.items() if label):
        form = headings.form(first.meaning) if first.meaning else None
        is_load = bool(form and form.fact == "demand" and form.unit.dimension == FORCE)
        in_parts = bool(form and form.summed) and not any(
            _is_whole_of(part, [first, *others]) for part in (first, *others)
        )
        for item in others:
            assert item.meaning is not None
            rows = layout.lines.values if layout.lines else ()
            if in_parts or (is_load and (item.settled or first.settled)):
                first.addends.append(item)
            elif (
                rows
                and item.meaning == first.meaning
                and all(grid.cell(row, item.index) == grid.cell(row, first.index) for row in rows)
            ):
                item.meaning, item.settled = None, True
            else:
                message = f"gives `{item.meaning.label}`, as {quote(first.heading)} in {grid.line(first.index)} does"
                item.meaning, item.fault = None, BadValue(message)


def settle_among_neighbors(layout: Layout, headings: Headings) -> None:
    _unsettle_loads_named_as_ids(layout, headings)
    _settle_loads(layout, headings)
    _apply_patterns(layout, headings)
    _settle_ids(layout, headings)
    _settle_rivals(layout, headings)
    _settle_symbols(layout, headings)
    _settle_repeats(layout, headings)
