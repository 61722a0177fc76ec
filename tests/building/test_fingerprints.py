import os

from coursegen.building import fingerprints


def test_the_program_fingerprint_follows_code_and_catalogues(course, monkeypatch):
    monkeypatch.setattr(fingerprints, "_PACKAGE", course.root)
    seen = []
    for name in ("templates/a.html", "a.py", "locales/cs.po", "__pycache__/a.pyc"):
        course.write(name, "new")
        seen.append(fingerprints.program_fingerprint())
    assert (len(set(seen)), seen[-1]) == (3, seen[-2])


def test_a_course_fingerprint_goes_by_content_and_follows_links(course):
    course.write("shared/a.html", "one")
    (course.root / "templates").mkdir()
    (course.root / "templates/html").symlink_to(course.root / "shared")
    (course.root / "templates/loop").symlink_to(course.root / "templates")
    before = fingerprints.course_fingerprint(course.root)
    os.utime(course.root / "shared/a.html", (0, 0))
    assert fingerprints.course_fingerprint(course.root) == before
    course.write("shared/a.html", "two")
    os.utime(course.root / "shared/a.html", (0, 0))
    assert fingerprints.course_fingerprint(course.root) != before
