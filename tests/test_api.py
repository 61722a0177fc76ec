import re
from fractions import Fraction

import pytest

import coursegen

BAKERY = """\
maximize: 0.6 x1 + 0.5 x2
subject_to:
  - 0.8 x1 + 0.5 x2 <= 1500
  - 0.2 x1 + 0.5 x2 <= 900
  - x1, x2 >= 0
"""


def digits(path):
    """The file's text, without the thin spaces that group digits."""
    return re.sub(r"(?<=\d)(\\,|\s)(?=\d)", "", path.read_text(encoding="utf-8"))


@pytest.fixture
def load(tmp_path):
    def load(text):
        (tmp_path / "p.yaml").write_text(text)
        return coursegen.load(tmp_path / "p.yaml")

    return load


@pytest.mark.parametrize("method", ["tableau", "revised", "dual", "vertex", "roof"])
def test_optimum_in_standard_types(load, method):
    result = coursegen.solve(load(BAKERY), method=method)
    assert (result.status, result.value, result.unique) == ("optimal", 1300, True)
    assert result.x == {"x1": 1000, "x2": 1400}
    assert result.y == (Fraction(2, 3), Fraction(1, 3), 0, 0)
    numbers = [result.value, *result.x.values(), *result.y, *(p.value for p in result.pivots)]
    assert {type(number) for number in numbers} == {Fraction}


def test_unbounded(load):
    result = coursegen.solve(load("maximize: x\nsubject_to: [x - y = 1, x >= 0, y >= 0]"))
    assert (result.status, result.value) == ("unbounded", None)
    assert result.ray["x"] == result.ray["y"] > 0


def test_infeasible(load):
    result = coursegen.solve(load("maximize: x\nsubject_to: [x + y <= 1, x + y >= 2]"))
    assert (result.status, result.x) == ("infeasible", None)
    assert result.farkas[0] == -result.farkas[1] != 0


def test_bad_input_is_located(load):
    with pytest.raises(coursegen.InputError, match=r"p\.yaml:2"):
        load("maximize: x\nsubject_to: [x * y <= 1]")
    assert issubclass(coursegen.InputError, coursegen.CoursegenError)


@pytest.mark.parametrize(("suffix", "start"), [("pdf", b"%PDF"), ("html", b"<!"), ("tex", b"%")])
def test_render(load, tmp_path, suffix, start):
    path = coursegen.render(load(BAKERY), tmp_path / f"out/bakery.{suffix}", lang="cs")
    assert path.read_bytes().startswith(start)
    assert suffix == "pdf" or "1300" in digits(path)


def test_an_exercise_sheet_has_no_answer(load, tmp_path):
    path = coursegen.render(load(BAKERY), tmp_path / "bakery.html", sheet="exercise")
    assert "1500" in digits(path)
    assert "1300" not in digits(path)


def test_unknown_choices(load, tmp_path):
    with pytest.raises(ValueError, match="method must be one of"):
        coursegen.solve(load(BAKERY), method="ellipsoid")
    with pytest.raises(ValueError, match="suffix"):
        coursegen.render(load(BAKERY), tmp_path / "bakery.docx")
