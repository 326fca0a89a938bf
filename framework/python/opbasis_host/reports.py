"""The answers of `reduce_all`, `compare` and `verify`. Each prints as the command's does."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from functools import cached_property
from typing import NamedTuple

from . import _core, typeset
from .exact import Exact
from .matrix import Matrix
from .operators import ListedOperator, Operators

Coefficients = dict[int, Exact]
"""A linear combination of the members of a list: the coefficients that are not 0, by position."""


def on_basis(coefficients: Mapping[int, Exact], operators: Operators) -> Coefficients:
    """Without the operators that count as zero."""
    return {k: value for k, value in coefficients.items() if operators[k].role == "basis"}


class Reduction:
    """A list of operators X[0], X[1], … in terms of a basis. Print and messages count them from 1.

    Attributes:
        coefficients: Each X on the basis, as {position: coefficient}.
        off_shell_coefficients: The same with the operators that count as zero.
        is_basis: Whether the list is a basis too.
        missing: The positions of the basis operators that would complete the list.
        relations: The combinations of the list that count as zero, as {k: coefficient of X[k]}.
        remarks: How an operator had to be changed first, as by a Fierz transformation.
    """

    def __init__(
        self, reduction: _core.Reduction, record: _core.Record, operators: Operators
    ) -> None:
        assert reduction.audit is not None
        self._reduction = reduction
        self._record = record
        self._inverse = reduction.audit.inverse
        self._positions = [op.position for op in operators if op.role == "basis"]
        self.off_shell_coefficients = reduction.operators
        self.coefficients = [on_basis(each, operators) for each in self.off_shell_coefficients]
        self.missing = reduction.audit.missing
        self.relations = reduction.audit.relations
        self.is_basis = not self.missing and not self.relations
        self.remarks = reduction.remarks

    @cached_property
    def matrix(self) -> Matrix:
        """The change of basis A in X[k] = Σⱼ A[k, j] result.basis[j]."""
        return Matrix.from_sparse(self.coefficients, self._positions)

    @cached_property
    def inverse(self) -> Matrix | None:
        """B in result.basis[j] = Σₖ B[j, k] X[k]. None if operators are `missing`."""
        if self.missing:
            return None
        rows = [self._inverse[position] for position in self._positions]
        return Matrix.from_sparse(rows, range(len(self.coefficients)))

    def __repr__(self) -> str:
        return self._reduction.report(self._record).rstrip()


class Extra(NamedTuple):
    """An `operator` of one basis, and the `reason` why the other lacks it."""

    operator: ListedOperator
    reason: str


class Comparison:
    """What each of two bases has beyond the other.

    Attributes:
        only_in_first: The operators of the first basis that the second does not span.
        only_in_second: The same the other way round.
        same_span: Whether there are none of either.
    """

    def __init__(
        self,
        comparison: _core.Comparison,
        records: tuple[_core.Record, _core.Record],
        operators: tuple[Operators, Operators],
    ) -> None:
        self._comparison = comparison
        self._records = records
        self.only_in_first = _extras(comparison.only_in_first, operators[0])
        self.only_in_second = _extras(comparison.only_in_second, operators[1])
        self.same_span = not self.only_in_first and not self.only_in_second

    def __repr__(self) -> str:
        return self._comparison.report(*self._records).rstrip()

    def _repr_markdown_(self) -> str:
        parts = []
        for record, extras in zip(self._records, (self.only_in_first, self.only_in_second)):
            parts.append(f"**Only in {typeset.prose(record.title())}:** {len(extras)}")
            for operator, reason in extras[: typeset.MOST_SHOWN]:
                parts.append(f"{operator._markdown_line()} (in the other, {typeset.prose(reason)})")
            if len(extras) > typeset.MOST_SHOWN:
                parts.append("…")
        return typeset.paragraphs(parts)


def _extras(reasons: Mapping[int, str], operators: Operators) -> list[Extra]:
    return [Extra(operators[position], reason) for position, reason in reasons.items()]


class Check(NamedTuple):
    """One check of a basis. Its `finding` says what was checked, or what is wrong."""

    name: str
    finding: str
    passed: bool


class Verification:
    """The checks of a basis on random explicit fields. It is true if all of them passed.

    Attributes:
        checks: Each with its name and finding.
        passed: Whether all passed.
    """

    def __init__(self, checks: Sequence[_core.Check], record: _core.Record) -> None:
        self._report = _core.report_checks(record, checks)
        self.checks = [Check(check.name, check.finding, check.passed) for check in checks]
        self.passed = _core.all_passed(checks)

    def __bool__(self) -> bool:
        return self.passed

    def __repr__(self) -> str:
        return self._report.rstrip()
