"""What a step of a pipeline produced, and the questions that can be put to it."""

from __future__ import annotations

import json
from collections.abc import Callable, Iterable
from fractions import Fraction
from functools import cached_property, partial
from pathlib import Path
from typing import Any, SupportsIndex, Union, overload

from . import _core, actions, arguments, fields, fitting, given, one_loop, typeset
from .actions import Coefficient, Improvement, Polynomial, Symmetries
from .errors import InputError, UnreadableOperator
from .exact import Exact
from .fields import Group, Irrep, Json, JsonFields, Multiplets
from .fitting import FitFunction, FitOrder, FitProduct, FitShape, FitTerm, TunedOperator
from .hadrons import Hadrons, QuarkContent, content_from, hadrons_from
from .native import HoldsNative
from .one_loop import Exponent, Field, JordanRow, Mixing
from .operators import ListedOperator, Operator, Operators
from .optional import optional_package
from .progress import Progress
from .reports import Coefficients, Comparison, Reduction, Verification, on_basis
from .work import perform, tell

GivenOperator = Union[Operator, arguments.PathLike]
"""An operator, one in any notation, or a file of them."""


def _written(records: list[_core.Record], format: str, brief: bool) -> str:
    name = arguments.text("format", format)
    return perform(lambda task: _core.write_records(task, records, name, bool(brief)))


