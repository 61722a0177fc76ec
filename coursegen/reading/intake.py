"""From bytes on disk to text. Every reader starts here."""

import codecs
import re
import unicodedata
import zlib
from pathlib import Path

from coursegen import limits
from coursegen.errors import Diagnostic, InputError, Location

# UTF-32's little-endian mark begins with UTF-16's, so it is tried first.
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32-le"),
    (codecs.BOM_UTF32_BE, "utf-32-be"),
    (codecs.BOM_UTF16_LE, "utf-16-le"),
    (codecs.BOM_UTF16_BE, "utf-16-be"),
    (codecs.BOM_UTF8, "utf-8"),
)
_CONTROL = re.compile("[\x00-\x08\x0e-\x1f\x7f-\x84\x86-\x9f\ufffe\uffff]")
_SAVE_AS_UTF8 = "save the file as UTF-8 text"


def read_text(path: Path) -> str:
    """The file's text in composed Unicode (NFC), with `\\n` ending each line."""
    return decode(read_bytes(path), str(path))


def read_bytes(path: Path) -> bytes:
    """The file's content, unpacked if it is gzipped."""
    try:
        with Path(path).open("rb") as file:
            data = file.read(limits.FILE_BYTES + 1)
        if data.startswith(b"\x1f\x8b") and len(data) <= limits.FILE_BYTES:
            data = _unpacked(data)
    except FileNotFoundError:
        raise refusal(path, "there is no such file", _similar_file(Path(path))) from None
    except IsADirectoryError:
        raise refusal(path, "this is a folder, where a file is needed") from None
    except (OSError, EOFError, ValueError, zlib.error) as error:
        reason = getattr(error, "strerror", None) or error
        raise refusal(path, f"the file cannot be read: {reason}") from None
    if len(data) > limits.FILE_BYTES:
        raise refusal(path, f"the file is larger than the limit of {limits.FILE_BYTES >> 20} MB")
    return data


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
    if found := _CONTROL.search(text):
        place = location_in(text, found.start(), file)
        message = f"this is not plain text: it has the control character U+{ord(found[0]):04X}"
        raise InputError(
            Diagnostic(message, Location(file, place.line, place.column), _SAVE_AS_UTF8)
        )
    return unicodedata.normalize("NFC", text)


def without_fence(text: str) -> str:
    """Data copied with its Markdown code fence. The lines keep their numbers."""
    opening, body = re.match(r"(\s*+)```\w*", text), text.rstrip()
    if not opening or not body.endswith("\n```"):
        return text
    return opening[1] + body[opening.end() : -len("```")]


def location_in(text: str, offset: int, file: str) -> Location:
    start, end = text.rfind("\n", 0, offset) + 1, text.find("\n", offset)
    line = text[start:] if end < 0 else text[start:end]
    return Location(file, text.count("\n", 0, start) + 1, offset - start + 1, line)


def refusal(path: Path | str, message: str, hint: str | None = None) -> InputError:
    """An error about a whole file."""
    return InputError(Diagnostic(message, Location(str(path)), hint))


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


def _unpacked(data: bytes) -> bytes:
    import gzip
    import io

    with gzip.GzipFile(fileobj=io.BytesIO(data)) as file:
        return file.read(limits.FILE_BYTES + 1)


def _similar_file(path: Path) -> str | None:
    from coursegen.reading.spelling import suggestion

    names = {other.stem: other.name for other in sorted(path.parent.glob("*"))}
    return suggestion(path.name, [names[stem] for stem in names if suggestion(path.stem, [stem])])
