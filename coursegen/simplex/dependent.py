"""Equations that follow from the others. A basis matrix is square only without them."""

from collections.abc import Collection
from dataclasses import replace

from coursegen.lp.forms import EquationalForm
from coursegen.lp.linalg import independent_rows


def dependent_constraints(form: EquationalForm) -> tuple[int, ...]:
    """The constraints whose left sides are combinations of earlier ones."""
    equations = [k for k, slack in enumerate(form.slacks) if slack is None]
    kept = independent_rows([form.A[k] for k in equations])
    return tuple(form.rows[k] for place, k in enumerate(equations) if place not in kept)


def without(form: EquationalForm, constraints: Collection[int]) -> EquationalForm:
    kept = [k for k, i in enumerate(form.rows) if i not in constraints]
    return replace(
        form,
        A=tuple(form.A[k] for k in kept),
        b=tuple(form.b[k] for k in kept),
        rows=tuple(form.rows[k] for k in kept),
        factors=tuple(form.factors[k] for k in kept),
    )
