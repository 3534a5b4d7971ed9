"""Which bearings' checks tell a longitudinal force from a transverse one. The rest have no doubt about their axes."""

from dataclasses import replace

import numpy as np

from rulecheck.deciding.tracing import Reads
from rulecheck.designs.binding import Designs
from rulecheck.designs.loading.filling import show_loads
from rulecheck.engine.frames import Frame
from rulecheck.engine.open_designs import OpenTracer
from rulecheck.language.values import Mask, Value, anywhere, merge
from rulecheck.loads.doubts import TURNED
from rulecheck.loads.load_rules import DIRECTED, load_rules_of
from rulecheck.rules.rule_kinds import Input


class _FrameOfAnyLoads(Frame):
    """Its loads have no values, so that what is found holds on every reading of them."""

    def _input(self, rule: Input) -> Value:
        if rule.name in load_rules_of(self.rules).inputs:
            return Value(np.float64("nan"), {str(rule.name): True})
        return super()._input(rule)


class _ValueTracer(OpenTracer):
    def asked(self, name: str, rows: Mask, reads: Reads) -> None:
        """A force is given whichever way it points."""


def drop_needless_axes(designs: Designs) -> None:
    """Show the loads afresh, with their directions left out wherever they are a guess that no check can read."""
    shown = designs.loads
    if shown is None or shown.loading.rules.directions_matter is not True:
        return
    if all(doubt.name != TURNED for doubt in shown.loading.doubts):
        return
    tracer = _ValueTracer(_FrameOfAnyLoads(shown.rules, designs.columns))
    reads = tracer.all_beneath(merge(*map(tracer.direct, shown.rules.checks.values())))
    matter = np.broadcast_to(anywhere(reads.get(name, False) for name in DIRECTED), designs.count)
    show_loads(designs, replace(shown, loading=shown.loading.with_directions_on(matter)))
