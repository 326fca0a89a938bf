"""Exact numbers and matrices, and their way to SymPy, NumPy and pandas."""

import itertools
from fractions import Fraction

import numpy
import pytest
import sympy

import opbasis_host as oh
from opbasis_host.exact import exact, from_json, latex, to_json
from support import basis, python, wilson

Z = oh.ComplexFraction
NUMBERS = [Z("1/2", -3), Z(0, "-2/7"), Z(-1, 1), Fraction(-5, 3), 2, 1j]


@pytest.mark.parametrize("a, b", list(itertools.product(NUMBERS[:3], NUMBERS)))
def test_arithmetic_agrees_with_sympy(a, b):
    x, y = sympy.sympify(a), sympy.sympify(exact(b))
    ours = [a + b, b + a, a - b, b - a, a * b, b * a, a / b, b / a, a**-2, a.conjugate()]
    theirs = [x + y, x + y, x - y, y - x, x * y, x * y, x / y, y / x, x**-2, x.conjugate()]
    assert ours == [exact(value) for value in theirs]
    assert all(isinstance(value, Fraction) == (value.imag == 0) for value in ours)


def test_numbers_that_are_equal_have_one_hash():
    assert {Z(0, 1), Z("1/2", -3), Z(2, 0)} == {1j, 0.5 - 3j, 2}
    assert Z(0, "1/3") != 1j / 3


def test_numbers_are_read_and_written():
    assert [from_json(to_json(exact(z))) for z in NUMBERS] == NUMBERS
    assert [from_json(text) for text in ("-1j", "3/2j", "(-1/2+1j)")] == [-1j, 1.5j, -0.5 + 1j]
    assert [str(z) for z in NUMBERS[:3]] == ["1/2 - 3 i", "-2/7 i", "-1 + i"]
    assert latex(NUMBERS[0]) == r"\tfrac{1}{2} - 3i"


def test_a_matrix_converts():
    matrix = oh.Matrix([[Fraction(1, 3), Z(0, "1/2")], [0, 2]])
    exactly = sympy.Matrix([[sympy.Rational(1, 3), sympy.I / 2], [0, 2]])
    assert matrix.to_sympy() == sympy.Matrix(matrix) == exactly
    assert matrix.to_numpy().tolist() == [[1 / 3, 0.5j], [0, 2]]
    assert matrix.to_numpy(object)[0, 0] == matrix[0, 0] == Fraction(1, 3)
    assert numpy.array(matrix, dtype=complex).tolist() == matrix.to_numpy().tolist()
    assert oh.Matrix([[1, 2]]).to_numpy().dtype == float
    assert oh.Matrix([], columns=3).to_sympy().shape == (0, 3)
    assert r"\tfrac{1}{3} & \tfrac{1}{2}i \\ 0 & 2" in matrix._repr_latex_()


def test_the_matrices_of_an_irrep_are_a_representation():
    result = oh.run(oh.shipped("two-pions"))[-1]
    assert max(irrep.dimension for irrep in result.irreps) > 1
    for irrep in result.irreps:
        for name, matrix in zip(result.group.generators, irrep.matrices, strict=True):
            order = 2 if name.startswith("P") else 4
            assert matrix.to_sympy() ** order == sympy.eye(irrep.dimension)
            assert matrix.to_numpy().shape == (irrep.dimension, irrep.dimension)


def test_lists_become_data_frames():
    results = oh.run(wilson(basis([4, 5, 6])))
    frame = results[1:].to_pandas()
    assert frame[["dimension", "size", "certified"]].values.tolist() == [[5, 6, 1], [6, 24, 1]]
    assert results[2].operators.to_pandas()["role"].value_counts()["basis"] == 24


def test_no_other_package_is_required():
    printed = python("""
        import sys
        sys.modules.update(numpy=None, sympy=None, pandas=None, IPython=None)
        import opbasis_host as oh
        results = oh.run(oh.shipped("axial"))
        matrix = results[0].reduce_all(results[0].basis).matrix
        results._repr_markdown_()
        for convert in (matrix.to_sympy, matrix.to_numpy, results.to_pandas):
            try:
                convert()
            except ImportError as error:
                print(error)
    """).stdout
    assert [line.split(":")[0] for line in printed.splitlines()] == [
        f"this conversion needs the package {name}" for name in ("sympy", "numpy", "pandas")
    ]
