"""The host's questions to a plugin in Python. binding/python_plugins.cpp asks them.

Each class here turns a question into a call of the user's code, and checks the answer.
"""

from __future__ import annotations

import numbers
import os
import threading
import traceback
from fractions import Fraction
from typing import Any

from . import _core, parts
from .arguments import listed, text, whole_number
from .blocks import Block, MomentumBlock
from .errors import InputError
from .exact import Exact, exact, rational
from .foreign_blocks import foreign_class
from .numbering import Image, block_from, host_index, image_of, power_of_i

_LARGEST = 2**31 - 1


class Calls:
    """Watches over the calls of the user's code in one run.

    Attributes:
        first_error: The first exception that came from that code.
    """

    def __init__(self) -> None:
        self.first_error: BaseException | None = None
        self._threads: set[int] = set()

    def call(self, function: Any, *arguments: Any) -> Any:
        """Any exception becomes an InputError that says where it came from."""
        thread = threading.get_ident()
        try:
            self._threads.add(thread)
            return function(*arguments)
        except BaseException as error:
            self.first_error = self.first_error or error
            raise InputError(_described(error)) from error
        finally:
            self._threads.discard(thread)

    def interrupt(self) -> None:
        """Passes Ctrl-C on to the calls that are under way, which may be in an endless loop."""
        for thread in list(self._threads):
            _core.interrupt_thread(thread)


def _described(error: BaseException) -> str:
    """As in "KeyError: 'x' (in reflection, mine.py:12)"."""
    message = str(error) if isinstance(error, InputError) else f"{type(error).__name__}: {error}"
    for frame in reversed(traceback.extract_tb(error.__traceback__)):
        if os.path.dirname(frame.filename) != os.path.dirname(__file__):
            message += f" (in {frame.name}, {os.path.basename(frame.filename)}:{frame.lineno})"
            break
    return message.encode(errors="backslashreplace").decode()


class Answers:
    """Those that every part gives."""

    def __init__(self, part: Any, calls: Calls) -> None:
        self._part = part
        self._calls = calls

    def ask(self, question: str, *arguments: Any) -> Any:
        return self._calls.call(getattr(self, question), *arguments)

    def name(self) -> str:
        return text("its name", self._part.name)

    def class_of(self, block: _core.Block) -> type[Block]:
        return foreign_class(block)


def _integer(name: str, value: object) -> int:
    return whole_number(name, value, -_LARGEST, _LARGEST)


def _truth(answer: object) -> bool:
    if answer not in (True, False):
        raise InputError(f"it gave {answer!r} where True or False is needed")
    return bool(answer)


def _image(cls: type[Block], answer: object, source: str) -> Image:
    if not isinstance(answer, Block) or answer.name != cls.name:
        raise InputError(f"{source} gave {answer!r}, which is no value of {cls.name}")
    return image_of(answer)


class BlockAnswers(Answers):
    _part: type[Block]

    def own_class(self) -> type[Block]:
        return self._part

    def symbol(self) -> str:
        return text("symbol", self._part.symbol or self._part.name)

    def print_order(self) -> int:
        return _integer("print_order", self._part.print_order)

    def kind(self) -> _core.BlockKind:
        kinds = _core.BlockKind.__members__
        if self._part.kind not in kinds:
            raise InputError(f"its kind is {self._part.kind!r}, not one of {', '.join(kinds)}")
        return kinds[self._part.kind]

    def mass_dimension(self) -> Fraction:
        return rational(self._part.mass_dimension)

    def indices(self) -> list[_core.Index]:
        return [host_index(index) for index in self._part.indices]

    def simplify(self, value: list[int]) -> Image | None:
        answer = block_from(self._part, value).simplify()
        return None if answer == 0 else _image(self._part, answer, "simplify")

    def product(self, left: list[int], right: list[int]) -> Image | None:
        answer = block_from(self._part, left).product(block_from(self._part, right))
        return None if answer == 0 else _image(self._part, answer, "product")

    def matrix(self, value: list[int]) -> list[list[Exact]] | None:
        rows = block_from(self._part, value).matrix()
        return None if rows is None else [[exact(entry) for entry in row] for row in rows]

    def reflection(self, value: list[int], mu: int) -> Image:
        return _image(self._part, block_from(self._part, value).reflection(mu), "reflection")

    def rotation(self, value: list[int], rho: int, sigma: int) -> Image:
        return _image(self._part, block_from(self._part, value).rotation(rho, sigma), "rotation")

    def charge_conjugation(self, value: list[int]) -> Image:
        answer = block_from(self._part, value).charge_conjugation()
        return _image(self._part, answer, "charge_conjugation")

    def momentum(self, value: list[int]) -> list[int]:
        block = block_from(self._part, value)
        assert isinstance(block, MomentumBlock)
        momentum = listed(block.momentum())
        if len(momentum) != 3 or not all(isinstance(p, numbers.Integral) for p in momentum):
            raise InputError(f"momentum gave {momentum!r} where three integers are needed")
        return [_integer("momentum", p) for p in momentum]


