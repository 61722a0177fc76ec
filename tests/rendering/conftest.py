import pytest

from coursegen.rendering.renderer import Renderer


@pytest.fixture(scope="session")
def renderer():
    return Renderer()


@pytest.fixture
def written(renderer, tmp_path):
    """written(document, format) writes the files and gives the main one's path."""

    def write(document, format):
        path = f"cs/problems/page.{format}"
        for name, content in renderer.files(document, format, path).items():
            (tmp_path / name).parent.mkdir(parents=True, exist_ok=True)
            (tmp_path / name).write_bytes(content)
        return tmp_path / path

    return write
