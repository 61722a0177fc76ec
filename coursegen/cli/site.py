"""`coursegen site`"""

from pathlib import Path

import click

from coursegen.cli import console, options
from coursegen.cli.build import counted
from coursegen.site.publish import publish


@click.command("site")
@options.course
@click.option(
    "--out", type=click.Path(path_type=Path), metavar="DIR", help="Default: COURSE/build/site."
)
def command(course: Path, out: Path | None) -> None:
    """Write the course's web site, without the solutions that are not released yet."""
    site = publish(course, out, console.progress)
    console.warnings(site.warnings)
    done = f"Wrote {counted(len(site.written), 'file')}" if site.written else "Up to date"
    click.echo(f"{done}. Open {site.folder / 'index.html'}")
