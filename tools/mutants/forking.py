"""Work done in a copy of this process, so that everything is imported once and no mutant outlives its trials."""

import gc
import multiprocessing
import os
import signal
from collections.abc import Callable, Iterator
from multiprocessing.connection import Connection
from typing import TypeVar

from tools.mutants.mutant import Trial

Message = TypeVar("Message")
# A trial that takes so many times as long as it should, and so many seconds more, will never end.
_SLOWDOWN = 5
_GRACE_SECONDS = 10
# Time on the clock, for one that waits and so uses no processor.
_WAITING_SECONDS = 600


def _send_each(work: Callable[[], Iterator[Message]], pipe: Connection) -> None:
    with open(os.devnull, "w") as nowhere:  # noqa: PTH123
        os.dup2(nowhere.fileno(), 1)
        for message in work():
            pipe.send(message)


def forked(work: Callable[[], Iterator[Message]]) -> list[Message]:
    """What `work` yields, as far as it gets."""
    receiver, sender = multiprocessing.Pipe(duplex=False)
    # Else the copy's first garbage collection would touch every page of memory.
    gc.freeze()
    process = multiprocessing.get_context("fork").Process(target=_send_each, args=(work, sender))
    process.start()
    gc.unfreeze()
    sender.close()
    messages = []
    with receiver:
        try:
            while True:
                messages.append(receiver.recv())
        except EOFError:
            process.join()
    return messages


def passes_in_time(trial: Trial) -> bool:
    """An error is a failure. A trial that hangs ends the process."""
    signal.setitimer(signal.ITIMER_PROF, _SLOWDOWN * trial.seconds + _GRACE_SECONDS)
    signal.alarm(_WAITING_SECONDS)
    try:
        return trial.passes()
    except Exception:
        return False
