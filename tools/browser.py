"""The application and a browser to drive it, for the tests and the benchmark."""

import re
import shutil
import subprocess
import sys
from collections.abc import Iterator
from contextlib import contextmanager

from playwright.sync_api import Browser, sync_playwright

CHROMIUM = next(
    filter(None, map(shutil.which, ("chromium-headless-shell", "chromium", "chromium-browser", "google-chrome"))), None
)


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
def chromium() -> Iterator[Browser]:
    with sync_playwright() as playwright, playwright.chromium.launch(executable_path=CHROMIUM) as browser:
        yield browser
