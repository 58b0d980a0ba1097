"""Rows that stand in or under a table and are no part of it."""

import re
from collections.abc import Sequence

from lexis.inputs.values.text import fold

_NOTE = re.compile(r"[#*©]|\(?[0-9a-z]\)|(?:sources?|notes?|footnotes?|zdroj|pramen|pozn[a-z]*)\b|kod:")
_FILLER = re.compile(
    r"[-=*+|`. ]*|[(\[]?(?:years?|days|persons|number|count|roky|let|osoby|pocet|abs\.?)[)\]]?"
    r"|(?:v tom|z toho|of which)[a-z ]*:?"
)


def starts_as_note(text: str) -> bool:
    """Whether a text opens with a footnote mark, or with a word such as "Source"."""
    return _NOTE.match(fold(text)) is not None


def is_filler(cells: Sequence[str]) -> bool:
    """Whether a row is a rule, a row of units, or a mere "of which"."""
    return any(cells) and all(_FILLER.fullmatch(fold(cell)) for cell in cells)
