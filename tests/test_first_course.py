"""docs/first-course.md, followed word for word."""

import shlex

from tests.programs import ROOT
from tests.test_docs import NAMED, fences, run


def test_from_an_empty_folder_to_a_site(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    course = tmp_path / "my-course"
    for _, text in fences(ROOT / "docs" / "first-course.md"):
        if named := NAMED.match(text):
            (course / named[1]).write_text(text, encoding="utf-8")
        for program, *arguments in (shlex.split(line) for line in text.splitlines() if not named):
            if program == "cd":
                monkeypatch.chdir(arguments[0])
            elif program == "coursegen":
                assert "warning" not in run(*arguments).stderr
    promised = [
        "build/index.html",
        "build/cs/problems/garden-solution.pdf",
        "build/site/index.html",
        "issued/quiz/teacher/papers.pdf",
    ]
    assert [name for name in promised if not (course / name).is_file()] == []
