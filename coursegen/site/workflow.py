"""The GitHub Actions workflow that publishes a course's site."""

from pathlib import Path

PATH = ".github/workflows/pages.yml"


def workflow_files() -> dict[str, bytes]:
    return {PATH: (Path(__file__).parent / "pages.yml").read_bytes()}
