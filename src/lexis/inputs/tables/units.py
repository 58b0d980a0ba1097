"""Words around a table that say its numbers are not plain counts of people by years of age."""

import re
from collections.abc import Iterator

from lexis.errors import Fault
from lexis.inputs.tables.layout import Layout
from lexis.inputs.tabulations import Tabulation
from lexis.inputs.values.text import fold
from lexis.wording import quoted

_MULTIPLES = r"thousands|millions|(?:thousand|million)(?= (?:persons|people|inhabitants)|[)\]]|$)|tis\b|tisice|ths\b"
_SCALED = re.compile(
    rf"\bin (?:thousands?|millions?|1[ ,]?000s?)\b|\bv tis(?:icich)?\b|(?:^|[(\[,:] ?)(?:{_MULTIPLES})"
    r"|(?<![0-9,.])(?:'000|000s)\b|[(\[](?:000|x? ?1[ ,]?000)[)\]]"
)
_RATIO = re.compile(r"\b(?:per|na) (?:1[ ,.]?0{2}|10[ ,.]?0{3}|thousand|cent\b)|[(\[,] ?[%‰]|^[%‰]$|\b(?:in|v) [%‰]")
_RATIO_NAME = re.compile(r"[%‰]|\b(?:rates?|ratio|shares?|percent(?:age)?|proportion|index|mir[ay]|podil)\b")
_AVERAGE = re.compile(r"\b(?:mean|average|median|prumer)")
_SHORT_UNIT = re.compile(r"\b(?:months?|weeks?|days?|hours?|mesic|tydn|dny|dnech)")
_UNIT_HEADER = re.compile(r"\b(?:units?|jednotka)\b")


def is_statistic(header: str) -> bool:
    """Whether a header names something computed from counts, such as a share or a mean age."""
    return any(pattern.search(fold(header)) for pattern in (_RATIO, _RATIO_NAME, _AVERAGE))


def scale_fault(source: str, text: str, row: int) -> Fault | None:
    if not _SCALED.search(fold(text)):
        return None
    problem = f"{quoted(text)} says that the counts are scaled"
    return Fault(source, problem, "give whole counts, and remove these words", row)


def unit_faults(source: str, layout: Layout, tabulation: Tabulation) -> Iterator[Fault]:
    if "age" in layout.positions and _SHORT_UNIT.search(fold(header := layout.headers[layout.positions["age"]])):
        fix = "give the age in years; deaths by days of age belong in infant_deaths"
        yield Fault(source, f"{quoted(header)} says that the age is not in years", fix, layout.rows[0].number)
    if not tabulation.needs_whole_counts:
        return
    titles = [(row.number, cell) for row in layout.titles for cell in row.cells]
    headers = [
        (row.number, cell) for row in layout.rows for at, cell in enumerate(row.cells) if at not in layout.ignored
    ]
    unit_columns = [at for at in layout.ignored if _UNIT_HEADER.search(fold(layout.headers[at]))]
    units = [(row.number, row.cell(at)) for row in layout.first_rows for at in unit_columns]
    for number, cell in (*titles, *headers, *units):
        if fault := scale_fault(source, cell, number):
            yield fault
    # A title may speak of rates that stand in a column of their own.
    has_rates_beside = any(map(layout.has_numbers, layout.ignored))
    ratios = [(number, cell) for number, cell in titles if not has_rates_beside and _RATIO.search(fold(cell))]
    ratios += [
        (number, cell) for number, cell in headers if _RATIO.search(fold(cell)) or _RATIO_NAME.search(fold(cell))
    ]
    for number, cell in ratios:
        problem = f"{quoted(cell)} says that the numbers are rates or shares"
        yield Fault(source, problem, "give the counts themselves, and remove these words", number)
