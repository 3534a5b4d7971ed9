"""Units that a person would see outside a column's own heading: in its group, a units column, or a note."""

import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace

from rulecheck.designs.cells import Cell, Formatted, as_text, is_number
from rulecheck.designs.tables.headings.reader import Headings
from rulecheck.designs.tables.headings.text import is_refused_unit, unit_in, words_of
from rulecheck.designs.tables.layout import TableColumn
from rulecheck.errors import BadValue
from rulecheck.language.units import FORCE, LENGTH, PLAIN, TIME, Unit
from rulecheck.rules.input_form import InputForm

_TOKEN = re.compile(r"(?<![\w°/])((?:short |long )?tons?|°? ?[^\W\d_]+(?:/[^\W\d_]+[2²]?)?)(?![\w/-])", re.IGNORECASE)
# What may stand before a unit that is also a word or an initial, such as `in`, `m` or `t`.
_INTRODUCED = re.compile(r"(?i)(\b(in|are|is|units?)|[:=(\[,&]|\band)\s*$")
# And what may stand after it.
_CLOSED = re.compile(r"(?i)\s*($|[)\],.]|and\b|unless\b|u\.?n\.?o)")
_ALSO_WORDS = ("in", "ins", "foot", "degree", "gauge", "gage", "ga", "pa")
# Words of bookkeeping that any note may have, whatever it is about.
_IN_ANY_NOTE = {"note", "notes", "bridge", "sheet"}
_FILLER = {"all", "in", "are", "and", "note", "notes"}
_BROAD_SUBJECTS = {"dimensions", "units", "values"}


@dataclass(frozen=True)
class Mention:
    """A unit in a note, with the words that say what it is for."""

    text: str
    # None for a unit with several sizes.
    unit: Unit | None
    clause: str

    def suits(self, form: InputForm) -> bool:
        try:
            return bool(form.accept(self.unit)) if self.unit else form.unit.dimension == FORCE
        except BadValue:
            return False


def _is_declared(text: str, before: str, after: str) -> bool:
    """Whether a word of a note declares a unit. One that follows a number is that number's alone."""
    unit = unit_in(text)
    measures = unit and unit.dimension != TIME and (unit.dimension != PLAIN or unit.angle)
    if not (measures or is_refused_unit(text)) or re.search(r"[\d¼-¾][\s-]*$", before):
        return False
    if len(text) < 2 or text.lower() in _ALSO_WORDS:
        return bool(_INTRODUCED.search(before) and _CLOSED.match(after))
    return True


def mentions(note: str) -> Iterator[Mention]:
    """The units that a note declares."""
    for sentence in re.split(r"[;\n]|\.(?:\s|$)", note[:2000]):
        start = 0
        for token in _TOKEN.finditer(sentence):
            text = token[1].strip()
            after = sentence[token.end() :]
            if _is_declared(text, sentence[: token.start()], after):
                # As in `mm for movements`.
                purpose = re.match(r"(?i)[\s)\]]*for [^,]*", after)
                ending = purpose[0] if purpose else ""
                yield Mention(text, unit_in(text), sentence[start : token.start()] + ending)
                start = token.end() + len(ending)


def _has_phrase(words: list[str], phrase: list[str]) -> bool:
    return bool(phrase) and any(words[start : start + len(phrase)] == phrase for start in range(len(words)))


def _inputs_named(words: list[str], headings: Headings) -> set[str]:
    """The inputs that any one word, or two together, name in full."""
    phrases = (" ".join(words[start : start + size]) for size in (1, 2) for start in range(len(words)))
    meanings = (headings.known(phrase.removesuffix("s")) for phrase in phrases)
    return {meaning.name for meaning in meanings if meaning and not meaning.by_symbol and headings.form(meaning)}


def _is_about(mention: Mention, column: TableColumn, form: InputForm, headings: Headings) -> bool | None:
    """None where the note may be about this column, and does not say."""
    assert column.meaning is not None
    known = headings.names.words
    words = words_of(mention.clause)
    if _has_phrase(words, words_of(column.bare_heading)):
        return True
    subjects = {word: covered for word, covered in known.get("note_subjects", {}).items() if word in words}
    # "Live loads" are not all loads, though "movements" are all movements.
    named = _inputs_named(words, headings)
    if named and not any(headings.known(word.removesuffix("s")) for word in subjects):
        return True if column.meaning.name in named else None
    # Only a length may be one of many things: a size, a movement or a span.
    is_length = form.unit.dimension == LENGTH
    if subjects:
        covers = any(not covered or {form.group, column.meaning.name} & set(covered) for covered in subjects.values())
        return covers or not is_length
    bookkeeping = {*known.get("bookkeeping", []), *known.get("bookkeeping_alone", {})} - _IN_ANY_NOTE
    if set(words) & bookkeeping:
        return False
    return None if is_length and set(words) - _FILLER else True


def _agree(mentioned: Iterable[Mention]) -> bool:
    return len({mention.unit.factor if mention.unit else None for mention in mentioned}) <= 1


def _mentions_for(
    column: TableColumn, form: InputForm, in_notes: Sequence[Mention], headings: Headings
) -> tuple[list[Mention], list[Mention]]:
    """Those that are surely meant for a column, and those that may be. Its group's come before any note's."""
    sure = [mention for mention in mentions(column.group) if mention.suits(form)]
    possible = []
    if not sure:
        for mention in in_notes:
            is_about = mention.suits(form) and _is_about(mention, column, form, headings)
            if is_about:
                sure.append(mention)
            elif is_about is None:
                possible.append(mention)
    if not _agree(sure):
        # "Movements in mm" is nearer the mark than "dimensions in m".
        sure = [mention for mention in sure if not set(words_of(mention.clause)) & _BROAD_SUBJECTS] or sure
    return sure, possible


def apply_notes(
    columns: Sequence[TableColumn], notes: Iterable[str], headings: Headings
) -> Iterator[tuple[TableColumn, Mention]]:
    """Give each column with no unit of its own that of its group or a note. Yields those that stay in doubt."""
    in_notes = [mention for note in notes for mention in mentions(note)]
    for column in columns:
        meaning = column.meaning
        form = headings.form(meaning) if meaning else None
        if not (meaning and form and form.numeric) or meaning.unit:
            continue
        sure, possible = _mentions_for(column, form, in_notes, headings)
        if sure and sure[0].unit and _agree(sure):
            column.meaning = replace(meaning, unit=form.accept(sure[0].unit))
        elif doubted := sure or possible:
            yield column, doubted[-1]


def with_unit(cell: Cell, unit: str, form: InputForm) -> Cell:
    """A bare number, with the unit that stands beside it. Any other cell speaks for itself."""
    unit = unit.strip("()[] ")
    if unit in ("", "-", "–"):
        return cell
    is_bare_text = isinstance(cell, str) and re.search(r"\d", cell) and not form.has_own_unit(cell)
    if not (is_number(cell) or is_bare_text):
        return cell
    text = f"{as_text(cell)} {unit}"
    return Formatted(text) if is_number(cell) or isinstance(cell, Formatted) else text
