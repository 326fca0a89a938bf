"""_core.pyi has the names that the compiled module has, and no others."""

import ast
from pathlib import Path

from opbasis_host import _core


def declared_in(body):
    for statement in body:
        if isinstance(statement, (ast.FunctionDef, ast.ClassDef)):
            yield statement.name, statement
        elif isinstance(statement, ast.AnnAssign):
            yield statement.target.id, statement


def public(names):
    return {name for name in names if not name.startswith("_")}


def test_the_stub_matches_the_module():
    package = Path(_core.__file__).parent
    assert (package / "py.typed").exists()
    declared = dict(declared_in(ast.parse((package / "_core.pyi").read_text()).body))
    assert public(declared) == public(dir(_core))
    for name, statement in declared.items():
        if isinstance(statement, ast.ClassDef) and name != "BlockKind":
            members = dict(declared_in(statement.body))
            assert public(members) == public(dir(getattr(_core, name))), name
