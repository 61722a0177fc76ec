"""Options that several commands share."""

import re
from pathlib import Path

import click

FORMATS = ("html", "tex", "pdf")


def _listed(text: str) -> tuple[str, ...]:
    return tuple(dict.fromkeys(item.strip() for item in text.split(",")))


def language_code(_context: click.Context, _option: click.Parameter, code: str) -> str:
    if not re.fullmatch(r"[a-z]{2,3}(-[A-Za-z0-9]{2,8})?", code):
        raise click.BadParameter(f"'{code}' is not a language code such as en or cs")
    return code


def _languages(
    context: click.Context, option: click.Parameter, text: str | None
) -> tuple[str, ...] | None:
    if text is None:
        return None
    return tuple(language_code(context, option, code) for code in _listed(text))


def _formats(_context: click.Context, _option: click.Parameter, text: str) -> tuple[str, ...]:
    for name in _listed(text):
        if name not in FORMATS:
            raise click.BadParameter(f"'{name}' is not one of {', '.join(FORMATS)}")
    return _listed(text)


course = click.argument("course", type=click.Path(exists=True, path_type=Path), default=".")
languages = click.option(
    "--lang",
    "languages",
    metavar="en,cs",
    callback=_languages,
    help="The languages to write. Default: the course's.",
)
formats = click.option(
    "--format",
    "formats",
    metavar=",".join(FORMATS),
    default=",".join(FORMATS),
    callback=_formats,
    help="The formats to write. Default: all.",
)
strict = click.option("--strict", is_flag=True, help="Treat warnings as errors.")
