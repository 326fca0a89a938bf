"""What the tests of the Python package share. They use the opbasis_host and the opbasis-host that
the environment gives them, so they serve for a build tree and for a wheel."""

import subprocess
import sys
import textwrap
from pathlib import Path

SOURCE = Path(__file__).parents[2]

HYPERCUBIC = {"P": "++++", "C": "+", "H4": "++++++"}


def wilson(*steps, plugins=(), **model):
    """A configuration of two Wilson quarks. `model` adds keys or replaces them."""
    return {
        "name": "wilson",
        "plugins": ["wilson", *plugins],
        "model": {"flavours": {"Psi": ["up", "dn"]}, "symmetries": HYPERCUBIC, **model},
        "pipeline": list(steps),
    }


def basis(dimension, **keys):
    return {"basis": {"dimension": dimension, **keys}}


def host(*arguments):
    return subprocess.run(["opbasis-host", *map(str, arguments)], capture_output=True, text=True)


def python(code, *options):
    """Runs code in an interpreter of its own, which must end well."""
    command = [sys.executable, *options, "-c", textwrap.dedent(code)]
    done = subprocess.run(command, capture_output=True, text=True)
    assert done.returncode == 0, done.stderr
    return done


def texts(result):
    return [(operator.role, operator.text) for operator in result.operators]
