import subprocess
import sys

from coursegen.document import Table
from coursegen.rendering.terminal import terminal_text
from tests.rendering.specimen import DICTIONARY, TABLEAU, row, say, specimen, text_table


def test_a_tableau_is_aligned_and_marked():
    assert terminal_text([TABLEAU]).splitlines() == [
        "             ↓",
        "       │    x₁    x₂ │ b",
        "    ───┼─────────────┼──",
        "    x₃ │ [1/2]   −10 │ 4  ←",
        "    ───┼─────────────┼──",
        "    z  │    −3  −2/3 │ 0",
    ]


def test_a_dictionary_reads_as_equations():
    lines = terminal_text([DICTIONARY]).splitlines()
    assert lines[1] == "    x₃ = 4 − [1/2 x₁] + 10x₂  ←"
    assert lines[3] == "     z =          3x₁ −   x₂"


def test_a_cell_keeps_the_gap_that_it_asks_for():
    table = Table((row("x_2", r"\qquad x_1 \le 5"),), "rl", "equations")
    assert terminal_text([table]) == "    x₂    x₁ ≤ 5"


def test_prose_and_tables_wrap():
    text = terminal_text([say("word " * 40), text_table(2, "word " * 40)], 40)
    assert max(map(len, text.splitlines())) <= 40
    assert text.count("word") == 120


def test_figures_and_control_characters_are_left_out():
    text = terminal_text([*specimen().body, say("a\x1b[2Jb")])
    assert "Figure 1" not in text
    assert text.endswith("a[2Jb")


def test_the_terminal_needs_no_templates():
    code = "import sys, coursegen.rendering.terminal; print({'jinja2', 'typst'} & set(sys.modules))"
    assert subprocess.check_output([sys.executable, "-c", code], text=True).strip() == "set()"
