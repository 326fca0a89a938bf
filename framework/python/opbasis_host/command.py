"""The command `opbasis-host` of a wheel, which holds the program beside the compiled module."""

import os
import signal
import sys
from pathlib import Path

from . import _core


def main() -> None:
    """Hands this process over to the program."""
    program = Path(_core.__file__).parent / "bin" / "opbasis-host"
    # Python ignores this signal, and the program would inherit that.
    signal.signal(signal.SIGPIPE, signal.SIG_DFL)
    os.execv(program, ["opbasis-host", *sys.argv[1:]])
