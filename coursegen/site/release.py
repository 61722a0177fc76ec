"""Which solutions may be published today."""

from collections.abc import Collection, Iterable
from dataclasses import replace
from datetime import date

from coursegen.course import Course
from coursegen.errors import Faults, Location
from coursegen.notes.book import Notes
from coursegen.output import Output


def is_released(release: date | bool, today: date) -> bool:
    return release if isinstance(release, bool) else release <= today


def period(course: Course, today: date) -> tuple[date, date]:
    """The days on which today's site is the right one: from the last release until the next."""
    releases = [p.release for p in course.problems.values()] + [c.release for c in course.chapters]
    days = [release for release in releases if isinstance(release, date)]
    first = max((day for day in days if day <= today), default=date.min)
    return first, min((day for day in days if day > today), default=date.max)


def withheld_problems(course: Course, today: date) -> frozenset[str]:
    return frozenset(id for id, p in course.problems.items() if not is_released(p.release, today))


def withheld_chapters(course: Course, today: date) -> frozenset[str]:
    return frozenset(c.id for c in course.chapters if not is_released(c.release, today))


def needed_by_exercises(versions: Iterable[Notes], withheld: Collection[str]) -> set[str]:
    """Problems that the exercises of withheld chapters draw on, and no released chapter does."""
    chapters = [chapter for notes in versions for chapter in notes.chapters]
    exercises = [e for chapter in chapters if chapter.id in withheld for e in chapter.exercises]
    public = {id for chapter in chapters if chapter.id not in withheld for id in chapter.problems}
    return {id for exercise in exercises for id in exercise.problems} - public


def without_telling_solutions(notes: Notes) -> Notes:
    """An author's own words about a withheld problem give it away as surely as its tableaus."""
    chapters = []
    for chapter in notes.chapters:
        exercises = tuple(
            exercise
            if notes.withheld.isdisjoint(exercise.problems)
            else replace(exercise, solution=None)
            for exercise in chapter.exercises
        )
        chapters.append(replace(chapter, exercises=exercises))
    return replace(notes, chapters=tuple(chapters))


def refuse_leftovers(output: Output) -> None:
    """An edited file is never deleted, so it would go on showing what is now withheld."""
    faults = Faults()
    for path in sorted(output.earlier.files.keys() - output.files.keys()):
        if (output.folder / path).exists() and not output.intact(path):
            faults.add(
                "this file has been edited, and may show a solution that is now withheld",
                Location(str(output.folder / path)),
                "delete it or move it away; until then the whole site stays as it was",
            )
    faults.raise_any()
