"""What the user has said that headings mean, with `--column`."""

from collections.abc import Iterable, Mapping
from dataclasses import replace

from rulecheck.designs.tables.headings.meanings import Meanings
from rulecheck.designs.tables.headings.names import STEP, Meaning
from rulecheck.designs.tables.headings.text import split_heading, without_brackets
from rulecheck.errors import BadValue, Fault, FaultCode, FlagText, UsageError, quote, suggest
from rulecheck.language.wildcards import fits, has_wildcards, plain
from rulecheck.loads.case_flags import IGNORING
from rulecheck.loads.ranges import DIRECTIONS
from rulecheck.rules.input_form import squeeze

# What only a table of reactions has a column for.
OF_REACTIONS = (*DIRECTIONS, STEP)


def bad_mapping(heading: str, why: str, advice: str = "", *, code: FaultCode = "bad_value") -> UsageError:
    """The error for a column that cannot mean what the user says."""
    message = FlagText(f"--column {quote(heading)}: {why}", on_page=f"your choice for {quote(heading)}: {why}")
    return UsageError(Fault(message, None, advice, code=code, field=heading))


class Mappings:
    def __init__(self, meanings: Meanings, mapped: Mapping[str, str]) -> None:
        self.meanings = meanings
        self.targets = {heading: self._target(heading, target) for heading, target in mapped.items()}
        self.used: set[str] = set()
        self._patterns = {entry for entry in mapped if has_wildcards(entry)}

    def see(self, headings: Iterable[str]) -> None:
        """Text that is itself one of a table's headings is no pattern."""
        texts = set(map(plain, headings))
        self._patterns = {entry for entry in self._patterns if plain(entry) not in texts}

    def _meaning(self, target: str) -> Meaning | None:
        bare, remarks = split_heading(target)
        names = self.meanings.names
        of_input = None if squeeze(bare) == "vertical" else self.meanings.meaning(target)
        # `PL` is the pedestrian load, though the live load's symbol has the same letters.
        if of_input and not (of_input.by_symbol and bare in names.kinds and names.load(bare)):
            return of_input
        meaning = Meaning(squeeze(bare)) if squeeze(bare) in OF_REACTIONS else names.load(bare)
        if meaning is None and (kind := names.kinds.named(bare)) and kind.part == "transient" and not kind.acts:
            raise BadValue(
                f"needs a direction, as in `{kind.name} along`, `{kind.name} across` or `{kind.name} vertical`"
            )
        return self.meanings.with_remark(meaning, remarks[0]) if meaning and remarks else meaning

    def _target(self, heading: str, target: str) -> Meaning | None:
        """What a column is mapped to. None sets it aside."""
        if squeeze(target) in IGNORING:
            return None
        bare, remarks = split_heading(target)
        if "UNIT" in remarks:
            raise bad_mapping(heading, "write the column's unit in place of UNIT, as in (kN)", code="missing_unit")
        try:
            meaning = self._meaning(target)
        except BadValue as error:
            raise bad_mapping(heading, f"{quote(target)} {error.message}") from None
        if meaning is None and not self.meanings.names.is_foreign(bare):
            advice = suggest(
                target, self.meanings.names.inputs, "write an input's name, `id`, `claimed NAME` or `ignore`"
            )
            raise bad_mapping(heading, f"{quote(target)} is not a known input", advice, code="unknown_input")
        return meaning and replace(meaning, rank=-1, by_symbol=False)

    def _named(self, text: str) -> str | None:
        """The last entry for a heading: as typed, else in any letter case, else without its unit."""
        entries = list(reversed(self.targets))
        exact = [entry for entry in entries if text.strip() and entry.strip() == text.strip()]
        for wanted in filter(None, (squeeze(text), squeeze(without_brackets(text)))):
            exact += [entry for entry in entries if entry not in self._patterns and squeeze(entry) == wanted]
        return next(iter(exact), None)

    def entry_for(self, text: str, *, is_unread: bool = False) -> str | None:
        """A pattern takes only a column that would otherwise go unread. Where several flags match, the last wins."""
        if not self.targets:
            return None
        named = self._named(text)
        patterns = self._patterns if is_unread and text else ()
        matches = (
            entry for entry in reversed(self.targets) if entry == named or (entry in patterns and fits(entry, text))
        )
        return next(matches, None)

    def is_set_aside(self, text: str) -> bool:
        entry = self.entry_for(text)
        return entry is not None and self.targets[entry] is None
