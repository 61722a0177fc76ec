"""The book, each chapter's handout, exercises and solutions, and the formula sheet."""

from dataclasses import replace

from coursegen.course import Course
from coursegen.document import Block, Contents, Document, Heading, Paragraph
from coursegen.language import Language
from coursegen.notes.book import Notes, WrittenChapter
from coursegen.notes.rewriting import raised_headings


def course_title(course: Course, language: Language) -> str | None:
    return language.typeset(language.pick(course.title)) if course.title else None


def book(course: Course, notes: Notes, language: Language) -> Document:
    body: list[Block] = [Contents(language.plain("Contents"))]
    for chapter in notes.chapters:
        body += [chapter.heading, *chapter.body]
    if notes.glossary:
        body += [Heading(1, language.say("Glossary")), *notes.glossary]
    title, kind = course_title(course, language), language.plain("Lecture notes")
    author = language.pick(course.author) if course.author else None
    return Document(
        language.code, title or kind, tuple(body), "book", title and kind, author=author
    )


def handout(course: Course, chapter: WrittenChapter, language: Language) -> Document:
    number = chapter.heading.number or ""
    return Document(
        language.code,
        chapter.title,
        raised_headings(chapter.body),
        subtitle=language.plain("Chapter~%(number)s", number=number),
        course=course_title(course, language),
    )


def exercises(course: Course, chapter: WrittenChapter, language: Language) -> Document:
    return replace(
        handout(course, replace(chapter, body=()), language),
        body=tuple(exercise.statement for exercise in chapter.exercises),
        subtitle=language.plain(
            "Exercises for Chapter~%(number)s", number=chapter.heading.number or ""
        ),
    )


def solutions(course: Course, chapter: WrittenChapter, language: Language) -> Document:
    absent = Paragraph(language.say("*No solution is given.*"), role="note")
    pairs = ((exercise.statement, exercise.solution or absent) for exercise in chapter.exercises)
    return replace(
        handout(course, replace(chapter, body=()), language),
        body=tuple(block for pair in pairs for block in pair),
        subtitle=language.plain(
            "Solutions to the exercises for Chapter~%(number)s", number=chapter.heading.number or ""
        ),
    )


def formula_sheet(course: Course, sheet: WrittenChapter, language: Language) -> Document:
    body = raised_headings(sheet.body)
    return Document(
        language.code, sheet.title, body, "sheet", course=course_title(course, language)
    )
