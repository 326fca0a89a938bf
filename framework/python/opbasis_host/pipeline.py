"""Running and checking configurations, and importing those of the Python package opbasis."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from pathlib import Path
from typing import TypeVar

from . import _core, arguments
from .answers import Calls
from .arguments import Dimension, PathLike
from .configuration import Configuration, Source
from .errors import InputError
from .plugins import Plugin
from .progress import Progress
from .results import Results, results_of
from .work import perform, tell

Answer = TypeVar("Answer")

_MOST_THREADS = 4096


def run(
    configuration: Configuration,
    *,
    dimension: Dimension | Iterable[Dimension] | None = None,
    catalogue: PathLike | None = None,
    fresh: bool = False,
    threads: int | None = None,
    plugins: Iterable[Plugin] = (),
    plugin_path: PathLike | Iterable[PathLike] = (),
    progress: Progress = None,
    max_basis_size: int | None = None,
    max_group_order: int | None = None,
    max_file_size: int | None = None,
) -> Results:
    """Runs a pipeline, and returns a list with the results of the steps that are not quiet.

    Ctrl-C stops it, and other Python threads go on while it works.

    Args:
        configuration: The path of a YAML file, YAML of more than one line, or a dict.
        dimension: One or several, which replace the dimensions of the steps.
        catalogue: The file in which results are looked up and recorded. By default there is none.
        fresh: Computes again what the catalogue already holds.
        threads: How many threads work. By default all cores.
        plugins: Plugins in Python. One that the configuration does not list goes to every model.
        plugin_path: Directories in which to look for plugin files first.
        progress: False shows none. A function is called with what is being done, and the fraction
            of that which is finished. By default it shows in a terminal or a notebook.
        max_basis_size: The most operators that a basis may have off shell.
        max_group_order: The most elements that a group may have.
        max_file_size: The most bytes that a file may have.

    Raises:
        InputError: There is a fault in the configuration, or in a plugin.
    """
    options = _options(
        dimension=dimension,
        catalogue=catalogue,
        plugin_path=plugin_path,
        max_basis_size=max_basis_size,
        max_group_order=max_group_order,
        max_file_size=max_file_size,
    )
    options.fresh = bool(fresh)
    if threads is not None:
        options.threads = arguments.whole_number("threads", threads, 1, _MOST_THREADS)
    return results_of(_hand_over(_core.run, Source(configuration, plugins), options, progress))


def check(
    configuration: Configuration,
    *,
    dimension: Dimension | Iterable[Dimension] | None = None,
    plugins: Iterable[Plugin] = (),
    plugin_path: PathLike | Iterable[PathLike] = (),
    max_basis_size: int | None = None,
    max_group_order: int | None = None,
    max_file_size: int | None = None,
) -> str:
    """Validates a configuration without computing, and describes its models and steps.

    The arguments are those of `run`.
    """
    options = _options(
        dimension=dimension,
        plugin_path=plugin_path,
        max_basis_size=max_basis_size,
        max_group_order=max_group_order,
        max_file_size=max_file_size,
    )
    return _hand_over(_core.describe, Source(configuration, plugins), options, None)


def import_model(file: PathLike, *, plugin_path: PathLike | Iterable[PathLike] = ()) -> str:
    """Translates a `.in` model file of the Python package opbasis to YAML, which `run` takes.

    It warns of the names that no plugin file provides. A Plugin in Python can provide them.
    """
    path, options = arguments.path("file", file), _options(plugin_path=plugin_path)
    yaml, lacking = perform(lambda task: _core.import_model(task, path, options))
    if lacking:
        tell(lacking)
    return yaml


def import_archive(
    file: PathLike,
    *,
    catalogue: PathLike | None = None,
    plugin_path: PathLike | Iterable[PathLike] = (),
    max_file_size: int | None = None,
) -> Results:
    """Reads and checks a `.basis` archive of the Python package opbasis: a result a dimension."""
    path = arguments.path("file", file)
    options = _options(catalogue=catalogue, plugin_path=plugin_path, max_file_size=max_file_size)
    return results_of(perform(lambda task: _core.import_archive(task, path, options)))


def plugin_files(plugin_path: PathLike | Iterable[PathLike] = ()) -> dict[str, Path]:
    """The compiled plugins that a configuration can name, with the file of each."""
    return _core.available_plugins(_options(plugin_path=plugin_path).plugin_path)


def _options(
    *,
    plugin_path: PathLike | Iterable[PathLike],
    dimension: Dimension | Iterable[Dimension] | None = None,
    catalogue: PathLike | None = None,
    **limits: int | None,
) -> _core.RunOptions:
    options = _core.RunOptions()
    options.dimensions = arguments.dimensions(dimension)
    options.plugin_path = [arguments.path("plugin_path", d) for d in arguments.listed(plugin_path)]
    options.limits = arguments.limits(**limits)
    if catalogue is not None:
        options.catalogue = arguments.path("catalogue", catalogue)
    return options


def _hand_over(
    to_host: Callable[
        [_core.Task, str | Path, _core.RunOptions, Sequence[_core.OwnPlugin]], Answer
    ],
    source: Source,
    options: _core.RunOptions,
    progress: Progress,
) -> Answer:
    """An error that began in a plugin's code keeps the traceback of that as its cause."""
    calls = Calls()
    plugins = [plugin._for_host(calls) for plugin in source.plugins]
    try:
        return perform(
            lambda task: to_host(task, source.content, options, plugins), progress, calls.interrupt
        )
    except InputError as error:
        source.name_places(error)
        raise error.with_traceback(None) from calls.first_error
