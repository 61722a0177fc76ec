"""The inequality form: maximise cᵀx subject to Ax ≤ b with x free, and the way back from it."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace
from functools import cached_property

from coursegen.lp.certificates import Infeasible, Optimal, Unbounded
from coursegen.lp.linalg import independent_rows, row_reduce
from coursegen.lp.model import Program
from coursegen.lp.numbers import ZERO, Matrix, Q, Vector, dot, scaled


@dataclass(frozen=True)
class Row:
    """`factor` times a constraint. Phase I's extra row follows the last constraint."""

    constraint: int
    factor: int = 1
    reverse: bool = False  # the ≥ half of an equation

    @property
    def number(self) -> int:
        return self.constraint + 1


@dataclass(frozen=True)
class InequalityForm:
    """An equation is two neighbouring rows, one for each direction."""

    variables: tuple[str, ...]
    A: Matrix
    b: Vector
    c: Vector
    constant: Q
    rows: tuple[Row, ...]
    equations: frozenset[int]  # the rows that are halves of equations

    def value(self, x: Vector) -> Q:
        return dot(self.c, x) + self.constant

    def product(self, k: int, x: Vector) -> Q:
        """a_kᵀx"""
        return sum([a * x[j] for j, a in self._supports[k] if x[j]], ZERO)

    def times(self, x: Vector) -> Vector:
        """Ax"""
        return tuple([self.product(k, x) for k in range(len(self.A))])

    def slacks(self, x: Vector) -> Vector:
        """b − Ax"""
        return tuple([b - product for b, product in zip(self.b, self.times(x), strict=True)])

    def rows_of(self, number: int | str) -> tuple[int, ...]:
        """The rows of the constraint with this number, counted from 1."""
        return tuple(k for k, row in enumerate(self.rows) if str(row.number) == str(number))

    def independent(self, rows: Iterable[int]) -> tuple[int, ...]:
        """Those of the rows that are not combinations of the ones listed before them."""
        listed = list(rows)
        return tuple(listed[k] for k in independent_rows([self.A[k] for k in listed]))

    def with_row(self, a: Vector, b: Q) -> "InequalityForm":
        extra = Row(self.rows[-1].constraint + 1)
        return replace(self, A=(*self.A, a), b=(*self.b, b), rows=(*self.rows, extra))

    @cached_property
    def _supports(self) -> list[list[tuple[int, Q]]]:
        return [[(j, a) for j, a in enumerate(row) if a] for row in self.A]


def inequality_form(program: Program) -> InequalityForm:
    constraints = program.constraints
    rows: list[Row] = []
    for i, constraint in enumerate(constraints):
        rows.append(Row(i, constraint.direction))
        if constraint.relation == "=":
            rows.append(Row(i, -1, reverse=True))
    return InequalityForm(
        program.variables,
        A=tuple(scaled(row.factor, constraints[row.constraint].a) for row in rows),
        b=tuple(row.factor * constraints[row.constraint].b for row in rows),
        c=scaled(program.direction, program.c),
        constant=program.direction * program.constant,
        rows=tuple(rows),
        equations=frozenset(
            k for k, row in enumerate(rows) if constraints[row.constraint].relation == "="
        ),
    )


@dataclass(frozen=True)
class Reduction:
    """A = [A₁ | A₁U], where A₁ has full column rank. `form` is the program on A₁ alone."""

    program: Program
    full: InequalityForm
    form: InequalityForm
    kept: tuple[int, ...]  # the variables of A₁
    dropped: tuple[int, ...]
    U: Matrix

    @cached_property
    def implied_costs(self) -> Vector:
        """c₁ᵀU"""
        return tuple(dot(self.form.c, [row[k] for row in self.U]) for k in range(len(self.dropped)))

    @cached_property
    def line(self) -> Vector | None:
        """If c₂ᵀ ≠ c₁ᵀU: a direction with Ad = 0 and cᵀd > 0."""
        for k, (j, implied) in enumerate(zip(self.dropped, self.implied_costs, strict=True)):
            if self.full.c[j] != implied:
                sign = 1 if self.full.c[j] > implied else -1
                d = self.point(scaled(-sign, [row[k] for row in self.U]))
                return (*d[:j], Q(sign), *d[j + 1 :])
        return None

    def point(self, x: Vector) -> Vector:
        """A point or a direction in the author's variables; the dropped ones are zero."""
        known = dict(zip(self.kept, x, strict=False))
        return tuple(known.get(j, ZERO) for j in range(len(self.program.variables)))

    def constraints(self, rows: Iterable[int]) -> tuple[int, ...]:
        return tuple(self.form.rows[k].constraint for k in rows)

    def optimal(self, x: Vector, multipliers: Mapping[int, Q]) -> Optimal | Unbounded:
        """What an optimum of the reduced program means for the original one."""
        point = self.point(x)
        if self.line:
            return Unbounded(point, self.line)
        y = scaled(self.program.direction, self._spread(multipliers))
        return Optimal(point, y, self.program.value(point))

    def unbounded(self, x: Vector, ray: Vector) -> Unbounded:
        return Unbounded(self.point(x), self.point(ray))

    def infeasible(self, multipliers: Mapping[int, Q]) -> Infeasible:
        return Infeasible(self._spread(multipliers))

    def _spread(self, multipliers: Mapping[int, Q]) -> Vector:
        y = [ZERO] * len(self.program.constraints)
        for k, multiplier in multipliers.items():
            row = self.form.rows[k]
            y[row.constraint] += row.factor * multiplier
        return tuple(y)


def reduction(program: Program) -> Reduction:
    full = inequality_form(program)
    # Short rows first: bounds alone often show the rank, without any arithmetic.
    echelon, kept = row_reduce(sorted(full.A, key=lambda row: sum(map(bool, row))))
    dropped = tuple(j for j in range(len(full.c)) if j not in kept)
    form = replace(
        full,
        variables=tuple(full.variables[j] for j in kept),
        A=tuple(tuple(row[j] for j in kept) for row in full.A),
        c=tuple(full.c[j] for j in kept),
    )
    U = tuple(tuple(row[j] for j in dropped) for row in echelon)
    return Reduction(program, full, form, kept, dropped, U)
