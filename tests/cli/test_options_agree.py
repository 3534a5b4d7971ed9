"""`Request` takes its options by name, so a door that named one otherwise would drop it in silence."""

import inspect
from dataclasses import fields

import pytest

import rulecheck
from rulecheck.api.checking import Request
from rulecheck.cli import options
from rulecheck.web.requests import Submission

OPTIONS = {option.name for option in fields(Request)}


@pytest.mark.parametrize(("function", "lacking"), [("check", set()), ("compare", set()), ("size", {"display"})])
def test_a_public_function_takes_every_option(function, lacking):
    assert OPTIONS - set(inspect.signature(getattr(rulecheck, function)).parameters) == lacking


def test_a_command_gives_every_option_that_is_not_its_own():
    given = {}
    command = options.reads_designs(lambda file_options: given.update(file_options))
    command(**{name: parameter.default for name, parameter in inspect.signature(command).parameters.items()})
    assert set(given) == OPTIONS - {"display", "progress"}


def test_a_route_takes_every_option_but_the_servers_own():
    assert OPTIONS - set(Submission.model_fields) == {"rules_path", "progress"}


@pytest.mark.parametrize("function", ["check", "compare", "size"])
def test_an_unknown_keyword_is_refused(function):
    with pytest.raises(TypeError, match="overides"):
        getattr(rulecheck, function)({}, "aashto-2007", overides={})
