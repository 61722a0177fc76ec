"""`coursegen schema`"""

import json

import click

from coursegen.reading.schemas import DIALECT, course_schema, problem_schema


@click.command("schema")
@click.argument("kind", type=click.Choice(["problem", "course", "exam"]))
def command(kind: str) -> None:
    """Print the JSON Schema with which an editor completes and checks a kind of file."""
    if kind == "exam":
        from coursegen.exams.spec import exam_schema

        schema = exam_schema()
    else:
        schema = problem_schema() if kind == "problem" else course_schema()
    click.echo(json.dumps({"$schema": DIALECT, **schema}, indent=2, ensure_ascii=False))
