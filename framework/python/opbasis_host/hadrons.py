"""What a result says of its quarks, or of its hadrons."""

from __future__ import annotations

from dataclasses import dataclass
from fractions import Fraction

from .exact import Exact, from_json
from .fields import Json, JsonFields, matrices_from, whole_or_fraction
from .matrix import Matrix


@dataclass(frozen=True)
class QuarkContent(JsonFields):
    """The flavour of baryons, or of operators with static quarks.

    Attributes:
        quarks: The quarks that are left when those of each flavour cancel.
        antiquarks: Likewise.
        doublet: The two flavours that the key `isospin` gave one mass, or None.
        isospin: I, or None.
    """

    quarks: list[str]
    antiquarks: list[str]
    doublet: list[str] | None
    isospin: int | Fraction | None


def content_from(json: Json) -> QuarkContent:
    """Reads the field `fields`."""
    isospin = whole_or_fraction(json.get("isospin"))
    return QuarkContent(json["quarks"], json["antiquarks"], json.get("doublet"), isospin)


@dataclass(frozen=True)
class ParticleOperator(JsonFields):
    """One `row` of a particle with one `isospin_z`, in quarks and gluons, in three notations."""

    isospin_z: int | Fraction | None
    row: int
    text: str
    formula: str
    latex: str


@dataclass(frozen=True)
class Particle(JsonFields):
    """A particle of the step `hadrons`.

    Attributes:
        name: As in "N".
        irrep: Its irrep at rest.
        isospin: I.
        fermion: Whether its operators anticommute.
        matrices: How its rows mix, for each of the little group's `generators`.
        operators: What it stands for. Empty if only its quantum numbers were given.
    """

    name: str
    irrep: str
    isospin: int | Fraction | None
    fermion: bool
    matrices: list[Matrix]
    operators: list[ParticleOperator]


@dataclass(frozen=True)
class Hadrons(JsonFields):
    """What the step `hadrons` was asked.

    Attributes:
        names: The particle of each hadron.
        momenta: The given momentum of each.
        total_momentum: Their sum.
        rotations: The matrix that acts on a momentum, for each of the little group's `generators`.
        isospin: I, or None if all are listed.
        isospin_z: I₃, or None if it equals I.
        particles: Each different particle.
        irrep: The one irrep that is listed, or None if all are.
    """

    names: list[str]
    momenta: list[list[int]]
    total_momentum: list[int]
    rotations: list[list[list[int]]]
    isospin: int | Fraction | None
    isospin_z: int | Fraction | None
    particles: list[Particle]
    irrep: str | None = None


def _with_exact_isospins(json: Json, *keys: str) -> Json:
    return json | {key: whole_or_fraction(json.get(key)) for key in keys}


def _particle_from(json: Json) -> Particle:
    operators = [
        ParticleOperator(**_with_exact_isospins(each, "isospin_z")) for each in json["operators"]
    ]
    read: Json = {"matrices": matrices_from(json["matrices"]), "operators": operators}
    return Particle(**_with_exact_isospins(json, "isospin") | read)


def hadrons_from(json: Json) -> Hadrons:
    """Reads the field `hadrons`."""
    read: Json = {"particles": [_particle_from(each) for each in json["particles"]]}
    return Hadrons(**_with_exact_isospins(json, "isospin", "isospin_z") | read)


@dataclass(frozen=True)
class HadronFactor(JsonFields):
    """One `row` of a `particle`, counted from 1, with its `momentum` and its `isospin_z`."""

    particle: str
    momentum: list[int]
    isospin_z: int | Fraction | None
    row: int


@dataclass(frozen=True)
class HadronProduct(JsonFields):
    """An exact `coefficient`, which is `real` + i `imaginary` as floats, times its `factors`."""

    coefficient: Exact
    real: float
    imaginary: float
    factors: list[HadronFactor]


def product_from(json: Json) -> HadronProduct:
    """Reads an entry of an operator's `products`."""
    factors = [HadronFactor(**_with_exact_isospins(each, "isospin_z")) for each in json["factors"]]
    return HadronProduct(from_json(json["coefficient"]), json["real"], json["imaginary"], factors)
