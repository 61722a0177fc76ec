"""A site that follows its course: rebuilt on each change, with the last error kept for the page."""

import threading
import time
import traceback
from collections.abc import Callable
from dataclasses import dataclass, field, replace
from datetime import date
from pathlib import Path

from coursegen.building.fingerprints import course_fingerprint, key_of, program_fingerprint
from coursegen.building.request import FOLDER, Progress, Request, silently
from coursegen.errors import CoursegenError, Diagnostic
from coursegen.output import Output, file_digest
from coursegen.parallel import Workers
from coursegen.site.assembly import Assembly
from coursegen.site.downloads import SUFFIXES, Download
from coursegen.site.publish import course_folder

WRITER = "preview"


@dataclass(frozen=True)
class State:
    """It is replaced whole, so the server's threads never see half of one."""

    version: str = ""
    files: frozenset[str] = frozenset()
    downloads: dict[str, Download] = field(default_factory=dict)
    warnings: tuple[Diagnostic, ...] = ()
    error: str | None = None


class Preview:
    """Downloads are made only when asked for, so that a page never waits for a PDF."""

    def __init__(
        self, source: Path, workers: Workers, today: Callable[[], date] = date.today
    ) -> None:
        self._source, self._workers, self._today = Request(source).course, workers, today
        self._root, self._program = course_folder(self._source), program_fingerprint()
        self.folder = self._root / FOLDER / WRITER
        self.state = State()
        self._inputs: str | None = None
        self._images: dict[Path, str | None] = {}
        self._busy = threading.Lock()  # neither Typst nor matplotlib is safe in two threads

    def refresh(self, progress: Progress = silently) -> bool:
        """Rebuild if anything has changed, the date included. Returns whether it had."""
        today, images = self._today(), {path: file_digest(path) for path in self._images}
        inputs = key_of(course_fingerprint(self._root), file_digest(self._source), today)
        if (inputs, images) == (self._inputs, self._images):
            return False
        self._inputs, self._images = inputs, images
        try:
            with self._busy:
                state = self._built(today, progress)
        except (CoursegenError, OSError) as error:
            state = replace(self.state, error=str(error))
        except Exception:  # a fault of coursegen's own must not end the preview either
            state = replace(self.state, error=traceback.format_exc())
        self.state = replace(state, version=str(time.time_ns()))
        return True

    def read(self, path: str) -> bytes | None:
        """Only what the last build wrote or offers; nothing else in the folder, and no link."""
        state = self.state
        if download := state.downloads.get(path):
            with self._busy:
                return download.rendered(download.document(), path.rpartition(".")[2])
        if path not in state.files:
            return None
        file = (self.folder / path).resolve()
        inside = file.is_relative_to(self.folder.resolve()) and file.is_file()
        return file.read_bytes() if inside else None

    def _built(self, today: date, progress: Progress) -> State:
        with Output(self.folder, WRITER) as output:
            site = Assembly(self._source, today, self._program, output, self._workers)
            self._images = {path: file_digest(path) for path in site.images}
            site.write(progress, downloads=False)
        downloads = {d.path(suffix): d for d in site.downloads for suffix in SUFFIXES}
        return State("", frozenset(output.files), downloads, site.warnings)