class Result(JsonFields, HoldsNative):
    """What a step of a pipeline produced, at one mass dimension.

    It has the fields of the format `json` as attributes, with exact numbers. One that does not
    apply is None. `print` shows it as the command line does.

    Attributes:
        id: What the catalogue calls it.
        name: Its own name, or else that of its model or configuration.
        step: The step that made it.
        dimension: The mass dimension: an int or a Fraction.
        target: "action" or "field".
        size: How many operators have the role "basis".
        off_shell_size: How many operators there are in all.
        certified: Whether an independent count agreed with both sizes.
        why_uncertified: If not, the reason.
        seconds: The time that it took.
        assumptions: What it takes for granted about masses, flavours and identities.
        warnings: Where the stated symmetries allow more or fewer operators than are listed.
        remarks: What else there is to say.
        style: "literature", if the configuration asks for that.
        colour: "crossed", if the configuration asks for that.
        list_zeros: False if the operators that count as zero are left out.
        reduced_in_parts: Of a large basis, the contents of each part: the numbers of masses,
            bilinears and field strengths.
        group: The finite group that its irreps belong to.
        irreps: Those of a decomposition.
        irrep: That of a basis in an irrep.
        rows: The coefficient of each row of that irrep.
        row: The row, from 1, if it is a single one.
        flavour_irrep: With flavour groups, the name of the irrep.
        flavour_irreps: That, and its images under the finite symmetries.
        multiplets: For a list in named flavours, the sizes with a general mass matrix.
        power_divergence: In a mixing, the power of 1/a.
        fields: For baryons and static quarks, their flavour.
        hadrons: For the step `hadrons`, its particles and momenta.
        of: For a step that gives exponents or coefficients, the id of its basis.
        colours: For the steps `anomalous` and `extrapolate`, Nc.
        sea_flavours: Likewise Nf.
        beta0: 11 Nc/3 − 2 Nf/3.
        symmetries: For the step `symmetries`, what leaves the action invariant.
        continuum_limit: What the classical continuum limit demands of the parameters.
        factors: For the step `expand` with symbols, the factor of each operator.
        coefficients: For `improve`, and `expand` with `reduce_on`: one for each basis operator.
        improvement: For the step `improve`, the parameters that remove the order.
        terms: For the step `extrapolate`, those of the form to fit, the leading one first.
        products: For each order that has products of lower terms, the leading one.
        orders: Its orders in a.
        tuned: The operators up to dimension 4, whose coefficients it takes to be right.
        left_out: Sentences on what that form lacks.
        lambda_mev: Its Λ.
        title: As in "staggered, dimension 6, action".
    """

    def __init__(
        self, record: _core.Record, header: Json, load: Callable[[], _core.Record] | None = None
    ) -> None:
        """`record` is only a summary if there is `load` to give the whole of it."""
        self._summary = record
        self._load = load
        self._idle_bases: list[_core.Basis] = []

        self.title = record.title()
        self.id: str = header["id"]
        self.name: str = header["name"]
        self.step: str = header["step"]
        self.dimension: int | Fraction | None = fields.whole_or_fraction(header["dimension"])
        self.target: str | None = header["target"]
        self.size: int = header["size"]
        self.off_shell_size: int = header["off_shell_size"]
        self.certified: bool = header["certified"]
        self.why_uncertified: str | None = header.get("why_uncertified")
        self.seconds: float = header["seconds"]
        self.assumptions: list[str] = header.get("assumptions", [])
        self.warnings: list[str] = header.get("warnings", [])
        self.remarks: list[str] = header.get("remarks", [])
        self.style: str | None = header.get("style")
        self.colour: str | None = header.get("colour")
        self.list_zeros: bool = header.get("list_zeros", True)
        self.reduced_in_parts: list[list[list[int]]] | None = header.get("reduced_in_parts")

        group, irrep, multiplets = (header.get(key) for key in ("group", "irrep", "multiplets"))
        self.group: Group | None = fields.group_from(group) if group else None
        self.irreps: list[Irrep] | None = fields.irreps_from(header.get("irreps"))
        self.irrep: Irrep | None = fields.irrep_from(irrep) if irrep else None
        self.rows: list[Exact] | None = fields.numbers_from(header.get("rows"))
        self.row: int | None = header.get("row")
        self.flavour_irrep: str | None = header.get("flavour_irrep")
        self.flavour_irreps: list[str] | None = header.get("flavour_irreps")
        self.multiplets: Multiplets | None = Multiplets(**multiplets) if multiplets else None
        self.power_divergence = fields.whole_or_fraction(header.get("power_divergence"))

        self.of: str | None = header.get("of")
        self.colours: int | None = header.get("colours")
        self.sea_flavours: int | None = header.get("sea_flavours")
        self.beta0: int | Fraction | None = fields.whole_or_fraction(header.get("beta0"))
        self._header = header

        def read(field: str, reader: Callable[[Json], Any]) -> Any:
            value = header.get(field)
            if isinstance(value, list):
                return [reader(each) for each in value]
            return None if value is None else reader(value)

        self.fields: QuarkContent | None = read("fields", content_from)
        self.hadrons: Hadrons | None = read("hadrons", hadrons_from)
        self.symmetries: Symmetries | None = read("symmetries", lambda json: Symmetries(**json))
        self.continuum_limit: dict[str, Polynomial] | None = read(
            "continuum_limit", actions.values_from
        )
        self.factors: list[Polynomial] | None = read("factors", actions.polynomial_from)
        self.coefficients: list[Coefficient] | None = read("coefficients", actions.coefficient_from)
        self.improvement: Improvement | None = read("improvement", actions.improvement_from)
        self.terms: list[FitTerm] | None = read("terms", fitting.term_from)
        self.products: list[FitProduct] | None = read("products", fitting.product_from)
        self.orders: list[FitOrder] | None = read("orders", lambda json: FitOrder(**json))
        self.tuned: list[TunedOperator] | None = read("tuned", lambda json: TunedOperator(**json))
        self.left_out: list[str] | None = header.get("left_out")
        self.lambda_mev = fields.whole_or_fraction(header.get("lambda_mev"))

    def fit_function(
        self,
        terms: int | Iterable[FitShape] = 1,
        *,
        lambda_mev: float | None = None,
        coupling: Callable[[float], float] | None = None,
    ) -> FitFunction:
        """For the step `extrapolate`: the function f(a, continuum, c1, …) to fit, with a in fm.

        Args:
            terms: How many of the leading terms it has, or some of `self.terms` and
                `self.products`. A number counts the products too. It passes over a term that is
                absorbed or odd, and over one that equals an earlier one.
            lambda_mev: Λ for the coupling at one loop, in place of the step's.
            coupling: Your own function that gives g²(1/a), in place of that coupling.
        """
        if self.terms is None or self.beta0 is None or self.lambda_mev is None:
            raise InputError(f"{self.title} has no terms to fit; the step 'extrapolate' gives them")
        if coupling is None:
            scale = float(self.lambda_mev) if lambda_mev is None else lambda_mev
            coupling = fitting.OneLoopCoupling(float(self.beta0), scale)
        elif lambda_mev is not None:
            raise InputError("give either lambda_mev or a coupling, and not both")
        elif not callable(coupling):
            raise InputError(f"coupling: expected a function of a, found {coupling!r}")
        return FitFunction(fitting.chosen_terms(self.terms, self.products or [], terms), coupling)

    @cached_property
    def exponents(self) -> list[Exponent] | None:
        """For the step `anomalous`: the eigenvalues of γ/(2β0), ascending."""
        return one_loop.exponents_from(self._header.get("exponents"))

    @property
    def lowest_exponent(self) -> float | None:
        """The real part of the first of those, as a float."""
        return self.exponents[0].value if self.exponents else None

    @cached_property
    def mixing(self) -> Mixing | None:
        """For the step `anomalous`: the matrix γ."""
        return one_loop.mixing_from(self._header) if "mixing" in self._header else None

    @cached_property
    def jordan_basis(self) -> list[JordanRow] | None:
        """For the step `anomalous`: the combinations that make γ diagonal, or else Jordan."""
        return one_loop.jordan_basis_from(self._header.get("jordan_basis"))

    @cached_property
    def field(self) -> Field | None:
        """For the exponents of a local field's corrections: that field, with its own."""
        return one_loop.field_from(self._header["field"]) if "field" in self._header else None

    @cached_property
    def _record(self) -> _core.Record:
        return self._load() if self._load else self._summary

    @cached_property
    def _operators(self) -> Operators:
        listed = self._record.operators()
        further: list[Json] = [{}] * len(listed)
        if self.hadrons:
            further = json.loads(self.format("json"))["results"][0]["operators"]
        return Operators(
            ListedOperator(self._record, position, op, further[position])
            for position, op in enumerate(listed)
        )

    @property
    def operators(self) -> Operators:
        """All operators by position, with those that count as zero."""
        return Operators(self._operators)

    @property
    def basis(self) -> Operators:
        """The operators with the role "basis"."""
        return Operators(op for op in self._operators if op.role == "basis")

    @property
    def configuration(self) -> str:
        """The YAML that it came from."""
        return self._record.configuration()

    @property
    def program_version(self) -> str:
        """The version of opbasis-host that computed it."""
        return self._record.program_version()

    @property
    def plugins(self) -> dict[str, str]:
        """The version of each plugin that its model used."""
        return dict(self._record.plugins())

    def format(self, format: str = "readable", *, brief: bool = False) -> str:
        """The result in a format of the command line, such as "latex-fragment" or "html"."""
        return Results([self]).format(format, brief=brief)

    def components(self, text: str, *, max_basis_size: int | None = None) -> Operators:
        """Reads an operator with free indices, and gives one for each of their values."""
        record, typed = self._record, arguments.text("the operator", text)
        limits = arguments.limits(max_basis_size=max_basis_size)
        with given.hint_on_backslashes([typed]):
            values = perform(lambda task: _core.read_operators(task, record, typed, limits))
        return Operators(map(Operator, values))

    def operator(self, text: str, *, max_basis_size: int | None = None) -> Operator:
        """Reads an operator of this result's model, in any notation."""
        components = self.components(text, max_basis_size=max_basis_size)
        given.require_one(len(components), "components")
        return components[0]

    def reduce(
        self,
        operator: Operator | str | int,
        *,
        off_shell: bool = False,
        symmetrise: bool = False,
        max_basis_size: int | None = None,
    ) -> Coefficients:
        """Expresses an operator in this basis, as {position: coefficient}.

        Args:
            operator: An Operator, one in any notation, or the 0 that a sum of none gives.
            off_shell: Also gives its parts on the operators that count as zero. If the parts do not
                add up to it, as when a total derivative is left out, a Notice says so.
            symmetrise: Takes the part of it that has the basis's symmetry.
            max_basis_size: Raises the limit on its size.

        Raises:
            InputError: It does not belong to this basis. The message says why.
        """
        limits = arguments.limits(max_basis_size=max_basis_size)
        if isinstance(operator, int) and operator == 0:
            return {}
        with given.hint_on_backslashes([operator]):
            reduction = self._reduced([given.as_input(operator)], False, symmetrise, limits)
        reduced = reduction.operators
        given.require_one(len(reduced), "reduce_all")
        if not off_shell:
            return on_basis(reduced[0], self._operators)
        for remark in reduction.remarks:
            tell(remark)
        return reduced[0]

    def reduce_all(
        self,
        operators: GivenOperator | Iterable[GivenOperator],
        *,
        symmetrise: bool = False,
        max_basis_size: int | None = None,
        max_file_size: int | None = None,
    ) -> Reduction:
        """Expresses a list of operators in this basis, and says whether it is a basis too.

        Each entry is an Operator, a file of operators, or a text, whose free indices give an
        operator for each value. The other arguments are as for `reduce`.
        """
        entries = [operators] if isinstance(operators, Operator) else arguments.listed(operators)
        inputs = [Path(each) if given.is_file(each) else given.as_input(each) for each in entries]
        limits = arguments.limits(max_basis_size=max_basis_size, max_file_size=max_file_size)
        with given.hint_on_backslashes(inputs):
            try:
                reduction = self._reduced(inputs, True, symmetrise, limits)
            except UnreadableOperator as error:
                raise UnreadableOperator(f"this is no file, and no operator: {error}") from None
        return Reduction(reduction, self._record, self._operators)

    def _reduced(
        self, inputs: list[Any], as_list: bool, symmetrise: bool, limits: _core.Limits
    ) -> _core.Reduction:
        """A Basis keeps what it has worked out, but serves one thread and does not survive Ctrl-C.

        So it is taken out of the list while it works, and comes back only if all went well.
        """
        record = self._record

        def work(task: _core.Task) -> _core.Reduction:
            task.set_progress(f"reducing on {self.title}", 0)
            try:
                basis = self._idle_bases.pop()
            except IndexError:
                basis = _core.Basis(task, record)
            reduction = basis.reduce(task, inputs, as_list, bool(symmetrise), limits)
            self._idle_bases.append(basis)
            return reduction

        return perform(work)

    def compare(self, other: Result) -> Comparison:
        """What this basis and another, of one dimension and target, have beyond each other."""
        if not isinstance(other, Result):
            raise InputError(f"compare: expected one result, found a {type(other).__name__}")
        records = self._record, other._record
        comparison = perform(lambda task: _core.compare(task, *records))
        return Comparison(comparison, records, (self._operators, other._operators))

    def verify(self, *, seed: int = 1, progress: Progress = None) -> Verification:
        """Checks this basis on random explicit fields. The answer is true if it passes."""
        record, checked_seed = self._record, arguments.whole_number("seed", seed)
        checks = perform(lambda task: _core.verify(task, record, checked_seed), progress)
        return Verification(checks, record)

    def __str__(self) -> str:
        return self.format().rstrip()

    def __repr__(self) -> str:
        warned = "; see its warnings" if self.warnings else ""
        return f"<Result {self.title}: {self._summary.verdict()}{warned}>"

    def _repr_markdown_(self) -> str:
        if self.group and self.group.classes:
            return typeset.verbatim(str(self))
        parts = [f"**{typeset.prose(self.title)}:** {typeset.prose(self._summary.verdict())}"]
        parts += map(typeset.prose, self._summary.findings())
        parts += [f"> **Warning:** {typeset.prose(warning)}" for warning in self.warnings]
        if self.exponents:
            parts.append(one_loop.exponent_table(self.exponents))
        if self.symmetries:
            parts.append(typeset.verbatim(self.symmetries.model))
        if self.coefficients:
            parts.append(actions.coefficient_table(self.coefficients))
        if self.terms:
            parts.append(fitting.term_table(self.terms))
        if self.basis and not self.improvement:
            parts.append(self.basis._repr_markdown_())
        if self.assumptions:
            parts.append(f"*Assumed:* {typeset.prose(' '.join(self.assumptions))}")
        return typeset.paragraphs(parts)


