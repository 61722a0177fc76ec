import pickle

import pytest

from coursegen.document import Math, Styled
from coursegen.errors import InputError
from coursegen.language import Language, flattened
from coursegen.language.terms import Terms
from coursegen.language.tex import Tex, variable
from coursegen.language.translated import Translated
from coursegen.language.typography import typeset
from coursegen.lp.numbers import Q, vector

HEADER = 'msgid ""\nmsgstr "Content-Type: text/plain; charset=utf-8\\n"\n\n'


def test_values_are_never_parsed():
    said = Language("en").say("*See* %(a)s and $x = %(b)s$.", a="$*1*$ %(b)s", b=Q(-1, 2))
    assert said == (
        Styled("emphasis", ("See",)),
        " ",
        "$*1*$ %(b)s",
        " and ",
        Math(r"x = -\frac{1}{2}"),
        ".",
    )


@pytest.mark.parametrize(("n", "noun"), [(1, "krok"), (3, "kroky"), (5, "kroků"), (22, "kroků")])
def test_czech_plurals(n, noun):
    one = "*This solution is abridged: %(n)s~step of the same kind is left out here.*"
    assert f"{n}\u00a0{noun} " in flattened(Language("cs").say_n(one, "", n))


def test_a_missing_translation_falls_back_and_is_recorded():
    czech = Language("cs")
    assert czech.plain("No such sentence.") == "No such sentence."
    assert czech.pick(Translated((("en", "Bakery"),))) == "Bakery"
    assert len(czech.missing) == 2


def test_a_course_catalogue_wins(tmp_path):
    (tmp_path / "cs.po").write_text(HEADER + 'msgid "Proof"\nmsgstr "Zdůvodnění"\n', "utf-8")
    czech = pickle.loads(pickle.dumps(Language("cs", tmp_path)))
    assert (czech.plain("Proof"), czech.plain("Result")) == ("Zdůvodnění", "Výsledek")


@pytest.mark.parametrize(
    "entry", ['msgid "Proof"\nnonsense\n', 'msgid "Here %(x)s."\nmsgstr "Zde %(y)s."\n']
)
def test_a_broken_catalogue_is_an_input_error(tmp_path, entry):
    (tmp_path / "cs.po").write_text(HEADER + entry, "utf-8")
    with pytest.raises(InputError, match=r"cs\.po:\d"):
        Language("cs", tmp_path)


def test_czech_typography():
    assert typeset('V bodě a v "rohu" je 5 bodů', "cs") == "V~bodě a~v~„rohu“ je 5~bodů".replace(
        "~", "\u00a0"
    )


@pytest.mark.parametrize(
    ("ours", "yours", "before", "after"),
    [
        (
            "doplňková proměnná",
            "přídatná proměnná",
            "Doplňkových proměnných",
            "Přídatných proměnných",
        ),
        (
            "bazická",
            "základní",
            "bazickou, bazických, nebazická",
            "základní, základních, nebazická",
        ),
        ("vstupující", "zařazovaná", "vstupující proměnnou", "zařazovanou proměnnou"),
        ("tabulka", "mřížka", "v tabulkách a tabulku", "v mřížkách a mřížku"),
        ("pivot", "klíčový prvek", "pivot a pivotovací", "klíčový prvek a pivotovací"),
    ],
)
def test_terms_are_declined(ours, yours, before, after):
    assert Terms({ours: yours}, "cs").apply(before) == after


def test_a_term_changes_the_catalogue_and_not_the_values():
    english = Language("en", terms={"slack variable": "filler variable"})
    said = english.plain("Slack variables: %(x)s", x="slack variable")
    assert said == "Filler variables: slack variable"


def test_sums_are_written_as_a_person_would():
    assert Tex().linear(vector([-1, 0, 1, "-3/2"]), "abcd") == r"-a + c - \frac{3}{2}d"
    assert Tex().linear(vector([0]), "a") == "0"


def test_czech_numbers():
    czech = Tex(decimal_comma=True)
    assert czech.number(Q("1234.5"), 1) == r"1\,234{,}5"
    assert czech.vector(vector([1, 2])) == "(1; 2)"
    assert Language("cs").number(Q(-5, 2)) == "−2,5"


def test_a_number_of_any_length_is_written():
    assert Tex().number(Q(10) ** 6000).replace(r"\,", "") == "1" + "0" * 6000


@pytest.mark.parametrize(
    ("name", "tex"),
    [("x12", "x_{12}"), ("x1-", "x_1^-"), ("žito", r"\textit{žito}"), ("a&b", r"\textit{a\&b}")],
)
def test_variable_names(name, tex):
    assert variable(name) == tex


@pytest.mark.parametrize(
    ("encoding", "charset"),
    [("utf-8-sig", "utf-8"), ("utf-16", "utf-8"), ("cp1250", "utf-8"), ("cp1250", "CP1250")],
)
def test_a_catalogue_is_read_in_whatever_encoding_it_was_saved(tmp_path, encoding, charset):
    entry = 'msgid "Result"\nmsgstr "Závěr a řešení"\n'
    (tmp_path / "cs.po").write_bytes((HEADER.replace("utf-8", charset) + entry).encode(encoding))
    assert Language("cs", tmp_path).plain("Result") == "Závěr a\u00a0řešení"
