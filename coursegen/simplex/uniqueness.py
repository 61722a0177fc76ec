"""Is an optimum the only one? Zero reduced costs do not settle it when the basis is degenerate."""

from dataclasses import replace

from coursegen.lp.certificates import Optimal, Unbounded
from coursegen.lp.linalg import null_space, rank
from coursegen.lp.model import Constraint, Program
from coursegen.lp.numbers import ONE, ZERO, Vector, dot, moved
from coursegen.simplex.solve import solve


def another_optimum(program: Program, optimum: Optimal) -> Vector | None:
    """A second optimal point, as far along an optimal edge as it goes; None if there is none."""
    d = _optimal_direction(program, optimum)
    if d is None:
        return None
    drifts = ((row, row.direction * dot(row.a, d)) for row in program.constraints)
    step = min((row.slack(optimum.x) / drift for row, drift in drifts if drift > 0), default=ONE)
    return moved(optimum.x, step, d)


def _optimal_direction(program: Program, optimum: Optimal) -> Vector | None:
    # By complementary slackness the optima are the feasible points at which every constraint with
    # a nonzero price is tight.
    n, held, loose = len(program.variables), [], []
    for i in program.tight(optimum.x):
        row = program.constraints[i]
        if optimum.y[i] or row.relation == "=":
            held.append(Constraint(row.a, "=", ZERO))
        else:
            loose.append(replace(row, b=ZERO, written=None))
    if rank([row.a for row in held]) == n:
        return None
    if lines := null_space([row.a for row in held + loose], n):
        return lines[0]
    # Any other direction in this cone leaves some loose constraint: maximise their total slack.
    c = (ZERO,) * n
    for row in loose:
        c = moved(c, -ONE * row.direction, row.a)
    found = solve(Program(program.variables, "max", c, (*held, *loose))).certificate
    return found.ray if isinstance(found, Unbounded) else None
