"""The tool's two data files: what to mutate, and which mutants are harmless."""

from pathlib import Path

import yaml
from pydantic import BaseModel, ConfigDict

FOLDER = Path(__file__).resolve().parent
ROOT = FOLDER.parent.parent


def python_files(paths: list[str]) -> list[str]:
    """The files at or under some paths. Every path starts from the project's root."""
    files: list[Path] = []
    for path in paths:
        if (ROOT / path).is_dir():
            files += sorted((ROOT / path).rglob("*.py"))
        elif (ROOT / path).is_file():
            files.append(ROOT / path)
        else:
            raise SystemExit(f"{path} does not exist: correct it in tools/mutants/settings.yaml")
    return [file.relative_to(ROOT).as_posix() for file in files]


def is_under(file: str, paths: list[str]) -> bool:
    return any(Path(file).is_relative_to(path) for path in paths)


class CodeGroup(BaseModel):
    modules: list[str]
    tests: list[str]


class Settings(BaseModel):
    model_config = ConfigDict(extra="forbid")

    code: list[CodeGroup]
    reference: list[str]
    swapped: list[tuple[str, str]]
    dropped_functions: list[str]
    dropped_methods: list[str]


def read_settings() -> Settings:
    return Settings(**yaml.safe_load((FOLDER / "settings.yaml").read_text(encoding="utf-8")))


# For each file and each owner in it: one reason for all of its mutants, or a reason for each of some changes.
Harmless = dict[str, dict[str, str | dict[str, str]]]


def read_harmless() -> Harmless:
    return yaml.safe_load((FOLDER / "harmless.yaml").read_text(encoding="utf-8")) or {}