class Results(list[Result]):
    """A list of results that prints, and shows in a notebook, as a table."""

    _COLUMNS = ("id", "name", "step", "target", "dimension", "size", "off_shell_size", "certified")

    @overload
    def __getitem__(self, index: SupportsIndex) -> Result: ...

    @overload
    def __getitem__(self, index: slice) -> Results: ...

    def __getitem__(self, index: SupportsIndex | slice) -> Result | Results:
        if isinstance(index, slice):
            return Results(super().__getitem__(index))
        return super().__getitem__(index)

    def format(self, format: str = "readable", *, brief: bool = False) -> str:
        """All results in a format of the command line. `brief` leaves the operators out."""
        return _written([result._record for result in self], format, brief)

    def to_pandas(self) -> Any:
        """A `pandas.DataFrame` with a row for each result."""
        columns = [*self._columns(), "why_uncertified", "seconds", "warnings"]
        rows = [[result[name] for name in columns] for result in self]
        return optional_package("pandas").DataFrame(rows, columns=columns)

    def _columns(self) -> list[str]:
        if any(result.exponents is not None for result in self):
            return [*self._COLUMNS, "sea_flavours", "lowest_exponent"]
        return list(self._COLUMNS)

    def _warnings(self) -> list[str]:
        return [f"Warning on {each.title}: {text}" for each in self for text in each.warnings]

    def __repr__(self) -> str:
        table = _written([result._summary for result in self], "table", True)
        return "\n".join([table.rstrip(), *self._warnings()])

    def _repr_pretty_(self, printer: Any, cycle: bool) -> None:
        printer.text(repr(self))

    def _repr_markdown_(self) -> str:
        if len(self) == 1:
            return self[0]._repr_markdown_()
        columns = self._columns()
        rows = [[result[name] for name in columns] for result in self]
        table = typeset.table([name.replace("_", " ") for name in columns], rows)
        return typeset.paragraphs([table, *(f"> {typeset.prose(w)}" for w in self._warnings())])


def results_of(
    records: list[_core.Record], load: Callable[[str], _core.Record] | None = None
) -> Results:
    """With `load`, the records are summaries, and it gives the whole one of an id."""
    headers = json.loads(_written(records, "json", True))["results"]
    return Results(
        Result(record, header, partial(load, header["id"]) if load else None)
        for record, header in zip(records, headers)
    )
