"""Writing files without losing any."""

import os
import shutil
import stat
from collections.abc import Iterable
from pathlib import Path

from rulecheck.errors import Fault, Place, UsageError


def refuse_overwriting(path: Path, inputs: Iterable[Path]) -> None:
    if os.path.exists(path) and any(other.exists() and path.samefile(other) for other in inputs):  # noqa: PTH110
        raise UsageError(Fault("this file is an input, and is never written over", Place(str(path))))


def _is_read_only(path: Path) -> bool:
    """`os.access` alone lets an administrator write anything."""
    return "w" not in stat.filemode(path.stat().st_mode) or not os.access(path, os.W_OK)


def write_atomically(path: Path, content: Iterable[bytes], inputs: Iterable[Path] = ()) -> None:
    """Replace the file in one step, so that a failure leaves the old one whole."""
    refuse_overwriting(path, inputs)
    try:
        target = path.resolve()
        if target.exists() and not target.is_file():
            raise UsageError(Fault("cannot be written: it is not an ordinary file", Place(str(path))))
        # Replacing a file needs no leave from the file itself, so its mode is heeded here.
        if target.exists() and _is_read_only(target):
            raise UsageError(Fault("cannot be written: it is read-only", Place(str(path))))
        draft = target.with_name(f".rulecheck-{os.urandom(6).hex()}.tmp")
        try:
            with draft.open("xb") as file:
                if target.exists():
                    shutil.copymode(target, draft)
                file.writelines(content)
            draft.replace(target)
        finally:
            draft.unlink(missing_ok=True)
    except OSError as error:
        raise UsageError(Fault(f"cannot be written: {error.strerror}", Place(str(path)))) from None
