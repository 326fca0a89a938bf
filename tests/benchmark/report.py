"""Times an HTML report in headless Chromium: python3 tests/benchmark/report.py FILE...

It prints a row of the table in docs/reference/performance.md for each file.
"""

import pathlib
import statistics
import sys

sys.dont_write_bytecode = True
sys.path.insert(0, str(pathlib.Path(__file__).parents[1] / "application" / "output"))
from chromium import Browser, Page  # noqa: E402 (the path is set above)

RUNS = 5

# Each measurement ends with a frame in which all operators in the window are typeset.
TOOLS = """
  window.frameDrawn = () => new Promise(next => requestAnimationFrame(() => setTimeout(next)));
  window.isInWindow = element => {
    const box = element.getBoundingClientRect();
    return box.bottom > 0 && box.top < innerHeight;
  };
  window.batches = [...document.querySelectorAll(".batch")];
  window.isWindowTypeset = () => batches.filter(isInWindow)
    .flatMap(batch => [...batch.children]).filter(isInWindow)
    .every(row => row.querySelector(".typeset"));
  window.timeOf = async action => {
    const start = performance.now();
    action();
    do {
      await frameDrawn();
    } while (!isWindowTypeset());
    return performance.now() - start;
  };
  window.setFilter = (name, value) => {
    const form = document.querySelector("form");
    form.elements[name].value = value;
    form.dispatchEvent(new Event("input"));
  }"""


def one_run(file):
    """Milliseconds to load, to jump, to scroll by a window, and for the slowest of four filters."""
    with Browser() as browser:
        page = Page(browser, file)
        page.load()
        load = page.value(TOOLS + "; timeOf(() => {}).then(() => performance.now())")
        page.settle()
        jump = page.value("timeOf(() => scrollTo(0, document.body.scrollHeight / 2))")
        scrolls = [page.value("timeOf(() => scrollBy(0, innerHeight))") for _ in range(20)]
        filters = [page.value(f"timeOf(() => setFilter('{name}', '{value}'))")
                   for name, value in [("role", "basis"), ("role", ""),
                                       ("template", "F.F"), ("template", "")]]
        return load, jump, statistics.mean(scrolls), max(filters)


def main(*files):
    print("| File | Operators | Size | Load | Jump | Scroll | Filter |")
    for file in map(pathlib.Path, files):
        runs = [one_run(file) for _ in range(RUNS)]
        times = [f"{statistics.median(column):.0f} ms" for column in zip(*runs)]
        operators = file.read_bytes().count(b"<div class=operator ")
        size = f"{file.stat().st_size / 1e6:.1f} MB"
        print("|", " | ".join([file.name, str(operators), size, *times]), "|")


if __name__ == "__main__":
    main(*sys.argv[1:])
