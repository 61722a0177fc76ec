"""A document with every kind of node."""

import io
from dataclasses import dataclass

from PIL import Image

from coursegen import document as d

HOSTILE = r"""A&B 5% a_b #1 $x$ {y} <b> @z \input ~ ^ "q" -- // *s* [t] `u`"""
NAMES = "Řehoř Žluťoučký, Ґалина Їжакевич-Щербань, Nguyễn Thị Hường"
FORMULAS = (
    r"-x_1 + 2{,}5\,y - (-3) = -1\,500, \quad f'(x) + x_1'' \le |x| + \|y\|, \; x^* \in [0, 1)",
    r"\hat x + \bar{b}_i + \overline{AB} + \vec v + \tilde c, \quad x_1, \dots, x_n, 1 + \dots + n",
    r"\max_{x \in P} \sum_{i=1}^n c_i x_i = \operatorname{rank} A \log(x) \text{ každé } j",
    r"\left(\frac{1}{2}, -\tfrac{3}{4}\right) \bigl(a\bigr)",
    r"\binom{n}{k} \sqrt[3]{x} \boxed{x_1 = 2}",
    r"\{x \in \mathbb{R}^n \mid \mathbf{A}x \ge 0\}, \mathcal{B}, c^{\mathsf T} y^\top A_B^{-1}",
    r"\underbrace{a + b}_{\ge 0} \overset{!}{=} c \xrightarrow{\text{pivot}} d",
    r"\boldsymbol\alpha \iff z := 1",
    r"\begin{aligned} z &= \frac{1}{2} x + y \\[2pt] &\le 3 && \text{if $x > 0$} \end{aligned}",
    r"\begin{cases} 1 & x > 0 \\ -x & \text{else} \end{cases}",
    r"\sum_{\substack{i \in B \\ i \ne k}} a_i",
    r"\left[\begin{array}{lr|c} 1 & -20 & 3 \\ \hline 400 & 5 & 6 \end{array}\right]"
    r"\begin{pmatrix} \frac{1}{2} & 0 \\ -\frac{3}{4} & 1 \end{pmatrix}^{-1} α ≤ β",
)


@dataclass(frozen=True)
class Square:
    key = "square"
    formats = ("png",)
    size = (90.0, 45.0)

    def draw(self, format):
        data = io.BytesIO()
        Image.new("RGB", tuple(map(int, self.size)), "grey").save(data, format)
        return data.getvalue()


class Tower(Square):
    size = (100.0, 400.0)


def say(*content, **options):
    return d.Paragraph(content, **options)


def row(*entries):
    """Cells of LaTeX; a pair gives the mark too."""
    pairs = (entry if isinstance(entry, tuple) else (entry, None) for entry in entries)
    return tuple(d.Cell((d.Math(tex),) if tex else (), mark) for tex, mark in pairs)


TABLEAU = d.Table(
    (
        row("", ("x_1", "entering"), "x_2", "b"),
        row(("x_3", "leaving"), (r"\frac{1}{2}", "pivot"), ("-10", "leaving"), ("4", "leaving")),
        row("z", ("-3", "entering"), r"-\frac{2}{3}", "0"),
    ),
    "crrr",
    "tableau",
    header_rows=1,
    rules_above=(1, 2),
    rules_before=(1, 3),
)
DICTIONARY = d.Table(
    (
        row(("x_3", "leaving"), "=", "4", "-", (r"\frac{1}{2}x_1", "pivot"), "+", "10x_2"),
        row("z", "=", "", "", ("3x_1", "entering"), "-", "x_2"),
    ),
    "rcrcrcr",
    "equations",
    rules_above=(1,),
)


def text_table(count, text, align="lp"):
    rows = [("Term", "Meaning"), *((f"row{k}", text) for k in range(count))]
    cells = tuple(tuple(d.Cell((entry,)) for entry in entries) for entries in rows)
    return d.Table(cells, align, header_rows=1, caption=d.Caption(("Terms",), "Table 1"))


def specimen(kind="handout", language="cs", text=HOSTILE):
    noted = d.Cell(("*cell", d.Footnote(("Cellnote",))), span=2, align="c")
    body = (
        d.Contents("Contents"),
        d.Heading(1, ("Ґрунт ", d.Math(r"\mathbb{R}^n")), "1", "first"),
        say(text, d.Footnote(("Footnote ", d.Math("x"))), " ", d.Code(text)),
        say(NAMES, " ≤ α 漢 😀 x² ā ", d.Styled("strong", (NAMES,))),
        *(say(start) for start in ("= a", "- b", "1. c", "+ d", "/ e: f")),
        d.Heading(2, (text,), "1.1"),
        say("See ", d.Reference("a_b", ("1.1",)), d.Reference("absent", ("9",)), leads=True),
        d.Formula("Ax = b", "1.1", "a_b"),
        *map(d.Formula, FORMULAS),
        say(d.Link("https://example.org/a_b?c=1&d=%20#e", ("link",)), d.LineBreak(), "next"),
        TABLEAU,
        d.Group("step", (say("Step", leads=True), DICTIONARY), True, (("visit", "0"),)),
        d.Environment("theorem", "Theorem 1", (say("Buď ", d.Math("x > 0"), "."),), ("Weak",), "t"),
        d.Environment("proof", "Proof", (say("Clear."), say("Done."))),
        d.Environment("exercise", "Exercise 1", (TABLEAU,), difficulty=2),
        d.Environment("algorithm", "Algorithm", (d.Items(((say("One"),), (say(text),)), True, 3),)),
        d.Listing("if a:\n    \\end{listing} ``` " + text),
        d.Figure(Square(), text, d.Caption((text,), "Figure 1"), "f"),
        d.Table(((noted,), row("1", "2")), "lr"),
        d.AnswerBox("q1.value", ("Value ", d.Math("z"))),
        d.AnswerBox("q1.kind", ("Kind",), choices=(("a", ("First",)), ("b", ("Second",)))),
        say("Gap ", d.Blank("q1.gap", "gap")),
        d.WorkingSpace(1),
    )
    running = NAMES if kind == "exam" else None
    return d.Document(language, text, body, kind, "Subtitle", "Course", NAMES, running)


def oversized():
    number = r"\,".join(["123"] * 70)
    wide = row(*["123456"] * 25)
    body = (
        say("A ", d.Math(f"x = {number}"), " or ", d.Math(rf"\frac{{{number}}}{{7}}"), "."),
        say("9" * 200, " ", d.Math(r"\left(" + ", ".join([r"\frac{11}{12}"] * 50) + r"\right)")),
        d.Formula(" + ".join(["x_1"] * 50), "2"),
        d.Table((wide, wide), "r" * 25, "tableau"),
        d.Table((wide,) * 15, "r" * 25, header_rows=1),
        text_table(50, "some words that wrap " * 6),
    )
    return d.Document("en", "Wide", body)
