"""Text in any of the encodings that editors and spreadsheets save."""

import codecs
import re
import unicodedata

from coursegen.errors import Diagnostic, InputError, Location

# UTF-32's little-endian mark begins with UTF-16's, so it is tried first.
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32-le"),
    (codecs.BOM_UTF32_BE, "utf-32-be"),
    (codecs.BOM_UTF16_LE, "utf-16-le"),
    (codecs.BOM_UTF16_BE, "utf-16-be"),
    (codecs.BOM_UTF8, "utf-8"),
)
CONTROL = re.compile("[\x00-\x08\x0e-\x1f\x7f-\x84\x86-\x9f\ufffe\uffff]")
_SAVE_AS_UTF8 = "save the file as UTF-8 text"


def decode(data: bytes, file: str) -> str:
    data, encoding = _encoding(data)
    try:
        text = data.decode(encoding)
    except UnicodeDecodeError as error:
        before = data[: error.start].decode(encoding, "replace")
        place = location_in(before + "\ufffd", len(before), file)
        message = f"this is not valid text in {encoding.upper()}, as the rest of the file is"
        raise InputError(Diagnostic(message, place, _SAVE_AS_UTF8)) from None
    # Old DOS programs end a file with Ctrl-Z; joining files leaves marks in the middle.
    text = text.rstrip("\x1a\x00").replace("\ufeff", "")
    text = re.sub("\r\r\n|\r\n|[\r\x85\u2028\u2029]", "\n", text)
    text = text.replace("\f", " ").replace("\v", " ")
    if found := CONTROL.search(text):
        place = location_in(text, found.start(), file)
        message = f"this is not plain text: it has the control character U+{ord(found[0]):04X}"
        raise InputError(
            Diagnostic(message, Location(file, place.line, place.column), _SAVE_AS_UTF8)
        )
    return unicodedata.normalize("NFC", text)


def location_in(text: str, offset: int, file: str) -> Location:
    start, end = text.rfind("\n", 0, offset) + 1, text.find("\n", offset)
    line = text[start:] if end < 0 else text[start:end]
    return Location(file, text.count("\n", 0, start) + 1, offset - start + 1, line)


def _encoding(data: bytes) -> tuple[bytes, str]:
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return data[len(mark) :], encoding
    # Without a mark, UTF-16 shows in the zero halves of ASCII characters.
    even, odd = data[:2000:2], data[1:2000:2]
    for zeros, others, encoding in ((odd, even, "utf-16-le"), (even, odd, "utf-16-be")):
        if zeros.count(0) > len(zeros) / 4 and others.count(0) < len(others) / 20:
            return data, encoding
    # Czech in a code page now and then has a pair of bytes that is valid UTF-8, but never mostly.
    text = data.decode("utf-8", "replace")
    broken = text.count("\ufffd") - data.count("\ufffd".encode())
    beyond_ascii = len(text) - len(text.encode("ascii", "ignore"))
    if not broken or (broken <= beyond_ascii / 2 and _has_utf8_letters(text)):
        return data, "utf-8"
    return data, max(("cp1250", "iso8859-2", "cp852"), key=lambda page: _czech_letters(data, page))


def _has_utf8_letters(text: str) -> bool:
    return re.search("[\xa0-\u017f\u0400-\u045f\u1e00-\u22ff]", text) is not None


def _czech_letters(data: bytes, code_page: str) -> int:
    """How well a code page fits. Windows-1250 wins a tie, so another must fit better."""
    text = data[:200_000].decode(code_page, "replace").lower()
    return sum(map(text.count, "áčďéěíňóřšťúůýžäľĺôŕöüąćęłńśźż„“–€\xa0"))
