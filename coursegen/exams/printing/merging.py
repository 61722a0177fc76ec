"""Joining PDFs into one."""

import io
from collections.abc import Iterable, Sequence
from contextlib import ExitStack
from pathlib import Path

import pikepdf

from coursegen.errors import Diagnostic, InputError, Location

# A source stays open until the result is saved, and costs far more than its bytes.
_OPEN_AT_ONCE = 100


def merged(files: Sequence[Path], duplex: bool) -> bytes:
    """With `duplex`, a blank page follows a file that ends on the front of a sheet."""
    bundles = [
        _joined(map(_opened, files[first : first + _OPEN_AT_ONCE]), duplex)
        for first in range(0, len(files), _OPEN_AT_ONCE)
    ]
    if len(bundles) == 1:
        return bundles[0]
    return _joined((pikepdf.open(io.BytesIO(bundle)) for bundle in bundles), duplex=False)


def _opened(file: Path) -> pikepdf.Pdf:
    try:
        return pikepdf.open(io.BytesIO(file.read_bytes()))
    except pikepdf.PdfError:
        hint = "delete it, and it will be printed again"
        raise InputError(Diagnostic("this PDF is damaged", Location(str(file)), hint)) from None


def _joined(sources: Iterable[pikepdf.Pdf], duplex: bool) -> bytes:
    with ExitStack() as stack:
        whole = stack.enter_context(pikepdf.new())
        for source in map(stack.enter_context, sources):
            whole.pages.extend(source.pages)
            if duplex and len(source.pages) % 2:
                left, bottom, right, top = map(float, source.pages[-1].mediabox.as_list())
                whole.add_blank_page(page_size=(right - left, top - bottom))
        result = io.BytesIO()
        whole.save(result, deterministic_id=True, min_version="1.7")
    return result.getvalue()
