"""Working through the blocks of a long job."""

from collections.abc import Callable, Iterator, Sequence
from typing import TypeVar

Item = TypeVar("Item")
Made = TypeVar("Made")
# Called with the amount done and the total.
Progress = Callable[[int, int], None]
_FEWEST_FOR_THREADS = 3


def in_parallel(work: Callable[[Item], Made], items: Sequence[Item]) -> Iterator[Made]:
    """Results in order. NumPy releases the interpreter's lock, so a second thread helps; more do not."""
    if len(items) < _FEWEST_FOR_THREADS:
        yield from map(work, items)
        return
    from concurrent.futures import ThreadPoolExecutor

    pool = ThreadPoolExecutor(2)
    try:
        yield from pool.map(work, items)
    finally:
        pool.shutdown(cancel_futures=True)
