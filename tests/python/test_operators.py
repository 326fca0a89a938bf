"""Operators as values."""

import copy
import pickle
from fractions import Fraction

import numpy
import pytest
import sympy

import opbasis_host as oh
from support import basis, wilson


def test_they_add_and_scale(wilson6):
    a, b = wilson6.basis[:2]
    half_i = oh.ComplexFraction(0, Fraction(1, 2))
    combination = 3 * a - b / 7 + half_i * a
    assert wilson6.reduce(combination) == {a.position: 3 + half_i, b.position: Fraction(-1, 7)}
    assert sum([a, b, -a]) == b
    assert 1j * (1j * a) == -a
    assert (a - a).terms == [] and not a - a and a
    assert (10**40 * a / (10**40 + 1)).terms[0].coefficient == Fraction(10**40, 10**40 + 1)
    assert numpy.int64(2) * a == sympy.Integer(2) * a == a + a
    assert a * (sympy.I / 2) == half_i * a


@pytest.mark.parametrize("factor", [0.5, 0.1j, float("nan"), 1e23, sympy.sqrt(2)])
def test_a_factor_that_is_not_exact_is_refused(wilson6, factor):
    with pytest.raises(oh.InputError, match="may have been rounded|no rational number"):
        wilson6.basis[0] * factor


def test_what_is_no_operator_does_not_add(wilson6):
    with pytest.raises(TypeError):
        wilson6.basis[0] + 1
    with pytest.raises(ZeroDivisionError):
        wilson6.basis[0] / 0
    assert wilson6.basis[0] != wilson6.basis[0].text


@pytest.mark.parametrize(
    "left, right",
    [
        ("Psi.D[0].D[1].Psi - Psi.D[1].D[0].Psi", "Psi.F[0,1].Psi"),
        ("d[0].(Psi.Psi)", "Psi.D[0].Psi + Psi.Dl[0].Psi"),
        ("Psi.D0.Psi", "Psi.gamma[mu].D[mu].Psi + Psi.M.Psi"),
        ("tr(F[0,1].D[0].F[1,2]) + tr(F[0,1].D[1].F[2,0])", "-tr(F[0,1].D[2].F[0,1])"),
        ("Psi.Psi + Psi.D0.Psi", "Psi.Psi + Psi.gamma[mu].D[mu].Psi + Psi.M.Psi"),
    ],
)
def test_they_are_equal_by_an_identity(wilson6, left, right):
    a, b = wilson6.operator(left), wilson6.operator(right)
    assert a.text != b.text
    assert a == b and a - b == 0
    assert a != 2 * b


def test_what_counts_as_zero_in_the_basis_is_not_equal_to_zero(wilson6):
    dropped = [operator for operator in wilson6.operators if operator.role != "basis"]
    assert len(dropped) == 21
    assert all(operator != 0 and wilson6.reduce(operator) == {} for operator in dropped)


def test_a_fierz_identity_counts_if_the_model_has_it():
    # For one flavour, (ψ̄γμP_Lψ)² equals the same with its colours crossed.
    direct, coloured = "(u.gamma[mu].PL.u)^2", "(u.gamma[mu].PL.Colour.u)^2"
    for identities, is_equal in (([], False), (["flavour"], True)):
        (result,) = oh.run(wilson(basis(3), flavours=["u"], identities=identities))
        assert (result.operator(direct) == -3 * result.operator(coloured)) == is_equal


def test_they_multiply_by_the_product_rule(wilson6):
    read = wilson6.operator
    assert read("Psi.Colour.Psi*Psi.Colour.Psi") * read("Psi.Psi") == read(
        "Psi.Psi*(Psi.Colour.Psi)^2"
    )
    assert 2 * read("d[0].(Psi.Psi)") * read("Psi.Psi") == read("d[0]<Psi.Psi Psi.Psi>")
    with pytest.raises(oh.InputError, match="too long a term"):
        read("Psi.Psi") ** 16


def test_they_pass_between_models_that_have_their_letters(wilson6):
    (axial,) = oh.run(oh.shipped("axial"))
    (mesons,) = oh.run(wilson(basis(3), flavours=["l", "b"]))
    singlet, triplet = wilson6.operator("Psi.Psi"), axial.operator("Psi.SU2[t1].Psi")
    assert singlet == axial.operator("Psi.Psi") and axial.operator("Psi.Psi") == singlet
    assert singlet + triplet == axial.operator("Psi.Psi + Psi.SU2[t1].Psi")
    assert singlet != triplet and singlet != mesons.operator("l.l")
    with pytest.raises(oh.InputError, match="lacks the flavour l, .* lacks the flavour Psi"):
        singlet + mesons.operator("l.l")
    with pytest.raises(oh.InputError, match="no place in wilson.*lacks the Block SU2"):
        wilson6.reduce(triplet)


