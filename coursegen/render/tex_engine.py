"""PDF from the installed TeX."""

import os
import re
import shutil
import subprocess
import tempfile
from collections.abc import Mapping
from pathlib import Path

from coursegen.errors import CoursegenError

_SECONDS = 300
_OPTIONS = ("-no-shell-escape", "-interaction=nonstopmode", "-halt-on-error")
# A fixed date, and no file outside the working folder or TeX's own.
_SETTINGS = {"SOURCE_DATE_EPOCH": "0", "openin_any": "p", "openout_any": "p"}


def tex_pdf(source: str, files: Mapping[str, bytes], name: str) -> bytes:
    """Compile `source`, which may use `files`. `name` is for messages."""
    engine = shutil.which("pdflatex")
    if not engine:
        raise CoursegenError(
            "`pdf: latex` needs pdflatex, which is not installed. "
            "Install TeX Live, or remove that line from course.yaml to use the built-in Typst."
        )
    with tempfile.TemporaryDirectory(prefix="coursegen-") as temporary:
        folder = Path(temporary)
        for path, content in {**files, "main.tex": source.encode()}.items():
            (folder / path).parent.mkdir(parents=True, exist_ok=True)
            (folder / path).write_bytes(content)
        # The contents take a second run, and their length can move pages in a third.
        contents = None
        for _ in range(3):
            log = _run(engine, folder, name)
            before, contents = contents, [toc.read_bytes() for toc in folder.glob("*.toc")]
            if contents == (before or []) and "Table widths have changed" not in log:
                break
        return (folder / "main.pdf").read_bytes()


def _run(engine: str, folder: Path, name: str) -> str:
    try:
        run = subprocess.run(
            [engine, *_OPTIONS, "main.tex"],
            cwd=folder,
            env=os.environ | _SETTINGS,
            stdin=subprocess.DEVNULL,
            capture_output=True,
            timeout=_SECONDS,
        )
    except subprocess.TimeoutExpired:
        raise CoursegenError(f"pdflatex did not finish {name} in {_SECONDS} seconds") from None
    log = run.stdout.decode(errors="replace")
    if run.returncode or not (folder / "main.pdf").exists():
        error = re.search(r"^!.*(\n.*){0,7}", log, re.MULTILINE)
        raise CoursegenError(f"pdflatex failed on {name}:\n{error[0] if error else log[-600:]}")
    return log
