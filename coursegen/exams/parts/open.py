"""The part `open`: a question whose points the marker types in."""

from coursegen.document import AnswerBox, Blocks, Inlines, Paragraph
from coursegen.exams.frozen import Given
from coursegen.exams.parts.kind import Ask, Asked, Kind, Mark, Posing, Remark, Unreadable
from coursegen.exams.parts.numerals import number_or_none
from coursegen.explain.statement import authored
from coursegen.explain.symbols import commas
from coursegen.language import Language, translatable
from coursegen.lp.numbers import ZERO, Q

UNMARKED = Mark(ZERO, "manual", (Remark(translatable("The marker has not given points yet.")),))


def given_points(points: Q, most: Q) -> Mark:
    if not 0 <= points <= most:
        raise Unreadable(translatable("The points should be between 0 and %(most)s."), most=most)
    return Mark(points / most if most else ZERO, "manual")


class OpenQuestion(Kind):
    title = translatable("Open question")
    options = ("text", "solution", "lines")

    def pose(self, ask: Ask, posing: Posing) -> tuple[str, Given]:
        return str(ask.points), ask.given

    def boxes(self, asked: Asked, language: Language) -> Blocks:
        *before, last = authored(asked.given.text, language) or (
            Paragraph(language.say("Show your working.")),
        )
        lines = asked.given.lines or 6
        if isinstance(last, Paragraph):
            return (*before, AnswerBox(asked.column, last.content, lines))
        return (*before, last, AnswerBox(asked.column, language.say("Your answer:"), lines))

    def key(self, asked: Asked, language: Language) -> Inlines:
        blocks = authored(asked.given.solution, language)
        if blocks and all(isinstance(block, Paragraph) for block in blocks):
            return commas((b.content for b in blocks if isinstance(b, Paragraph)), " ")
        if asked.given.solution:
            return (language.pick(asked.given.solution),)
        return language.say("The marker gives the points.")

    def check(self, asked: Asked, text: str) -> Mark:
        """`text` is the marker's."""
        earned, _, most = text.partition("/")
        # 3/4 is three points where the part has four.
        points = number_or_none(earned if number_or_none(most) == asked.part.points else text)
        return UNMARKED if points is None else given_points(points, asked.part.points)
