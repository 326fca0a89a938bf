"""Doing long work so that Ctrl-C stops it.

Python handles a signal only in its main thread, and only between two of its own instructions. So
the library works in another thread, without the interpreter's lock, while the caller waits here. It
shows the progress and passes on the notices. If the wait ends in an exception, the work is told to
stop.
"""

from __future__ import annotations

import sys
import threading
import warnings
from collections.abc import Callable
from concurrent.futures import Future, wait
from types import FrameType
from typing import TypeVar

from . import _core
from .errors import Notice
from .progress import Progress, display_for

Answer = TypeVar("Answer")

_SECONDS_BETWEEN_LOOKS = 0.1


def perform(
    work: Callable[[_core.Task], Answer],
    progress: Progress = None,
    interrupt: Callable[[], None] = lambda: None,
) -> Answer:
    """Returns what `work` does. `interrupt` stops the Python code that it may be calling."""
    task = _core.Task()
    outcome: Future[Answer] = Future()

    def run() -> None:
        try:
            outcome.set_result(work(task))
        except BaseException as error:
            outcome.set_exception(error)

    display = display_for(progress)
    worker = threading.Thread(target=run, name="opbasis_host")
    try:
        worker.start()
        is_over = False
        while not is_over:
            is_over = bool(wait([outcome], _SECONDS_BETWEEN_LOOKS).done)
            for notice in task.take_notices():
                display.close()
                tell(notice)
            display.update(*(task.progress() or ("working", 0.0)))
    except BaseException:
        task.stop()
        interrupt()
        if worker.ident is not None:
            worker.join()
        raise
    finally:
        display.close()
    return outcome.result()


def tell(notice: str) -> None:
    """Warns with a Notice that names the user's line, and none of the package."""
    depth = 1
    frame: FrameType | None = sys._getframe()
    while frame is not None and frame.f_globals.get("__package__") == __package__:
        frame = frame.f_back
        depth += 1
    warnings.warn(notice, Notice, stacklevel=depth)
