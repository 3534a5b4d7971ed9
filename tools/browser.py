"""The application and a browser to drive it, for the tests and the benchmark."""

import re
import shutil
import subprocess
import sys
from collections.abc import Iterator
from contextlib import contextmanager

from playwright.sync_api import Browser, sync_playwright

_WHOLE_BROWSERS = ("chromium", "chromium-browser", "google-chrome")
# The same engine with no window around it. It takes a third less processor time, so the tests prefer it.
_SHELL = shutil.which("chromium-headless-shell")
CHROMIUM = next(filter(None, map(shutil.which, _WHOLE_BROWSERS)), _SHELL)
LIGHTEST_CHROMIUM = _SHELL or CHROMIUM


@contextmanager
def served() -> Iterator[str]:
    """Run `rulecheck serve` on a free port, and give its address."""
    command = [sys.executable, "-m", "rulecheck", "serve", "--port", "0", "--no-open"]
    with subprocess.Popen(command, stderr=subprocess.PIPE, text=True) as server:
        try:
            assert server.stderr is not None
            first_line = server.stderr.readline()
            address = re.search(r"http://\S+", first_line)
            if not address:
                raise RuntimeError(f"the server did not start: {first_line}")
            yield address[0]
        finally:
            server.terminate()
            _, log = server.communicate()
            sys.stderr.write(log)


@contextmanager
def chromium(executable: str | None = CHROMIUM) -> Iterator[Browser]:
    with sync_playwright() as playwright, playwright.chromium.launch(executable_path=executable) as browser:
        yield browser
