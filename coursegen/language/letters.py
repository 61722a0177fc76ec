"""A method's own letters, kept apart from the author's variables.

Explanations are written with the textbook's letters. Where a program has a variable y, the method's
y is set as u, in sentences and in formulas alike.
"""

import re
from collections.abc import Iterable

_TOKEN = re.compile(r"%\(\w+\)s|\\(?:text|begin|end)\{[^}]*\}|\\[a-zA-Z]+|[A-Za-z]")
_STEM = re.compile(r"[^\W\d_]+")
_GREEK = {"α": r"\alpha", "δ": r"\delta", "ε": r"\varepsilon", "η": r"\eta", "λ": r"\lambda"}
_GREEK |= {"μ": r"\mu", "σ": r"\sigma", "θ": r"\theta"}
# Letters that none of the methods uses for anything else.
_SPARE = {"y": "u", "d": "v", "p": "v", "q": "h", "s": r"\sigma", r"\lambda": r"\mu"}
_SPARE |= {r"\alpha": r"\theta"}


class Letters:
    """The textbook's letters, with substitutes for those that `names` have taken."""

    def __init__(self, names: Iterable[str]) -> None:
        # x1, x2, ... are the entries of the vector x, so they leave it its letter.
        stems = (_STEM.match(name) for name in names if not re.match(r"x_?[0-9]", name))
        self._taken = {_GREEK.get(stem[0], stem[0]) for stem in stems if stem}

    def apply(self, tex: str) -> str:
        return _TOKEN.sub(lambda token: self._letter(token[0]), tex) if self._taken else tex

    def _letter(self, letter: str) -> str:
        if letter not in self._taken:
            return letter
        if letter in _SPARE and _SPARE[letter] not in self._taken:
            return f"{{{_SPARE[letter]}}}"
        if letter.isupper():
            return rf"{{\mathcal{{{letter}}}}}"
        return rf"{{\mathbf{{{letter}}}}}" if len(letter) == 1 else rf"{{\tilde{{{letter}}}}}"
