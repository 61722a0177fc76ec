import json
from dataclasses import replace

import pytest

from coursegen import document as d
from tests.rendering.specimen import HOSTILE, Square, oversized, say, specimen


@pytest.fixture
def opened(browser, written):
    page = browser.new_page(viewport={"width": 375, "height": 700})
    trouble = []
    page.on("pageerror", trouble.append)
    page.on("requestfailed", trouble.append)
    page.on("request", lambda request: request.url.startswith("http") and trouble.append(request))

    def open_page(document):
        page.goto(written(document, "html").as_uri())
        page.evaluate("document.fonts.ready")
        return page

    yield open_page
    page.close()
    assert trouble == []


def test_a_page_works_from_disk_and_text_stays_text(opened):
    page = opened(specimen())
    assert page.inner_text("h1") == page.get_attribute("img", "alt") == HOSTILE
    assert page.evaluate("document.querySelector('img').naturalWidth") == 90
    assert page.evaluate("[...document.fonts].find(f => /Math/.test(f.family)).status") == "loaded"
    targets = [link.get_attribute("href")[1:] for link in page.locator("a[href^='#']").all()]
    assert {page.locator(f"[id='{target}']").count() for target in targets} == {1}


def test_a_phone_never_scrolls_sideways(opened):
    assert opened(oversized()).evaluate("document.documentElement.scrollWidth") <= 375


def test_the_form_saves_its_answers(opened):
    form = d.Form("v1.json", "Save", (("variant", '1"</script>'),))
    page = opened(replace(specimen("exam"), form=form))
    page.get_by_label("Value").fill("7/3")
    page.get_by_label("Value").press("Enter")
    page.get_by_label("Second").check()
    with page.expect_download() as download:
        page.get_by_role("button", name="Save").click()
    assert download.value.suggested_filename == "v1.json"
    assert json.loads(download.value.path().read_text(encoding="utf-8")) == {
        "format": 1,
        "variant": '1"</script>',
        "answers": {"q1.value": "7/3", "q1.kind": "b", "q1.gap": ""},
    }


def test_a_fragment_uses_the_callers_addresses(renderer):
    blocks = [say(d.Reference("far", ("1",)), d.Reference("lost", ("2",))), d.Figure(Square(), "")]
    html = renderer.fragment(blocks, lambda picture: f"img/{picture.key}", {"far": "b#far"}.get)
    assert '<a href="b#far">1</a>2' in html
    assert 'src="img/square"' in html


@pytest.mark.parametrize("url", ["javascript:x", " JavaScript:x", "java\nscript:x", "file:///a"])
@pytest.mark.parametrize("format", ["html", "tex"])
def test_only_safe_schemes_are_linked(written, url, format):
    text = written(d.Document("en", "T", (say(d.Link(url, ("words",))),)), format).read_text(
        "utf-8"
    )
    assert "words" in text
    assert "<a " not in text
    assert r"\href" not in text
