"""The SQLite file in which results are kept."""

from __future__ import annotations

import builtins
import os
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from . import _core, arguments
from .arguments import Dimension, PathLike
from .errors import DamagedResult, InputError
from .operators import Operator
from .results import Result, Results, results_of
from .work import perform


class Match(NamedTuple):
    """A `result` that holds what was sought, and the `positions` at which it does."""

    result: Result
    positions: list[int]


class Catalogue:
    """A file of results, which `run` and the command line record in. None of this needs a plugin.

    A *reference* is a result's id, a start of it that no other id has, or "NAME:DIMENSION" or
    "NAME" for what the last run gave under that name. A file that does not exist reads as empty.

    Attributes:
        path: The file.
    """

    def __init__(self, path: PathLike | None = None) -> None:
        """By default it is the command line's file: $OPBASIS_CATALOGUE, or else opbasis.db."""
        usual = os.environ.get("OPBASIS_CATALOGUE") or "opbasis.db"
        self.path = arguments.path("catalogue", usual if path is None else path).absolute()

    def get(self, reference: str) -> Result:
        """One result. `catalogue[reference]` is the same."""
        return results_of([self._record(_reference(reference))])[0]

    def list(
        self,
        *,
        name: str = "",
        plugin: str = "",
        step: str = "",
        target: str = "",
        dimension: Dimension | Iterable[Dimension] | None = None,
        certified: bool | None = None,
    ) -> Results:
        """The results that pass these filters, oldest first. `name` can have the wildcards * and ?.

        The operators of each are read when they are first needed.
        """
        chosen = _filter(dimension, certified, name=name, plugin=plugin, step=step, target=target)
        summaries = perform(lambda task: _core.list_records(task, self.path, chosen))
        return results_of(summaries, self._record)

    def search(
        self,
        *,
        template: str | None = None,
        operator: Operator | str | None = None,
        name: str = "",
        plugin: str = "",
        step: str = "",
        target: str = "",
        dimension: Dimension | Iterable[Dimension] | None = None,
        certified: bool | None = None,
    ) -> builtins.list[Match]:
        """The results that hold operators of a `template`, or a multiple of an `operator`.

        The other arguments are the filters of `list`.
        """
        if (template is None) == (operator is None):
            raise InputError("search needs either a template or an operator")
        chosen = _filter(dimension, certified, name=name, plugin=plugin, step=step, target=target)
        if template is not None:
            search, sought = _core.search_template, arguments.text("template", template)
        else:
            written = operator.text if isinstance(operator, Operator) else operator
            search, sought = _core.search_operator, arguments.text("operator", written)
        matches = perform(lambda task: search(task, self.path, sought, chosen))
        results = results_of([match.record for match in matches], self._record)
        return [Match(result, match.positions) for result, match in zip(results, matches)]

    def delete(self, *results: Result | str) -> builtins.list[str]:
        """Removes all of these results or references, or none of them. It returns their ids."""
        checked = [_reference(result) for result in results]
        return [*perform(lambda task: _core.remove_records(task, self.path, checked))]

    def merge(self, *others: PathLike) -> int:
        """Adds the results of other catalogues, and returns how many are new."""
        files = [arguments.path("catalogue", other) for other in others]
        return perform(lambda task: _core.merge_catalogues(task, self.path, files))

    def _record(self, reference: str) -> _core.Record:
        return perform(lambda task: _core.get_record(task, self.path, reference))

    def __getitem__(self, reference: str) -> Result:
        return self.get(reference)

    def __contains__(self, result: Result | str) -> bool:
        self.list()  # A file that cannot be read is an error, and no answer.
        reference = _reference(result)
        try:
            self._record(reference)
        except InputError as error:
            return isinstance(error, DamagedResult)
        return True

    def __iter__(self) -> Iterator[Result]:
        return iter(self.list())

    def __len__(self) -> int:
        return len(self.list())

    def __fspath__(self) -> str:
        return str(self.path)

    def __repr__(self) -> str:
        return f"Catalogue({str(self.path)!r})"


def _reference(result: Result | str) -> str:
    return result.id if isinstance(result, Result) else arguments.text("the reference", result)


def _filter(
    dimension: Dimension | Iterable[Dimension] | None, certified: bool | None, **texts: str
) -> _core.Filter:
    chosen = _core.Filter()
    chosen.dimensions = arguments.dimensions(dimension)
    chosen.certified = None if certified is None else bool(certified)
    for name, value in texts.items():
        setattr(chosen, name, arguments.text(name, value))
    return chosen
