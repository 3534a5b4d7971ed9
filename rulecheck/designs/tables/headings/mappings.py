"""What the user has said that headings mean, with `--column`."""

from collections.abc import Callable, Mapping
from dataclasses import replace

from rulecheck.designs.tables.headings.meanings import Meanings
from rulecheck.designs.tables.headings.names import Meaning
from rulecheck.designs.tables.headings.text import split_heading
from rulecheck.language.errors import BadValue, Fault, UsageError, quote, suggest
from rulecheck.rules.input_form import squeeze

IGNORE = ("", "ignore", "ignored", "skip")
# For a table of reactions: the column of the vertical force.
VERTICAL = "vertical"


class Mappings:
    def __init__(self, meanings: Meanings, mapped: Mapping[str, str]) -> None:
        self.meanings = meanings
        self.targets = {heading: self._target(heading, target) for heading, target in mapped.items()}
        self.used: set[str] = set()

    def _target(self, heading: str, target: str) -> Meaning | None:
        if squeeze(target) in IGNORE:
            return None
        bare, remarks = split_heading(target)
        if "UNIT" in remarks:
            raise UsageError(Fault(f"--column {quote(heading)}: write the column's unit in place of UNIT, as in (kN)"))
        try:
            meaning = Meaning(VERTICAL) if squeeze(bare) == VERTICAL else self.meanings.meaning(target)
            meaning = (
                self.meanings.with_remark(meaning, remarks[0])
                if meaning == Meaning(VERTICAL) and meaning and remarks
                else meaning
            )
        except BadValue as error:
            raise UsageError(Fault(f"--column {quote(heading)}: {quote(target)} {error.message}")) from None
        if meaning is None and not self.meanings.names.is_foreign(bare):
            advice = suggest(
                target, self.meanings.names.inputs, "write an input's name, `id`, `claimed NAME` or `ignore`"
            )
            raise UsageError(Fault(f"--column {quote(heading)}: {quote(target)} is not a known input", None, advice))
        return meaning and replace(meaning, rank=-1, by_symbol=False)

    def entry_for(self, text: str) -> str | None:
        """The entry for a heading: as typed, else in any letter case, else without its unit."""
        ways: list[tuple[Callable[[str], str], str]] = [(str.strip, text.strip())] if self.targets else []
        ways += [(squeeze, squeeze(text)), (squeeze, squeeze(split_heading(text)[0]))] if self.targets else []
        return next(
            (heading for same, wanted in ways for heading in self.targets if wanted and same(heading) == wanted), None
        )
