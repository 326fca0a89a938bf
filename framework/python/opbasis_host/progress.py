"""Showing how far long work has come, in a terminal or in a notebook."""

from __future__ import annotations

import shutil
import sys
import time
from collections.abc import Callable
from typing import Any, Union

Progress = Union[bool, Callable[[str, float], object], None]
"""How to show progress.

None shows it in a terminal or a notebook, True on any standard error, and False nowhere. A function
is called instead, with what is being done and the fraction of that which is finished.
"""

# Work that is over sooner is not worth a line.
_QUIET_SECONDS = 1.0


class Display:
    """Shows nothing."""

    def update(self, work: str, fraction: float) -> None:
        """Is called several times a second."""

    def close(self) -> None:
        """Takes away what was shown."""


class _Callback(Display):
    def __init__(self, function: Callable[[str, float], object]) -> None:
        self._function = function

    def update(self, work: str, fraction: float) -> None:
        self._function(work, fraction)


class _TimeLeft:
    """Estimates when a piece of work will end, from its pace so far. Times are in seconds."""

    def __init__(self) -> None:
        self._work = ""
        self._first_fraction = 0.0
        self._first_time = 0.0

    def after(self, work: str, fraction: float, now: float) -> str:
        """As in ", about 3 min left". Empty while it is too early to tell."""
        if work != self._work or fraction < self._first_fraction or self._first_fraction == 0:
            self._work, self._first_fraction, self._first_time = work, fraction, now
        done = fraction - self._first_fraction
        taken = now - self._first_time
        if done < 0.005 or taken < 2 or fraction >= 1:
            return ""
        left = taken * (1 - fraction) / done
        if left < 100:
            return f", about {max(left, 1):.0f} s left"
        if left < 6000:
            return f", about {left / 60:.0f} min left"
        return f", about {left / 3600:.0f} h left"


class _Line(Display):
    """One line of text that is drawn again and again."""

    def __init__(self) -> None:
        self._start = time.monotonic()
        self._shown = ""
        self._time_left = _TimeLeft()

    def update(self, work: str, fraction: float) -> None:
        seconds = time.monotonic() - self._start
        line = f"[{seconds:.0f} s] {work}" + (f" {fraction:.0%}" if 0 < fraction < 1 else "")
        line += self._time_left.after(work, fraction, seconds)
        if seconds >= _QUIET_SECONDS:
            self._show(line)

    def close(self) -> None:
        self._show("")

    def _show(self, line: str) -> None:
        if line != self._shown:
            self._draw(line)
            self._shown = line

    def _draw(self, line: str) -> None:
        raise NotImplementedError


class _TerminalLine(_Line):
    def _draw(self, line: str) -> None:
        width = shutil.get_terminal_size().columns - 1
        blanks = " " * len(self._shown[:width])
        print(f"\r{blanks}\r{line[:width]}", end="", file=sys.stderr, flush=True)


class _NotebookLine(_Line):
    _handle: Any = None

    def _draw(self, line: str) -> None:
        content = {"text/plain": line}
        if self._handle is None:
            display = sys.modules["IPython.display"].display
            self._handle = display(content, raw=True, display_id=True)
        else:
            self._handle.update(content, raw=True)


def _is_in_notebook() -> bool:
    if "IPython.display" not in sys.modules:
        return False
    return hasattr(sys.modules["IPython"].get_ipython(), "kernel")


def display_for(progress: Progress) -> Display:
    """What shows progress in the way that was asked for."""
    if callable(progress):
        return _Callback(progress)
    if progress is not None and not progress:
        return Display()
    if _is_in_notebook():
        return _NotebookLine()
    is_terminal = sys.stderr is not None and sys.stderr.isatty()
    return _TerminalLine() if progress or is_terminal else Display()
