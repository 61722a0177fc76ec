import subprocess

import pikepdf
import pytest
import typst
from pypdf import PdfReader

from coursegen.errors import InputError
from coursegen.exams.printing.merging import merged

ADDRESS = "https://example.org/(a) 1 0 R"


@pytest.fixture
def sources(tmp_path, tool):
    """One page from Typst, with a link; three from TeX, which packs its objects into streams."""
    text = f'First $x_1 <= 2$ #link("{ADDRESS}")[link] #circle(fill: red.transparentize(50%))'
    (tmp_path / "a.pdf").write_bytes(typst.compile(text.encode(), ignore_system_fonts=True))
    (tmp_path / "b.tex").write_text(
        r"\documentclass{article}\begin{document}A\newpage $B^2$\newpage C\end{document}"
    )
    subprocess.run([tool("pdflatex"), "b.tex"], cwd=tmp_path, check=True, capture_output=True)
    return [tmp_path / "a.pdf", tmp_path / "b.pdf"]


def test_merged_pages_look_exactly_as_they_did(tmp_path, tool, sources):
    def pixels(file):
        return subprocess.check_output([tool("pdftoppm"), "-r", "40", file])

    whole = tmp_path / "whole.pdf"
    whole.write_bytes(merged(sources, duplex=False))
    assert pixels(whole) == b"".join(map(pixels, sources))
    with pikepdf.open(whole, attempt_recovery=False) as opened:
        assert opened.get_warnings() == []
        assert opened.pages[0].Annots[0].A.URI == ADDRESS


def test_a_blank_page_has_the_size_of_its_sheet(tmp_path, sources):
    (tmp_path / "whole.pdf").write_bytes(merged(sources, duplex=True))
    pages = PdfReader(tmp_path / "whole.pdf", strict=True).pages
    assert [bool(page.extract_text()) for page in pages] == [True, False, True, True, True, False]
    for front, back in zip(pages[::2], pages[1::2], strict=True):
        assert list(back.mediabox) == pytest.approx(list(front.mediabox))


def test_a_damaged_paper_is_named(tmp_path):
    (tmp_path / "a.pdf").write_text("not a PDF")
    with pytest.raises(InputError, match=r"a\.pdf: this PDF is damaged"):
        merged([tmp_path / "a.pdf"], duplex=True)
