"""Writing CSV and XLSX files that are the same on every run, and in which no cell is a formula."""

import csv
import io
import re
import zipfile
from collections.abc import Collection, Iterable, Mapping, Sequence
from datetime import datetime

from coursegen.exams.frozen import json_number
from coursegen.lp.numbers import Q, decimal_text

Entry = str | Q | None

_CONTROL = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")
_FORMULA = re.compile(r"\s*[=+\-@＝＋－＠]|[\t\r]")
_EPOCH = datetime(1980, 1, 1)
_LONGEST_CELL = 32_767


def storable(text: str) -> str:
    """Without the characters that XML and UTF-8 cannot hold."""
    return _CONTROL.sub("\ufffd", text)


def points_text(points: Q) -> str:
    return decimal_text(points, 2).rstrip("0").rstrip(".")


def csv_bytes(
    rows: Iterable[Sequence[Entry]], decimal_comma: bool = False, for_excel: bool = True
) -> bytes:
    """With a decimal comma, semicolons separate. Excel needs a mark to read UTF-8."""

    def cell(entry: Entry) -> str:
        if isinstance(entry, Q):
            return points_text(entry).replace(".", "," if decimal_comma else ".")
        text = storable(entry or "")
        return "'" + text if _FORMULA.match(text) else text

    file = io.StringIO()
    csv.writer(file, delimiter=";" if decimal_comma else ",").writerows(map(cell, r) for r in rows)
    text = file.getvalue()
    return text.encode("utf-8-sig" if for_excel and not text.isascii() else "utf-8")


def xlsx_bytes(
    title: str, rows: Sequence[Sequence[Entry]], fixed: int = 1, wide: Collection[int] = ()
) -> bytes:
    """Empty strings become text cells, in which Excel leaves 7/3 as it is typed.

    The first row and the first `fixed` columns stay in view; `wide` columns wrap.
    """
    from openpyxl import Workbook
    from openpyxl.cell import WriteOnlyCell
    from openpyxl.styles import Alignment, Font
    from openpyxl.utils import get_column_letter

    book = Workbook(write_only=True)
    sheet = book.create_sheet(title)
    sheet.freeze_panes = f"{get_column_letter(fixed + 1)}2"
    for j, column in enumerate(zip(*rows, strict=True)):
        longest = max(len(entry) for entry in column if isinstance(entry, str))
        dimension = sheet.column_dimensions[get_column_letter(j + 1)]
        dimension.width = 45 if j in wide else min(max(longest + 3, 10), 35)
        if "" in column:
            dimension.number_format = "@"  # for rows that are added later
    to_fill_in = any("" in row for row in rows)
    bold, wrapping = Font(name="Calibri", size=11, bold=True), Alignment(wrap_text=True)

    def cell(entry: Entry, i: int, j: int) -> object:
        if not isinstance(entry, str):
            return None if entry is None else json_number(entry)
        if i and not to_fill_in and j not in wide and entry[0].isalnum():
            return storable(entry)  # several times quicker
        text = WriteOnlyCell(sheet, storable(entry)[:_LONGEST_CELL] or None)
        text.data_type, text.number_format = "s" if entry else "n", "@"
        if i == 0:
            text.font = bold
        elif j in wide:
            text.alignment = wrapping
        return text

    for i, row in enumerate(rows):
        sheet.append([cell(entry, i, j) for j, entry in enumerate(row)])
    book.properties.creator = "coursegen"
    book.save(file := io.BytesIO())
    with zipfile.ZipFile(file) as archive:
        members = {name: archive.read(name) for name in archive.namelist()}
    core, moment = "docProps/core.xml", f"{_EPOCH.isoformat()}Z".encode()
    members[core] = re.sub(rb"\d{4}-\d\d-\d\dT[\d:.]+Z", moment, members[core])
    return zip_bytes(members)


def zip_bytes(members: Mapping[str, bytes]) -> bytes:
    with zipfile.ZipFile(file := io.BytesIO(), "w") as archive:
        for name, data in members.items():
            entry = zipfile.ZipInfo(name)  # dated 1980, not now
            entry.create_system, entry.external_attr = 3, 0o644 << 16
            archive.writestr(entry, data, zipfile.ZIP_DEFLATED)
    return file.getvalue()
