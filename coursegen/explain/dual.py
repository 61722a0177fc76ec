"""The dual simplex method, from its first basis to its last."""

from dataclasses import dataclass, replace

from coursegen.document import Blocks, Inlines, Math
from coursegen.explain import partition
from coursegen.explain.conversion import conversion, numbers
from coursegen.explain.dual_steps import step_frame
from coursegen.explain.lettering import Lettering
from coursegen.explain.narration import Frame
from coursegen.explain.symbols import heading, name, names_of, objective_symbol, paragraph
from coursegen.language import Language
from coursegen.problem import Notation
from coursegen.simplex.dual import DualTrace, Step
from coursegen.simplex.trace import Solution

__all__ = ["narration", "step_frame"]


@dataclass(frozen=True)
class DualNarration:
    trace: DualTrace
    language: Lettering
    notation: Notation

    @property
    def matrices(self) -> bool:
        return self.notation.dual == "matrix"

    def preparation(self) -> Blocks:
        form, language = self.trace.form, self.language
        convert = partition.minimizing_conversion if self.matrices else conversion
        if self.trace.steps[0].action == "contradiction":
            return convert(form, language)
        remarks = paragraph(
            partition.dropped_equations(self.trace.dependent, language),
            partition.minimizing_legend(form, language) if self.matrices else (),
        )
        return (*convert(form, language), *([remarks] if remarks.content else []))

    def frame(self, index: int) -> Frame:
        steps, language = self.trace.steps, self.language
        step = steps[index]
        if step.action == "contradiction":
            verdict = language.say(
                "Elimination shows that the left sides of the equations are dependent, but the "
                "right sides do not follow suit: %(rows)s cannot all hold, whatever the signs of "
                "the variables. There is no basic solution to start from.",
                rows=numbers(
                    [
                        i
                        for i, slack in zip(step.form.rows, step.form.slacks, strict=True)
                        if slack is None
                    ],
                    language,
                ),
            )
            return Frame((), (paragraph(verdict),))
        number = 1 + sum(earlier.entering is not None for earlier in steps[:index])
        frame = step_frame(step, number, language, self.notation)
        if index and steps[index - 1].stage == step.stage:
            return frame
        return replace(frame, lead=self._opening(index))

    def closing(self) -> Blocks:
        return ()

    def _opening(self, index: int) -> Blocks:
        language, step = self.language, self.trace.steps[index]
        basis = names_of(step.tableau.basis, step.form.names, language)
        if step.stage == "search":
            return (heading(language.say("Phase~I")), *self._auxiliary(step))
        if step.stage == "decide":
            title = language.say("Infeasible or unbounded?")
            start = language.say(
                "We restore the right-hand sides and the first basis. Feasibility does not depend "
                "on the objective, so we take one for which this basis is dual feasible: each "
                "nonbasic variable costs~1, and the others nothing."
            )
        elif index:
            title = language.say("Phase~II")
            start = language.say(
                "We restore the right-hand sides and the true objective, and start from the basis "
                "that we have found."
            )
        else:
            title = language.say("The dual simplex method")
            start = language.say(
                "We start from the basis of %(basis)s. It is *dual feasible*: no nonbasic variable "
                "improves the objective. Every step keeps this property, and works towards "
                "nonnegative basic variables.",
                basis=basis,
            )
            if not basis:
                start = language.say("No equation binds the variables, so the basis is empty.")
        return (heading(title), paragraph(start, self._legend(index), leads=True))

    def _auxiliary(self, step: Step) -> Blocks:
        language, form = self.language, step.form
        improving = [j for j, r in enumerate(step.tableau.r) if r > 0]
        why = language.say_n(
            "The method needs a *dual feasible* basis, in which no nonbasic variable improves the "
            "objective. In the first basis %(names)s does. This property does not depend on the "
            "right-hand sides, so we replace them by zeros, and bound this variable by~1 with the "
            "slack variable %(slack)s:",
            "The method needs a *dual feasible* basis, in which no nonbasic variable improves the "
            "objective. In the first basis %(names)s do. This property does not depend on the "
            "right-hand sides, so we replace them by zeros, and bound the sum of these variables "
            "by~1 with the slack variable %(slack)s:",
            len(improving),
            names=names_of(improving, form.names, language),
            slack=name(form.names[-1]),
        )
        goal = language.say(
            "If the optimum of this auxiliary program is~0, it gives a dual feasible basis of the "
            "original one. Otherwise there is none."
        )
        program = partition.form_program(form, self.matrices, language)
        return (paragraph(why, leads=True), *program, paragraph(goal, self._legend(0), leads=True))

    def _legend(self, index: int) -> Inlines:
        if self.matrices:
            return ()
        language, step = self.language, self.trace.steps[index]
        z = Math(objective_symbol(step.form.program, step.phase))
        called = language.say("We call the objective~$%(z)s$.", z=z)
        if index or self.notation.layout != "grid":
            return called
        last_row = language.say(
            "The last row is the equation of $%(z)s$ with all variables moved to the left, so a "
            "negative entry marks a variable that improves the objective.",
            z=z,
        )
        return (*called, " ", *last_row)


def narration(
    solution: Solution[DualTrace], language: Language, notation: Notation
) -> DualNarration:
    names = (*solution.program.variables, *solution.trace.steps[0].form.names)
    return DualNarration(solution.trace, Lettering(language, names), notation)
