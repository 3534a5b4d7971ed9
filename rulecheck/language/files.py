"""Reading users' files as text, and writing files without losing any."""

import codecs
import os
import secrets
from collections.abc import Iterable
from pathlib import Path

from rulecheck.language.errors import Fault, Place, RulecheckError, UsageError

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8-sig"),
)


def refuse_large(size: int, limit: int, name: str) -> None:
    if size > limit:
        message = f"the file is larger than the limit of {limit / 1e6:g} MB"
        raise RulecheckError(Fault(message, Place(name), "split it into several files"))


def read_bytes(path: Path, limit: int) -> bytes:
    try:
        refuse_large(path.stat().st_size, limit, str(path))
        with path.open("rb") as file:
            content = file.read() if path.is_file() else file.read(limit + 1)
    except (OSError, ValueError) as error:
        reason = getattr(error, "strerror", None) or str(error)
        raise RulecheckError(Fault(f"cannot be read: {reason}", Place(str(path)))) from None
    refuse_large(len(content), limit, str(path))
    return content


def _marked_encoding(content: bytes) -> str | None:
    for mark, encoding in _MARKS:
        if content.startswith(mark):
            return encoding
    start = content[:200]
    for zeros, encoding in ((start[1::2], "utf-16-le"), (start[0::2], "utf-16-be")):
        if zeros.count(0) > len(zeros) / 2:
            return encoding
    return None


def decode(content: bytes, name: str) -> str:
    """Text from a byte-order mark, else UTF-8, else the Western code page of Windows or the Mac."""
    marked = _marked_encoding(content)
    for encoding in [marked] if marked else ["utf-8", "cp1252", "mac_roman"]:
        try:
            text = content.decode(encoding)
        except UnicodeDecodeError:
            continue
        if "\0" not in text:
            return text.lstrip("\ufeff").rstrip("\x1a")
    raise RulecheckError(Fault("this is not text in a known encoding", Place(name), "save it as UTF-8"))


def refuse_overwriting(path: Path, inputs: Iterable[Path]) -> None:
    if os.path.exists(path) and any(other.exists() and path.samefile(other) for other in inputs):  # noqa: PTH110
        raise UsageError(Fault("this file is an input, and is never written over", Place(str(path))))


def write_atomically(path: Path, content: Iterable[bytes], inputs: Iterable[Path] = ()) -> None:
    """Replace the file in one step, so that a failure leaves the old one whole."""
    refuse_overwriting(path, inputs)
    try:
        target = path.resolve()
        if target.exists() and not target.is_file():
            raise UsageError(Fault("cannot be written: it is not an ordinary file", Place(str(path))))
        draft = target.with_name(f".rulecheck-{secrets.token_hex(6)}.tmp")
        try:
            with draft.open("xb") as file:
                file.writelines(content)
            draft.replace(target)
        finally:
            draft.unlink(missing_ok=True)
    except OSError as error:
        raise UsageError(Fault(f"cannot be written: {error.strerror}", Place(str(path)))) from None


def encoding_is_guessed(content: bytes) -> bool:
    """Whether `decode` must fall back on a code page, which a file does not state."""
    if content.isascii() or _marked_encoding(content):
        return False
    try:
        content.decode()
    except UnicodeDecodeError:
        return True
    return False
