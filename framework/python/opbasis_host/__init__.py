"""Minimal operator bases for lattice field theories.

    import opbasis_host
    result = opbasis_host.run(opbasis_host.shipped("wilson"))[-1]
    result.basis
    result.reduce("tr(F[mu,nu].F[nu,rho].F[rho,mu])")

`run` takes a configuration and gives a list of `Result`s, and `Catalogue` reads stored ones. A
`Plugin` brings Blocks and transformations of your own. The names listed here are the package's
interface; its modules are not.
"""

from . import _core
from .actions import Coefficient, Improvement, Polynomial, Symmetries
from .algebraic import AlgebraicNumber
from .blocks import Block, MomentumBlock
from .catalogue import Catalogue, Match
from .configuration import shipped
from .dirac import DiracBlock, Gamma
from .errors import DamagedResult, InputError, Notice, UnreadableOperator
from .exact import ComplexFraction
from .fields import ConjugacyClass, Group, Irrep, Multiplets
from .fitting import FitFunction, FitNumber, FitOrder, FitProduct, FitShape, FitTerm
from .hadrons import HadronFactor, HadronProduct, Hadrons, Particle, ParticleOperator, QuarkContent
from .matrix import Matrix
from .one_loop import Exponent, Field, JordanRow, Mixing
from .operators import Letter, ListedOperator, Operator, Operators, Term
from .parts import (
    ChargeConjugation,
    ContinuousSymmetry,
    Equations,
    LatticePiece,
    Reflection,
    Rotation,
    Spurion,
    Template,
    TemplateFilter,
    TermText,
    Transformation,
    Veto,
    charge_conjugation,
    continuous_symmetry,
    reflections,
    rotations,
    spurion,
    template_filter,
    transformation,
    veto,
)
from .pipeline import check, import_archive, import_model, plugin_files, run
from .plugins import Plugin
from .reports import Check, Comparison, Extra, Reduction, Verification
from .results import Result, Results

__version__ = _core.version()

__all__ = [
    # Running
    "run", "check", "shipped", "plugin_files", "import_model", "import_archive",
    "Catalogue", "Match",
    # Results
    "Result", "Results", "Group", "ConjugacyClass", "Irrep", "Multiplets",
    "QuarkContent", "Hadrons", "Particle", "ParticleOperator", "HadronProduct", "HadronFactor",
    "Exponent", "Mixing", "JordanRow", "Field",
    "Symmetries", "Polynomial", "Coefficient", "Improvement",
    "FitShape", "FitTerm", "FitProduct", "FitNumber", "FitOrder", "FitFunction",
    "Reduction", "Comparison", "Extra", "Verification", "Check",
    # Operators and numbers
    "Operator", "ListedOperator", "Operators", "Term", "Letter", "ComplexFraction", "Matrix",
    "AlgebraicNumber",
    # Plugins
    "Plugin", "Block", "MomentumBlock", "DiracBlock", "Gamma",
    "Transformation", "transformation", "reflections", "rotations", "charge_conjugation",
    "Reflection", "Rotation", "ChargeConjugation",
    "Spurion", "spurion", "TemplateFilter", "template_filter", "Template",
    "Veto", "veto", "TermText", "ContinuousSymmetry", "continuous_symmetry", "Equations",
    "LatticePiece",
    # Errors
    "InputError", "UnreadableOperator", "DamagedResult", "Notice",
]
