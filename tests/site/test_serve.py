import shutil
import subprocess
import sys
import threading
from datetime import date
from http.client import HTTPConnection

import pytest
from playwright.sync_api import expect

from coursegen.errors import CoursegenError
from coursegen.parallel import Workers
from coursegen.site.preview import Preview
from coursegen.site.server import listen
from tests.site.courses import write

PROBLEM = "title: {}\nmaximize: x1\nsubject_to: [x1 <= 4, x1 >= 0]\nrelease: 2031-03-01\n"


@pytest.fixture
def root(tmp_path):
    files = {"course.yaml": "languages: [en]", "problems/p.yaml": PROBLEM.format("First")}
    return write(tmp_path, files)


@pytest.fixture
def server(root):
    preview = Preview(root, Workers(1))
    preview.refresh()
    with listen(preview, 0) as server:
        threading.Thread(target=server.serve_forever, args=[0.01], daemon=True).start()
        yield server
        server.shutdown()


def get(server, path, **headers):
    connection = HTTPConnection(*server.server_address)
    connection.request("GET", path, headers=headers)
    with connection.getresponse() as response:
        return response.status, response.read()


def test_only_the_site_is_served_and_only_on_loopback(server, root):
    folder = server.preview.folder
    (folder / "stray.txt").write_text("not the site's")
    (folder / "en" / "words.js").unlink()
    (folder / "en" / "words.js").symlink_to(root / "course.yaml")
    assert server.server_address[0] == "127.0.0.1"
    assert get(server, "/")[0] == get(server, "/en/?q=1")[0] == 200
    outside = ["/../../course.yaml", "/%2e%2e/%2e%2e/course.yaml", f"/{root}/course.yaml", "/%00"]
    for path in [*outside, "/stray.txt", "/en/words.js", "/assets/", "/.coursegen-preview.json"]:
        assert get(server, path)[0] == 404, path
    assert get(server, "/", Host="example.invalid")[0] == 403


def test_a_download_is_made_when_it_is_asked_for(server):
    assert not list(server.preview.folder.rglob("*.pdf"))
    assert get(server, "/en/downloads/problems/p.pdf")[1].startswith(b"%PDF")


def test_a_port_that_is_taken_is_reported(server):
    with pytest.raises(CoursegenError, match="--port"):
        listen(server.preview, server.server_port)


def test_the_preview_outlives_a_cleared_build_folder(server, root):
    shutil.rmtree(root / "build")
    assert (server.preview.refresh(), server.preview.refresh()) == (True, False)
    assert b"First" in get(server, "/en/exercises/p.html")[1]


def test_a_date_passing_is_a_change(root):
    days = iter([date(2031, 2, 28)] * 2 + [date(2031, 3, 1)])
    preview = Preview(root, Workers(1), days.__next__)
    assert (preview.refresh(), preview.refresh()) == (True, False)
    assert preview.read("en/solutions/p.html") is preview.read("en/downloads/worked/p.pdf") is None
    assert preview.refresh() and preview.read("en/solutions/p.html")


def test_an_edited_problem_reaches_the_notes_and_reloads_no_other_page(root):
    chapter = "# One\n\nThe bound is {value}`p b.1`.\n"
    write(root, {"notes/one.en.md": chapter, "problems/q.yaml": PROBLEM.format("Other")})
    preview = Preview(root, Workers(1))
    preview.refresh()
    before = preview.state
    write(root, {"problems/p.yaml": PROBLEM.format("First").replace("<= 4", "<= 987")})
    preview.refresh()
    pages = ("en/exercises/p.html", "en/chapters/one.html", "en/exercises/q.html")
    assert [b"987" in preview.read(page) for page in pages] == [True, True, False]
    assert [before.version(p) != preview.state.version(p) for p in pages] == [True, True, False]
    (root / "problems" / "q.yaml").unlink()
    assert preview.refresh() and preview.state.error is preview.read(pages[2]) is None


def test_the_command_reloads_shows_errors_and_recovers(browser, root):
    write(root, {"problems/p.yaml": "maximize: <b>"})
    command = [sys.executable, "-m", "coursegen", "serve", str(root), "--port", "0"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as process:
        try:
            url = next(word for word in process.stdout.readline().split() if "://" in word)
            with browser.new_page() as page:
                page.goto(f"{url}en/exercises/p.html")
                alert, heading = page.get_by_role("alert"), page.locator("h1")
                expect(alert).to_contain_text("maximize: <b>")
                write(root, {"problems/p.yaml": PROBLEM.format("Second")})
                expect(heading).to_have_text("Second", timeout=60_000)
                write(root, {"problems/p.yaml": PROBLEM.format("Third") + "metod: roof"})
                expect(alert).to_contain_text("p.yaml:5:1", timeout=60_000)
                expect(heading).to_have_text("Second")
                write(root, {"problems/p.yaml": PROBLEM.format("Third")})
                expect(heading).to_have_text("Third", timeout=60_000)
                expect(alert).to_have_count(0)
        finally:
            process.terminate()  # a background job ignores SIGINT
            try:
                process.wait(60)
            finally:
                process.kill()
    assert process.returncode == 0
