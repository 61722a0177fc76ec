"""The dual of any linear program."""

from coursegen.lp.model import FLIPPED, Constraint, Program, Relation
from coursegen.lp.numbers import ZERO, unit


def dual_program(program: Program) -> Program:
    """The dual: a variable for each constraint that is not a sign condition, named after its
    number; then a constraint for each variable, in order; then the dual's sign conditions.

    Its optimal solutions are the shadow prices, in the author's own sense.
    """
    stems = {name.rstrip("0123456789_") for name in program.variables}
    stem = next((letter for letter in "yuv" if letter not in stems), "dual")
    rows = [program.constraints[i] for i in program.rows]
    signs = dict(program.sign_conditions.values())

    def oriented(relation: Relation) -> Relation:
        return relation if program.sense == "max" else FLIPPED[relation]

    constraints = [
        Constraint(tuple(row.a[j] for row in rows), oriented(signs.get(j, "=")), cost)
        for j, cost in enumerate(program.c)
    ]
    constraints += [
        Constraint(unit(len(rows), k), oriented(FLIPPED[row.relation]), ZERO)
        for k, row in enumerate(rows)
        if row.relation != "="
    ]
    return Program(
        tuple(f"{stem}{i + 1}" for i in program.rows),
        "min" if program.sense == "max" else "max",
        tuple(row.b for row in rows),
        tuple(constraints),
        program.constant,
    )
