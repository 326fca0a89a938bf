"""Exact matrices: those of an irrep, and changes of basis."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from fractions import Fraction
from typing import Any

from .errors import InputError
from .exact import Exact, Scalar, exact, latex
from .optional import optional_package


class Matrix(Sequence[tuple[Exact, ...]]):
    """A matrix of exact numbers. It is a sequence of rows, and `m[i, j]` is an entry."""

    def __init__(self, rows: Iterable[Iterable[Scalar]], columns: int = 0) -> None:
        """`columns` gives the width of a matrix that has no row."""
        self._rows = tuple(tuple(exact(entry) for entry in row) for row in rows)
        self._columns = len(self._rows[0]) if self._rows else columns
        if any(len(row) != self._columns for row in self._rows):
            raise InputError("the rows of a matrix must have one length")

    @classmethod
    def from_sparse(cls, rows: Iterable[Mapping[int, Exact]], columns: Sequence[int]) -> Matrix:
        """Each row gives its entries that are not zero, by the names in `columns`."""
        return cls(([row.get(name, 0) for name in columns] for row in rows), len(columns))

    @property
    def shape(self) -> tuple[int, int]:
        """The numbers of rows and of columns."""
        return len(self._rows), self._columns

    def to_sympy(self) -> Any:
        """A `sympy.Matrix`, which is exact too."""
        entries = [entry for row in self._rows for entry in row]
        return optional_package("sympy").Matrix(*self.shape, entries)

    def to_numpy(self, dtype: Any = None) -> Any:
        """A NumPy array of floats, or of complex numbers if need be. `object` keeps it exact."""
        if dtype is None:
            is_real = all(entry.imag == 0 for row in self._rows for entry in row)
            dtype = float if is_real else complex
        return optional_package("numpy").array(self._rows, dtype=dtype).reshape(self.shape)

    def __len__(self) -> int:
        return len(self._rows)

    def __getitem__(self, index: Any) -> Any:
        if isinstance(index, tuple):
            row, column = index
            return self._rows[row][column]
        return self._rows[index]

    def __eq__(self, other: object) -> bool:
        if isinstance(other, (Matrix, list, tuple)):
            return [list(row) for row in self] == [_as_list(row) for row in other]
        return NotImplemented

    def __hash__(self) -> int:
        return hash(self._rows)

    @property
    def T(self) -> Matrix:
        """The transpose."""
        return Matrix(([row[k] for row in self] for k in range(self._columns)), len(self))

    def __matmul__(self, other: Matrix) -> Matrix:
        if not isinstance(other, Matrix):
            return NotImplemented
        if self.shape[1] != other.shape[0]:
            raise InputError(f"matrices of the shapes {self.shape} and {other.shape} do not fit")
        columns = other.T
        return Matrix(([_dot(row, column) for column in columns] for row in self), len(columns))

    def __repr__(self) -> str:
        rows = ("[" + ", ".join(map(str, row)) + "]" for row in self._rows)
        return "[" + ",\n ".join(rows) + "]"

    def _repr_latex_(self) -> str:
        rows = r" \\ ".join(" & ".join(map(latex, row)) for row in self._rows)
        return rf"$\begin{{pmatrix}} {rows} \end{{pmatrix}}$"


def _as_list(row: object) -> object:
    return list(row) if isinstance(row, tuple) else row


def _dot(row: Sequence[Exact], column: Sequence[Exact]) -> Exact:
    total: Exact = Fraction(0)
    for left, right in zip(row, column):
        if left and right:
            total = total + left * right
    return total
