"""Operators as values."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass
from fractions import Fraction
from functools import cached_property
from typing import Any, NamedTuple, SupportsIndex, overload

from . import _core, typeset
from .arguments import whole_number
from .errors import InputError
from .exact import Exact, Scalar, exact, from_json, inverse, is_scalar
from .fields import Json, JsonFields, whole_or_fraction
from .hadrons import HadronProduct, product_from
from .matrix import Matrix
from .native import HoldsNative
from .optional import optional_package
from .work import perform


class Letter(NamedTuple):
    """One letter of the text notation: F[0,1] has the name "F" and the indices ("0", "1")."""

    name: str
    indices: tuple[str, ...]

    def __str__(self) -> str:
        return f"{self.name}[{','.join(self.indices)}]" if self.indices else self.name


@dataclass(frozen=True)
class Term:
    """coefficient · ∂…∂ (factor factor …)

    Attributes:
        coefficient: An exact number.
        text: The term without its coefficient, as in "d[0]<Psi.Gamma[gw].Psi>".
        derivatives: The direction of each total derivative.
        factors: The letters of each bilinear, trace or field without colour. A trace starts with
            the letter `tr`. The derivatives `d` of a factor follow its first letter.
    """

    coefficient: Exact
    text: str
    derivatives: tuple[int, ...]
    factors: tuple[tuple[Letter, ...], ...]


def _term(data: _core.TermData) -> Term:
    factors = tuple(
        tuple(Letter(letter.name, tuple(letter.indices)) for letter in factor)
        for factor in data.factors
    )
    return Term(data.coefficient, data.text, tuple(data.derivatives), factors)


class Operator(HoldsNative):
    """A sum of terms. Get one from a result: from its `basis`, or by its method `operator`.

    Operators add, subtract, scale by exact numbers, and multiply at one point. Two are equal if
    they are equal for all fields: by the product rule, [D,D] = F, the Bianchi identity and the
    model's `identities`. To ask whether they are equal on shell, `reduce` their difference.
    """

    # NumPy's numbers then leave a product with an operator to the operator.
    __array_ufunc__ = None

    def __init__(self, value: _core.LinearCombination) -> None:
        self._given = value

    @property
    def _value(self) -> _core.LinearCombination:
        return self._given

    @property
    def text(self) -> str:
        """In the text notation, with every component."""
        return self._value.text()

    @property
    def formula(self) -> str:
        """In index notation, as in "Σμ (Ψ̄ γμ Ψ)²"."""
        return self._value.formula()

    @property
    def latex(self) -> str:
        """For mathematics mode. It needs only amsmath."""
        return self._value.latex()

    @property
    def terms(self) -> list[Term]:
        """In the order of `text`."""
        return [_term(data) for data in self._value.terms()]

    @property
    def dimension(self) -> int | Fraction | None:
        """The mass dimension. None if there is no term, or if the terms differ in it."""
        return whole_or_fraction(self._value.dimension())

    def __add__(self, other: Operator | int) -> Operator:
        if isinstance(other, Operator):
            return Operator(self._value.plus(other._value))
        if is_scalar(other) and other == 0:  # sum() starts from 0.
            return Operator(self._value)
        return NotImplemented

    __radd__ = __add__

    def __sub__(self, other: Operator | int) -> Operator:
        return self + -other

    def __rsub__(self, other: int) -> Operator:
        return -self + other

    def __neg__(self) -> Operator:
        return self * -1

    def __pos__(self) -> Operator:
        return self

    def __mul__(self, other: Operator | Scalar) -> Operator:
        if isinstance(other, Operator):
            right = other._value
            return Operator(perform(lambda task: self._value.times(task, right)))
        if is_scalar(other):
            return Operator(self._value.scaled(exact(other)))
        return NotImplemented

    __rmul__ = __mul__

    def __truediv__(self, other: Scalar) -> Operator:
        if is_scalar(other):
            return self * inverse(exact(other))
        return NotImplemented

    def __pow__(self, exponent: int) -> Operator:
        power = Operator(self._value)
        for _ in range(whole_number("the exponent", exponent, 1) - 1):
            power = power * self
        return power

    def __eq__(self, other: object) -> bool:
        if isinstance(other, Operator):
            right = other._value
            return perform(lambda task: self._value.equals(task, right))
        if is_scalar(other) and other == 0:
            return perform(self._value.vanishes)
        return NotImplemented

    def __bool__(self) -> bool:
        return self != 0

    def __repr__(self) -> str:
        return self.formula

    def _repr_latex_(self) -> str:
        return f"${self.latex}$"

    def _markdown_line(self) -> str:
        return self._repr_latex_()


class ListedOperator(Operator, JsonFields):
    """An operator as a result lists it.

    Attributes:
        position: Its place among all operators of the result, from 0.
        number: What print calls it: its position, or with `style: literature` one more.
        role: "basis", "eom" or "total_derivative".
        template: The template that it came from.
        note: What sets it apart, such as its row of an irrep. Usually None.
        products: For the step `hadrons`, its terms as a contraction code needs them.
        norm_squared: For that step, the sum of their squared coefficients.
    """

    def __init__(
        self, record: _core.Record, position: int, listed: _core.ResultOperator, further: Json
    ) -> None:
        self._record = record
        self._text = listed.text
        self.position = position
        self.number = record.number(position)
        self.role = listed.role
        self.template = listed.template
        self.note = listed.note or None
        self.products: list[HadronProduct] | None = None
        self.norm_squared: Exact | None = None
        if "products" in further:
            self.products = [product_from(each) for each in further["products"]]
            self.norm_squared = from_json(further["norm_squared"])

    @cached_property
    def _value(self) -> _core.LinearCombination:
        """A large basis has millions of terms, so they are written out only when needed."""
        return _core.LinearCombination(self._record, self.position)

    @property
    def text(self) -> str:
        """In the text notation, with every component."""
        return self._text

    def _markdown_line(self) -> str:
        note = f" ({typeset.prose(self.note)})" if self.note else ""
        return rf"$\mathcal{{O}}_{{{self.number}}} = {self.latex}$" + note


class Operators(list[Any]):
    """A list of operators that typesets itself in a notebook. A Matrix acts on it with `@`."""

    def __init__(self, operators: Iterable[Operator] = ()) -> None:
        super().__init__(operators)

    @overload
    def __getitem__(self, index: SupportsIndex) -> ListedOperator: ...

    @overload
    def __getitem__(self, index: slice) -> Operators: ...

    def __getitem__(self, index: SupportsIndex | slice) -> Any:
        chosen = super().__getitem__(index)
        return Operators(chosen) if isinstance(index, slice) else chosen

    def __add__(self, other: list[Any]) -> Operators:
        return Operators(super().__add__(other))

    def __rmatmul__(self, matrix: Matrix) -> Operators:
        if not isinstance(matrix, Matrix):
            return NotImplemented
        if matrix.shape[1] != len(self):
            raise InputError(f"a matrix of shape {matrix.shape} does not fit {len(self)} operators")
        return Operators(
            sum((entry * op for entry, op in zip(row, self) if entry), 0 * self[0])
            for row in matrix
        )

    def to_pandas(self) -> Any:
        """A `pandas.DataFrame` with a row for each operator."""
        columns = ["position", "number", "role", "template", "note", "formula"]
        rows = [[getattr(operator, name, None) for name in columns] for operator in self]
        return optional_package("pandas").DataFrame(rows, columns=columns)

    def _repr_markdown_(self) -> str:
        lines = [operator._markdown_line() for operator in self[: typeset.MOST_SHOWN]]
        if len(self) > len(lines):
            rest = f"… and {len(self) - len(lines)} more. A slice such as [100:200] shows them."
            lines.append(typeset.prose(rest))
        return typeset.paragraphs(lines) or "No operators."
