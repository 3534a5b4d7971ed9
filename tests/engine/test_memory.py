"""A frame holds a column for every value, so a long file or a search must not leave its frames to the collector."""

import gc
import weakref

import pytest

import rulecheck
from rulecheck.engine.frames import Frame
from tests.calculator.agreement import without_the_calculator
from tests.support import EXAMPLES

PAD = EXAMPLES / "steel-reinforced-a.yaml"
WORK = {
    "a result with a rival": lambda: rulecheck.check(PAD, overrides={"movement": 0.75}).bearings[0],
    "a search": lambda: rulecheck.size(PAD, vary={"layers": "1:9"}, minimize="layers").candidates[0].inputs,
    "a comparison": lambda: rulecheck.compare(
        EXAMPLES / "nevada-manual.yaml", ["aashto-2007", "aashto-2014"]
    ).to_dict(),
}


@pytest.mark.parametrize("work", WORK)
def test_no_frame_outlives_its_work(work, monkeypatch):
    frames = []
    make = Frame.__init__

    def make_and_watch(frame, *arguments):
        frames.append(weakref.ref(frame))
        make(frame, *arguments)

    monkeypatch.setattr(Frame, "__init__", make_and_watch)
    gc.disable()
    try:
        with without_the_calculator():
            WORK[work]()
        assert frames and [frame() for frame in frames if frame()] == []
    finally:
        gc.enable()
