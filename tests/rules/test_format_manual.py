"""The manual has an example of every key of the rule format, and each example works."""

import re
from typing import get_args

import pytest
from pydantic import BaseModel

from rulecheck.rules.catalogue import Catalogue
from rulecheck.rules.file_format import Removals, RuleSetFile, Sections
from rulecheck.rules.layers import layer_from_text
from rulecheck.rules.older_spellings import INSTEAD, todays_keys
from rulecheck.rules.stack_loading import load_layer
from rulecheck.studies.authoring.examples import run_examples
from tests.support import ROOT

HEADER = "id: county\nversion: 1.0.0\nextends: aashto-2024\n"
FIRST_PAGE, REFERENCE = ((ROOT / "docs" / name).read_text("utf-8") for name in ("rule-sets.md", "rule-format.md"))


def examples_in(page):
    blocks = re.findall(r"^```yaml\n(.*?)^```", page, re.DOTALL | re.MULTILINE)
    return [block if re.search(r"(?m)^id:", block) else HEADER + block for block in blocks]


def qualified(model, key):
    """A key that several models inherit, such as `cite`, is one key. So is a section, wherever it stands."""
    model = Sections if model is Removals else model
    owners = [parent for parent in model.__mro__ if key in getattr(parent, "model_fields", ())]
    return f"{owners[-1].__name__}.{key}"


def keys_of(annotation):
    """Every key that a file may have at or beneath this type, but for the older spellings."""
    if not get_args(annotation) and isinstance(annotation, type) and issubclass(annotation, BaseModel):
        for key in todays_keys(annotation):
            yield qualified(annotation, key)
            yield from keys_of(annotation.model_fields[key].annotation)
    for inner in get_args(annotation):
        yield from keys_of(inner)


def keys_written_in(value):
    if isinstance(value, BaseModel):
        for key in value.model_fields_set:
            yield qualified(type(value), key)
            yield from keys_written_in(getattr(value, key))
    elif isinstance(value, dict | list | tuple):
        for inner in value.values() if isinstance(value, dict) else value:
            yield from keys_written_in(inner)


@pytest.mark.parametrize("text", examples_in(REFERENCE), ids=lambda text: text.removeprefix(HEADER)[:40])
def test_each_example_loads_on_todays_rules_and_passes_its_own_tests(text):
    rules = load_layer(layer_from_text(text, "example"), Catalogue())
    assert (rules.notices, run_examples(rules).failed) == ([], 0)


def test_every_key_has_an_example_and_no_example_has_an_older_spelling():
    layers = [layer_from_text(text, "example") for text in examples_in(REFERENCE)]
    written = set(keys_written_in([(layer.header, layer.parts) for layer in layers]))
    assert written == set(keys_of(RuleSetFile))


def test_each_older_spelling_is_in_their_table():
    section = REFERENCE.partition("## Older spellings")[2].partition("\n## ")[0]
    older_column = "".join(re.findall(r"(?m)^\|(.*?)\|", section))
    assert [key for key in INSTEAD if f"`{key}" not in older_column] == []


def test_the_first_overlay_has_just_the_twelve_keys_that_are_explained():
    (text,) = examples_in(FIRST_PAGE)
    layer = layer_from_text(text.partition("\nexamples:")[0], "example")
    written = {key.partition(".")[2] for key in keys_written_in([layer.header, layer.parts])}
    explained = re.findall(r"(?m)^\| `(\w+)` \|", FIRST_PAGE.partition("## Levels")[0])
    assert (written, len(explained)) == (set(explained), 12)
