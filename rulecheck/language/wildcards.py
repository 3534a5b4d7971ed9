"""Names that a user gives in a flag, where `*` and `?` match as in file names."""

import re
from fnmatch import fnmatchcase


def has_wildcards(text: str) -> bool:
    return "*" in text or "?" in text


def plain(text: str) -> str:
    """In lower case, with single spaces."""
    return " ".join(text.split()).casefold()


def fits(pattern: str, name: str) -> bool:
    """In any letter case. Brackets are themselves, since headings hold units in them."""
    return fnmatchcase(plain(name), plain(pattern).replace("[", "[[]"))


def flag(option: str, name: str, value: str) -> str:
    """A flag to paste. A character that a shell would act on, or that cannot be typed, becomes `?`."""
    typeable = re.sub(r"""["$`\\!\x00-\x1f\x7f]""", "?", name)
    return f'{option} "{typeable}={value}"'
