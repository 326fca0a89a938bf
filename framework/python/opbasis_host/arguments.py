"""Checking the arguments that several functions take."""

from __future__ import annotations

import numbers
import os
from collections.abc import Iterable
from fractions import Fraction
from pathlib import Path
from typing import Any, Union

from . import _core
from .errors import InputError
from .exact import rational

PathLike = Union[str, "os.PathLike[str]"]
Dimension = Union[int, Fraction, str]

_LARGEST = 2**63 - 1


def listed(value: Any) -> list[Any]:
    """A list of what is given. None is a list of none, and a single thing a list of one."""
    if value is None:
        return []
    return list(value) if isinstance(value, Iterable) and not isinstance(value, str) else [value]


def whole_number(name: str, value: object, least: int = 0, most: int = _LARGEST) -> int:
    """The argument called `name`, which must lie from `least` to `most`."""
    if not isinstance(value, numbers.Integral) or not least <= int(value) <= most:
        raise InputError(f"{name}: expected a whole number from {least} to {most}, found {value!r}")
    return int(value)


def text(name: str, value: object) -> str:
    """The argument called `name`, which must be a text that UTF-8 can hold."""
    if not isinstance(value, str):
        raise InputError(f"{name}: expected a text, found {value!r}")
    try:
        value.encode()
    except UnicodeEncodeError as error:
        raise InputError(f"{name}: this is no valid text: {error}") from None
    return value


def path(name: str, value: object) -> Path:
    """The argument called `name`, which must name a file or a directory."""
    if not isinstance(value, (str, os.PathLike)) or not os.fspath(value) or "\0" in str(value):
        raise InputError(f"{name}: expected a path, found {value!r}")
    return Path(os.path.expanduser(value))


def dimensions(value: Dimension | Iterable[Dimension] | None) -> list[Fraction]:
    """One mass dimension, several, or none."""
    given = listed(value)
    if value is not None and not given:
        raise InputError("dimension: the list is empty")
    try:
        return [rational(dimension) for dimension in given]
    except InputError as error:
        raise InputError(f"dimension: {error}") from None


def limits(**given: int | None) -> _core.Limits:
    """The usual limits, but for those that are given."""
    chosen = _core.Limits()
    for name, value in given.items():
        if value is not None:
            setattr(chosen, name, whole_number(name, value))
    return chosen
