"""The program in a problem file: its objective, constraints and variables."""

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace

from coursegen import limits
from coursegen.errors import Diagnostic, Faults, InputError
from coursegen.language.translated import Translated
from coursegen.lp.model import Constraint, Program, Sense, Side, Term
from coursegen.lp.numbers import ZERO, Q
from coursegen.reading import fields
from coursegen.reading.expressions import (
    Comparison,
    Linear,
    Objective,
    Parameters,
    parse_constraints,
    parse_objective,
)
from coursegen.reading.fields import Keys, fault
from coursegen.reading.matrices import Matrices, read_matrices
from coursegen.reading.spelling import folded, natural, one_of, quoted
from coursegen.reading.tokens import variable_name
from coursegen.reading.variables import Use, doubts, misreadings
from coursegen.reading.yaml_tree import Items, Node, Scalar, Table, joined

_ROW_KEYS = ("constraint", "name", "meaning", "unit")
_HAS_RELATION = re.compile(r"[<>=≤≥≦≧⩽⩾]|\\[lg]e")


@dataclass(frozen=True)
class Row:
    """A numbered constraint as the file gives it."""

    comparison: Comparison
    source: Scalar
    meaning: Translated | None = None
    unit: Translated | None = None


@dataclass(frozen=True)
class Stated:
    program: Program
    rows: tuple[Row, ...]
    warnings: tuple[Diagnostic, ...]


def read_program(keys: Keys, parameters: Parameters) -> Stated | None:
    """None if the program is at fault; `keys` then has the faults."""
    known = len(keys.faults.found)
    declared = keys.read("variables", _declared, None)
    matrices = read_matrices(keys, declared, parameters)
    if len(keys.faults.found) > known and any(name in keys for name in "Abc"):
        return None
    objective = _objective(keys, matrices, parameters)
    rows = keys.read("subject_to", lambda node: _rows(node, matrices, parameters), ())
    if objective is None or len(keys.faults.found) > known:
        return None
    sense, source, goal = objective
    uses = [Use(source, goal.linear.terms)]
    uses += [
        Use(row.source, row.comparison.left.terms + row.comparison.right.terms) for row in rows
    ]
    with keys.faults.gathering():
        if matrices:
            matrices.check_used(keys)
        given = matrices.variables if matrices else declared
        variables = _variables(uses, given)
        if found := misreadings(uses, variables, given is not None, goal.symbol, parameters):
            raise InputError(*found)
        index = {name: j for j, name in enumerate(variables)}
        c = _dense(goal.linear, Linear(()), index)
        constraints = tuple(_constraint(row.comparison, index) for row in rows)
        program = Program(
            variables, sense, c, constraints, goal.linear.constant, _side(goal.linear, index)
        )
        return Stated(program, rows, doubts(uses, variables) if given is None else ())
    return None


def constraints_over(
    node: Node | str, variables: Sequence[str], parameters: Parameters = None
) -> tuple[Constraint, ...]:
    """Further constraints on a program's variables."""
    rows = _rows(Scalar(node) if isinstance(node, str) else node, None, parameters)
    _variables(
        [Use(r.source, r.comparison.left.terms + r.comparison.right.terms) for r in rows], variables
    )
    index = {name: j for j, name in enumerate(variables)}
    return tuple(_constraint(row.comparison, index) for row in rows)


def variable_index(node: Node, variables: Sequence[str]) -> int:
    word = fields.scalar(node, "a variable").text.strip()
    name = word if word in variables else variable_name(word)
    if name not in variables:
        raise fault(node, f"there is no variable {quoted(word)}", one_of(word, variables))
    return variables.index(name)


def constraint_index(node: Node, program: Program) -> int:
    """A constraint is meant by its number, from 1, or by its name."""
    word, count = (
        fields.scalar(node, "a constraint's number or name").text.strip(),
        len(program.constraints),
    )
    if number := re.fullmatch(r"\(?([0-9]{1,9})\)?", word):
        if not 1 <= int(number[1]) <= count:
            hint = f"the constraints are numbered from 1 to {count}" if count else None
            raise fault(node, f"there is no constraint {number[1]}", hint)
        return int(number[1]) - 1
    found = [i for i, row in enumerate(program.constraints) if row.name == word]
    if len(found) > 1:
        numbers = " and ".join(str(i + 1) for i in found)
        raise fault(node, f"{quoted(word)} names the constraints {numbers}", "use the number")
    if not found:
        names = [row.name for row in program.constraints if row.name]
        hint = one_of(word, names) if names else "use the constraint's number, counted from 1"
        raise fault(node, f"there is no constraint {quoted(word)}", hint)
    return found[0]


