"""Which figures may move in print, so that no page ends in a gap that a figure did not fit."""

from collections.abc import Iterator

from coursegen import document as d
from coursegen.render.tree import walk

OPENING = 4  # blocks after a title; an earlier figure could float above that title


def floats(document: d.Document) -> Iterator[d.Figure]:
    """Figures with a caption that stand in the running text, and not in a theorem or a list.

    A figure without a number cannot be referred to, so in a book it stays with its text.
    """
    if document.kind not in ("handout", "book") or document.running:
        return
    since_title, blocks = 0, list(_running_text(document.body))
    for k, block in enumerate(blocks):
        titled = isinstance(block, d.PageBreak) or (
            isinstance(block, d.Heading) and block.level == 1
        )
        since_title = 0 if titled else since_title + 1
        if not isinstance(block, d.Figure) or not block.caption or since_title <= OPENING:
            continue
        followed = any(not isinstance(later, d.Figure) for later in blocks[k + 1 :])
        noted = any(isinstance(node, d.Footnote) for node in walk([block]))
        if followed and not noted and (block.caption.name or document.kind == "handout"):
            yield block


def _running_text(blocks: d.Blocks) -> Iterator[d.Block]:
    for block in blocks:
        if isinstance(block, d.Group) and not block.together:
            yield from _running_text(block.body)
        else:
            yield block
