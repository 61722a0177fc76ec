import pickle

import pytest

from coursegen import document as d
from coursegen.errors import CoursegenError, InputError
from coursegen.rendering.renderer import Renderer
from tests.rendering.specimen import say, specimen

DOCUMENT = d.Document("en", "A & B", (d.Heading(1, ("Head",)), say("Text")))


@pytest.fixture
def overriding(tmp_path):
    def make(name, text):
        (tmp_path / name).parent.mkdir(parents=True, exist_ok=True)
        (tmp_path / name).write_bytes(text if isinstance(text, bytes) else text.encode())
        return Renderer(tmp_path)

    return make


def test_an_override_is_escaped_too(overriding):
    renderer = pickle.loads(pickle.dumps(overriding("latex/title.tex", "Our << document.title >>")))
    assert rb"Our A \& B" in renderer.files(DOCUMENT, "tex", "a.tex")["a.tex"]
    assert renderer.fingerprint != Renderer().fingerprint


def test_an_override_may_change_one_macro(overriding):
    renderer = overriding("html/blocks.html", "{% macro heading(node, w) %}<hr>{% endmacro %}")
    assert renderer.fragment(DOCUMENT.body, str) == "<hr>\n<p>Text</p>"


def test_assets_can_be_overridden_and_moved(overriding):
    renderer = overriding("html/assets/document.css", "p {}")
    files = renderer.files(specimen(), "html", "students/a.html", assets_root="students")
    assert files["students/assets/document.css"] == b"p {}"
    assert b'href="assets/document.css"' in files["students/a.html"]
    assert all(name.startswith("students/") for name in files)


@pytest.mark.parametrize("text", ["{{ document.titel }}", "{% if %}", "{% include 'none' %}"])
def test_a_broken_override_is_located(overriding, text):
    with pytest.raises(InputError) as raised:
        overriding("html/title.html", "fine\n" + text).files(DOCUMENT, "html", "a.html")
    place = raised.value.diagnostics[0].location
    assert (place.file[-10:], place.line, place.source) == ("title.html", 2, text)


def test_an_override_in_another_encoding_is_named(overriding):
    with pytest.raises(InputError, match=r"title\.html.*UTF-8"):
        overriding("html/title.html", "č".encode("cp1250")).files(DOCUMENT, "html", "a.html")


def test_broken_typst_is_located(overriding):
    renderer = overriding("typst/title.typ", "\n#let title-block(about) = nonsense")
    with pytest.raises(CoursegenError, match=r"(?s)nonsense.*title\.typ:2"):
        renderer.files(DOCUMENT, "pdf", "a.pdf")
