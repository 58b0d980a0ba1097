"""The office's open data on deaths by cause: one row per ICD-10 code, area and year."""

import re
from collections import defaultdict

from lexis.importers.czso.areas import area_of
from lexis.importers.result import Cells, Import, count_text, put_once
from lexis.importers.sources import Row, Table
from lexis.inputs.values.causes import parse_cause
from lexis.inputs.values.labels import parse_sex


def is_header(header: list[str]) -> bool:
    return {"hodnota", "pskod"} <= set(header)


def convert(table: Table, result: Import) -> None:
    table.require("rok", "vuzemi_kod")
    areas: dict[Cells, str] = {}
    blocks: dict[Cells, dict[Cells, str]] = defaultdict(dict)
    for row in table.full_rows():
        place = (row.text("vuzemitxt"), row.text("vuzemikod"))
        if place not in areas:
            areas[place] = area_of(row, place[0] or place[1], result, office_code=place[1])
        sex = row.parse("pohlavikod", parse_sex) if row.text("pohlavikod") else "total"
        key: Cells = (areas[place], str(row.year("rok")), sex)
        put_once(blocks[key], ("total", _cause(row)), count_text(row.count("hodnota")), row, "hodnota")
    for key, counts in blocks.items():
        result.add(table.source, "deaths_by_cause", key, [(*cell, count) for cell, count in sorted(counts.items())])


def _cause(row: Row) -> str:
    """A row without a code is the total of the chapter that it names, or of all causes."""
    if row.text("pskod"):
        return row.parse("pskod", parse_cause).spelling
    if not row.text("ps0txt") and not row.text("ps0kod"):
        return "total"
    column = "ps0txt" if row.text("ps0txt") else "ps0kod"
    return row.parse(column, lambda text: parse_cause(re.sub(r".*\((.+)\)$", r"\1", text))).spelling
