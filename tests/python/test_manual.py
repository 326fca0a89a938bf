"""Follows the Python on each page of the manual from top to bottom.

    ```python   is run
    ```pycon    is a session, which must print what it shows; … stands for a part that is left out
"""

import doctest
import re

import pytest

from support import SOURCE

BLOCK = re.compile(r"^```(python|pycon)\n(.*?)^```", re.MULTILINE | re.DOTALL)
PAGES = [SOURCE / "README.md", *sorted((SOURCE / "docs").rglob("*.md"))]


@pytest.mark.parametrize(
    "page", [page for page in PAGES if BLOCK.search(page.read_text())], ids=lambda page: page.stem
)
def test_the_page_does_what_it_says(page):
    names = {}
    runner = doctest.DocTestRunner(verbose=False, optionflags=doctest.ELLIPSIS)
    for language, code in BLOCK.findall(page.read_text()):
        if language == "python":
            exec(code, names)
            continue
        session = doctest.DocTestParser().get_doctest(code.replace("…", "..."), names, "", None, 0)
        failed, attempted = runner.run(session, clear_globs=False)
        assert attempted > 0 and failed == 0
        names = session.globs