def default_order(names: Sequence[str]) -> tuple[str, ...]:
    """By number where all are one stem and a number, else as they first appear."""
    stems = {found[1] if (found := re.fullmatch(r"(\D+)[0-9]+", name)) else None for name in names}
    return tuple(sorted(names, key=natural) if len(stems) == 1 and None not in stems else names)


def too_many(things: str, limit: int) -> str:
    return f"the program has more {things} than the limit of {limit}"


def _objective(
    keys: Keys, matrices: Matrices | None, parameters: Parameters
) -> tuple[Sense, Scalar, Objective] | None:
    given = [name for name in ("maximize", "minimize", "objective") if name in keys]
    if len(given) != 1:
        if given:
            keys.faults.add(
                "a problem has only one objective", keys.keys[given[1]].location, "keep one of them"
            )
        elif not any("imize'?" in (found.hint or "") for found in keys.faults.found):
            example = "c^T x" if matrices else "3 x1 + 2 x2"
            place = (keys.keys.get("maximize") or keys.keys.get("minimize") or keys.node).location
            keys.faults.add(
                "the problem has no objective", place, f"write `maximize: {example}`, or minimize"
            )
        return None

    def read(node: Node) -> tuple[Sense, Scalar, Objective]:
        goal = matrices.objective(node) if matrices else None
        source = Scalar("", node.location) if goal else fields.scalar(node, "an expression")
        goal = goal or parse_objective(source, parameters)
        senses: dict[str, Sense] = {"maximize": "max", "minimize": "min"}
        sense = senses.get(given[0], goal.sense)
        if sense is None:
            raise fault(node, "the objective has no direction", "call the key maximize or minimize")
        if goal.sense not in (None, sense):
            raise fault(
                node, f"the key says {given[0]}, but the text says {goal.sense}", "keep one of them"
            )
        return sense, source, goal

    return keys.read(given[0], read, None)


def _rows(node: Node, matrices: Matrices | None, parameters: Parameters) -> tuple[Row, ...]:
    faults = Faults()
    rows: list[Row] = []
    names: dict[str, Scalar] = {}
    for item in _items(node):
        try:
            found = _item_rows(item, matrices, parameters)
        except InputError as error:
            faults.extend(error.diagnostics)
            fields.stop_if_many(faults)
            continue
        for row in found:
            if (name := row.comparison.name) and names.setdefault(
                name, row.source
            ) is not row.source:
                faults.add(f"two constraints are named {quoted(name)}", item.location, "rename one")
        rows += found
        if len(rows) > limits.CONSTRAINTS:
            raise fault(item, too_many("constraints", limits.CONSTRAINTS))
    faults.raise_any()
    return tuple(rows)


def _items(node: Node) -> Iterator[Node]:
    """The entries of `subject_to`, with YAML's misreadings of mathematics undone."""
    if isinstance(node, Table) and node.get("constraint") is None:
        yield from (Table((entry,), entry[0].location) for entry in node.entries)
        return
    items = fields.listed(node)
    if len(items) > limits.CONSTRAINTS * (2 if isinstance(node, Items) and node.flow else 1):
        raise fault(items[limits.CONSTRAINTS], too_many("constraints", limits.CONSTRAINTS))
    held: Scalar | None = None
    for item in items:
        if isinstance(node, Items) and node.flow and isinstance(item, Scalar) and not item.style:
            # Brackets split `x1, x2 >= 0` and `0,5 x1 <= 2` at the comma.
            if held and not _begins_anew(held, item):
                held = joined(held, item)
                continue
            yield from [held] if held else []
            held = item
            continue
        yield from [held] if held else []
        held = None
        if isinstance(item, Items):
            yield from _items(item if item.flow else _with_minus(item))
        elif not fields.is_null(item):
            yield item
    yield from [held] if held else []


