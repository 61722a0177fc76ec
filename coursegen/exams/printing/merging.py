"""Joining PDFs into one."""

import io
from collections.abc import Iterable
from pathlib import Path

from pypdf import PdfReader, PdfWriter


def merged(files: Iterable[Path], duplex: bool) -> bytes:
    """With `duplex`, a blank page follows a file that ends on the front of a sheet."""
    writer = PdfWriter()
    for file in files:
        reader = PdfReader(file)
        for page in reader.pages:
            writer.add_page(page)
        if duplex and len(reader.pages) % 2:
            writer.add_blank_page()
        writer.reset_translation(reader)
    result = io.BytesIO()
    writer.write(result)
    return result.getvalue()
