"""One server and one browser, for all the tests of the pages."""

import os

import pytest
from playwright.sync_api import expect

from tools.browser import LIGHTEST_CHROMIUM, chromium, served

expect.set_options(timeout=30_000)


@pytest.fixture(scope="package")
def application():
    if not LIGHTEST_CHROMIUM:
        stop = pytest.fail if os.environ.get("RULECHECK_REQUIRE_BROWSER") else pytest.skip
        stop("the browser tests did not run: there is no Chromium on PATH")
    # One window serves every test, since opening one costs more than most of them do.
    with served() as address, chromium(LIGHTEST_CHROMIUM) as browser, browser.new_context() as context:
        page = context.new_page()
        troubles = []
        page.on("pageerror", troubles.append)
        page.on("console", lambda message: "status of 422" in message.text or troubles.append(message.text))
        page.on("request", lambda request: request.url.startswith(address) or troubles.append(request.url))
        yield address, page, troubles


def forget_everything(page, address):
    """Leave the application first, so that nothing of the last test can be saved afterwards."""
    page.goto("about:blank")
    session = page.context.new_cdp_session(page)
    session.send("Storage.clearDataForOrigin", {"origin": address.rstrip("/"), "storageTypes": "all"})
    session.detach()


@pytest.fixture
def page(application):
    """The Nevada manual's example, in the form. Any script error, or request to another host, fails the test."""
    address, page, troubles = application
    forget_everything(page, address)
    troubles.clear()
    page.set_viewport_size({"width": 1366, "height": 800})
    page.goto(address)
    page.select_option("#example", "nevada-manual")
    page.select_option("#base", "aashto-2007")
    expect(page.locator('#result [data-check="rotation.uplift_along"]')).to_have_class("fail")
    expect(page.locator("[aria-busy]")).to_have_count(0)
    yield page
    assert troubles == []
