"""Which figures may move in print, so that no page ends in a gap that a figure did not fit."""

from collections.abc import Iterator
from typing import Literal

from coursegen import document as d
from coursegen.rendering.tree import walk

OPENING = 4  # blocks after a chapter's title; an earlier figure could rise above that title

# "yielding": in its place if there is room, or else on the next page. "floating": at the top or
# bottom of a page, which Typst decides without laying out a whole book once more.
Freedom = Literal["yielding", "floating"]


def floats(document: d.Document) -> Iterator[tuple[d.Figure, Freedom]]:
    """Figures with a caption that stand in the running text, and not in a theorem or a list.

    A figure without a number cannot be referred to, so in a book it stays with its text.
    """
    if document.kind not in ("handout", "book") or document.running:
        return
    book, blocks = document.kind == "book", list(_running_text(document.body))
    last_text = max((k for k, b in enumerate(blocks) if not isinstance(b, d.Figure)), default=0)
    title = 0
    for k, block in enumerate(blocks[:last_text]):
        if isinstance(block, d.Heading) and block.level == 1:
            title = k
        elif isinstance(block, d.Figure) and _may_move(block, book):
            yield block, "floating" if book and k - title > OPENING else "yielding"


def _may_move(figure: d.Figure, book: bool) -> bool:
    if figure.caption is None or (book and not figure.caption.name):
        return False
    return not any(isinstance(node, d.Footnote) for node in walk([figure]))


def _running_text(blocks: d.Blocks) -> Iterator[d.Block]:
    for block in blocks:
        if isinstance(block, d.Group) and not block.together:
            yield from _running_text(block.body)
        else:
            yield block
