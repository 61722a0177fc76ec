"""The manual's examples work, and its links lead somewhere."""

import re
import runpy

import pytest
import yaml
from click.testing import CliRunner
from markdown_it import MarkdownIt

from coursegen.cli.main import main
from tests.programs import ROOT

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
NAMED = re.compile(r"(?:#|<!--) ([\w./-]+\.\w+)(?: -->)?\n")

pages = pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)


def fences(page):
    tokens = MarkdownIt().parse(page.read_text(encoding="utf-8"))
    return [(token.info, token.content) for token in tokens if token.type == "fence"]


def run(*arguments):
    result = CliRunner().invoke(main, arguments, catch_exceptions=False)
    assert result.exit_code == 0, result.output
    return result


def has_examples(page):
    return any(kind == "python" or NAMED.match(text) for kind, text in fences(page))


@pytest.mark.parametrize("page", list(filter(has_examples, PAGES)), ids=lambda page: page.name)
def test_files_and_programs(page, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    run("init", ".")
    for kind, text in fences(page):
        if named := NAMED.match(text):
            path = tmp_path / named[1]
            path.parent.mkdir(exist_ok=True)
            text = text[named.end() :]
            if path.name == "course.yaml":  # a page shows only the keys that it is about
                whole = yaml.safe_load(path.read_text(encoding="utf-8")) | yaml.safe_load(text)
                text = yaml.safe_dump(whole)
            path.write_text(text, encoding="utf-8")
        elif kind == "python":
            (tmp_path / "example.py").write_text(text, encoding="utf-8")
            runpy.run_path("example.py")
    run("check", "--format", "html")


@pages
def test_commands_and_options_exist(page):
    shown = [text for kind, text in fences(page) if kind in ("sh", "text")]
    shown += re.findall(r"`(coursegen [^`]+)`", page.read_text(encoding="utf-8"))
    lines = "\n".join(shown).replace("\\\n", " ")
    for name, rest in re.findall(r"^coursegen ([a-z]+)([^#\n]*)", lines, re.MULTILINE):
        usage = run(name, "--help").stdout
        assert not [flag for flag in re.findall(r"--[a-z-]+", rest) if flag not in usage]


@pages
def test_links(page):
    tokens = MarkdownIt().enable("table").parse(page.read_text(encoding="utf-8"))
    inlines = [child for token in tokens for child in token.children or ()]
    targets = [child.attrGet("href") or child.attrGet("src") for child in inlines]
    for target in filter(None, targets):
        if "://" not in target:
            name, _, anchor = target.partition("#")
            linked = page.parent / name if name else page
            assert linked.exists(), target
            if anchor:
                titles = re.findall(r"^#+ (.*)", linked.read_text(encoding="utf-8"), re.MULTILINE)
                slugs = [
                    re.sub(r"[^\w -]", "", title).lower().replace(" ", "-") for title in titles
                ]
                assert anchor in slugs, target