class TransformationAnswers(Answers):
    _part: parts.Transformation

    def directions(self) -> int:
        moves, directions = listed(self._part.moves), self._part.directions
        if directions is None:
            return max(len(moves), 1)
        if moves and len(moves) != directions:
            raise InputError(f"it has {directions} directions, but moves for {len(moves)}")
        return whole_number("directions", directions, 1, _LARGEST)

    def moves(self, direction: int) -> list[list[int]]:
        """Each as the directions that it acts on."""
        by_direction = listed(self._part.moves)
        moves = listed(by_direction[direction]) if by_direction else []
        for move in moves:
            if not isinstance(move, (parts.Reflection, parts.Rotation, parts.ChargeConjugation)):
                raise InputError(f"{move!r} is no Reflection(), Rotation() or ChargeConjugation()")
        return [[_integer("a direction", mu) for mu in vars(move).values()] for move in moves]

    def block_image(self, cls: type[Block], value: list[int], direction: int) -> Image:
        if self._part.blocks is None:
            return value, 0
        return _image(cls, self._part.blocks(block_from(cls, value), direction), "it")

    def flavour_image(self, flavour: str, direction: int) -> tuple[str, int, int]:
        image = self._part.flavours(flavour, direction) if self._part.flavours else flavour
        if isinstance(image, str):
            return image, 0, 0
        if not isinstance(image, tuple) or len(image) != 3:
            raise InputError(f"it gave {image!r}, which is no flavour nor one with two phases")
        return text("a flavour", image[0]), power_of_i(image[1]), power_of_i(image[2])


class SpurionAnswers(Answers):
    _part: parts.Spurion

    def modulus(self) -> int:
        return _integer("modulus", self._part.modulus)

    def bilinear_charge(self) -> int:
        return _integer("bilinear_charge", self._part.bilinear_charge)

    def charge(self, cls: type[Block], value: list[int]) -> int:
        block = block_from(cls, value)
        return _integer(f"the charge of {block!r}", self._part.charge(block))


class FilterAnswers(Answers):
    _part: parts.TemplateFilter

    def keeps(self, template: str, counts: dict[str, int]) -> bool:
        return _truth(self._part.keeps(parts.Template(template, counts)))


class VetoAnswers(Answers):
    _part: parts.Veto

    def forbids(self, term: str, factors: list[list[str]]) -> bool:
        return _truth(self._part.forbids(parts.TermText(term, factors)))


class ContinuousAnswers(Answers):
    _part: parts.ContinuousSymmetry

    def generators(self, flavours: list[str]) -> list[str]:
        return [text("a generator", each) for each in listed(self._part.generators(flavours))]


class EquationAnswers(Answers):
    """An empty text leaves an equation as it is in QCD."""

    _part: parts.Equations

    def mass_term(self, flavour: str) -> str:
        return text("mass_term", self._part.mass_term(flavour)) if self._part.mass_term else ""

    def quark(self, flavour: str) -> str:
        return text("quark", self._part.quark(flavour)) if self._part.quark else ""

    def gluon(self, flavours: list[str], mu: int) -> str:
        return text("gluon", self._part.gluon(flavours, mu)) if self._part.gluon else ""
