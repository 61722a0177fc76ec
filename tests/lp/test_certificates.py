from dataclasses import replace

import pytest

from coursegen.errors import CoursegenError
from coursegen.lp.certificates import Flaw, Infeasible, Optimal, Unbounded, flaw
from coursegen.lp.numbers import Q, vector
from coursegen.simplex import tableau
from coursegen.simplex.solve import solve
from tests.programs import BAKERY, program

OPTIMUM = Optimal(vector([1000, 1400]), vector(["2/3", "1/3", 0, 0]), Q(1300))
OPEN = program("max", [1, 0], ([1, -1], "<=", 1))
EMPTY = program("max", [1], ([1], "<=", 10), ([1], ">=", 12))


@pytest.mark.parametrize(
    ("lp", "certificate", "expected"),
    [
        (BAKERY, OPTIMUM, None),
        (BAKERY, replace(OPTIMUM, x=vector([0, 2600])), Flaw("violated", 1)),
        (BAKERY, replace(OPTIMUM, x=vector([0, 0])), Flaw("value")),
        (BAKERY, replace(OPTIMUM, x=vector([0, 0]), value=Q(0)), Flaw("value")),
        (BAKERY, replace(OPTIMUM, y=vector([1, 0, 0, 0])), Flaw("combination", 0)),
        (BAKERY, replace(OPTIMUM, y=vector([0, 0, "0.6", "0.5"])), Flaw("sign", 2)),
        (replace(BAKERY, sense="min"), OPTIMUM, Flaw("sign", 0)),
        (OPEN, Unbounded(vector([0, 0]), vector([1, 2])), None),
        (OPEN, Unbounded(vector([2, 0]), vector([1, 2])), Flaw("violated", 0)),
        (OPEN, Unbounded(vector([0, 0]), vector([2, 1])), Flaw("violated", 0)),
        (OPEN, Unbounded(vector([0, 0]), vector([0, 1])), Flaw("not-improving")),
        (EMPTY, Infeasible(vector([1, -1, 0])), None),
        (EMPTY, Infeasible(vector([-1, 1, 0])), Flaw("sign", 0)),
        (EMPTY, Infeasible(vector([1, -2, 0])), Flaw("combination", 0)),
        (EMPTY, Infeasible(vector([1, 0, -1])), Flaw("no-contradiction")),
    ],
)
def test_certificates(lp, certificate, expected):
    assert flaw(lp, certificate) == expected


def test_a_result_that_fails_its_check_is_withheld(monkeypatch):
    monkeypatch.setattr(tableau, "certificate_of", lambda _: replace(OPTIMUM, value=Q(1301)))
    with pytest.raises(CoursegenError, match="failed its check"):
        solve(BAKERY)
