"""From a keystroke in the form to the painted result."""

import statistics

from benchmarks.timing import report
from tools.browser import CHROMIUM, chromium, served

_EDIT = """async (text) => {
  const input = document.getElementById("field-live_load");
  const shown = new Promise((done) => new MutationObserver((_, observer) => done(observer.disconnect()))
    .observe(document.getElementById("result"), { childList: true }));
  const start = performance.now();
  input.value = text;
  input.dispatchEvent(new Event("input", { bubbles: true }));
  await shown;
  await new Promise((done) => requestAnimationFrame(() => setTimeout(done)));
  return performance.now() - start;
}"""
_BARE = """async () => {
  const start = performance.now();
  await (await fetch("/static/icon.svg")).text();
  await new Promise((done) => requestAnimationFrame(() => setTimeout(done)));
  return performance.now() - start;
}"""


def run() -> list[bool]:
    if not CHROMIUM:
        print("MISS an edit in the browser: there is no Chromium on PATH")
        return [False]
    results = []
    with served() as address, chromium() as browser:
        page = browser.new_page()
        page.goto(address)
        for example in ("steel-reinforced-a", "nevada-detailed"):
            page.select_option("#example", example)
            page.wait_for_timeout(2000)
            pairs = [(page.evaluate(_EDIT, str(load)), page.evaluate(_BARE)) for load in range(40, 80)]
            edit, bare = map(statistics.median, zip(*pairs, strict=True))
            note = f"median of {len(pairs)}; {edit:.0f} ms and {bare:.0f} ms"
            results.append(report(f"an edit to {example}, over a bare request and a frame", edit / bare, 3, note))
    return results
