"""A withheld answer is in no file of the site."""

import io
import re
import zipfile
from datetime import date

import pytest
from pypdf import PdfReader

from coursegen.errors import InputError
from coursegen.site.publish import publish
from tests.site.courses import files_in, write

BEFORE, RELEASE = date(2031, 2, 28), date(2031, 3, 1)
# The optimum (7349, 5261), its value and the author's own word; the data hold none of them.
SECRETS = ("7349", "5261", "25220", "zeppelin")
PROBLEM = (
    "maximize: 2 x1 + 2 x2\nsubject_to: [2 x1 + x2 <= 19959, x1 + 2 x2 <= 17871, 'x1, x2 >= 0']\n"
)
FIRST = """\
# Examples

The value is {value}`secret value` at {value}`secret x`.

:::{solution} secret
:::

:::{figure} secret path
:::

::::{exercise}
Why?
:::{solution}
A zeppelin lands on {value}`secret x.x1`.
:::
::::
"""
SECOND = "# Homework\n\n:::{exercise} secret\n:::\n"
SETTINGS = {
    "problem": "release: {secret: 2031-03-01}",
    "chapter": "chapters: [a, {id: b, release: 2031-03-01}]",
}


def course(root, settings, **changes):
    return write(
        root,
        {
            "course.yaml": f"languages: [en]\n{settings}\n",
            "problems/secret.yaml": PROBLEM,
            "notes/a.en.md": FIRST,
            "notes/b.en.md": SECOND,
            "exams/final.yaml": "title: zeppelin\n",
            **changes,
        },
    )


def text_of(name, data):
    if name.endswith(".zip"):
        archive = zipfile.ZipFile(io.BytesIO(data))
        return " ".join(text_of(member, archive.read(member)) for member in archive.namelist())
    if name.endswith(".pdf"):
        return " ".join(page.extract_text() for page in PdfReader(io.BytesIO(data)).pages)
    # A digest or a drawing's coordinates may hold any digits.
    return re.sub(r"[0-9a-f]{12,}|<svg.*</svg>", "", data.decode(errors="ignore"))


def telling(folder):
    """The files with a secret, however its digits are grouped."""
    found = set()
    for name, data in files_in(folder).items():
        text = re.sub(r"\s|\\,|<[^>=]*>|<mspace[^>]*>", "", text_of(name, data))
        if not name.endswith(".woff2") and any(secret in text for secret in SECRETS):
            found.add(name)
    return found


def figures(folder):
    return {path.name for path in folder.glob("figures/*")}


@pytest.mark.parametrize("by", SETTINGS)
def test_an_answer_appears_on_its_day_and_can_be_taken_back(tmp_path, by):
    root = course(tmp_path, SETTINGS[by])
    out = publish(root, today=BEFORE).folder
    withheld = files_in(out)
    assert (telling(out), figures(out)) == (set(), set())
    assert not [name for name in withheld if re.search("practice|trainer|worked|solutions", name)]
    assert b"application/json" not in withheld["en/exercises/secret.html"]

    publish(root, today=RELEASE)  # nothing has changed but the date
    assert figures(out)
    assert telling(out) >= {
        *("en/chapters/a.html", "en/chapters/solutions/a.html", "en/search/chapters/a.js"),
        *("en/exercises/secret.html", "en/solutions/secret.html", "en/downloads/notes.pdf"),
        *("en/downloads/notes.zip", "en/downloads/answer-key.pdf", "en/downloads/solutions/b.zip"),
    }

    publish(root, today=BEFORE)
    assert files_in(out) == withheld


def test_what_a_withheld_chapter_sets_in_one_translation_is_withheld_in_all(tmp_path):
    root = course(tmp_path, "", **{"notes/b.cs.md": "# Nic\n", "notes/a.cs.md": FIRST})
    write(root, {"course.yaml": SETTINGS["chapter"]})
    assert telling(publish(root, today=BEFORE).folder) == set()


def test_a_problem_that_only_a_withheld_exercise_draws_on_is_withheld(tmp_path):
    homework = "# Homework\n\n::::{exercise}\n:::{problem} secret\n:::\nSolve it.\n::::\n"
    root = course(
        tmp_path, SETTINGS["chapter"], **{"notes/a.en.md": "# A\n", "notes/b.en.md": homework}
    )
    assert telling(publish(root, today=BEFORE).folder) == set()


