"""The sections that a problem asks for with `show:`."""

from collections.abc import Iterator
from contextlib import contextmanager
from importlib import import_module
from types import ModuleType

from coursegen.document import Blocks, Inlines
from coursegen.explain.data import Data
from coursegen.language import Language
from coursegen.problem import Problem, Section
from coursegen.simplex.trace import PlanError, Solution


def section(
    problem: Problem, solution: Solution[object], wanted: Section, language: Language
) -> Blocks:
    with _located(problem, wanted):
        blocks: Blocks = _module(wanted).blocks(problem, solution, wanted, language)
        return blocks


def section_data(problem: Problem, solution: Solution[object], wanted: Section) -> Data:
    """The numbers behind a section, for `solve --json`."""
    with _located(problem, wanted):
        data: Data = _module(wanted).data(solution, wanted)
        return data


def section_title(wanted: Section, language: Language) -> Inlines:
    change = wanted.change
    if change and change.rhs and not (change.costs or change.added):
        return language.say_n("A new right-hand side", "New right-hand sides", len(change.rhs))
    if change and change.costs and not (change.rhs or change.added):
        return language.say_n("A new cost", "New costs", len(change.costs))
    if change and change.added and not (change.rhs or change.costs):
        return language.say_n("A new constraint", "New constraints", len(change.added))
    return language.say(_module(wanted).TITLE)


def section_question(problem: Problem, wanted: Section, language: Language) -> Inlines:
    """What the exercise sheet asks, in words that do not give away the outcome."""
    asked: Inlines = _module(wanted).question(problem.program, wanted, language)
    return asked


def section_answer(
    problem: Problem, solution: Solution[object], wanted: Section, language: Language
) -> Inlines:
    """The section's line in the answer key."""
    with _located(problem, wanted):
        answer: Inlines = _module(wanted).answer(problem, solution, wanted, language)
        return answer


def _module(wanted: Section) -> ModuleType:
    """Each kind of section is a module with TITLE, question, answer, blocks and data."""
    return import_module(f"{__name__}.{wanted.kind.replace('-', '_')}")


@contextmanager
def _located(problem: Problem, wanted: Section) -> Iterator[None]:
    key = f"show.{problem.show.index(wanted)}" if wanted in problem.show else ""
    with problem.locating():
        try:
            yield
        except PlanError as error:
            raise PlanError(key, f"cannot show '{wanted.kind}': {error}", error.hint) from None
