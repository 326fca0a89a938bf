"""Bad input raises an exception with the command line's message."""

from pathlib import Path

import pytest

import opbasis_host as oh
from support import basis, host, wilson

MODEL = "plugins: [wilson]\nmodel: {flavours: [u], symmetries: {P: ++++}}\n"


@pytest.mark.parametrize(
    "content",
    [
        b"",
        b"model: [\n",
        b"\xff\xfe\x00\xd8",
        b"plugins: [wilsn]\nmodel: {}\n",
        b"plugins: [./mine.yaml]\nmodel: {}\n",
        MODEL.encode() + b"pipeline: [{basis: {dimenson: 5}}]",
        MODEL.encode() + b"pipeline: [{basis: {dimension: 16}}]",
        MODEL.encode() + b"pipeline: [{operators: {text: '1/0*u.u'}}]",
        MODEL.encode() + b"pipeline: [{operators: {text: '" + b"(" * 100_000 + b"'}}]",
        b"a: " + b"[" * 100_000,
    ],
    ids=range(10),
)
def test_a_bad_configuration_has_the_message_of_the_command_line(content):
    Path("mine.yaml").write_bytes(content)
    with pytest.raises(oh.InputError) as caught:
        oh.run("mine.yaml")
    refusal = host("mine.yaml")
    assert refusal.returncode == 2
    assert refusal.stderr == f"opbasis-host: {caught.value}\n"


@pytest.mark.parametrize(
    "text, error",
    [("Psi.Psi", oh.InputError), ("Psi.gama[0].Psi", oh.UnreadableOperator)],
)
def test_so_has_a_bad_operator(text, error):
    (result,) = oh.run(wilson(basis(5)), catalogue="opbasis.db")
    with pytest.raises(error) as caught:
        result.reduce(text)
    assert str(caught.value) in host("reduce", result.id, text).stderr
    assert result.reduce(result.basis[0]) == {result.basis[0].position: 1}


def test_the_place_in_a_dict_is_named():
    with pytest.raises(oh.InputError, match="did you mean 'dimension'") as caught:
        oh.run(wilson(basis(4), {"basis": {"dimenson": 5}}, blocks=[]))
    assert caught.value.__notes__[0].endswith("is ['pipeline'][1]['basis']['dimenson'].")


def test_latex_in_a_plain_string_and_a_missing_file_are_explained(wilson6):
    with pytest.raises(oh.UnreadableOperator) as caught:
        wilson6.operator("\bar\\Psi \\Psi")
    assert "raw string" in caught.value.__notes__[0]
    with pytest.raises(oh.UnreadableOperator, match="no file, and no operator"):
        wilson6.reduce_all("absent.txt")


def circular():
    configuration = {}
    configuration["model"] = configuration
    return configuration


@pytest.mark.parametrize(
    "configuration, options, message",
    [
        ("absent.yaml", {}, "absent.yaml"),
        ("a\0b", {}, "expected a path"),
        ("\udcff.yaml", {}, ".yaml"),
        (None, {}, "expected a path"),
        ({}, {}, "model"),
        (circular(), {}, "Circular"),
        ({"name": object()}, {}, "no text, number, list or dict"),
        ({"name": "\udcff"}, {}, "no valid text"),
        (wilson(basis(5)), {"dimension": "five"}, "dimension: expected a number"),
        (wilson(basis(5)), {"dimension": 10**40}, "dimension"),
        (wilson(basis(5)), {"dimension": []}, "the list is empty"),
        (wilson(basis(5)), {"threads": 0}, "threads"),
        (wilson(basis(5)), {"max_basis_size": 3}, "more than the limit of 3"),
        (wilson(basis(5)), {"max_basis_size": 2**70}, "max_basis_size"),
        (wilson(basis(5)), {"max_group_order": 3}, "--max-group-order"),
        (wilson(basis(5)), {"max_file_size": 3}, "--max-file-size"),
        (wilson(basis(5)), {"plugin_path": "absent"}, "does not exist"),
        (wilson(basis(5)), {"plugins": ["wilson"]}, "expected a Plugin"),
    ],
)
def test_bad_arguments_are_named(configuration, options, message):
    with pytest.raises(oh.InputError, match=message):
        oh.run(configuration, **options)


def test_only_a_basis_answers_questions(wilson6):
    (count,) = oh.run(wilson({"count": {"dimension": 6}}))
    for question in (lambda: count.reduce("Psi.Psi"), count.verify, lambda: wilson6.compare(count)):
        with pytest.raises(oh.InputError, match="comes from the step count"):
            question()
    with pytest.raises(oh.InputError, match="did you mean 'latex'"):
        wilson6.format("latx")
    with pytest.raises(oh.InputError, match="expected one result"):
        wilson6.compare([wilson6])
    with pytest.raises(oh.InputError, match="there are .*staggered"):
        oh.shipped("stagered")
