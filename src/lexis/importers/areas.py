"""Joins the areas of an import with those of earlier imports."""

from collections.abc import Iterable

from lexis.importers.eurostat.nuts import REST
from lexis.importers.result import Blocks, Cells, Import

NAME, LEVEL, PARENT = 0, 1, 2


def merge_areas(result: Import, with_data: Iterable[str]) -> tuple[Blocks, list[Cells]]:
    """The folder's areas after the import, and those that it moves to another parent.

    An area keeps the name and level that it was first given, and gains any new parents.
    """
    old = result.existing("areas")
    if result.lists_areas:
        # The NUTS hierarchy is worked out anew from all the folder's data.
        old = {key: rows for key, rows in old.items() if not (REST in key[0] and rows[0][LEVEL].startswith("nuts"))}
    merged = result.areas | old
    moved = []
    for key in sorted(result.areas.keys() & old.keys()):
        new_rows, old_rows = result.areas[key], old[key]
        if old_rows[0][LEVEL] == "area" or (result.lists_areas and old_rows[0][LEVEL].startswith("nuts")):
            merged[key] = [(row[NAME] or old_rows[0][NAME], *row[LEVEL:]) for row in new_rows]
            continue
        new_levels = {merged[parent,][0][LEVEL] for parent in _parents(new_rows)}
        kept = [
            parent
            for parent in _parents(old_rows)
            if parent in _parents(new_rows) or merged[parent,][0][LEVEL] not in new_levels
        ]
        if kept != _parents(old_rows):
            moved.append(key)
        name, level, _, *validity = old_rows[0]
        parents = list(dict.fromkeys(kept + _parents(new_rows))) or [""]
        merged[key] = [(name or new_rows[0][NAME], level, parent, *validity) for parent in parents]
    for code in with_data:
        merged.setdefault((code,), [("", "area", "", "", "")])
    return {key: _without_shortcuts(rows, merged) for key, rows in merged.items()}, moved


def _parents(rows: list[Cells]) -> list[str]:
    return [row[PARENT] for row in rows if row[PARENT]]


def _without_shortcuts(rows: list[Cells], areas: Blocks) -> list[Cells]:
    """Drops a parent that is also further up, as the country is for a region once its cohesion region is known."""
    further_up: set[str] = set()
    generation = set(_parents(rows))
    while generation:
        generation = {parent for code in generation for parent in _parents(areas[code,])} - further_up
        further_up |= generation
    return [row for row in rows if row[PARENT] not in further_up]
