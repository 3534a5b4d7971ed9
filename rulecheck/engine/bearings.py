"""The results of every row of some files, as one sequence. Each is worked out when it is asked for."""

import bisect
import itertools
from collections.abc import Sequence
from typing import overload

from rulecheck.engine.evaluation import Evaluation
from rulecheck.engine.result_blocks import ResultBlock
from rulecheck.engine.results import BearingResult, Standing, Suggestion
from rulecheck.language.units import System

RESULTS_AT_ONCE = 500


class Bearings(Sequence[BearingResult]):
    """An index counts through all the parts, and a row within one."""

    def __init__(self, parts: Sequence[Evaluation], display: System | None) -> None:
        self._parts = parts
        self._display = display
        self._starts = [0, *itertools.accumulate(part.designs.count for part in parts)]
        self._latest: ResultBlock | None = None
        self.suggestions: dict[int, tuple[Suggestion, ...]] = {}
        self.standings: dict[int, Standing] = {}

    def __len__(self) -> int:
        return self._starts[-1]

    def locate(self, index: int) -> tuple[Evaluation, int]:
        """The part that an index is in, and its row there."""
        # As a list does, a range counts a negative index from the end, and refuses one that is out of bounds.
        index = range(len(self))[index]
        part = bisect.bisect_right(self._starts, index) - 1
        return self._parts[part], index - self._starts[part]

    def block_of(self, index: int) -> tuple[ResultBlock, int]:
        """The block that holds a row and its neighbors, and the row's position in it."""
        part, row = self.locate(index)
        start = row - row % RESULTS_AT_ONCE
        block = self._latest
        if block is None or block.evaluation is not part or block.rows[0] != start:
            stop = min(start + RESULTS_AT_ONCE, part.designs.count)
            block = self._latest = ResultBlock(part, range(start, stop), self._display)
        return block, row - start

    def alone(self, index: int) -> ResultBlock:
        """One row, as row 0 of a block of its own."""
        part, row = self.locate(index)
        return ResultBlock(part, [row], self._display)

    @overload
    def __getitem__(self, index: int) -> BearingResult: ...
    @overload
    def __getitem__(self, index: slice) -> list[BearingResult]: ...
    def __getitem__(self, index: int | slice) -> BearingResult | list[BearingResult]:
        if isinstance(index, slice):
            return [self[position] for position in range(len(self))[index]]
        block, row = self.block_of(index)
        return self._completed(index % len(self), block.bearing(row))

    def _completed(self, index: int, bearing: BearingResult) -> BearingResult:
        if index not in self.suggestions and index not in self.standings:
            return bearing
        added = {"suggestions": self.suggestions.get(index), "standing": self.standings.get(index)}
        return bearing.model_copy(update=added)

    def pick(
        self, indexes: Sequence[int], *, only_applicable: bool = False, figures: bool = True
    ) -> list[BearingResult]:
        """Rows from anywhere in the schedule, worked out together. The options are those of `ResultBlock.bearing`."""
        places = {index: self.locate(index) for index in indexes}
        bearings: dict[int, BearingResult] = {}
        for part in self._parts:
            rows = {index: row for index, (owner, row) in places.items() if owner is part}
            if rows:
                block = ResultBlock(part, list(rows.values()), self._display)
                for position, index in enumerate(rows):
                    bearings[index] = block.bearing(position, only_applicable=only_applicable, figures=figures)
        return [self._completed(index, bearings[index]) for index in indexes]
