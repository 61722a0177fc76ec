import threading
from functools import partial
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer

import pytest

from coursegen.site.publish import publish
from tests.site.courses import sample_course


@pytest.fixture(scope="session")
def site(tmp_path_factory):
    root = tmp_path_factory.mktemp("site")
    return publish(sample_course(root / "course"), root / "web" / "~teacher" / "lp").folder


class Quiet(SimpleHTTPRequestHandler):
    def log_message(self, *_):
        pass


@pytest.fixture(scope="session")
def sub_path(site):
    handler = partial(Quiet, directory=site.parent.parent)
    with ThreadingHTTPServer(("127.0.0.1", 0), handler) as server:
        threading.Thread(target=server.serve_forever, daemon=True).start()
        yield f"http://127.0.0.1:{server.server_port}/~teacher/lp/"
        server.shutdown()


@pytest.fixture
def base(request, site):
    """From disk, unless a test is parametrised with "sub-path"."""
    on_disk = getattr(request, "param", "disk") == "disk"
    return f"{site.as_uri()}/" if on_disk else request.getfixturevalue("sub_path")


@pytest.fixture
def visit(browser, base):
    """Opens a page. A console error or a request outside the site fails the test."""
    contexts, faults = [], []

    def opened(path, **options):
        contexts.append(browser.new_context(**{"reduced_motion": "reduce", **options}))
        page = contexts[-1].new_page()
        page.on("pageerror", faults.append)
        page.on("console", lambda message: message.type == "error" and faults.append(message.text))
        page.on("request", lambda sent: sent.url.startswith(base) or faults.append(sent.url))
        page.goto(base + path)
        return page

    yield opened
    for context in contexts:
        context.close()
    assert faults == []
