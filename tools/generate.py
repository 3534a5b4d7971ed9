"""`make generate`: rewrite everything that is derived from the models and rule sets."""

from pathlib import Path

from tools import doc_tables, json_schemas

ROOT = Path(__file__).resolve().parent.parent


def generated() -> dict[Path, str]:
    files = {ROOT / name: text for name, text in json_schemas.published().items()}
    pages = {page: page.read_text(encoding="utf-8") for page in (ROOT / "docs").glob("*.md")}
    return files | {page: doc_tables.fill(text) for page, text in pages.items() if "<!-- generated:" in text}


if __name__ == "__main__":
    for path, text in generated().items():
        path.write_text(text, encoding="utf-8")
