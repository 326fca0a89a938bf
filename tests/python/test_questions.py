"""reduce, compare and verify, and the catalogue."""

import json
import sqlite3
from fractions import Fraction
from pathlib import Path

import pytest

import opbasis_host as oh
from support import basis, host, texts, wilson

CUBE = "tr(F[mu,nu].F[nu,rho].F[rho,mu])"


def test_reduce_gives_the_coefficients_of_the_command_line():
    (result,) = oh.run(wilson(basis(6)), catalogue="opbasis.db")
    printed = json.loads(host("reduce", result.id, CUBE, "--format", "json").stdout)["coefficients"]
    everything = {entry["index"]: Fraction(entry["value"]) for entry in printed}
    on_basis = {entry["index"] for entry in printed if entry["role"] == "basis"}
    assert on_basis < set(everything)

    assert result.reduce(CUBE, off_shell=True) == everything
    assert result.reduce(CUBE) == {position: everything[position] for position in on_basis}
    assert {type(value) for value in result.reduce(CUBE).values()} == {Fraction}
    rebuilt = sum(value * result.operators[k] for k, value in everything.items())
    assert rebuilt == result.operator(CUBE)


def test_symmetrise_takes_the_part_that_belongs(wilson6):
    one_direction = "Psi.gamma[0].D[0].D[0].D[0].Psi"
    with pytest.raises(oh.InputError, match="does not have the sign"):
        wilson6.reduce(one_direction)
    all_four = wilson6.operator("sum(mu) Psi.gamma[mu].D[mu].D[mu].D[mu].Psi")
    with pytest.warns(oh.Notice, match="only up to a total derivative"):
        wilson6.reduce(all_four, off_shell=True)
    quarter = wilson6.reduce(all_four / 4)
    assert wilson6.reduce(one_direction, symmetrise=True) == quarter != wilson6.reduce(sum([]))


def test_a_change_of_basis_has_its_inverse(wilson6):
    (papers,) = oh.run({**wilson(basis(6)), "style": "literature"})
    change = wilson6.reduce_all(papers.basis)
    assert change.is_basis and change.matrix.shape == (24, 24)
    assert change.inverse == papers.reduce_all(wilson6.basis).matrix
    assert [wilson6.reduce(op) for op in change.matrix @ wilson6.basis] == change.coefficients
    identity = [[int(i == j) for j in range(24)] for i in range(24)]
    assert change.matrix @ change.inverse == identity != change.matrix


def test_a_list_can_mix_operators_texts_and_files(wilson6):
    a, b, *rest = wilson6.basis
    Path("list.txt").write_text("\n".join(operator.formula for operator in rest[1:]))
    audit = wilson6.reduce_all([a, b.text, 2 * a - b, "list.txt"])
    assert not audit.is_basis and audit.inverse is None
    assert audit.missing == [rest[0].position]
    assert audit.relations == [{0: -2, 1: 1, 2: 1}]
    assert "1 missing, 1 redundant" in str(audit)
    assert len(wilson6.reduce_all(a).missing) == 23
    assert wilson6.reduce_all([]).matrix.shape == (0, 24)


def test_compare_names_what_one_basis_has_more():
    (with_parity,) = oh.run(wilson(basis(6)), catalogue="opbasis.db")
    no_parity = wilson(basis(6), symmetries={"C": "+", "H4": "++++++"})
    (without,) = oh.run(no_parity, catalogue="opbasis.db")
    comparison = with_parity.compare(without)
    assert comparison.only_in_first == [] and not comparison.same_span
    assert len(comparison.only_in_second) == without.size - with_parity.size > 0
    assert all("under P" in reason for _, reason in comparison.only_in_second)
    assert str(comparison) == host("compare", with_parity.id, without.id).stdout.rstrip()
    assert "under P" in comparison._repr_markdown_()
    assert without.compare(without).same_span


def test_verify_gives_its_checks():
    (result,) = oh.run(wilson(basis(5)), catalogue="opbasis.db")
    verification = result.verify(seed=7)
    assert verification and "independence" in [check.name for check in verification.checks]
    assert str(verification) == host("verify", result.id, "--seed", 7).stdout.rstrip()


@pytest.fixture
def catalogue():
    assert host(oh.shipped("staggered")).returncode == 0
    oh.run(wilson(basis([5, 6])), catalogue=oh.Catalogue())
    return oh.Catalogue()


def test_a_catalogue_is_shared_with_the_command_line(catalogue, wilson6):
    assert len(catalogue) == 6
    assert texts(catalogue["wilson:6"]) == texts(wilson6)
    assert catalogue.get("staggered:6").size == 39
    assert "39" in host("list", "--name", "stag*").stdout and wilson6.id in host("list").stdout
    with pytest.raises(oh.InputError) as caught:
        catalogue["wilson:9"]
    assert str(caught.value) in host("show", "wilson:9", "--catalogue", catalogue.path).stderr


def test_list_filters_and_its_results_are_whole(catalogue, wilson6):
    assert [r.name for r in catalogue.list(dimension=6)] == ["staggered", "wilson"]
    assert len(catalogue.list(name="stag*", dimension=[3, 4], certified=True)) == 2
    assert catalogue.list(certified=False) == catalogue.list(step="count") == []
    listed = catalogue.list(plugin="wilson", target="action")[-1]
    assert listed.reduce(CUBE) == wilson6.reduce(CUBE)


def test_search_gives_positions(catalogue, wilson6):
    wanted = wilson6.basis[3]
    matches = catalogue.search(operator=5 * wanted, plugin="wilson")
    assert [(result.id, positions) for result, positions in matches] == [
        (wilson6.id, [wanted.position])
    ]
    ((result, positions),) = catalogue.search(template="Psi.Gamma.F.Psi", name="wilson")
    assert [result.operators[k].template for k in positions] == ["Psi.Gamma.F.Psi"]
    with pytest.raises(oh.InputError, match="either"):
        catalogue.search()


def test_merge_and_delete(catalogue):
    other = oh.Catalogue("other.db")
    assert list(other) == [] and not other.path.exists()
    assert (other.merge(catalogue), other.merge(catalogue)) == (6, 0)
    assert other.delete("wilson:5") == [catalogue["wilson:5"].id]
    assert (len(other), len(catalogue)) == (5, 6)
    assert "wilson:5" in catalogue and "wilson:5" not in other and catalogue["wilson:6"] in other


def test_a_stored_result_comes_back_unless_a_fresh_one_is_asked_for(catalogue):
    stored = catalogue["wilson:6"].seconds
    assert oh.run(wilson(basis(6)), catalogue=catalogue)[0].seconds == stored
    assert oh.run(wilson(basis(6)), catalogue=catalogue, fresh=True)[0].seconds != stored


def test_a_damaged_result_is_named_and_the_others_are_listed(catalogue, wilson6):
    with sqlite3.connect(catalogue.path) as database:
        database.execute("UPDATE results SET size = 25 WHERE id = ?", [wilson6.id])
    database.close()
    with pytest.raises(oh.DamagedResult):
        catalogue[wilson6.id]
    with pytest.warns(oh.Notice, match=wilson6.id):
        assert len(catalogue.list()) == 5


def test_results_that_cannot_be_recorded_are_not_lost():
    with pytest.warns(oh.Notice, match="complete, but not all are recorded"):
        assert oh.run(wilson(basis(5)), catalogue="absent/opbasis.db")[0].size == 6
