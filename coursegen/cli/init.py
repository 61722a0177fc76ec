"""`coursegen init`"""

import shlex
from pathlib import Path

import click

from coursegen.building.starter import create, starter_files


@click.command("init")
@click.argument("folder", metavar="DIR", type=click.Path(path_type=Path))
def command(folder: Path) -> None:
    """Start a small course in DIR. No existing file is ever replaced."""
    create(folder, starter_files())
    name = shlex.quote(str(folder))
    click.echo(f"Started a course in {folder}. Build it with: coursegen build {name}")
