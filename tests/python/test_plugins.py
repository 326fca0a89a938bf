"""Plugins in Python. Each gives the operators that its shipped twin in C++ does."""

from fractions import Fraction

import pytest

import opbasis_host as oh
from staggered import STAGGERED
from support import HYPERCUBIC, basis, texts, wilson


def assert_same_as_shipped(name, plugin):
    ours, shipped = oh.run(oh.shipped(name), plugins=[plugin]), oh.run(oh.shipped(name))
    assert ours[-1].plugins[plugin.name] == "py"
    assert list(map(texts, ours)) == list(map(texts, shipped))
    return ours[-1]


def test_the_staggered_model_of_the_paper():
    result = assert_same_as_shipped("staggered", STAGGERED)
    assert (result.size, result.off_shell_size, result.certified) == (39, 55, True)
    assert result.verify()


def test_a_momentum():
    class Boost(oh.MomentumBlock):
        symbol = "p"
        indices = [range(-1, 2)] * 3

        def reflection(self, mu):
            return Boost(*(-p if k == mu else p for k, p in enumerate(self.values, start=1)))

        def rotation(self, rho, sigma):
            p = [0, *self.values]
            p[rho], p[sigma] = p[sigma], -p[rho]
            return Boost(*p[1:])

    parts = [Boost, oh.reflections("P"), oh.rotations("H4")]
    assert assert_same_as_shipped("bstar-pi", oh.Plugin("mesons", parts, "py")).size == 4


def test_a_twisted_mass_with_a_block_that_is_written_in_cpp():
    class Mu(oh.Block):
        kind = "mass"
        mass_dimension = 1

    mirrors = [oh.Reflection(mu) for mu in range(4)]

    @oh.transformation(moves=mirrors)
    def PF(block, mu):
        return type(block)("t1") * block * type(block)("t1") if block.name == "SU2" else block

    @oh.transformation(moves=mirrors)
    def PMu(block, mu):
        return -block if isinstance(block, Mu) else block

    @oh.transformation
    def U1(block, direction):
        is_turned = block.name == "SU2" and block.values[0] in ("t1", "t2")
        return -1j * type(block)("t3") * block if is_turned else block

    equations = oh.Equations("twisted", lambda f: f"{f}.M.{f} + 1j*{f}.Mu.Gamma[g5].SU2[t3].{f}")
    assert_same_as_shipped("twisted-mass", oh.Plugin("twisted", [Mu, PF, PMu, U1, equations], "py"))


def test_an_algebra_with_matrices_and_a_continuous_symmetry():
    pauli = {
        "id_": oh.Matrix([[1, 0], [0, 1]]),
        "t1": oh.Matrix([[0, 1], [1, 0]]),
        "t2": oh.Matrix([[0, -1j], [1j, 0]]),
        "t3": oh.Matrix([[1, 0], [0, -1]]),
    }

    class SU2(oh.Block):
        kind = "algebra"
        indices = [list(pauli)]

        def matrix(self):
            return pauli[self.values[0]]

        def product(self, other):
            for name, matrix in pauli.items():
                overlap = matrix @ self.matrix() @ other.matrix()
                if trace := overlap[0, 0] + overlap[1, 1]:
                    return trace / 2 * SU2(name)

        def charge_conjugation(self):
            return -self if self == SU2("t2") else self

    @oh.continuous_symmetry
    def isospin(flavours):
        return [f"{flavours[0]}.SU2[t{a}].{flavours[0]}" for a in (1, 2, 3)]

    moves = [oh.reflections("P"), oh.rotations("H4"), oh.charge_conjugation("C")]
    model = wilson(basis(6), blocks=["SU2"], continuous=["isospin"], identities=["flavour"])
    (ours,) = oh.run(model, plugins=[oh.Plugin("wilson", [SU2, isospin, *moves])])
    assert texts(ours) == texts(oh.run(model)[0]) != []


def test_a_tensor_with_index_symmetries_and_a_fractional_dimension():
    class B(oh.Block):
        """A constant antisymmetric background."""

        kind = "commuting"
        mass_dimension = Fraction(3, 2)
        indices = [range(4), range(4)]

        def simplify(self):
            mu, nu = self.values
            return 0 if mu == nu else self if mu < nu else -B(nu, mu)

        def reflection(self, mu):
            return (-1) ** self.values.count(mu) * self

        def rotation(self, rho, sigma):
            turned = [{rho: sigma, sigma: rho}.get(mu, mu) for mu in self.values]
            return (-1) ** self.values.count(rho) * B(*turned)

        def charge_conjugation(self):
            return -self

    (result,) = oh.run(wilson(basis("9/2"), blocks=["B"], plugins=[oh.Plugin("mine", [B])]))
    assert (result.dimension, result.size, result.certified) == (Fraction(9, 2), 1, True)
    assert result.reduce("Psi.sigma[mu,nu].B[mu,nu].Psi")
    assert any(text.startswith("B belongs to the bilinear") for text in result.assumptions)


def test_a_transformation_of_flavours():
    exchange = oh.Transformation("X", flavours=lambda f, _: ({"u": "d", "d": "u"}[f], 1j, -1j))
    model = wilson(basis(3), flavours=["u", "d"], symmetries={**HYPERCUBIC, "X": "+"})
    (result,) = oh.run(model, plugins=[oh.Plugin("mine", [exchange])])
    assert result.basis == [result.operator("u.u + d.d")]


