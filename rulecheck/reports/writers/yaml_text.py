"""Designs as YAML that reads back to the same values."""

import re
from collections.abc import Mapping
from typing import Any

import yaml

_PLAIN = re.compile(r"[A-Za-z0-9(-][A-Za-z0-9 _./()+%^*-]*(?<! )")


def scalar(value: Any) -> str:
    """In quotes only where it needs them."""
    if isinstance(value, bool):
        return str(value).lower()
    if not isinstance(value, str):
        return str(value)
    # Our reader keeps `007` and `no` as text, but an editor would not.
    is_plain = _PLAIN.fullmatch(value) and value != "-" and _reads_as_text(value)
    return str(value) if is_plain else quoted(value)


def quoted(text: str) -> str:
    encodable = str(text).encode(errors="replace").decode()
    return yaml.safe_dump(encodable, default_style='"', allow_unicode=True, width=10**6).strip()


def _reads_as_text(text: str) -> bool:
    try:
        return isinstance(yaml.safe_load(text), str) or bool(re.fullmatch(r"-?(0|[1-9]\d*)(\.\d*[1-9])?", text))
    except (yaml.YAMLError, ValueError):
        return False


def _list_entry(value: Any, indent: int) -> str:
    dash = f"{' ' * indent}- "
    if not isinstance(value, Mapping):
        return f"{dash}{scalar(value)}\n"
    # The dash takes the place of the first key's indent.
    keys = design_text(value, indent + 2).lstrip(" ")
    return dash + (keys or "{}\n")


def design_text(design: Mapping[str, Any], indent: int = 0) -> str:
    """A value of None is left out."""
    lines = []
    for name, value in design.items():
        key = f"{' ' * indent}{scalar(name)}:"
        if isinstance(value, Mapping):
            lines += [f"{key}\n", design_text(value, indent + 2)]
        elif isinstance(value, list | tuple):
            lines.append(f"{key}\n" if value else f"{key} []\n")
            lines += [_list_entry(entry, indent + 2) for entry in value]
        elif value is not None:
            lines.append(f"{key} {scalar(value)}\n")
    return "".join(lines)
