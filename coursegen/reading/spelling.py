"""Words as people spell them: matching them, and guessing what a misspelt one meant."""

import re
import unicodedata
from collections.abc import Iterable
from functools import lru_cache

_LANGUAGE_NAMES = {
    "cs": ("cs", "cz", "czech", "cesky", "cestina"),
    "en": ("en", "english", "anglicky", "anglictina"),
}


@lru_cache(maxsize=4096)
def folded(word: str) -> str:
    """Without letter case, accents or punctuation, so that `Subject To` is `subject_to`."""
    letters = unicodedata.normalize("NFKD", word).casefold()
    return re.sub(r"[\W_]+", "", letters).replace("isation", "ization")


def language_code(word: str) -> str:
    """`CZ` and `čeština` are cs; an unknown word stays as it is."""
    return next((code for code, names in _LANGUAGE_NAMES.items() if folded(word) in names), word)


def suggestion(word: str, options: Iterable[str]) -> str | None:
    """A hint that names the option nearest to `word`, if one is near."""
    from difflib import get_close_matches

    by_spelling = {folded(option): option for option in options}
    nearest = get_close_matches(folded(word[:100]), by_spelling, n=1, cutoff=0.65)
    return f"did you mean '{by_spelling[nearest[0]]}'?" if nearest else None


def one_of(word: str, options: Iterable[str]) -> str:
    """A hint that names the nearest option, or else lists them."""
    options = list(options)
    return suggestion(word, options) or f"use one of: {listing(options)}"


def listing(words: Iterable[str], most: int = 30) -> str:
    words = list(words)
    return ", ".join(words[:most]) + (f" and {len(words) - most} more" if len(words) > most else "")


def quoted(text: str) -> str:
    """A user's text, short enough for a message."""
    text = " ".join(text[:200].split())
    return f"'{text}'" if len(text) <= 60 else f"'{text[:57]}...'"


def natural(name: str) -> list[tuple[str, int, str]]:
    """A sort key that puts x2 before x10."""
    pairs = re.findall(r"([^0-9]*)0*([0-9]*)", name)
    return [(letters, len(digits), digits) for letters, digits in pairs]