def test_a_filter_and_a_veto():
    @oh.template_filter
    def gluonic(template):
        return template["bilinears"] == 0

    @oh.veto
    def massless(term):
        return any("M" in letters for letters in term.factors)

    mine = [oh.Plugin("mine", [gluonic, massless])]
    (filtered,) = oh.run(wilson(basis(6, filter={"plugin": "gluonic"})), plugins=mine)
    assert texts(filtered) == texts(oh.run(wilson(basis(6, filter={"bilinears": 0})))[0])
    (vetoed,) = oh.run(wilson(basis(5), spurions=["massless"]), plugins=mine)
    assert vetoed.size > 0 and not any("M" in operator.text for operator in vetoed.operators)


def test_a_changed_plugin_does_not_get_the_stored_result():
    def size(bilinears):
        only = oh.TemplateFilter("only", lambda template: template["bilinears"] == bilinears)
        model = wilson(basis(6, filter={"plugin": "only"}), plugins=[oh.Plugin("mine", [only])])
        return oh.run(model, catalogue="opbasis.db")[0].size

    assert size(2) == 10 != size(0)


def test_a_plugin_that_one_model_lists_stays_out_of_the_others():
    own = oh.Plugin("mine", [oh.reflections("P")])
    models = {
        "a": {"plugins": [own], "flavours": ["u"], "symmetries": {"P": "++++"}},
        "b": {"plugins": ["wilson"], "flavours": ["u"], "symmetries": {"P": "++++"}},
    }
    results = oh.run({"models": models, "pipeline": [basis(4, model=name) for name in models]})
    assert [list(result.plugins) for result in results] == [["mine"], ["wilson"]]


def run_with_block(**members):
    block = type("X", (oh.Block,), {"kind": "commuting", "mass_dimension": 1, **members})
    return oh.run(wilson(basis(4), blocks=["X"]), plugins=[oh.Plugin("mine", [block])])


@pytest.mark.parametrize(
    "members, message",
    [
        ({"kind": None}, "the Block X of the plugin mine: its kind is None, not one of algebra"),
        ({"kind": "algebra", "mass_dimension": 0}, "X has no product rule"),
        ({"mass_dimension": 0.5}, "give an int or a Fraction"),
        ({"mass_dimension": 0}, "must have a positive mass dimension"),
        ({"indices": range(4)}, "'indices' is a list with a range"),
        ({"name": "F"}, "cannot be called F"),
        ({"name": 3}, "its name: expected a text"),
        ({"reflection": lambda self, mu: None}, "reflection gave None, which is no value of X"),
        ({"reflection": lambda self, mu: 2 * self}, "the factor 2, and only 1, -1, 1j and -1j"),
        ({"reflection": lambda self, mu: type(self)(7)}, r"X\(7\) does not exist"),
        ({"reflection": lambda self: self}, "TypeError: .*takes 1 positional argument"),
        ({"reflection": lambda self, mu: exit()}, "SystemExit"),
        ({"reflected": lambda self, mu: -self}, "did you mean 'reflection'"),
        ({"charge_conjugate": lambda self: -self}, "did you mean 'charge_conjugation'"),
        ({"rotate": lambda self, rho, sigma: self}, "did you mean 'rotation'"),
        ({"charge_conjugation": -1}, "the Block X needs a method as its 'charge_conjugation'"),
        ({"mass_dimensions": 2}, "did you mean 'mass_dimension'"),
    ],
)
def test_a_faulty_block_is_refused(members, message):
    with pytest.raises(oh.InputError, match=message):
        run_with_block(**members)


def test_an_exception_in_a_plugin_keeps_its_traceback():
    def reflection(self, mu):
        return {}[mu]

    where = r"KeyError: 0 \(in reflection, test_plugins.py:\d+\)"
    with pytest.raises(oh.InputError, match="the transformation P.*" + where) as caught:
        run_with_block(reflection=reflection)
    assert isinstance(caught.value.__cause__, KeyError)


def test_the_host_checks_a_transformation_in_python_as_any_other():
    @oh.transformation
    def odd(block, direction):
        return -block if block == oh.Gamma("g5") else block

    with pytest.raises(oh.InputError, match="it breaks the product rule of Gamma"):
        oh.run(wilson(basis(4), symmetries={"odd": "+"}), plugins=[oh.Plugin("mine", [odd])])


def test_other_faulty_parts_are_refused():
    with pytest.raises(oh.InputError, match="decorator such as @transformation"):
        oh.Plugin("mine", [lambda block: block])
    with pytest.raises(oh.InputError, match="need a keyword"):
        oh.transformation(4)
    with pytest.raises(oh.InputError, match="P is registered twice"):
        oh.run(wilson(basis(4)), plugins=[oh.Plugin("mine", [oh.reflections("P")])])
    with pytest.raises(oh.InputError, match="two of the given plugins are called 'mine'"):
        oh.run(wilson(basis(4)), plugins=[oh.Plugin("mine", []), oh.Plugin("mine", [])])
    for keeps, message in ((lambda t: None, "gave None"), (lambda t: t["f"], "no count 'f'")):
        plugin = oh.Plugin("mine", [oh.TemplateFilter("mine", keeps)])
        with pytest.raises(oh.InputError, match=message):
            oh.run(wilson(basis(4, filter={"plugin": "mine"})), plugins=[plugin])
