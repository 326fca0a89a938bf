"""The packages that only a conversion needs."""

import importlib
from typing import Any


def optional_package(name: str) -> Any:
    """Imports SymPy, NumPy or pandas, or says that it is missing."""
    try:
        return importlib.import_module(name)
    except ImportError as error:
        raise ImportError(f"this conversion needs the package {name}: {error}") from error
