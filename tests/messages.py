"""The messages in the source, and the catalogue's gaps: `python -m tests.messages`."""

from babel.messages.extract import extract_from_dir

from coursegen.language.catalogue import BUNDLED, read_catalogue

KEYWORDS = {
    "say": None,
    "plain": None,
    "translatable": None,
    "say_n": (1, 2),
    "plain_n": (1, 2),
    "plain_as": ((1, "c"), 2),
}


def source_messages():
    """{(context, message): (file, plural or None)}"""
    found = {}
    for file, _, message, _, context in extract_from_dir(BUNDLED.parent, keywords=KEYWORDS):
        one, many = (message, None) if isinstance(message, str) else message[:2]
        if many or (context, one) not in found:
            found[context, one] = (file, many)
    return found


def czech_messages():
    found = {}
    for path in sorted(BUNDLED.glob("cs/*.po")):
        for key, forms in read_catalogue(path).messages.items():
            if found.setdefault(key, forms) != forms:
                print(f"conflict in {path.name}: {key}")
    return found


if __name__ == "__main__":
    source, czech = source_messages(), czech_messages()
    plurals = {(None, many) for _, many in source.values()}
    for key, (file, many) in source.items():
        if key not in czech:
            print(f"untranslated {file}: {key[0] or ''} {key[1]!r} {many or ''}")
    for key in czech.keys() - source.keys() - plurals:
        print(f"unused: {key}")
