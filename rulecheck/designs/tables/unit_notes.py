"""Units that a person would see outside a column's own heading: in its group, a units column, or a note."""

import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace

from rulecheck.designs.cells import Cell, Formatted, as_text, is_number
from rulecheck.designs.tables.headings.reader import Headings
from rulecheck.designs.tables.headings.text import is_refused_unit, split_heading, unit_in, words_of
from rulecheck.designs.tables.layout import TableColumn
from rulecheck.errors import BadValue
from rulecheck.language.units import FORCE, LENGTH, PLAIN, TIME, Unit
from rulecheck.rules.input_form import InputForm

_TOKEN = re.compile(r"(?<![\w°/])((?:short |long )?tons?|°? ?[^\W\d_]+(?:/[^\W\d_]+[2²]?)?)(?![\w/-])", re.IGNORECASE)
# What may stand before a unit that is also a word or an initial, such as `in`, `m` or `t`.
_INTRODUCED = re.compile(r"(?i)(\b(in|are|is|units?)|[:=(\[,&]|\band)\s*$")


@dataclass(frozen=True)
class Mention:
    text: str
    # None for a unit with several sizes.
    unit: Unit | None
    clause: str

    def suits(self, form: InputForm) -> bool:
        try:
            return bool(form.accept(self.unit)) if self.unit else form.unit.dimension == FORCE
        except BadValue:
            return False


def mentions(note: str) -> Iterator[Mention]:
    """The units that a note declares. One that follows a number is that number's alone."""
    for sentence in re.split(r"[;\n]|\.(?:\s|$)", note[:2000]):
        start = 0
        for found in _TOKEN.finditer(sentence):
            text, before, after = found[1].strip(), sentence[: found.start()], sentence[found.end() :]
            unit, wordlike = (
                unit_in(text),
                len(text) < 2 or text.lower() in ("in", "ins", "foot", "degree", "gauge", "gage", "ga", "pa"),
            )
            declared = not wordlike or (
                _INTRODUCED.search(before) and re.match(r"(?i)\s*($|[)\],.]|and\b|unless\b|u\.?n\.?o)", after)
            )
            measures = unit and unit.dimension != TIME and (unit.dimension != PLAIN or unit.angle)
            if (measures or is_refused_unit(text)) and declared and not re.search(r"[\d¼-¾][\s-]*$", before):
                rest = re.match(r"(?i)[\s)\]]*for [^,]*", after)
                yield Mention(text, unit, sentence[start : found.start()] + (rest[0] if rest else ""))
                start = found.end() + (rest.end() if rest else 0)


def _is_about(mention: Mention, item: TableColumn, form: InputForm, headings: Headings) -> bool | None:
    """None where the note may be about this column, and does not say."""
    assert item.meaning is not None
    words, known = words_of(mention.clause), headings.names.words
    own = words_of(split_heading(item.heading)[0])
    if own and any(words[at : at + len(own)] == own for at in range(len(words))):
        return True
    subjects = [known["note_subjects"][word] for word in words if word in known.get("note_subjects", {})]
    # "Live loads" are not all loads.
    others = (
        headings.known(" ".join(words[at : at + size]).removesuffix("s")) for size in (1, 2) for at in range(len(words))
    )
    named = {meaning.name for meaning in others if meaning and not meaning.by_symbol and headings.form(meaning)}
    if named and not any(
        subjects and word in known["note_subjects"] and headings.known(word.removesuffix("s")) for word in words
    ):
        return item.meaning.name in named or None
    if subjects:
        return any(not subject or {form.group, item.meaning.name} & set(subject) for subject in subjects) or (
            form.unit.dimension != LENGTH
        )
    if set(words) & {*known.get("bookkeeping", []), *known.get("bookkeeping_alone", {})} - {
        "note",
        "notes",
        "bridge",
        "sheet",
    }:
        return False
    return (
        True if form.unit.dimension != LENGTH or not set(words) - {"all", "in", "are", "and", "note", "notes"} else None
    )


def apply_notes(
    columns: Sequence[TableColumn], notes: Iterable[str], headings: Headings
) -> Iterator[tuple[TableColumn, Mention]]:
    """Give each column with no unit of its own that of its group or a note. Yields those that stay in doubt."""
    general = [mention for note in notes for mention in mentions(note)]
    for item in columns:
        form = item.meaning and headings.form(item.meaning)
        if not (item.meaning and form and form.numeric) or item.meaning.unit:
            continue
        found = [(mention, True) for mention in mentions(item.group) if mention.suits(form)]
        about = [(it, _is_about(it, item, form, headings)) for it in general if it.suits(form) and not found]
        sure = [mention for mention, tied in (*found, *about) if tied]
        # "Movements in mm" is nearer the mark than "dimensions in m".
        if len({it.unit and it.unit.factor for it in sure}) > 1:
            sure = [it for it in sure if not set(words_of(it.clause)) & {"dimensions", "units", "values"}] or sure
        if sure and sure[0].unit and len({it.unit and it.unit.factor for it in sure}) == 1:
            item.meaning = replace(item.meaning, unit=form.accept(sure[0].unit))
        elif doubted := sure or [mention for mention, tied in about if tied is None]:
            yield item, doubted[-1]


def with_unit(cell: Cell, unit: str, form: InputForm) -> Cell:
    """A bare number, with the unit that stands beside it. Any other cell speaks for itself."""
    unit = unit.strip("()[] ")
    if (
        unit in ("", "-", "–")
        or cell is None
        or not (is_number(cell) or (isinstance(cell, str) and re.search(r"\d", cell) and not form.has_own_unit(cell)))
    ):
        return cell
    return (Formatted if is_number(cell) or isinstance(cell, Formatted) else str)(f"{as_text(cell)} {unit}")
