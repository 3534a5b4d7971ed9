"""Where the bundled rule sets, schemas and examples are."""

from pathlib import Path

_PACKAGE = Path(__file__).resolve().parent.parent
# A wheel carries the data inside the package; a checkout keeps it beside.
_DATA = _PACKAGE / "data" if (_PACKAGE / "data").is_dir() else _PACKAGE.parent

RULESETS = _DATA / "rulesets"
RELEASES = _DATA / "releases"
SCHEMAS = _DATA / "schemas"
VOCABULARIES = SCHEMAS / "vocabularies"
EXTRAS = SCHEMAS / "extras"
EXAMPLES = _DATA / "examples"
