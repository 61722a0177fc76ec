import json
import os
import shutil
from pathlib import Path

import pytest
from hypothesis import HealthCheck, settings

settings.register_profile(
    "seeded",
    derandomize=True,
    deadline=None,
    database=None,
    suppress_health_check=[HealthCheck.too_slow],
)
settings.load_profile("seeded")


def unavailable(reason):
    """Skip, except in CI, which installs everything and must run everything."""
    if os.environ.get("COURSEGEN_NO_SKIPS"):
        pytest.fail(reason)
    pytest.skip(reason)


@pytest.fixture(scope="session")
def tool():
    """tool("pdflatex") is that program's path; the test is skipped without it."""
    return lambda name: shutil.which(name) or unavailable(f"{name} is not installed")


@pytest.fixture(scope="session")
def corpus():
    folder = os.environ.get("COURSEGEN_CORPUS")
    if not folder or not Path(folder).is_dir():
        pytest.skip("COURSEGEN_CORPUS does not name the folder of public test programs")
    return Path(folder)


@pytest.fixture(scope="session")
def small_corpus(corpus):
    return json.loads((corpus / "small.json").read_text(encoding="utf-8"))


@pytest.fixture(scope="session")
def browser(tool):
    """The installed Chromium, driven by Playwright."""
    from playwright.sync_api import sync_playwright

    path = tool("chromium")
    quiet = ["--disable-background-networking", "--disable-component-update", "--disable-sync"]
    with sync_playwright() as playwright:
        chromium = playwright.chromium.launch(executable_path=path, args=quiet)
        yield chromium
        chromium.close()
