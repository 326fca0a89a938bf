"""The operators that a user gives to a result."""

from __future__ import annotations

import os
import re
from collections.abc import Iterable, Iterator
from contextlib import contextmanager

from . import _core, arguments
from .errors import InputError, UnreadableOperator, add_note
from .operators import Operator

# What Python makes of \alpha, \bar, \frac, \nu, \rho, \tau and \vec in a plain string.
_LOST_BACKSLASH = re.compile(r"[\a\b\f\n\r\t\v][a-z]")


def is_file(entry: object) -> bool:
    """As on the command line, a text is a file if there is one of that name."""
    return isinstance(entry, os.PathLike) or (isinstance(entry, str) and os.path.exists(entry))


def as_input(operator: object) -> _core.LinearCombination | str:
    """An Operator or a text, as the host takes it."""
    if isinstance(operator, Operator):
        return operator._value
    return arguments.text("the operator", operator)


def require_one(count: int, method_for_several: str) -> None:
    """Refuses a text that stands for several operators."""
    if count != 1:
        raise InputError(
            f"this stands for {count} operators, since it has a free index; "
            f"{method_for_several} takes it"
        )


@contextmanager
def hint_on_backslashes(inputs: Iterable[object]) -> Iterator[None]:
    """Adds a hint if an input that cannot be read looks like LaTeX in a plain string."""
    try:
        yield
    except UnreadableOperator as error:
        if any(isinstance(text, str) and _LOST_BACKSLASH.search(text) for text in inputs):
            add_note(error, 'LaTeX needs a raw string, as in r"\\bar\\Psi \\Psi".')
        raise
