"""Changing the blocks of a document tree, however deep they lie."""

from collections.abc import Callable
from dataclasses import replace

from coursegen.document import Block, Blocks, Environment, Group, Heading, Items

DEEPEST_HEADING = 4


def rewritten(blocks: Blocks, change: Callable[[Block], Block]) -> Blocks:
    def visit(block: Block) -> Block:
        if isinstance(block, Environment | Group):
            block = replace(block, body=rewritten(block.body, change))
        elif isinstance(block, Items):
            block = replace(block, items=tuple(rewritten(item, change) for item in block.items))
        return change(block)

    return tuple(map(visit, blocks))


def minor_headings(blocks: Blocks) -> Blocks:
    """A worked solution's headings must not compete with those of the chapter around it."""
    return rewritten(
        blocks,
        lambda block: (
            replace(block, level=DEEPEST_HEADING, listed=False)
            if isinstance(block, Heading)
            else block
        ),
    )


def raised_headings(blocks: Blocks) -> Blocks:
    """Outside the book, a chapter's sections are the top level."""
    return rewritten(
        blocks,
        lambda block: (
            replace(block, level=max(1, block.level - 1))
            if isinstance(block, Heading) and block.level < DEEPEST_HEADING
            else block
        ),
    )
