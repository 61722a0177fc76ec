from datetime import date

import pytest

from coursegen.course import Chapter
from coursegen.errors import Faults, InputError
from coursegen.reading.courses import read_course, read_course_leniently

PROBLEM = "maximize: x\nsubject_to: [x <= 1]\n"
LP = "Maximize\n x\nSubject To\n x <= 1\nEnd\n"
SETTINGS = r"""
title: {en: Linear programming, cs: Lineární programování}
author: The department
languages: [cs, en]
chapters: [01-start, {id: 02-more, release: 2027-03-01}]
problems: [b]
release: {a2: false}
notation: {layout: grid}
pdf: latex
terms: {cs: {doplňková: přídatná}}
macros: {R: '\mathbb{R}'}
"""


@pytest.fixture
def folder(tmp_path):
    def folder(problems, settings=None):
        (tmp_path / "problems").mkdir()
        for name, text in problems.items():
            (tmp_path / "problems" / name).write_text(text, encoding="utf-8")
        if settings is not None:
            (tmp_path / "course.yaml").write_text(settings, encoding="utf-8")
        return tmp_path

    return folder


def test_a_folder_of_problems_is_a_course(folder):
    junk = {".#a.yaml": "?", "a.yaml~": "?", "README.md": "?", "d.yaml.txt": PROBLEM}
    course = read_course(folder({"a10.yaml": PROBLEM, "a2.YML": PROBLEM, "b.lp": LP, **junk}))
    assert (list(course.problems), course.languages) == (["a2", "a10", "b"], ("en", "cs"))
    assert [w.location.file[-10:] for w in course.warnings] == ["d.yaml.txt"]


def test_settings(folder):
    root = folder({"a2.yaml": PROBLEM + "notation: {blocks: true}", "b.lp": LP}, SETTINGS)
    course = read_course(root)
    assert (list(course.problems), course.languages, course.pdf) == (
        ["b", "a2"],
        ("cs", "en"),
        "latex",
    )
    assert course.chapters == (Chapter("01-start"), Chapter("02-more", date(2027, 3, 1)))
    assert [
        (p.release, p.notation.layout, p.notation.blocks) for p in course.problems.values()
    ] == [(True, "grid", False), (False, "grid", True)]
    assert (course.terms, course.macros) == (
        {"cs": {"doplňková": "přídatná"}},
        {"R": r"\mathbb{R}"},
    )

    alone = read_course(root / "problems" / "a2.yaml")
    assert (alone.problems, alone.chapters) == ({"a2": course.problems["a2"]}, ())


def test_the_faults_of_all_files_come_in_one_run(folder):
    settings = "langauges: [en]\nproblems: [cc]\nchapters: [../x]\n"
    root = folder({"a.yaml": "maximize: x y", "b.lp": "nonsense", "c.yaml": PROBLEM}, settings)
    faults = Faults()
    assert list(read_course_leniently(root, faults).problems) == ["c"]
    places = [(d.location.file.removeprefix(str(root))[-6:], d.location.line) for d in faults.found]
    assert places == [("a.yaml", 1), ("s/b.lp", 1), ("e.yaml", 1), ("e.yaml", 2), ("e.yaml", 3)]


@pytest.mark.parametrize("other", ["a.yml", "A.json", "a-solution.yaml", "a.yaml.gz"])
def test_ids_cannot_collide(folder, other):
    with pytest.raises(InputError, match="would overwrite"):
        read_course(folder({"a.yaml": PROBLEM, other: PROBLEM}))


@pytest.mark.parametrize("id", ["a%b", "a#b", "nul", "a.", "-a", "x" * 101])
def test_ids_are_safe_names(folder, id):
    with pytest.raises(InputError, match="cannot be a problem's id"):
        read_course(folder({f"{id}.yaml": PROBLEM}))


def test_a_forgotten_bound_is_among_the_warnings(folder):
    (warning,) = read_course(folder({"žito 1.yaml": "maximize: x"})).warnings
    assert "no variable has a bound" in warning.message


def test_an_empty_folder_is_no_course(tmp_path):
    with pytest.raises(InputError, match="coursegen init"):
        read_course(tmp_path)
