"""The fields of the format `json` that hold more than a number or a text."""

from __future__ import annotations

from dataclasses import dataclass
from fractions import Fraction
from typing import Any

from .exact import Exact, from_json
from .matrix import Matrix

Json = dict[str, Any]


class JsonFields:
    """Lets `x["name"]` stand for `x.name`, so that code for the format `json` works unchanged."""

    def __getitem__(self, field: str) -> Any:
        if not isinstance(field, str):
            raise TypeError(f"{type(self).__name__} is no list: its fields have names")
        if field.startswith("_") or not hasattr(self, field):
            raise KeyError(field)
        return getattr(self, field)


def whole_or_fraction(value: int | str | Fraction | None) -> int | Fraction | None:
    """A dimension or an isospin: an int if it is whole."""
    if value is None:
        return None
    number = Fraction(value)
    return number.numerator if number.denominator == 1 else number


def numbers_from(texts: list[str] | None) -> list[Exact] | None:
    """A list of exact numbers, if there is one."""
    return None if texts is None else [from_json(text) for text in texts]


def matrices_from(json: list[list[list[str]]]) -> list[Matrix]:
    """A list of exact matrices."""
    return [Matrix(map(from_json, row) for row in rows) for rows in json]


@dataclass(frozen=True)
class Irrep(JsonFields):
    """An irreducible representation. What does not apply is None.

    Attributes:
        name: As in "T1-".
        dimension: How many rows it has.
        matrices: One for each of the group's `generators`.
        characters: In a character table, one for each of the group's `classes`.
        multiplicity: In a decomposition, how often it occurs.
        copies: In a decomposition, the positions of the rows of each copy.
        c_parity: The sign under C, of the member with I₃ = 0.
        isospin: I.
        g_parity: The sign under G.
    """

    name: str
    dimension: int
    matrices: list[Matrix]
    characters: list[Exact] | None
    multiplicity: int | None
    copies: list[list[int]] | None
    c_parity: int | None
    isospin: int | Fraction | None
    g_parity: int | None


def irrep_from(json: Json) -> Irrep:
    """Reads the field `irrep`, or an entry of `irreps`."""
    return Irrep(
        name=json["name"],
        dimension=json["dimension"],
        matrices=matrices_from(json["matrices"]),
        characters=numbers_from(json.get("characters")),
        multiplicity=json.get("multiplicity"),
        copies=json.get("copies"),
        c_parity=json.get("c_parity"),
        isospin=whole_or_fraction(json.get("isospin")),
        g_parity=json.get("g_parity"),
    )


def irreps_from(json: list[Json] | None) -> list[Irrep] | None:
    """Reads a field `irreps`, if there is one."""
    return None if json is None else [irrep_from(irrep) for irrep in json]


@dataclass(frozen=True)
class ConjugacyClass(JsonFields):
    """A class of a group: one `element`, as a product of generators, and the `size`."""

    element: str
    size: int


@dataclass(frozen=True)
class Group(JsonFields):
    """A finite group. Only the step `group` gives its `classes` and `irreps`."""

    name: str
    order: int
    generators: list[str]
    classes: list[ConjugacyClass] | None
    irreps: list[Irrep] | None


def group_from(json: Json) -> Group:
    """Reads the field `group`."""
    classes = [ConjugacyClass(**each) for each in json.get("classes", [])]
    irreps = irreps_from(json.get("irreps"))
    return Group(json["name"], json["order"], json["generators"], classes or None, irreps)


@dataclass(frozen=True)
class Multiplets(JsonFields):
    """How many flavour multiplets there are with a general mass matrix, on shell and off."""

    size: int
    off_shell_size: int
