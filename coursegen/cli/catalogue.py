"""`coursegen catalogue`"""

import click

from coursegen.cli import options
from coursegen.language.catalogue import blank_catalogue


@click.command("catalogue")
@click.argument("lang", callback=options.language_code)
def command(lang: str) -> None:
    """Print an empty catalogue for a new language.

    Save it as locales/LANG.po in a course, and translate it.
    """
    click.echo(blank_catalogue(lang), nl=False)
