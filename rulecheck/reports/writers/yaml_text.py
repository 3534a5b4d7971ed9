"""Designs as YAML that reads back to the same values."""

import re
from collections.abc import Mapping
from typing import Any

import yaml

_PLAIN = re.compile(r"[A-Za-z0-9(-][A-Za-z0-9 _./()+%^*-]*(?<! )")


def scalar(value: Any) -> str:
    if isinstance(value, bool):
        return str(value).lower()
    text = str(value)
    # Our reader keeps `007` and `no` as text, but an editor would not.
    unchanged = not isinstance(value, str) or (_PLAIN.fullmatch(text) and text != "-" and _reads_as_text(text))
    return text if unchanged else quoted(text)


def quoted(text: str) -> str:
    return yaml.safe_dump(
        str(text).encode(errors="replace").decode(), default_style='"', allow_unicode=True, width=10**6
    ).strip()


def _reads_as_text(text: str) -> bool:
    try:
        return isinstance(yaml.safe_load(text), str) or bool(re.fullmatch(r"-?(0|[1-9]\d*)(\.\d*[1-9])?", text))
    except (yaml.YAMLError, ValueError):
        return False


def design_text(design: Mapping[str, Any], indent: int = 0) -> str:
    lines = []
    for name, value in design.items():
        if isinstance(value, Mapping):
            lines += [f"{' ' * indent}{scalar(name)}:\n", design_text(value, indent + 2)]
        elif isinstance(value, list | tuple):
            lines.append(f"{' ' * indent}{scalar(name)}:{' []' * (not value)}\n")
            for item in value:
                entry = design_text(item, indent + 4).lstrip(" ") if isinstance(item, Mapping) else f"{scalar(item)}\n"
                lines.append(f"{' ' * (indent + 2)}- {entry or '{}' + chr(10)}")
        elif value is not None:
            lines.append(f"{' ' * indent}{scalar(name)}: {scalar(value)}\n")
    return "".join(lines)