@pytest.mark.parametrize("by", SETTINGS)
def test_a_solution_that_stands_after_its_exercise_is_withheld_with_it(tmp_path, by):
    solution = "\n::::{solution}\nA %s.\n\n$$x = 1$$ (eq-%s)\n::::\n"
    homework = (
        f"{SECOND}\nSee {{eq}}`eq-a`.\n{solution % ('zeppelin', 'a')}"
        f"\n:::{{example}}\nWhat flies?\n:::\n{solution % ('balloon', 'b')}"
    )
    root = course(tmp_path, SETTINGS[by], **{"notes/b.en.md": homework})
    out = publish(root, today=BEFORE).folder
    assert telling(out) == set()
    assert "A balloon." in (out / "en/chapters/b.html").read_text(encoding="utf-8")
    assert "en/chapters/b.html" in telling(publish(root, today=RELEASE).folder)


@pytest.mark.parametrize("by", SETTINGS)
def test_a_problem_published_alone_stays_withheld(tmp_path, by):
    file = course(tmp_path, SETTINGS[by]) / "problems" / "secret.yaml"
    assert telling(publish(file, today=BEFORE).folder) == set()


def test_the_manifest_quotes_no_line_of_a_withheld_solution(tmp_path):
    exercise = "# B\n\n::::{exercise}\nWhy?\n:::{solution}\n%s\n:::\n::::\n"
    notes = {"notes/b.en.md": exercise % "So.", "notes/b.cs.md": exercise % "### A zeppelin"}
    root = course(tmp_path, "", **notes, **{"notes/a.en.md": "# A\n"})
    write(root, {"course.yaml": f"{SETTINGS['chapter']}\nrelease: {{secret: false}}"})
    site = publish(root, today=BEFORE)
    assert "zeppelin" in " ".join(map(str, site.warnings))
    assert telling(site.folder) == set()


def test_an_edited_solution_page_is_neither_lost_nor_passed_over(tmp_path):
    root = write(tmp_path, {"course.yaml": "languages: [en]", "problems/secret.yaml": PROBLEM})
    page = publish(root).folder / "en" / "solutions" / "secret.html"
    page.write_bytes(page.read_bytes() + b"\n")
    write(root, {"problems/secret.yaml": f"{PROBLEM}release: false\n"})
    with pytest.raises(InputError, match=r"secret\.html: this file has been edited"):
        publish(root)
    page.unlink()
    assert telling(publish(root).folder) == set()


def test_a_site_whose_manifest_is_lost_is_not_built_over(tmp_path):
    root = write(tmp_path, {"course.yaml": "languages: [en]", "problems/secret.yaml": PROBLEM})
    (publish(root).folder / ".coursegen-site.json").unlink()
    write(root, {"problems/secret.yaml": f"{PROBLEM}release: false\n"})
    with pytest.raises(InputError, match="did not write this file"):
        publish(root)


@pytest.mark.parametrize("out", [".", "exams", "handouts"])
def test_the_site_does_not_share_a_folder_with_answers(tmp_path, out):
    root = course(tmp_path, "", **{"handouts/old/.coursegen-build.json": "{}"})
    with pytest.raises(InputError, match="a folder of its own"):
        publish(root, root / out)


def test_the_site_does_not_share_a_folder_with_a_lone_problem_file(tmp_path):
    file = write(tmp_path, {"secret.yaml": PROBLEM}) / "secret.yaml"
    with pytest.raises(InputError, match="a folder of its own"):
        publish(file, tmp_path)


@pytest.mark.parametrize(("model", "shown"), [("false", True), ("true", False)])
def test_a_withheld_model_shows_no_region_and_no_coefficient(tmp_path, model, shown):
    problem = "story: Bake.\nmaximize: x + y\nsubject_to: [x + y <= 9173, x >= 0, y >= 0]\n"
    files = {
        "course.yaml": "languages: [en]",
        "problems/p.yaml": f"{problem}release: false\nmodel: {model}\n",
        "notes/figure.en.md": "# A\n\n:::{figure} p region\n:::\n",
        "notes/value.en.md": "# B\n\nThere is {value}`p b.1` of it.\n",
    }
    chapters = publish(write(tmp_path, files)).folder / "en" / "chapters"
    for page in ("figure.html", "value.html"):
        assert ("9173" in (chapters / page).read_text(encoding="utf-8")) == shown
