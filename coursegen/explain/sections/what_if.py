"""A changed program, re-optimised from the old basis."""

from dataclasses import replace

from coursegen.document import Block, Blocks, Inlines, Math, Paragraph
from coursegen.explain import dual, tableau
from coursegen.explain.conclusion import short_answer
from coursegen.explain.data import Data, certificate_data, pivots_data
from coursegen.explain.narration import Frame
from coursegen.explain.steps import too_large
from coursegen.explain.symbols import constraint_number, name, paragraph, series
from coursegen.language import Language, translatable
from coursegen.lp.model import Program
from coursegen.lp.numbers import Q, decimal_places
from coursegen.problem import Change, Problem, Section
from coursegen.simplex.trace import Solution
from coursegen.simplex.what_if import Reoptimization, reoptimize

TITLE = translatable("What if")


def question(program: Program, wanted: Section, language: Language) -> Inlines:
    return language.say("What happens if %(changes)s?", changes=_changes(program, wanted, language))


def data(solution: Solution[object], wanted: Section) -> Data:
    found = _reoptimized(solution, wanted)
    result = certificate_data(found.program, found.certificate)
    return {
        **{key: result[key] for key in ("status", "value", "x", "ray") if key in result},
        "basis_holds": not found.afresh and not found.pivots and result["status"] == "optimal",
        "pivots": pivots_data(found.pivots),
    }


def blocks(
    problem: Problem, solution: Solution[object], wanted: Section, language: Language
) -> Blocks:
    found = _reoptimized(solution, wanted)
    suppose = language.say(
        "Suppose that %(changes)s.", changes=_changes(problem.program, wanted, language)
    )
    changed = replace(problem, program=found.program)
    answer = short_answer(changed, replace(solution, certificate=found.certificate), language)
    result = paragraph(language.say("**The changed program.**"), answer)
    if found.afresh:
        why = language.say(
            "There is no optimal basis to start from, so we solve the program afresh."
        )
        return (paragraph(suppose, why), result)
    if too_large(found.program):
        return (Paragraph(suppose), result)

    notation = replace(problem.notation, dual="tableau")
    body: list[Block] = []

    def tell(opening: Inlines, frames: list[Frame]) -> None:
        body.append(paragraph(() if body else suppose, opening, leads=True))
        body.extend(block for frame in frames for block in (*frame.display, *frame.comment))

    if found.dual_steps:
        steps = enumerate(found.dual_steps, 1)
        tell(
            _dual_opening(found, bool(_change(wanted).added), language),
            [dual.step_frame(step, k, language, notation) for k, step in steps],
        )
    if found.primal_steps:
        numbered = enumerate(found.primal_steps, max(1, len(found.dual_steps)))
        frames = [tableau.step_frame(step, k, language, notation) for k, step in numbered]
        tell(_primal_opening(found, language), frames)
    return (*body, result)


def _change(wanted: Section) -> Change:
    return wanted.change or Change()


def _reoptimized(solution: Solution[object], wanted: Section) -> Reoptimization:
    change = _change(wanted)
    return reoptimize(solution, change.rhs, change.costs, change.added)


def _changes(program: Program, wanted: Section, language: Language) -> Inlines:
    change, tex = _change(wanted), language.tex
    decimals = any(term.places for term in program.written or ())

    def number(value: Q) -> Math:
        return Math(tex.number(value, decimal_places(value) if decimals else None))

    clauses = [
        language.say(
            "the right-hand side of constraint~%(row)s becomes~%(b)s",
            row=constraint_number(i),
            b=number(b),
        )
        for i, b in change.rhs
    ]
    clauses += [
        language.say("the cost of %(x)s becomes~%(c)s", x=name(program.variables[j]), c=number(c))
        for j, c in change.costs
    ]
    clauses += [
        language.say(
            "we add the constraint %(row)s", row=Math(tex.constraint(row, program.variables))
        )
        for row in change.added
    ]
    return series(clauses, language)


def _dual_opening(found: Reoptimization, added: bool, language: Language) -> Inlines:
    first = found.dual_steps[0]
    if added:
        opening = language.say(
            "We extend the old optimal basis by the slack variable of each new constraint. The "
            "reduced costs stay as they were."
        )
    else:
        opening = language.say(
            "In the tableau of the old optimal basis only the values change; the reduced costs "
            "stay as they were."
        )
    if first.action == "optimal":
        verdict = language.say("No basic variable is negative, so the basis still holds:")
    else:
        verdict = language.say("A basic variable is now negative, which calls for dual steps:")
    return (*opening, " ", *verdict)


def _primal_opening(found: Reoptimization, language: Language) -> Inlines:
    opening = language.say(
        "New costs leave the basis feasible, and change only the objective’s row of its tableau."
    )
    if found.primal_steps[0].action == "optimal":
        verdict = language.say("No variable improves the new objective, so the basis still holds:")
    else:
        verdict = language.say(
            "A variable now improves the objective, which calls for primal steps:"
        )
    return (*opening, " ", *verdict)
