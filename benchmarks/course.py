"""Building the bundled course: cold, unchanged, and after an edit in the preview."""

import re
import shutil
import subprocess
import time
from collections.abc import Iterator
from pathlib import Path
from urllib.request import ProxyHandler, build_opener

from benchmarks.measuring import (
    COURSEGEN,
    ENVIRONMENT,
    ROOT,
    Finding,
    command,
    median_seconds,
    within,
)

PATIENCE = 120  # seconds


def run(scratch: Path) -> Iterator[Finding]:
    shutil.copy(ROOT / "course.yaml", scratch)
    for folder in ("problems", "notes"):
        shutil.copytree(ROOT / folder, scratch / folder)
    seconds, _ = command("build", scratch)
    yield within("The bundled course, cold, both languages, all formats", seconds, 30)
    yield within("A rebuild with no change", median_seconds("build", scratch), 1)
    yield within("The page in `serve` after editing one problem", _after_an_edit(scratch), 3)


def _after_an_edit(course: Path) -> float:
    call = [*COURSEGEN, "serve", course, "--port", "0"]
    with subprocess.Popen(
        call,
        stdout=subprocess.PIPE,
        stderr=subprocess.DEVNULL,
        env=ENVIRONMENT,
        cwd=ROOT,
        text=True,
    ) as server:
        try:
            assert server.stdout
            site = re.findall(r"http://\S+", server.stdout.readline())[0]
            page = f"{site}en/exercises/bakery.html"
            _wait_for(page, "1500")
            problem = course / "problems" / "bakery.yaml"
            edited = problem.read_text(encoding="utf-8").replace("<= 1500", "<= 1517")
            start = time.perf_counter()
            problem.write_text(edited, encoding="utf-8")
            _wait_for(page, "1517")
            return time.perf_counter() - start
        finally:
            server.terminate()


def _wait_for(page: str, text: str) -> None:
    direct, deadline = build_opener(ProxyHandler({})), time.monotonic() + PATIENCE
    while f">{text}<" not in direct.open(page, timeout=PATIENCE).read().decode():
        if time.monotonic() > deadline:
            raise TimeoutError(f"{page} never showed {text}")
        time.sleep(0.05)
