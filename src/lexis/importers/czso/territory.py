"""The office's structure of the territory: one row per municipality, with the areas that it lies in."""

from typing import NamedTuple

from lexis.importers.result import Import
from lexis.importers.sources import Table
from lexis.inputs.values.text import squeeze


class Level(NamedTuple):
    code_column: str
    name_column: str
    parents: tuple[str, ...]


# ORP areas cross the borders of districts, so the two are separate ways from a municipality to its region.
LEVELS = {
    "country": Level("stat_csu_cis105_nuts_kod", "stat_text", ()),
    "cohesion_region": Level("region_csu_cis107_nuts_kod", "region_text", ("country",)),
    "region": Level("kraj_csu_cis108_nuts_kod", "kraj_text", ("cohesion_region",)),
    "district": Level("okres_csu_cis109_nuts_kod", "okres_text", ("region",)),
    "orp": Level("orp_csu_cis65_kod", "orp_text", ("region",)),
    "municipality": Level("obec_kod", "obec_text", ("district", "orp")),
}
_KEYS = {level: (squeeze(each.code_column), squeeze(each.name_column)) for level, each in LEVELS.items()}


def is_header(header: list[str]) -> bool:
    return {"obeckod", "obectext"} <= set(header)


def convert(table: Table, result: Import) -> None:
    table.require(*(column for level in LEVELS.values() for column in level[:2]))
    for row in table.full_rows():
        codes = {level: row.code(code_key, "CZ[0-9A-Z]*|[0-9]+") for level, (code_key, _) in _KEYS.items()}
        for level, (code_key, name_key) in _KEYS.items():
            parents = [codes[parent] for parent in LEVELS[level].parents]
            earlier = result.areas.get((codes[level],))
            if earlier and [(each[1], each[2]) for each in earlier] != [(level, each) for each in parents or [""]]:
                problem = f"lies in {' and '.join(parents)} here, but elsewhere in an earlier row"
                raise row.refuse(code_key, "import the territory of one date, with one row for each area", problem)
            result.describe_area(codes[level], row.text(name_key), level, parents)
        table.source.used = True
    result.note("For the areas urban and rural, add to lexis.yml: municipality_level: municipality")
