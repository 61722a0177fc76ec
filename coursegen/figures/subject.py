"""A solved program as the subject of figures."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Literal

from coursegen.document import Figure, Inlines
from coursegen.figures.descriptions import ProgramView, Words, captioned
from coursegen.figures.drawing import Drawing
from coursegen.figures.plane import PlaneView
from coursegen.figures.space import SpaceView
from coursegen.figures.view import Marks, Stop
from coursegen.figures.window import bounds_for, extents, onward, span
from coursegen.language import Language
from coursegen.lp.geometry import Polyhedron, region
from coursegen.lp.model import Program
from coursegen.lp.numbers import Q, Vector, scaled
from coursegen.simplex.trace import ROW_METHODS, PlanError, Solution, Visit

PANELS = 9  # in one figure, at most


def impossible(reason: str, hint: str | None = None) -> PlanError:
    return PlanError("figures", reason, hint)


def written(x: Vector) -> str:
    """A point, for an error message."""
    return f"({', '.join(map(str, x))})"


def steps_before(solution: Solution[object]) -> list[int]:
    """For each visit, the pivots made so far. Starting a phase or deleting a row is no pivot."""
    counts: list[int] = []
    for k, visit in enumerate(solution.visits):
        previous = solution.visits[k - 1]
        stage = (visit.phase, visit.point is None)
        pivoted = k > 0 and stage == (previous.phase, previous.point is None)
        limit = len(solution.pivots) if visit.phase == 2 else _first_phase(solution)
        counts.append(min(counts[-1] + pivoted, max(limit, counts[-1])) if counts else 0)
    return counts


def _first_phase(solution: Solution[object]) -> int:
    return next((k for k, p in enumerate(solution.pivots) if p.phase == 2), len(solution.pivots))


@dataclass(frozen=True)
class Subject:
    program: Program  # the solution's own, or a section of it
    solution: Solution[object]
    language: Language

    @cached_property
    def shape(self) -> Polyhedron:
        return region(self.program)

    @property
    def words(self) -> Words:
        return Words(self.language)

    @cached_property
    def counts(self) -> list[int]:
        return steps_before(self.solution)

    @property
    def stops(self) -> tuple[Stop, ...]:
        visits = zip(self.solution.visits, self.counts, strict=True)
        return tuple(Stop(v.point, count, v.phase) for v, count in visits if v.point is not None)

    def visit(self, index: int) -> tuple[Visit, Vector]:
        visits = self.solution.visits
        if not 0 <= index < len(visits):
            raise impossible(
                f"there is no step {index + 1}: the solution has {len(visits)} "
                f"{'basis' if len(visits) == 1 else 'bases'}"
            )
        point = visits[index].point
        if point is None:
            later = [k + 1 for k, visit in enumerate(visits) if visit.point is not None]
            raise impossible(
                f"step {index + 1} belongs to an auxiliary program of Phase I, whose bases are "
                "not points of this program",
                f"the first step that can be drawn is {later[0]}" if later else None,
            )
        return visits[index], point

    def figure(
        self,
        panels: Sequence[Marks],
        caption: Iterable[Inlines],
        details: Iterable[Inlines] = (),
        around: Iterable[Vector] = (),
    ) -> Figure:
        """Panels of one part of space, which holds all that they mark, and `around`."""
        marked = [*around, *(x for marks in panels for x in _marked(marks))]
        bounds = bounds_for(self.program, self.shape, marked)
        room = scaled(Q(1, 4), extents(bounds))
        bounds = span([*bounds, *(onward(*marks.ray, room) for marks in panels if marks.ray)])
        columns = _columns(len(panels), extents(bounds))
        kind = PlaneView if len(self.program.variables) == 2 else SpaceView
        numbered = self.solution.plan.method in ROW_METHODS
        views: list[ProgramView] = [
            kind(
                self.program,
                replace(marks, numbered_signs=marks.numbered_signs or numbered),
                bounds,
                self.language.tex,
                columns,
            )
            for marks in panels
        ]
        words = self.words
        scene = (words.constraints(self.program), words.region(self.program, self.shape))
        drawing = Drawing(tuple(views), columns)
        return captioned(drawing, (*caption, *words.notes(views[0])), (*scene, *details))


def _columns(panels: int, sizes: Vector) -> Literal[1, 2, 3]:
    """Three abreast would make a wide, low region too small to read."""
    wide = len(sizes) == 2 and Q(3, 2) < sizes[0] / sizes[1] < 3
    return 1 if panels == 1 else 2 if panels in (2, 4) or (wide and panels <= 6) else 3


def _marked(marks: Marks) -> list[Vector]:
    points = (marks.optimum, marks.level, marks.focus, marks.ray and marks.ray[0])
    return [*filter(None, points), *(stop.point for stop in marks.stops), *(marks.named or ())]
