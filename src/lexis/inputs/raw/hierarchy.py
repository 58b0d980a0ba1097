"""Checks that the rows of `areas` make a hierarchy."""

import graphlib
import itertools
from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

from lexis.errors import Fault
from lexis.limits import FIRST_YEAR, LAST_YEAR
from lexis.wording import quoted

DEEPEST = 12


class AreaRow(NamedTuple):
    source_file: str
    source_row: int
    area: str
    level: str
    parent: str | None
    valid_from: int | None
    valid_to: int | None

    @property
    def years(self) -> range:
        return range(self.valid_from or FIRST_YEAR, (self.valid_to or LAST_YEAR) + 1)

    def fault(self, problem: str, fix: str) -> Fault:
        return Fault(self.source_file, problem, fix, self.source_row)


def hierarchy_faults(rows: Sequence[AreaRow]) -> Iterator[Fault]:
    by_area: dict[str, list[AreaRow]] = {}
    for row in rows:
        by_area.setdefault(row.area, []).append(row)
    levels = {area: first.level for area, (first, *_) in by_area.items()}
    for row in rows:
        yield from _row_faults(row, by_area[row.area][0], levels)
    for own in by_area.values():
        if len(own) > 1:
            yield from _rival_parents(own, levels)
    yield from _depth_faults(by_area)


def _row_faults(row: AreaRow, first: AreaRow, levels: Mapping[str, str]) -> Iterator[Fault]:
    if row.level != first.level:
        yield row.fault(
            f"area {quoted(row.area)} has the level {quoted(row.level)}, but {quoted(first.level)} in row "
            f"{first.source_row}",
            "give it one level; a place that stands at two levels needs a code for each",
        )
    if row.parent is not None and row.parent not in levels:
        yield row.fault(f"parent {quoted(row.parent)} is not among the areas", "give it a row, or correct the code")
    if not row.years:
        yield row.fault(f'valid_from "{row.valid_from}" is after valid_to "{row.valid_to}"', "correct one of the two")


def _rival_parents(rows: Sequence[AreaRow], levels: Mapping[str, str]) -> Iterator[Fault]:
    """Two parents of one level in the same year would count the area twice in that level."""
    placed = [(levels[row.parent], row) for row in rows if row.parent and row.parent in levels and row.years]
    placed.sort(key=lambda pair: (pair[0], pair[1].years.start))
    for (level, earlier), (other_level, row) in itertools.pairwise(placed):
        # The very same row twice is reported as a repeated key.
        if level == other_level and row.years.start in earlier.years and row[2:] != earlier[2:]:
            yield row.fault(
                f"area {quoted(row.area)} has two parents of the level {quoted(level)} at once: "
                f"{quoted(row.parent)}, and {quoted(earlier.parent)} in row {earlier.source_row}",
                "keep one, or give each its own years with valid_from and valid_to",
            )


def _depth_faults(by_area: Mapping[str, Sequence[AreaRow]]) -> Iterator[Fault]:
    parents = {
        area: [row.parent for row in rows if row.parent and row.parent in by_area] for area, rows in by_area.items()
    }
    try:
        from_the_top = list(graphlib.TopologicalSorter(parents).static_order())
    except graphlib.CycleError as error:
        cycle = error.args[1][::-1]
        row = next(row for row in by_area[cycle[0]] if row.parent == cycle[1])
        path = " in ".join(map(quoted, cycle[:DEEPEST])) + (" ..." if len(cycle) > DEEPEST else "")
        yield row.fault(f"parent {quoted(row.parent)} makes a cycle: {path}", "leave the top area's parent empty")
        return
    depths: dict[str, int] = {}
    for area in from_the_top:
        depths[area] = 1 + max((depths[parent] for parent in parents[area]), default=0)
        if depths[area] == DEEPEST + 1:
            yield by_area[area][0].fault(
                f"area {quoted(area)} makes the hierarchy deeper than the limit of {DEEPEST} levels",
                "leave out some levels, or correct its parent",
            )
