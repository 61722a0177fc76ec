"""Ids, which become the names of output files."""

import re

_LONGEST = 100
_DEVICES = re.compile(r"(con|prn|aux|nul|com[0-9]|lpt[0-9])(\..*)?", re.I)


def id_fault(id: str) -> str | None:
    """Why `id` is not a safe name on every system, in a link and in LaTeX; None if it is."""
    if odd := re.search(r"[^\w .,()+=\-\u0300-\u036f]", id):
        return f"it has the character {odd[0]!r}; use letters, digits, - and _"
    if not re.fullmatch(r"\w(.*[^. ])?", id):
        return "it must begin with a letter or a digit, and cannot end with a dot or a space"
    if len(id.encode()) > _LONGEST:
        return f"it is longer than {_LONGEST} bytes"
    return "Windows keeps that name for a device" if _DEVICES.fullmatch(id) else None