def _begins_anew(held: Scalar, item: Scalar) -> bool:
    comma = joined(held, item).text[len(held.text) - 1 :][:3]
    if re.fullmatch("[0-9],[0-9]", comma) or not _HAS_RELATION.search(held.text):
        return False
    # After `0 <= x1`, the list of variables may go on.
    return not (
        re.fullmatch(r"[-\s0-9./]+\W+[^\W\d][\w, ]*", held.text) and item.text[:1].isalpha()
    )


def _with_minus(item: Items) -> Node:
    """To YAML, `- - x1 <= 4` is a list in a list; to its author, the second dash is a minus."""
    first, place = item.items[0], item.location
    if not (
        isinstance(first, Scalar) and place and first.location and place.source and place.column
    ):
        return item
    if place.source[: place.column - 1].strip() != "-" or first.location.line != place.line:
        return item
    if len(item.items) > 1 or first.style:
        raise fault(
            item, "this dash may begin a list or be a minus", "write a minus with no space after it"
        )
    gap = place.source[place.column - 1 : (first.location.column or 1) - 1]
    return Scalar(gap + first.text, place, "", (gap + first.lines[0], *first.lines[1:]))


def _item_rows(item: Node, matrices: Matrices | None, parameters: Parameters) -> list[Row]:
    name = meaning = unit = None
    if (
        isinstance(item, Table)
        and len(item.entries) == 1
        and folded(item.entries[0][0].text) != "constraint"
    ):
        key, item = item.entries[0]
        name = key.text.strip()
    if isinstance(item, Table):
        keys = Keys(item, _ROW_KEYS)
        keys.require(
            "constraint", "write {constraint: x1 <= 4, name: ..., meaning: ..., unit: ...}"
        )
        name = keys.read("name", fields.text, name)
        meaning, unit = (keys.read(key, fields.texts, None) for key in ("meaning", "unit"))
        keys.read(
            "constraint", lambda node: _item_rows(fields.scalar(node), matrices, parameters), None
        )
        keys.finish()
        item = keys.values["constraint"]
    source = fields.scalar(item, "a constraint")
    found = (matrices and matrices.comparisons(source)) or parse_constraints(source, parameters)
    return [Row(replace(row, name=name) if name else row, source, meaning, unit) for row in found]


def _declared(node: Node) -> tuple[str, ...]:
    names: dict[str, None] = {}

    def declare(item: Node) -> None:
        name = variable_name(fields.scalar(item, "a variable").text)
        if name is None:
            hint = "a name is a letter followed by letters, digits or _"
            raise fault(item, f"{fields.described(item)} cannot name a variable", hint)
        if name in names:
            raise fault(item, f"{name} is listed twice", "keep one of them")
        names[name] = None

    items = fields.words(node)
    if len(items) > limits.VARIABLES:
        raise fault(node, too_many("variables", limits.VARIABLES))
    fields.each(items, declare)
    return tuple(names)


def _variables(uses: Sequence[Use], declared: Sequence[str] | None) -> tuple[str, ...]:
    faults, seen = Faults(), dict.fromkeys(declared or ())
    for use in uses:
        for term in use.terms:
            if term.name is None or term.name in seen:
                continue
            seen[term.name] = None
            if len(seen) > limits.VARIABLES:
                raise InputError(Diagnostic(too_many("variables", limits.VARIABLES), use.at(term)))
            if declared is not None:
                faults.add(
                    f"{term.name} is not among the variables",
                    use.at(term),
                    one_of(term.name, declared),
                )
    if not seen:
        faults.add(
            "the program has no variable", uses[0].source.location, "write 2 x1, with a letter"
        )
    faults.raise_any()
    return default_order(list(seen)) if declared is None else tuple(declared)


def _constraint(row: Comparison, index: Mapping[str, int]) -> Constraint:
    written = _side(row.left, index), _side(row.right, index)
    b = row.right.constant - row.left.constant
    return Constraint(_dense(row.left, row.right, index), row.relation, b, row.name, written)


def _dense(left: Linear, right: Linear, index: Mapping[str, int]) -> tuple[Q, ...]:
    a = [ZERO] * len(index)
    for sign, side in ((1, left), (-1, right)):
        for term in side.terms:
            if term.name is not None:
                a[index[term.name]] += sign * term.coefficient
    return tuple(a)


def _side(linear: Linear, index: Mapping[str, int]) -> Side:
    return tuple(
        [
            Term(t.coefficient, None if t.name is None else index[t.name], t.places)
            for t in linear.terms
        ]
    )