@pytest.mark.parametrize(
    "one, other, text, reason",
    [
        ({}, {"colours": 2}, "u.u", "another number of colours"),
        ({"electric_charges": {"u": 1}}, {"electric_charges": {"u": 2}}, "u.D[0].u", "charge"),
        ({}, {"masses": "none"}, "u.D0.u", "other equations of motion"),
        ({}, {"flavours": ["u", "d"]}, "tr(F[0,1].DF[0])", "other equations of motion"),
    ],
)
def test_one_text_can_be_two_operators(one, other, text, reason):
    first, second = (oh.run(wilson(basis(4), **{"flavours": ["u"], **m}))[0] for m in (one, other))
    assert first.operator(text) != second.operator(text)
    with pytest.raises(oh.InputError, match=reason):
        first.operator(text) + second.operator(text)
    with pytest.raises(oh.InputError, match=reason):
        first.reduce(second.operator(text))


def test_equations_that_agree_pass_between_models(wilson6):
    (axial,) = oh.run(oh.shipped("axial"))
    for text in ("Psi.D0.Psi", "tr(F[0,1].DF[0])"):
        assert wilson6.operator(text) == axial.operator(text)


@pytest.mark.parametrize("group", ["vector", "chiral"])
@pytest.mark.parametrize("step", [basis(4), basis(3, target="field", like="u.gamma[5].d")])
def test_with_flavour_groups_the_masses_are_those_of_a_simulation(group, step):
    model = wilson(step, flavours=["u", "d"], flavour_symmetry=[{group: ["u", "d"]}])
    read = oh.run(model)[0].operator
    assert read("Psi.M.Psi") == read("m[u]*u.u + m[d]*d.d") != read("m[u]*u.u + m[u]*d.d")
    assert read("d[mu].u.gamma[mu].gamma[5].d") == read(
        "u.D0l.gamma[5].d - u.gamma[5].D0.d + (m[u] + m[d])*u.gamma[5].d"
    )
    assert read(read("Psi.D0.Psi").latex).text == read("Psi.D0.Psi").text


def test_without_a_named_flavour_the_mass_matrix_is_general():
    listed = [op for result in oh.run(oh.shipped("three-masses")) for op in result.basis]
    assert any("tr(λ M)" in operator.formula for operator in listed)
    assert 0 not in listed


def test_they_are_copied_but_not_pickled(wilson6):
    assert copy.deepcopy(wilson6.basis[:2]) == wilson6.basis[:2]
    with pytest.raises(TypeError, match="catalogue"):
        pickle.dumps(wilson6)


def test_their_terms_are_data(wilson6):
    operator = wilson6.operator("-3/2*d[1]<Psi.gamma[0].D[2].Psi tr(F[0,1].F[2,3])>")
    (term,) = operator.terms
    assert (term.coefficient, term.derivatives, operator.dimension) == (Fraction(-3, 2), (1,), 9)
    assert term.factors == (
        (("Psi", ()), ("Gamma", ("gw",)), ("D", ("2",)), ("Psi", ())),
        (("tr", ()), ("F", ("0", "1")), ("F", ("2", "3"))),
    )
    assert [str(letter) for letter in term.factors[1]] == ["tr", "F[0,1]", "F[2,3]"]
    assert (operator + wilson6.basis[0]).dimension is None


@pytest.mark.parametrize("name", ["wilson", "qcd-qed", "three-masses", "kaon-mixing"])
def test_the_terms_the_formula_and_the_latex_read_back(name):
    result = oh.run(oh.shipped(name))[-1]
    for operator in result.basis:
        terms = (term.coefficient * result.operator(term.text) for term in operator.terms)
        assert sum(terms).text == operator.text
        assert result.operator(operator.formula) == operator == result.operator(operator.latex)


def test_a_free_index_gives_components(wilson6):
    assert wilson6.components("Psi.gamma[i].Psi") == [
        wilson6.operator(f"Psi.gamma[{i}].Psi") for i in (1, 2, 3)
    ]
    with pytest.raises(oh.InputError, match="stands for 4 operators.*components"):
        wilson6.operator("Psi.gamma[mu].Psi")


def test_they_typeset_themselves(wilson6):
    half_mass = wilson6.operator("Psi.M.Psi") / 2
    assert half_mass._repr_latex_() == r"$\frac{1}{2}\,\bar{\Psi }\,M\,\Psi$"
    assert r"\slashD" not in wilson6.operator("Psi.D0.Psi").latex
    assert wilson6._repr_markdown_().count(r"$\mathcal{O}_") == 24
    (large,) = oh.run(wilson(basis(8)))
    assert "and 91 more" in large._repr_markdown_()
    assert large.basis[100:]._repr_markdown_().count(r"$\mathcal{O}_") == 91
