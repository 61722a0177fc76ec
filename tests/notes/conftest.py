import shutil
from pathlib import Path

import pytest

from coursegen.errors import InputError
from coursegen.notes.book import read_notes, with_chapters
from coursegen.reading.courses import read_course

EXAMPLES = Path(__file__).parent.parent / "examples"


class Desk:
    """A course of a few example problems, to write chapters in."""

    def __init__(self, root):
        self.root = root
        (root / "problems").mkdir(parents=True)
        for id in (
            "bakery",
            "klee-minty",
            "phase-one",
            "roof",
            "unbounded",
            "vertex-3d",
            "cycling",
        ):
            shutil.copy(EXAMPLES / f"{id}.yaml", root / "problems")

    def write(self, name, content):
        path = self.root / name
        path.parent.mkdir(exist_ok=True)
        path.write_bytes(content.encode() if isinstance(content, str) else content)

    def course(self):
        return with_chapters(read_course(self.root))

    def notes(self, code="en", **withheld):
        course = self.course()
        return read_notes(course, course.language(code), **withheld)

    def chapter(self, text, code="en", **withheld):
        """`text` starts on line 2."""
        self.write(f"notes/01-a.{code}.md", f"# Title\n{text}\n")
        return self.notes(code, **withheld).chapters[0]

    def faults(self, text):
        with pytest.raises(InputError) as caught:
            self.chapter(text)
        return caught.value.diagnostics


@pytest.fixture
def desk(tmp_path):
    return Desk(tmp_path / "course")
