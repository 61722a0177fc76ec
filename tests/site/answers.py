"""Generated answers: right, nearly right, wrong, oddly written and unreadable."""

import random

from coursegen.lp.certificates import Infeasible, Optimal
from coursegen.lp.forms import equational_form
from coursegen.lp.numbers import Q, decimal_text, dot

WORDS = [
    *["", " ", "-", "?", "--", "none", "None.", "n/a", "∅", "{}", "∞", "-inf", "+ infinity"],
    *["z = \\infty", "minus nekonečno", "optimal", "unbounded", "infeasible", "not unbounded"],
    *["infeasible or unbounded", "no optimum", "feasible", "feasible but unbounded", "žádná"],
    *["Úloha má optimální řešení.", "není shora omezená", "NEPŘÍPUSTNÁ", "nemá řešení", "„nic“"],
    *["no optimal solution, infeasible", "feasible infeasible", "neexistuje 2", "ﬁnite", "İ"],
    *["není neomezená", "úloha není nepřípustná", "nemá optimum, je neomezená"],
]
ODD = [
    *["1/0", "1e999", "1e-999", "1e1000", "9" * 2001, "x" * 5001, "😀" * 45, "<img src=x>", "10²"],
    *["٣", "１２", "𝟑", "2½", "2 1/3", "2 4/3", "1,500", "1,500,000", "1 400", "1,5,2,5", "0x10"],
    *["((3))", "-(-(3))", "(1/2), (3)", "x = 1; 2", "x = 1,2", "x1 = 1, x1 = 2", "x1 =", "= 3"],
    *["7/3 = 2.33", "7/3 = 9", "1:2", "z: 4", "__proto__ = 1", "constructor", "%(text)s", "$&"],
    *["2.33 ≈ 7/3", "z <= 3", "z != 3", "z ≥ 3"],
    *["(x2, x1) = (3, 2)", "(a b) = 1", "x1 = x2 = 0", "\\frac{1}{2}; \\dfrac{3}{4}", "1\n2\n"],
    *["x₁ = 1 a x₂ = 2", "⟨1; 2⟩^T", "ray: 1 1", "směr (1; 0)", "1;2;", "1\x1c2", "3,-", "'3"],
]
NOISE = [*"0123456789-+/,.; ()[]=:*_^'\n\t|", "x1", "y2", "and", "e", "−", "\u00a0", "č", "≈", "€"]


def answers_for(problem, seed):
    """(kind, {kind: text}) pairs; a value comes with the solution that it may follow from."""
    draw, program = random.Random(seed), problem.program
    vectors = _vectors(problem, draw)
    for kind in ("status", "value", "solution", "dual", "certificate"):
        if kind == "dual" and not program.rows:
            continue
        texts = draw.sample(WORDS, 12) + draw.sample(ODD, 10)
        if kind not in ("status", "value"):
            texts += [_written(vector, names, draw) for vector, names in vectors]
        texts += [_mistyped(text, draw) for text in draw.sample(texts, len(texts) // 2)]
        yield from ((kind, {kind: text}) for text in texts)
    for x, names in vectors:
        value = program.value(x) if len(x) == len(program.c) else sum(x, Q(0))
        text = draw.choice(["{}", "z = {}", "{} Kč", "{} kg", "${}"]).format(_number(value, draw))
        own = draw.choice(["", _written(x, names, draw)])
        yield "value", {"value": draw.choice([text, text, _mistyped(text, draw)]), "solution": own}


def _vectors(problem, draw):
    program, found = problem.program, problem.solve().certificate
    form, n = equational_form(program), len(program.variables)
    numbered = [f"y{i + 1}" for i in range(len(program.constraints))]
    points = [tuple(Q(draw.randint(0, 2)) for _ in range(n))]
    multipliers = [tuple(Q(draw.randint(0, 2)) for _ in numbered), (Q(0),) * len(numbered)]
    if isinstance(found, Infeasible):
        multipliers.append(found.farkas)
    else:
        points.append(found.x)
        multipliers += [found.y] if isinstance(found, Optimal) else []
        points += [] if isinstance(found, Optimal) else [found.ray]
    rows = [program.constraints[column.source] for column in form.columns if column.role == "slack"]
    listed = []
    for x in points:
        parts = [max(c.sign * x[c.source], Q(0)) for c in form.columns if c.role != "slack"]
        slacks = [row.slack(x) for row in rows]
        drifts = [-row.direction * dot(row.a, x) for row in rows]
        extended = [*program.variables, *form.names[len(parts) :]]
        listed += [(x, program.variables), ((*parts, *slacks), form.names)]
        listed += [((*x, *slacks), extended), ((*x, *drifts), extended)]
    for y in multipliers:
        short = tuple(y[i] for i in program.rows)
        listed += [(y, numbered), (short, [numbered[i] for i in program.rows])]
    varied = []
    for vector, names in filter(lambda pair: pair[0], listed):
        k, shift = draw.randrange(len(vector)), draw.choice([1, -1, Q(1, 50), Q(-1, 30)])
        nudged = tuple(entry + shift * (j == k) for j, entry in enumerate(vector))
        varied += [(v, names) for v in (vector, nudged, tuple(-entry for entry in vector))]
    return varied


def _number(value, draw):
    top, bottom = value.numerator, value.denominator
    rounded = decimal_text(value, draw.choice([1, 2, 3]))
    forms = [f"{2 * top}/{2 * bottom}", rf"\frac{{{top}}}{{{bottom}}}", rounded]
    return draw.choice([*[str(value)] * 6, *forms, rounded.replace(".", ",").replace("-", "−")])


def _written(vector, names, draw):
    entries = [_number(entry, draw) for entry in vector]
    separator = draw.choice(["; ", "; ", ", ", ",", " ", "\n", " | "])
    if draw.random() < 0.3:
        pairs = [f"{name} = {entry}" for name, entry in zip(names, entries, strict=True)]
        draw.shuffle(pairs)
        return draw.choice([", ", "; ", " and "]).join(pairs)
    frame = draw.choice(["({})", "{}", "[{}]", "x* = ({})^T", f"({', '.join(names)}) = ({{}})"])
    return frame.format(separator.join(entries))


def _mistyped(text, draw):
    k = draw.randint(0, len(text))
    return text[:k] + draw.choice(["", *NOISE]) + text[k + draw.randint(0, 1) :]
