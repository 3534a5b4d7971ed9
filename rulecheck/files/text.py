"""Users' files as bytes, within a limit, and as text in whichever encoding they have."""

import codecs
import re
from pathlib import Path

from rulecheck.errors import Fault, Place, RulecheckError

_WINDOWS_PAGES = (1252, 1250, 1251, 1253, 1254, 1255, 1256, 1257, 1258, 874, 932, 949, 950)
_CODE_PAGES = [*(f"cp{number}" for number in _WINDOWS_PAGES), "gbk"]
_RUN_OF_ANOTHER_SCRIPT = rb"[\x80-\xff]{3}|([\x81-\x9f][\x40-\xff]){2}"
# Letters in Central Europe, and signs such as ³ in the West, where they never stand inside a word.
_SIGN_INSIDE_A_WORD = rb"[a-z][\xa5\xb3\xb9\x9c\x9f\xbf][a-z]"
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
    """A pipe states no size, so it is read only just past the limit."""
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
    """By its byte-order mark, or by the zero in every other byte of UTF-16."""
    for mark, encoding in _MARKS:
        if content.startswith(mark):
            return encoding
    start = content[:200]
    for high_bytes, encoding in ((start[1::2], "utf-16-le"), (start[0::2], "utf-16-be")):
        if high_bytes.count(0) > len(high_bytes) / 2:
            return encoding
    return None


def code_page(content: bytes) -> str | None:
    """The legacy code page that a file seems to be in, which it does not state. None for Unicode."""
    if content.isascii() or _marked_encoding(content) or _decodes(content, "utf-8"):
        return None
    western = "cp1252" if _decodes(content, "cp1252") else "mac_roman"
    # Accents and signs stand among plain letters, and are too few to tell by. Other scripts come in runs.
    lines = [line for line in content[:2_000_000].splitlines() if not line.isascii()]
    sample = b"\n".join(lines[:200])
    if not re.search(_RUN_OF_ANOTHER_SCRIPT, sample) and not re.search(_SIGN_INSIDE_A_WORD, sample):
        return western
    from charset_normalizer import from_bytes

    words = b" ".join(re.findall(rb"[^\x00-\x2f:;]*[\x80-\xff][^\x00-\x2f:;]*", sample))
    likeliest_first = (match.encoding for match in from_bytes(words, cp_isolation=_CODE_PAGES))
    return next((encoding for encoding in likeliest_first if _decodes(content, encoding)), western)


def _decodes(content: bytes, encoding: str) -> bool:
    try:
        content.decode(encoding)
    except UnicodeDecodeError:
        return False
    return True


def decode(content: bytes, name: str) -> str:
    """Text by its byte-order mark, else as UTF-8, else in the code page that it seems to be in."""
    encoding = _marked_encoding(content) or code_page(content) or "utf-8"
    if not _decodes(content, encoding) or "\0" in (text := content.decode(encoding)):
        raise RulecheckError(Fault("this is not text in a known encoding", Place(name), "save it as UTF-8"))
    return text.lstrip("\ufeff").rstrip("\x1a")
