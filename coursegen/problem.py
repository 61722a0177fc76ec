"""A problem: a program, with the texts and choices that turn it into teaching material."""

from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass, field, replace
from datetime import date
from typing import Literal

from coursegen.errors import Diagnostic, InputError, Location
from coursegen.language.translated import Translated
from coursegen.lp.model import Constraint, Program
from coursegen.lp.numbers import Q
from coursegen.simplex.trace import Method, Plan, PlanError, Rule, Solution


@dataclass(frozen=True)
class Notation:
    """How solutions are written. A course sets it, and a problem may change any part."""

    layout: Literal["dictionary", "grid"] = "dictionary"
    revised: Literal["minimizing", "maximizing"] = "minimizing"
    dual: Literal["matrix", "tableau"] = "tableau"
    blocks: bool = False  # the revised method's systems, also in block form
    factorization: bool = False  # L, U and each Forrest–Tomlin update
    listing: Literal["numpy", "sympy"] | None = None

    def sense(self, method: Method) -> Literal["max", "min"]:
        """Whether the steps of a solution maximize or minimize, whichever the program does."""
        revised = method == "revised" and self.revised == "minimizing"
        return "min" if revised or (method == "dual" and self.dual == "matrix") else "max"

    def has_tableaus(self, method: Method) -> bool:
        return method == "tableau" or (method == "dual" and self.dual == "tableau")


@dataclass(frozen=True)
class Change:
    """A what-if question: new right-hand sides, new costs, added constraints."""

    rhs: tuple[tuple[int, Q], ...] = ()  # (constraint index, new b)
    costs: tuple[tuple[int, Q], ...] = ()  # (variable index, new c)
    added: tuple[Constraint, ...] = ()


SectionKind = Literal[
    "conversion", "bases", "graphical", "dual", "sensitivity", "what-if", "value-function", "rules"
]


@dataclass(frozen=True)
class Section:
    """An entry of `show:`."""

    kind: SectionKind
    change: Change | None = None  # for "what-if"
    constraint: int | None = None  # an index, for "value-function"


FigureKind = Literal[
    "region", "optimum", "path", "step", "roofs", "cone", "edge", "degenerate", "orthant", "section"
]


@dataclass(frozen=True)
class FigureRequest:
    """An entry of `figures:`, or a figure that a chapter asks for."""

    kind: FigureKind
    step: int | None = None  # the pivots made before it: 0 is the printed "Step 1"
    rows: tuple[tuple[int, ...], ...] = ()  # sets of constraint indices: roofs, or a cone's rows
    plane: tuple[int, Q] | None = None  # (variable index, value), for "section"


@dataclass(frozen=True)
class Problem:
    id: str
    program: Program
    plan: Plan = field(default_factory=Plan)
    title: Translated | None = None
    story: Translated | None = None
    task: Translated | None = None  # replaces the usual instruction
    hints: tuple[Translated, ...] = ()
    meanings: Mapping[str, Translated] = field(default_factory=dict)  # by variable name
    row_meanings: Mapping[int, Translated] = field(default_factory=dict)  # by constraint index
    row_units: Mapping[int, Translated] = field(default_factory=dict)  # "kg"
    objective_unit: Translated | None = None  # "€"
    model: bool = False  # the student sets up the program, so the exercise sheet omits it
    difficulty: int | None = None  # 1 to 3
    free: tuple[str, ...] = ()  # variables declared free on purpose
    notation: Notation = field(default_factory=Notation)
    show: tuple[Section, ...] = ()
    figures: tuple[FigureRequest, ...] | None = None  # None: whatever suits the program
    release: date | bool = True  # when the site may publish the solution
    # Where each key stands: "" (the file), "start", "pivots.0", "show.1", "figures.0", ...
    locations: Mapping[str, Location] = field(default_factory=dict, compare=False)
    warnings: tuple[Diagnostic, ...] = field(default=(), compare=False)

    def using(self, method: Method | None = None, rule: Rule | None = None) -> "Problem":
        """Another method drops `start` and `pivots`; naming a rule drops `pivots`."""
        plan = self.plan
        if method and method != plan.method:
            plan = Plan(method, plan.rule)
        if rule:
            plan = replace(plan, rule=rule, pivots=())
        return replace(self, plan=plan)

    def solve(self) -> Solution[object]:
        from coursegen.simplex.solve import solve

        with self.locating():
            return solve(self.program, self.plan)

    def where(self, key: str) -> Location | None:
        """The place of `key`, or of the nearest key that encloses it."""
        while key and key not in self.locations:
            key = key.rpartition(".")[0]
        return self.locations.get(key)

    @contextmanager
    def locating(self) -> Iterator[None]:
        """Turn a `PlanError` into an error at the right line of this problem's file."""
        try:
            yield
        except PlanError as error:
            raise InputError(Diagnostic(error.message, self.where(error.key), error.hint)) from None
