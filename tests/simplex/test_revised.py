import random

import pytest
from hypothesis import given, settings

from coursegen.lp.linalg import rank, transpose
from coursegen.lp.numbers import dot, moved, vector
from coursegen.simplex import revised
from coursegen.simplex.lu import Factorization
from coursegen.simplex.solve import solve
from coursegen.simplex.trace import RULES, Plan
from tests.programs import BAKERY, program, programs


def multiplied_back(factors):
    """The columns of Pᵀ L Π₁ᵀ R₁⁻¹ ⋯ Π_kᵀ R_k⁻¹ U Qᵀ."""
    rows, m = list(factors.U), len(factors.U)
    assert not any(factors.U[i][j] or factors.L[j][i] for i in range(m) for j in range(i))
    for update in reversed(factors.updates):
        last = rows.pop()
        for multiple, row in zip(update.eta, rows, strict=False):
            last = moved(last, -multiple, row)
        rows.insert(update.place, last)
    columns = [[dot(row, column) for row in factors.L] for column in transpose(rows, m)]
    return [
        tuple(columns[factors.order.index(j)][factors.rows.index(i)] for i in range(m))
        for j in range(m)
    ]


@pytest.mark.parametrize("seed", range(20))
def test_updated_factors_multiply_back_and_solve(seed):
    draw, m = random.Random(seed), 1 + seed % 6

    def column():
        return vector(draw.choice([0, 0, 1, -1, 2, 3]) for _ in range(m))

    while rank(B := [column() for _ in range(m)]) < m:
        pass
    factors = Factorization.of(B)
    for _ in range(12):
        a, position = column(), draw.randrange(m)
        assert tuple(dot(row, factors.solve(a)) for row in transpose(B, m)) == a
        assert tuple(dot(row, factors.solve_transposed(a)) for row in B) == a
        exchanged = [*B[:position], a, *B[position + 1 :]]
        if rank(exchanged) < m:
            with pytest.raises(ValueError, match="singular"):
                factors.replaced(position, a)
        else:
            B, factors = exchanged, factors.replaced(position, a)
        assert multiplied_back(factors) == B


@settings(max_examples=150)
@given(programs())
def test_the_factors_multiply_back_to_the_basis_after_each_pivot(lp):
    for step in solve(lp, Plan("revised")).trace.steps:
        assert multiplied_back(step.at.factors) == [step.at.form.column(j) for j in step.at.basis]


@given(programs())
def test_it_takes_the_same_steps_as_the_tableau_method(lp):
    for rule in RULES:
        assert solve(lp, Plan("revised", rule)).pivots == solve(lp, Plan("tableau", rule)).pivots


def test_pivots_update_the_factors_until_they_are_renewed(monkeypatch):
    def updates():
        return [len(s.at.factors.updates) for s in solve(BAKERY, Plan("revised")).trace.steps]

    assert updates() == [0, 1, 2]
    monkeypatch.setattr(revised, "MOST_UPDATES", 1)
    assert updates() == [0, 1, 0]


@pytest.mark.parametrize("start", [None, ("x1",)])
def test_a_redundant_equation_is_dropped(start):
    lp = program("max", [1, 2], ([1, 1], "=", 2), ([2, 2], "=", 4))
    solution = solve(lp, Plan("revised", start=start))
    assert len(solution.trace.steps[-1].at.form.A) == 1
    assert solution.certificate.x == (0, 2)
