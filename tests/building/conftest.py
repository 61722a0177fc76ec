import io

import pytest
from PIL import Image

FILES = {
    "course.yaml": "title: {en: Course, cs: Kurz}\n",
    "problems/p.yaml": "maximize: 3 x1\nsubject_to: [x1 <= 7, x1 >= 0]\n",
    "problems/q.yaml": "minimize: x1\nsubject_to: [x1 >= 2]\n",
    "notes/01-a.en.md": "# A\nIt is {value}`p value`.\n\n![dot](../dot.png)\n",
    "notes/01-a.cs.md": "# Á\nJe to {value}`p value`.\n\n![tečka](../dot.png)\n",
}


class Folder:
    """A tiny course."""

    def __init__(self, root):
        self.root, self.out = root, root / "build"
        for name, text in FILES.items():
            self.write(name, text)
        self.paint("red")

    def write(self, name, text):
        (self.root / name).parent.mkdir(parents=True, exist_ok=True)
        (self.root / name).write_text(text, encoding="utf-8")

    def paint(self, colour):
        buffer = io.BytesIO()
        Image.new("RGB", (8, 8), colour).save(buffer, "PNG")
        (self.root / "dot.png").write_bytes(buffer.getvalue())

    def files(self, folder=None):
        folder = folder or self.out
        return {
            p.relative_to(folder).as_posix(): p.is_file() and p.read_bytes()
            for p in folder.rglob("*")
        }


@pytest.fixture
def course(tmp_path):
    return Folder(tmp_path / "course")


@pytest.fixture(autouse=True)
def one_program(monkeypatch):
    """Editing coursegen while the tests run must not look like a change between two builds."""
    for module in ("build", "check"):
        monkeypatch.setattr(f"coursegen.building.{module}.program_fingerprint", lambda: "0" * 32)
