"""What a platform can mark: gaps that are compared with stored answers."""

import re
from dataclasses import dataclass

from coursegen.document import Blocks
from coursegen.lp.numbers import Q, decimal_places, decimal_text


@dataclass(frozen=True)
class Typed:
    """Text that must equal one of the spellings, letter case apart."""

    spellings: tuple[str, ...]


@dataclass(frozen=True)
class Numeric:
    value: Q
    tolerance: Q

    @property
    def decimals(self) -> tuple[Q, Q]:
        """A value and a margin that are exact in decimals, and admit all that the exact ones do."""
        value, tolerance = (Q(decimal(number)) for number in (self.value, self.tolerance))
        exact = (value, tolerance) == (self.value, self.tolerance)
        return value, tolerance if exact else tolerance + Q(1, 10**_PLACES)


@dataclass(frozen=True)
class Choice:
    options: tuple[str, ...]
    right: int


Gap = Typed | Numeric | Choice

MINUSES = ("-", "−", "–")
_PLACES = 9


@dataclass(frozen=True)
class Item:
    """One variant of one question. A `Blank` in the text stands for the gap of its name."""

    variant: str
    text: Blocks
    gaps: dict[str, tuple[Gap, Q]]  # with the points
    feedback: Blocks


def decimal(number: Q) -> str:
    """With a point, and no exponent."""
    places = decimal_places(number)
    return decimal_text(number, _PLACES if places is None else min(places, _PLACES))


def number_gap(number: Q) -> Typed:
    """Neither platform evaluates 7/3, so an exact number is text, in its usual spellings."""
    size = abs(number)
    top, bottom = size.numerator, size.denominator
    slashes = ("/", " / ", "/ ", " /") if bottom > 1 else ("/",)
    spellings = [str(size), *(f"{top}{slash}{bottom}" for slash in slashes)]
    if top > bottom > 1:
        spellings.append(f"{top // bottom} {top % bottom}/{bottom}")
    if (places := decimal_places(size)) is not None:
        points = [decimal_text(size, count) for count in range(places, max(places, 3) + 1)]
        points += [text[1:] for text in points if text.startswith("0.")]
        spellings += [*points, *(text.replace(".", ",") for text in points if text[0] != ".")]
        whole, point, decimals = points[0].partition(".")
        for group, mark in (" .", " ,", ",."):
            grouped = re.sub(r"\B(?=([0-9]{3})+$)", group, whole)
            spellings.append(grouped + (point and mark) + decimals)
    signs = (*MINUSES, "- ") if number < 0 else ("", "+") if number else ("", "-")
    return Typed(tuple(dict.fromkeys(sign + text for sign in signs for text in spellings)))


def name_gap(name: str) -> Typed:
    """A variable, or a constraint's number."""
    if name.isdigit():
        return Typed((name, f"({name})", f"{name}."))
    spellings = [re.sub(r"(?<=[^\W\d_])_?(?=[0-9])", mark, name) for mark in ("", "_", " ")]
    lowered = spellings[0].translate(str.maketrans("0123456789", "₀₁₂₃₄₅₆₇₈₉"))
    return Typed(tuple(dict.fromkeys((name, *spellings, lowered))))
