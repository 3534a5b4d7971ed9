"""What mutants of code and of rules have in common."""

import hashlib
from collections.abc import Callable
from dataclasses import dataclass

from tools.mutants.settings import Harmless


def digest(*texts: str) -> str:
    return hashlib.sha256("\0".join(texts).encode()).hexdigest()[:12]


@dataclass(frozen=True)
class Trial:
    """One test or one example."""

    name: str
    # A digest of its file, so that it is tried again when that changes.
    version: str
    seconds: float
    passes: Callable[[], bool]
    # How many times likelier than another it is to notice the mutant.
    odds: float = 1


@dataclass
class Mutant:
    file: str
    line: int
    # The function, constant, parameter or combination that it changes.
    owner: str
    before: str
    after: str
    # A digest of the owner's text. A result is kept while this stays the same.
    version: str
    # Changes the objects in memory for good, so it is called only in a process of its own.
    apply: Callable[[], None]
    # Those that could notice it.
    trials: list[Trial]

    @property
    def key(self) -> str:
        """It has no line number, so that it outlasts edits elsewhere in the file."""
        return f"{self.file} {self.owner} {self.after}"

    @property
    def diff(self) -> str:
        return f"{self.file}:{self.line} {self.owner}\n- {self.before}\n+ {self.after}"

    def is_listed_in(self, harmless: Harmless) -> bool:
        reasons = harmless.get(self.file, {}).get(self.owner, {})
        return isinstance(reasons, str) or self.after in reasons
