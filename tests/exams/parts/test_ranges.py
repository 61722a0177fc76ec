from dataclasses import replace

import pytest
from hypothesis import assume, given, settings
from hypothesis import strategies as st

from coursegen.exams.parts.ranges import read_range
from coursegen.lp.numbers import Q
from tests.exams.marking import EMPTY, mark, question, verdict
from tests.programs import highs, programs

# At (1, 1) the optimal bases are {1, 2}, {1, 3} and {2, 3}.
DEGENERATE = "{maximize: x1 + x2, subject_to: [x1 <= 1, x2 <= 1, x1 + x2 <= 2, 'x1, x2 >= 0']}"
SLACK = "{maximize: x1, subject_to: [x1 <= 1, x1 <= 5, x1 >= 0]}"


@pytest.mark.parametrize(
    ("source", "what", "share", "texts"),
    [
        (
            "bakery",
            "rhs: 1",
            1,
            ["[900; 3600]", "<900, 3600>", "⟨900; 3 600⟩", "900..3600", "900,3600"],
        ),
        (
            "bakery",
            "rhs: 1",
            1,
            ["900 <= b1 <= 3600", "3600 ≥ b ≥ 900", "b1 ∈ [900, 3600]", "900-3600"],
        ),
        ("bakery", "rhs: 1", 1, ["od 900 do 3600", "900 až 3600", "between 900 and 3,600"]),
        ("bakery", "rhs: 1", 1, ["b >= 900, b <= 3600"]),
        ("bakery", "rhs: 1", "1/2", ["[900; 3000]", "b >= 900"]),
        ("bakery", "rhs: 1", 0, ["[3600; 900]", "[-600; 2100]", "none"]),
        ("bakery", "cost: x1", 1, ["[1/5; 4/5]", "[0,2; 0,8]", "0,2, 0,8", "[0,2,0,8]"]),
        (SLACK, "rhs: 2", 1, ["[1; inf)", "<1, ∞)", "b2 >= 1", "1 <= b < +inf", "1; nekonečno"]),
        (SLACK, "rhs: 2", 0, ["(-inf; inf)", "R"]),
        (DEGENERATE, "rhs: 1", 1, ["[0; 1]", "[1; 2]", "[1; inf)"]),
        (DEGENERATE, "rhs: 1", "1/2", ["[0; 2]"]),
        (EMPTY, "rhs: 1", 1, ["none"]),
        (EMPTY, "rhs: 1", 0, ["[0; 1]"]),
    ],
)
def test_ranges(source, what, share, texts):
    asked = question(source, f"{{range: {{points: 1, {what}}}}}")
    marks = {text: mark(asked, text) for text in texts}
    assert {text: m.share for text, m in marks.items()} == dict.fromkeys(texts, Q(share))
    assert "unreadable" not in [m.verdict for m in marks.values()]


@settings(max_examples=60)
@given(programs(), st.integers(0, 99))
def test_the_price_holds_over_the_key_range(lp, seed):
    assume(lp.rows)
    asked = question(lp, "range", seed=seed)
    (part,) = asked.parts
    assert verdict(asked, part.answer) == "correct"
    if part.answer == "none":
        return
    found, i, optimum = read_range(part.answer), part.given.rhs - 1, asked.certificate
    row = lp.constraints[i]
    ends = [
        row.b - 5 if found.low is None else found.low,
        row.b + 5 if found.high is None else found.high,
    ]
    for b in ends:
        rows = (*lp.constraints[:i], replace(row, b=b), *lp.constraints[i + 1 :])
        expected = float(optimum.value + optimum.y[i] * (b - row.b))
        assert highs(replace(lp, constraints=rows))[1] == pytest.approx(expected)
    assert mark(asked, f"[{ends[0] - Q(1, 997)}; {ends[1]}]").share < 1
