"""Faults and results as the pages word them: about controls, where the command line names flags."""

from collections.abc import Iterable, Iterator

from rulecheck.designs.conversion import faults_on
from rulecheck.engine.audit import Audit
from rulecheck.engine.results import BearingResult
from rulecheck.errors import Fault, for_page
from rulecheck.studies.searching.sizing import AT_THE_LIMIT, Sized


def lines(faults: Iterable[Fault]) -> list[str]:
    return [fault.on_page().one_line for fault in faults]


def _faults_behind(audit: Audit, lead: int) -> Iterator[Fault]:
    """All that a bearing's errors, warnings and open questions may have been written from."""
    for index in audit.cases_of(lead):
        part, row = audit.bearings.locate(index)
        designs = part.designs
        yield from faults_on([*part.errors, *designs.warnings, *designs.holds], row)
        for reading in designs.other_readings:
            yield from (Fault(doubt.about, None, doubt.advice) for doubt in reading.doubts)


def bearing_result(audit: Audit, lead: int) -> BearingResult:
    """A result holds only plain text, so each whole text is looked up among the faults that it came from."""
    page_texts = {}
    for fault in _faults_behind(audit, lead):
        page_texts[fault.one_line] = fault.on_page().one_line
        page_texts[fault.advice] = for_page(fault.advice)

    def reworded(text: str) -> str:
        return page_texts.get(text, text)

    (bearing,) = audit.shown([lead])
    checks = {name: check.model_copy(update={"fix": reworded(check.fix)}) for name, check in bearing.checks.items()}
    errors = tuple(map(reworded, bearing.errors))
    warnings = tuple(map(reworded, bearing.warnings))
    return bearing.model_copy(update={"checks": checks, "errors": errors, "warnings": warnings})


def sizing_notices(sized: Sized) -> list[str]:
    return [AT_THE_LIMIT.on_page if notice == AT_THE_LIMIT else notice for notice in sized.notices]
