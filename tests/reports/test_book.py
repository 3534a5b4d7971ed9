"""The rules as a book."""

import io
import re

import pypdf

import rulecheck
from tests.support import overlay

HOSTILE = '<script>#panic("x")</script>'


def page(rules, **options):
    return rulecheck.book(rules, format="html", **options).decode()


def test_every_check_is_there_in_the_order_of_its_article():
    rules, text = rulecheck.load_rules("aashto-2024+txdot"), page("aashto-2024+txdot")
    assert [name for name, rule in rules.checks.items() if rule.kind != "gap" and f">{name}<" not in text] == []
    articles = [[*map(int, found.split("."))] for found in re.findall(r">Article ([\d.]+)<", text)]
    assert articles == sorted(articles) and len(articles) > 8
    assert text.index("Worklist") < text.index(">Article") < text.index("Symbols") < text.index(">Gaps")


def test_a_type_narrows_it():
    text = page("aashto-2024", type="pot")
    assert ">pot." in text and ">stress.shape<" not in text


def test_an_overlay_shows_what_it_replaced_and_its_text_stays_text():
    county = overlay(
        amend={"parameters": {"method_a_stress_cap": {"value": "0.85 ksi", "cite": HOSTILE}}},
        checks={"county.height": {"title": HOSTILE, "basis": "unverified", "require": "total_height <= 4 * inch"}},
    )
    text = page(county, type="steel_reinforced")
    assert "set by county; source. It replaces 1 ksi, from aashto-2007" in text and "<script>" not in text
    assert "&lt;script&gt;" in text[text.index("Worklist") : text.index(">Article")]
    pages = pypdf.PdfReader(io.BytesIO(rulecheck.book(county, type="plain"))).pages
    assert any(HOSTILE in page.extract_text().replace("\u200b", "") for page in pages)
