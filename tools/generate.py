"""`make generate`: rewrite everything that is derived from the models and rule sets."""

from pathlib import Path

from rulecheck.starters.json_schemas import SCHEMA_KINDS, schema_of, schema_text
from tools import doc_tables

ROOT = Path(__file__).resolve().parent.parent


def generated() -> dict[Path, str]:
    """Each generated file, with the text that it should have."""
    files = {ROOT / "schemas" / f"{kind}.schema.json": schema_text(schema_of(kind)) for kind in SCHEMA_KINDS}
    pages = {page: page.read_text(encoding="utf-8") for page in (ROOT / "docs").glob("*.md")}
    return files | {page: doc_tables.fill(text) for page, text in pages.items() if "<!-- generated:" in text}


if __name__ == "__main__":
    for path, text in generated().items():
        path.write_text(text, encoding="utf-8")
