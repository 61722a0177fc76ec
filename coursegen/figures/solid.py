"""A polyhedron in space as seen by an eye: the choice of view, and what it hides."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import combinations, pairwise
from math import cos, radians, sin

from coursegen.figures.overlay import Pieces
from coursegen.figures.scene import distance, hull, inner, unit
from coursegen.figures.window import Window
from coursegen.lp.geometry import Polyhedron
from coursegen.lp.linalg import null_space
from coursegen.lp.model import Constraint
from coursegen.lp.numbers import ONE, Vector, moved, scaled

Triple = tuple[float, ...]

USUAL_AZIMUTH = 28  # x₁ towards the reader, x₂ to the right, x₃ up
_AZIMUTHS = [quarter + a for quarter in (0, 90, 180, 270) for a in (14, 22, 30, 38, 52, 62, 72)]
_ELEVATIONS = (15, 23, 32)
_SCORED_POINTS = 16


def _dot(u: Triple, v: Triple) -> float:
    return u[0] * v[0] + u[1] * v[1] + u[2] * v[2]


@dataclass(frozen=True)
class Eye:
    """A parallel projection, from a direction given in degrees."""

    azimuth: int
    elevation: int

    @cached_property
    def direction(self) -> Triple:
        a, e = radians(self.azimuth), radians(self.elevation)
        return cos(e) * cos(a), cos(e) * sin(a), sin(e)

    @property
    def axes(self) -> tuple[complex, ...]:
        a, e = radians(self.azimuth), radians(self.elevation)
        return complex(-sin(a), -sin(e) * cos(a)), complex(cos(a), -sin(e) * sin(a)), 1j * cos(e)


@dataclass(frozen=True)
class Face:
    corners: tuple[int, ...]
    rows: tuple[int, ...]  # the constraints in whose plane it lies
    normal: Triple  # outward; a flat polygon has either of its two


def faces_of(shape: Polyhedron, rows: Sequence[Constraint], window: Window) -> list[Face]:
    faces = []
    for corners in shape.polygons:
        planes = tuple(i for i in sorted(shape.rows_through(corners)) if any(rows[i].a))
        if shape.dimension == 3:
            normal = scaled(rows[planes[0]].direction, rows[planes[0]].a)
        else:
            (normal,) = null_space([moved(x, -ONE, shape.points[0]) for x in shape.points], 3)
        faces.append(Face(corners, planes, window.normal(normal)))
    return faces


@dataclass(frozen=True)
class Solid:
    """A bounded polyhedron in a window."""

    shape: Polyhedron
    faces: Sequence[Face]
    window: Window
    eye: Eye

    @cached_property
    def front(self) -> list[Face]:
        """The faces that the eye sees."""
        if self.shape.dimension == 3:
            return [face for face in self.faces if self.facing(face) > 0]
        return [
            face if self.facing(face) > 0 else replace(face, normal=tuple(-v for v in face.normal))
            for face in self.faces
        ]

    def facing(self, face: Face) -> float:
        return _dot(face.normal, self.eye.direction)

    def shows(self, *points: int) -> bool:
        """Whether a vertex or an edge is in sight."""
        return not self.faces or any(set(points) <= set(face.corners) for face in self.front)

    @cached_property
    def _silhouette(self) -> list[complex]:
        return hull(map(self.window.at, self.shape.points))

    def pieces(self, start: Vector, end: Vector) -> Pieces:
        """A point is hidden if it is within the outline and behind each face that is in sight."""
        window, outline = self.window, self._silhouette
        a, b, p, q = window.at(start), window.at(end), window.local(start), window.local(end)
        depths = []
        for face in self.front:
            level = _dot(face.normal, window.local(self.shape.points[face.corners[0]]))
            depths.append((level - _dot(face.normal, p), level - _dot(face.normal, q)))
        for corner, following in zip(outline, outline[1:] + outline[:1], strict=True):
            inward = 1j * unit(following - corner)
            depths.append((inner(inward, a - corner), inner(inward, b - corner)))
        low, high = 0.0, 1.0 if self.front else 0.0
        for first, last in depths:
            if max(first, last) < 1e-6:
                return [(a, b, False)]
            if first < 0:
                low = max(low, first / (first - last))
            if last < 0:
                high = min(high, first / (first - last))
        if low >= high:
            return [(a, b, False)]
        enters, leaves = a + low * (b - a), a + high * (b - a)
        return [(a, enters, False), (enters, leaves, True), (leaves, b, False)]


def best_eye(
    shape: Polyhedron,
    faces: Sequence[Face],
    window: Window,
    path: Sequence[Vector],
    arrows: Iterable[Triple] = (),
) -> Eye:
    """The view in which no vertex seems to lie on an edge and no face is seen edge-on.

    Among good views it prefers those that show the path, and the usual one. `window` must be about
    100 points across.
    """
    marked = list(dict.fromkeys([*shape.points[:_SCORED_POINTS], *path[:_SCORED_POINTS]]))
    points = [window.local(x) for x in marked]
    edges = [edge for edge in shape.edges if max(edge) < _SCORED_POINTS]
    index = {x: p for p, x in enumerate(shape.points)}
    steps = [(index[x], index[y]) for x, y in pairwise(path) if {x, y} <= set(index)]
    directions = list(arrows)

    def promise(eye: Eye) -> float:
        """The part of the merit that is quick to find."""
        solid = Solid(shape, faces, window, eye)
        edge_on = min((abs(solid.facing(face)) for face in faces), default=1)
        end_on = max((abs(_dot(arrow, eye.direction)) for arrow in directions), default=0)
        seen = sum(solid.shows(*step) for step in steps) / max(1, len(steps))
        turn = abs((eye.azimuth - USUAL_AZIMUTH + 180) % 360 - 180)
        tips = [sum(a * axis for a, axis in zip(v, eye.axes, strict=True)) for v in directions]
        apart = min((abs(u - v) for u, v in combinations(tips, 2)), default=0)
        # A cone seen from the side stands clear of the region.
        sideways = abs(sum(tips)) / len(tips) if len(tips) > 1 else 0
        return (
            40 * min(apart, 0.4)
            + 30 * sideways
            + 40 * min(edge_on, 0.25 if shape.dimension == 3 else 0.6)
            - 30 * max(0, end_on - 0.8)
            + 6 * seen
            + 4 * len(solid.front) / max(1, len(faces))
            - turn / 18
            - abs(eye.elevation - 23) / 12
        )

    def clearance(eye: Eye) -> float:
        x, y, z = eye.axes
        at = [p[0] * x + p[1] * y + p[2] * z for p in points]
        gaps = [abs(u - v) / 2 for u, v in combinations(at, 2)]
        gaps += [
            gap
            for p, point in enumerate(at)
            for edge in edges
            if p not in edge and (gap := distance(point, at[edge[0]], at[edge[1]])) > 1e-6
        ]
        return 1.5 * min([*gaps, 8])

    eyes = [Eye(azimuth, elevation) for azimuth in _AZIMUTHS for elevation in _ELEVATIONS]
    promising = sorted(((promise(eye), eye) for eye in eyes), key=lambda entry: -entry[0])[:30]
    return max(promising, key=lambda entry: entry[0] + clearance(entry[1]))[1]
