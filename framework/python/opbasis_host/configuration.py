"""From a path, a text or a dict to what the host reads. A dict becomes JSON, which is YAML too."""

from __future__ import annotations

import json
import numbers
import os
import re
from collections.abc import Iterable, Iterator, Mapping
from fractions import Fraction
from pathlib import Path
from typing import Any, Union

from . import _core, arguments
from .errors import InputError, add_note
from .exact import ComplexFraction, exact, to_json
from .operators import Operator
from .plugins import Plugin

Configuration = Union[arguments.PathLike, Mapping[str, Any]]
"""The path of a YAML file, YAML of more than one line, or a dict with the same keys."""


def shipped(name: str) -> Path:
    """The file of a theory that comes with the package, such as "staggered"."""
    directory = Path(_core.__file__).parent / "configs"
    files = {file.stem: file for file in sorted(directory.glob("*.yaml"))}
    if name not in files:
        raise InputError(f"no shipped theory is called {name!r}; there are {', '.join(files)}")
    return files[name]


class Source:
    """A configuration as the host takes it.

    Attributes:
        content: YAML, or the file that holds it.
        plugins: Those in Python that it holds, or that were given with it.
    """

    def __init__(self, configuration: Configuration, plugins: Iterable[Plugin]) -> None:
        self.plugins: list[Plugin] = []
        for plugin in arguments.listed(plugins):
            if not isinstance(plugin, Plugin):
                raise InputError(
                    f"plugins: expected a Plugin, found {plugin!r}; the name of a plugin file "
                    "belongs in the configuration"
                )
            self._add(plugin)

        self._is_dict = isinstance(configuration, Mapping)
        self.content: str | Path
        if isinstance(configuration, Mapping):
            self.content = arguments.text("the configuration", self._as_json(configuration))
        elif isinstance(configuration, str) and "\n" in configuration:
            self.content = arguments.text("the configuration", configuration)
        else:
            self.content = arguments.path("the configuration", configuration)

    def _add(self, plugin: Plugin) -> None:
        if plugin not in self.plugins:
            self.plugins.append(plugin)

    def _as_json(self, configuration: Mapping[str, Any]) -> str:
        try:
            return json.dumps(configuration, indent=2, ensure_ascii=False, default=self._plain)
        except (TypeError, ValueError, RecursionError) as error:
            raise InputError(f"the configuration cannot be read: {error}") from None

    def _plain(self, value: object) -> object:
        """For what JSON lacks."""
        if isinstance(value, Plugin):
            self._add(value)
            return value.name
        if isinstance(value, Operator):
            return value.text
        if isinstance(value, numbers.Integral):
            return int(value)
        if isinstance(value, Fraction):
            return str(value)
        if isinstance(value, (complex, ComplexFraction)):
            return to_json(exact(value))
        if isinstance(value, os.PathLike):
            return os.fspath(value)
        if isinstance(value, Mapping):
            return dict(value)
        if isinstance(value, Iterable) and not isinstance(value, (set, frozenset, bytes)):
            return list(value)
        raise TypeError(
            f"it holds {value!r}, which is no text, number, list or dict; "
            "the parts of a Plugin go by their names"
        )

    def name_places(self, error: InputError) -> None:
        """A message names lines of the JSON, which the author of a dict has never seen."""
        if not self._is_dict:
            return
        places = list(_place_of_each_line(json.loads(str(self.content)), "the dict"))
        for number in sorted({int(n) for n in re.findall(r"configuration:(\d+)", str(error))}):
            if 1 <= number <= len(places):
                add_note(error, f"Line {number} is {places[number - 1]}.")


def _place_of_each_line(value: object, place: str) -> Iterator[str]:
    """With `indent`, JSON has a line for each value, and one more to close a list or a dict."""
    yield place
    if isinstance(value, (dict, list)) and value:
        for key in value if isinstance(value, dict) else range(len(value)):
            yield from _place_of_each_line(value[key], f"{place.removeprefix('the dict')}[{key!r}]")
        yield place
