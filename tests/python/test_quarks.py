"""Baryons, static quarks and hadrons from Python."""

import itertools
from fractions import Fraction

import numpy as np
import pytest

import opbasis_host as oh

SPACE = {"P": "x+++", "H4": "xxx+++"}


def hadrons(**arguments):
    return oh.run({"plugins": ["mesons"], "pipeline": [{"hadrons": arguments}]})[0]


def test_a_baryon_is_a_value_that_reduces():
    nucleon = oh.run(oh.shipped("nucleon-delta"))[0]
    assert nucleon.dimension == Fraction(9, 2)
    assert nucleon.fields == oh.QuarkContent(["u", "u", "d"], [], ["u", "d"], Fraction(1, 2))
    assert nucleon.reduce("εabc (uᵀ Cγμ u) γ5 γμ d") == {0: -2, 1: 2}
    assert nucleon.reduce(nucleon.basis[0] / 3 + nucleon.basis[2]) == {0: Fraction(1, 3), 2: 1}
    assert str(nucleon.basis[0].terms[0].factors[-1][0]) == "u[c,1]"
    assert nucleon.verify()


def test_the_matrices_of_a_double_cover_are_exact():
    matrix = oh.run(oh.shipped("nucleon-delta"))[0].irrep.matrices[-1]
    entry = next(iter(matrix))[0]
    assert isinstance(entry, oh.AlgebraicNumber)
    assert entry * entry == Fraction(1, 2)
    assert complex(entry) == pytest.approx(0.5**0.5)
    assert (1 / entry - 2 * entry) == 0


def test_the_products_are_all_that_a_contraction_code_needs():
    """With floats alone: on random numbers, the rows transform by their irrep's matrices."""
    result = hadrons(particles=["Delta", "pi"], momenta=[[0, 1, 1], [0, -1, 0]], isospin="3/2")
    particles = {each.name: each for each in result.hadrons.particles}
    random = np.random.default_rng(1)
    momenta = list(itertools.product((-1, 0, 1), repeat=3))
    fields = {
        (name, op.isospin_z, p): random.normal(size=particle.matrices[0].shape[0])
        for name, particle in particles.items() for op in particle.operators for p in momenta
    }

    def as_floats(matrix):
        return np.array([[complex(entry) for entry in row] for row in matrix])

    def values(field):
        return np.array([
            sum(complex(each.real, each.imaginary) * np.prod([field(f) for f in each.factors])
                for each in op.products)
            for op in result.operators
        ])

    before = values(lambda f: fields[f.particle, f.isospin_z, tuple(f.momentum)][f.row - 1])
    for g, rotation in enumerate(result.hadrons.rotations):
        def moved(f):
            rows = fields[f.particle, f.isospin_z, tuple(np.dot(rotation, f.momentum))]
            return (rows @ as_floats(particles[f.particle].matrices[g]))[f.row - 1]

        after = values(moved)
        for irrep in result.irreps:
            for rows in irrep.copies:
                assert after[rows] == pytest.approx(before[rows] @ as_floats(irrep.matrices[g]))
    assert abs(before).min() > 0


def test_rows_of_hadrons_add_but_do_not_multiply():
    first, second = hadrons(particles=["N", "pi"], isospin="3/2").operators
    assert (first.norm_squared, first + second - first) == (1, second)
    with pytest.raises(oh.InputError, match="'particles'"):
        first * second


class Clock(oh.Block):
    """Its 17 values are turned into each other, so its characters are 17th roots of unity."""

    kind = "label"
    indices = [range(17)]


@oh.transformation
def Tick(block, direction):
    return Clock((block.values[0] + 1) % 17) if isinstance(block, Clock) else block


def test_no_group_is_refused_for_its_characters():
    configuration = {
        "model": {"flavours": ["u"], "blocks": ["Clock"], "symmetries": {"Tick": "+"}},
        "pipeline": [{"group": {"group": "all"}}],
    }
    plugins = [oh.Plugin("clock", [Clock, Tick])]
    irreps = oh.run(configuration, plugins=plugins)[0].group.irreps
    assert len(irreps) == 17
    assert all(character**17 == 1 for character in irreps[1].characters)
    step = {"group": "all", "irrep": irreps[1].name, "dimension": 3}
    (basis,) = oh.run(configuration | {"pipeline": [{"basis": step}]}, plugins=plugins)
    assert (basis.size, basis.certified) == (16, True)


def test_a_static_quark_has_only_upper_components():
    model = {"flavours": ["l", "h"], "static": ["h"], "symmetries": SPACE}
    step = {"flavour_change": ["l", "h"], "irrep": "T1-", "dimension": 3}
    (current,) = oh.run({"plugins": ["wilson"], "model": model, "pipeline": [{"basis": step}]})
    assert current.basis[0] == current.operator("l̄ γ1 γ0 h")
    assert current.operator("h̄ γ5 h") == 0
