"""Feedback pages as HTML. They repeat most of their sentences, so a process sets each one once."""

from functools import cache, lru_cache

from markupsafe import Markup

from coursegen.document import Block, Document, Inline, Paragraph
from coursegen.rendering.html import HtmlWriter
from coursegen.rendering.templates import Templates


def page_html(page: Document) -> bytes:
    """A page with no pictures, notes or references, that stands beside assets/."""
    return _Writer(_templates(), page, str, heading_shift=1, assets="assets").page().encode()


class _Writer(HtmlWriter):
    def node(self, node: Block | Inline) -> Markup:
        return _paragraph(node) if isinstance(node, Paragraph) else super().node(node)

    def inline(self, node: Inline) -> str:
        return _inline(node)


@cache
def _templates() -> Templates:
    return Templates("html", None)


@cache
def _pageless() -> _Writer:
    return _Writer(_templates(), Document("", "", ()), str)


@lru_cache(maxsize=8192)
def _paragraph(node: Paragraph) -> Markup:
    return HtmlWriter.node(_pageless(), node)


@lru_cache(maxsize=8192)
def _inline(node: Inline) -> str:
    return HtmlWriter.inline(_pageless(), node)
