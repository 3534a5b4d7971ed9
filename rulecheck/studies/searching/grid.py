"""Every combination of some inputs' values, tried a block at a time."""

import math
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from rulecheck.designs.conversion import Column
from rulecheck.engine.threads import Made, Progress, in_parallel
from rulecheck.errors import Fault, UsageError
from rulecheck.studies.searching.axes import Sweep

MOST_CANDIDATES = 100_000_000
_MOST_AXES = 20
_BLOCK = 200_000


@dataclass
class GridBlock:
    # The position of its first candidate in the whole grid.
    start: int
    shape: tuple[int, ...]
    columns: dict[str, Column]

    def spread(self, data: Any) -> Any:
        """A value for each candidate, from one that may vary along only some axes."""
        return np.broadcast_to(data, self.shape)


class SearchGrid:
    """The later axes of a block each lie along a dimension of their own, so what depends on few inputs is cheap."""

    def __init__(self, axes: Sequence[Sweep], most: int = MOST_CANDIDATES) -> None:
        self.axes = axes
        self.shape = tuple(map(len, axes))
        self.count = math.prod(self.shape)
        if self.count > most or len(axes) > _MOST_AXES:
            sizes = " × ".join(f"{len(axis):,} {axis.name}" for axis in axes)
            limit = f"{most:,} or {_MOST_AXES} inputs"
            message = f"the grid has {self.count:,} candidates ({sizes}), past the limit of {limit}"
            raise UsageError(
                Fault(message, None, "use larger steps or narrower ranges, or settle some inputs in the file")
            )

    def values(self, position: int) -> dict[str, Any]:
        indexes = np.unravel_index(position, self.shape)
        return {axis.name: axis.value(int(index)) for axis, index in zip(self.axes, indexes, strict=True)}

    def block(self, outer_rows: range, cut: int) -> GridBlock:
        """The axes before `cut` share the first dimension, and take these of their combinations."""
        inner = self.shape[cut:]
        outer = np.unravel_index(np.arange(outer_rows.start, outer_rows.stop), self.shape[:cut])
        columns = {}
        for index, axis in enumerate(self.axes):
            if index < cut:
                data = axis.column.data[outer[index]]
                dimension = 0
            else:
                data = axis.column.data
                dimension = index - cut + 1
            shape = [1] * (1 + len(inner))
            shape[dimension] = len(data)
            columns[axis.name] = Column(data.reshape(shape), axis.column.words)
        return GridBlock(outer_rows.start * math.prod(inner), (len(outer_rows), *inner), columns)

    def sweep(self, work: Callable[[GridBlock], Made], progress: Progress | None = None) -> Iterator[Made]:
        """What `work` makes of each block, in the grid's order."""
        # As many of the last axes as leave room for a few of the others' combinations in each block.
        cut = next(index for index in range(1, len(self.axes) + 1) if math.prod(self.shape[index:]) <= _BLOCK // 4)
        outer_count = math.prod(self.shape[:cut])
        step = _BLOCK // math.prod(self.shape[cut:])
        spans = [range(first, min(first + step, outer_count)) for first in range(0, outer_count, step)]
        for done, made in enumerate(in_parallel(lambda span: work(self.block(span, cut)), spans), 1):
            if progress:
                progress(done, len(spans))
            yield made
