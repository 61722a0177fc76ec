from coursegen import document as d
from coursegen.rendering.floats import floats
from tests.rendering.specimen import Square, say

TEXT = (say("Text"),) * 5


def figure(name=None):
    return d.Figure(Square(), "alt", d.Caption(("Caption",), name))


def floating(kind, *body):
    return {found.caption.name: how for found, how in floats(d.Document("en", "T", body, kind))}


def test_a_book_floats_its_numbered_figures_but_none_above_a_chapters_title():
    chapter = (d.Heading(1, ("Chapter",)), say("Text"), figure("early"), *TEXT)
    body = (*TEXT, *chapter, figure("late"), figure(), *TEXT)
    assert floating("book", *body) == {"early": "yielding", "late": "floating"}


def test_a_figure_stays_in_a_box_and_on_an_exam():
    boxes = (
        d.Environment("example", "Example", (figure("in"), *TEXT)),
        d.Group("question", (figure("kept"), *TEXT), together=True),
    )
    body = (*TEXT, *boxes, d.Group("step", (figure("free"),)), *TEXT)
    assert floating("handout", *body) == {"free": "yielding"}
    assert floating("exam", *body) == {}
