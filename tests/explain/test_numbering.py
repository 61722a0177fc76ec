"""Text and figures count steps alike."""

import re

from hypothesis import example, given, settings
from hypothesis import strategies as st

from coursegen.document import Figure, Group, Paragraph
from coursegen.explain.handout import worked_solution
from coursegen.language import Language, flattened
from coursegen.problem import FigureRequest, Problem
from coursegen.simplex.numbering import step_visits, steps_before
from coursegen.simplex.trace import METHODS, Plan
from tests.programs import program, programs

# Phase I deletes the first row, and only then drives the second's artificial variable out.
ROW_DELETED_FIRST = program("max", [1, 1], ([0, 0], "=", 0), ([-1, -1], "=", 0))


def frames(problem, figures=False):
    blocks = worked_solution(problem, problem.solve(), Language("en"), figures)
    return [block for block in blocks if isinstance(block, Group) and block.role == "step"]


def printed_number(frame):
    texts = (flattened(block.content) for block in frame.body if isinstance(block, Paragraph))
    return next((int(m[1]) for text in texts if (m := re.match(r"Step\s(\d+)\.", text))), None)


@settings(max_examples=60)
@given(programs(), st.sampled_from(METHODS))
@example(ROW_DELETED_FIRST, "tableau")
def test_the_printed_steps_are_the_pivots(lp, method):
    problem = Problem("p", lp, Plan(method))
    solution = problem.solve()
    starts, counts = step_visits(solution), steps_before(solution)
    assert len(starts) == len(solution.pivots) + 1 == counts[-1] + 1
    for frame in frames(problem):
        visit = int(dict(frame.data)["visit"])
        assert printed_number(frame) == (counts[visit] + 1 if visit in starts[:-1] else None)


def test_after_phase_one_a_figure_of_a_step_stands_at_that_step():
    lp = program("max", [1, 2], ([1, 1], ">=", 1), ([1, 1], "<=", 4))
    problem = Problem("p", lp, figures=(FigureRequest("step", step=1),))
    ((frame, shown),) = [
        (frame, block)
        for frame in frames(problem, figures=True)
        for block in frame.body
        if isinstance(block, Figure)
    ]
    assert printed_number(frame) == 2
    assert flattened(shown.caption.content).startswith("Step\u00a02 moves from (1, 0) to (0, 1)")
