"""An exact LU factorisation of a basis matrix, kept up to date by Forrest–Tomlin updates."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import TypeVar

from coursegen.lp.linalg import transpose
from coursegen.lp.numbers import ONE, ZERO, Matrix, Q, Vector, moved

T = TypeVar("T")
Sparse = list[list[tuple[int, Q]]]


@dataclass(frozen=True)
class Update:
    """One exchange of a column.

    The spike replaces column `place` of U. The permutation Π moves that column and that row to the
    end. The row eta R, which is the identity with `eta` as its last row, restores the triangle.
    """

    place: int
    spike: Vector
    eta: Vector

    @cached_property
    def multiples(self) -> list[tuple[int, Q]]:
        """The nonzero entries of `eta` left of the diagonal."""
        return [(k, entry) for k, entry in enumerate(self.eta[:-1]) if entry]


@dataclass(frozen=True)
class Factorization:
    """R_k Π_k ⋯ R₁ Π₁ L⁻¹ P B Q = U after k updates; before any, PB = LU."""

    rows: tuple[int, ...]  # P: row i of PB is row rows[i] of B
    L: Matrix
    updates: tuple[Update, ...]
    U: Matrix
    order: tuple[int, ...]  # Q: column i of U belongs to column order[i] of B

    @classmethod
    def of(cls, columns: Sequence[Vector]) -> "Factorization":
        """Gaussian elimination, which exchanges rows only where a pivot is zero."""
        m = len(columns)
        U, rows = list(transpose(columns, m)), list(range(m))
        L = [[ZERO] * m for _ in range(m)]
        for k in range(m):
            found = next((i for i in range(k, m) if U[i][k]), None)
            if found is None:
                raise ValueError("the matrix is singular")
            U[k], U[found] = U[found], U[k]
            L[k], L[found] = L[found], L[k]
            rows[k], rows[found] = rows[found], rows[k]
            L[k][k] = ONE
            for i in range(k + 1, m):
                if U[i][k]:
                    L[i][k] = U[i][k] / U[k][k]
                    U[i] = moved(U[i], -L[i][k], U[k])
        return cls(tuple(rows), tuple(map(tuple, L)), (), tuple(U), tuple(range(m)))

    def spike(self, a: Vector) -> Vector:
        """R_k Π_k ⋯ R₁ Π₁ L⁻¹ P a"""
        v = [a[i] for i in self.rows]
        for k, below in enumerate(self._below):
            if v[k]:
                for i, entry in below:
                    v[i] -= entry * v[k]
        for update in self.updates:
            v.append(v.pop(update.place))
            if update.multiples:
                v[-1] += _sum(update.multiples, v)
        return tuple(v)

    def solve(self, a: Vector) -> Vector:
        """The x with Bx = a: forward through L and the updates, then backward through U."""
        v, x = list(self.spike(a)), [ZERO] * len(a)
        for k in reversed(range(len(v))):
            if v[k]:
                value = x[self.order[k]] = v[k] / self.U[k][k]
                for i, entry in self._above[k]:
                    v[i] -= entry * value
        return tuple(x)

    def solve_transposed(self, c: Vector) -> Vector:
        """The y with Bᵀy = c: the same factors, transposed and in the opposite order."""
        v: list[Q] = []
        for k, above in enumerate(self._above):
            v.append((c[self.order[k]] - _sum(above, v)) / self.U[k][k])
        for update in reversed(self.updates):
            last = v.pop()
            for k, entry in update.multiples:
                v[k] += entry * last
            v.insert(update.place, last)
        y = [ZERO] * len(c)
        for k in reversed(range(len(v))):
            if self._below[k]:
                v[k] -= _sum(self._below[k], v)
            y[self.rows[k]] = v[k]
        return tuple(y)

    def replaced(self, position: int, a: Vector) -> "Factorization":
        """The factors of B with `a` as its column `position`."""
        place, spike = self.order.index(position), self.spike(a)
        *upper, last = self.permuted(place, spike)
        eta = [ZERO] * len(upper) + [ONE]
        for k, row in enumerate(upper):
            if last[k]:
                eta[k] = -last[k] / row[k]
                last = moved(last, eta[k], row)
        if not last[-1]:
            raise ValueError("the matrix is singular")
        updates = (*self.updates, Update(place, spike, tuple(eta)))
        new = Factorization(self.rows, self.L, updates, (*upper, last), to_end(self.order, place))
        vars(new)["_below"] = self._below  # L has not changed
        return new

    def permuted(self, place: int, spike: Vector) -> Matrix:
        """U with the spike in column `place`, after that column and row have moved to the end."""
        pairs = zip(self.U, spike, strict=True)
        return to_end([(*row[:place], *row[place + 1 :], entry) for row, entry in pairs], place)

    @cached_property
    def _below(self) -> Sparse:
        """The nonzero entries of each column of L below the diagonal."""
        columns = enumerate(transpose(self.L, 0))
        return [
            [(i, v) for i, v in enumerate(column[k + 1 :], k + 1) if v] for k, column in columns
        ]

    @cached_property
    def _above(self) -> Sparse:
        columns = enumerate(transpose(self.U, 0))
        return [[(i, v) for i, v in enumerate(column[:k]) if v] for k, column in columns]


def to_end(items: Sequence[T], place: int) -> tuple[T, ...]:
    return (*items[:place], *items[place + 1 :], items[place])


def _sum(entries: list[tuple[int, Q]], v: Sequence[Q]) -> Q:
    return sum([entry * v[i] for i, entry in entries if v[i]], ZERO)
