"""Which files make up a rule set, and reading one of them."""

from functools import lru_cache
from pathlib import Path
from typing import Any

from rulecheck import limits
from rulecheck.errors import Fault, Place, RuleError, raised_as
from rulecheck.files.documents import parse_document
from rulecheck.files.resources import RELEASES, RULESETS, SCHEMAS, VOCABULARIES
from rulecheck.files.text import decode, read_bytes, refuse_large

HEADER_FILE = "ruleset.yaml"
EXTRAS_FOLDER = "extras"
ENDINGS = (".yaml", ".yml", ".json")
COMMON = RULESETS / "common"


@lru_cache(maxsize=1024)
def is_bundled(path: Path) -> bool:
    return path.parent in (RULESETS, VOCABULARIES, RELEASES)


def looks_like_path(reference: str) -> bool:
    """As against an id."""
    return "/" in reference or "\\" in reference or reference.startswith(".") or reference.lower().endswith(ENDINGS)


def is_inside(path: Path, folder: Path) -> bool:
    """Once links are followed. A path is inside itself."""
    try:
        return path.resolve().is_relative_to(folder.resolve())
    except (OSError, ValueError, RuntimeError):
        return False


def read_document(path: Path, faults: list[Fault] | None = None) -> Any:
    """Repeated keys go to `faults`, or are raised."""
    name = str(path)
    if path.is_relative_to(RULESETS) or path.is_relative_to(SCHEMAS):
        name = path.relative_to(RULESETS.parent).as_posix()
    with raised_as(RuleError):
        if path.exists() and not path.is_file():
            raise RuleError(Fault("this is not an ordinary file", Place(name)))
        return parse_document(decode(read_bytes(path, limits.RULE_SET_BYTES), name), name, faults)


def topic_files(folder: Path) -> list[Path]:
    """A folder's YAML files but for its header, within the limits on their number and size."""
    files: list[Path] = []
    for path in folder.rglob("*"):
        if any(part.startswith(".") for part in path.relative_to(folder).parts):
            continue
        if path.is_symlink() and not is_inside(path, folder):
            raise RuleError(Fault("this is a link to outside the rule set's folder", Place(str(path))))
        if path.suffix.lower() in (".yaml", ".yml") and path != folder / HEADER_FILE:
            files.append(path)
        if len(files) > limits.RULE_SET_FILES:
            message = f"the folder has more than the limit of {limits.RULE_SET_FILES} rule files"
            raise RuleError(Fault(message, Place(str(folder))))
    with raised_as(RuleError):
        size = sum(path.stat().st_size for path in files if path.exists())
        refuse_large(size, limits.RULE_SET_BYTES, str(folder))
    if is_bundled(folder):
        # These are long, and are read only by the runs that need them.
        files = [path for path in files if path.parent.name not in ("examples", EXTRAS_FOLDER)]
    return sorted(files)


def without_vocabulary(files: list[Path], folder: Path, vocabulary: str) -> list[Path]:
    """A vocabulary that a rule set's folder holds is a layer of its own, so its files are not the rule set's."""
    held = folder / vocabulary
    if held.name == HEADER_FILE:
        held = held.parent
    if not looks_like_path(vocabulary) or is_inside(folder, held):
        return files
    return [path for path in files if not is_inside(path, held)]
