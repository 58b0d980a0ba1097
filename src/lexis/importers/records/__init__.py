"""Records of single deaths as exact Lexis triangles, infant deaths by day and deaths by cause."""

import filecmp
import itertools
from collections import defaultdict
from collections.abc import Iterator, Sequence

import numpy as np
from numpy.typing import NDArray

from lexis.importers.records.files import Labels, Records, is_header, read_records
from lexis.importers.result import Blocks, Cells, Import
from lexis.importers.sources import Source
from lexis.inputs.values.causes import parse_cause

Integers = NDArray[np.int64]

# With this many deaths in a year, a January or a December without one is no accident.
_DEATHS_IN_EVERY_MONTH = 120


def convert(sources: Sequence[Source], result: Import) -> None:
    tables = [table for source in sources for table in source.tables(is_header, spelling=str)]
    _refuse_copies(list(dict.fromkeys(table.source for table in tables)))
    records = read_records(tables, lambda: result.single_area("all")) if tables else None
    if records is None or not len(records.died):
        return
    for table in tables:
        table.source.used = True
    for tabulation, blocks in _tabulate(records).items():
        for key, rows in blocks.items():
            result.add(tables[0].source, tabulation, key, rows)
    result.note(f"Counted {len(records.died):,} deaths.")
    _note_partial_years(records, result)


def _refuse_copies(sources: Sequence[Source]) -> None:
    for first, second in itertools.combinations(sources, 2):
        if filecmp.cmp(first.path, second.path, shallow=False):
            raise second.refuse(
                f"it is a copy of {first.name}, whose deaths would count twice", "leave one of them out"
            )


def _tabulate(records: Records) -> dict[str, Blocks]:
    is_known = ~np.isnat(records.born)
    born = np.where(is_known, records.born, records.died)
    (birth_year, birthday), (year, day) = _year_and_day(born), _year_and_day(records.died)
    # By this order of days, someone born on 29 February is a year older on 1 March of a common year.
    is_upper = day < birthday
    years = year - birth_year - is_upper
    age = _numbers(np.where(is_known, years, -1))
    keys = (records.area, _numbers(year), records.sex)

    is_infant = is_known & (years == 0)
    days = _numbers((records.died - born).astype(np.int64)[is_infant])
    infant_keys = [Labels(key.names, key.indices[is_infant]) for key in keys]
    triangles = dict(_counts(*keys, age, Labels(["lower", "upper"], is_upper.astype(np.int64))))
    # The records are every death, so an area or a sex without one has none; it is not missing.
    sexes = [sex for sex in records.sex.names if sex != "unknown"]
    every_key = {*itertools.product(keys[0].names, keys[1].names, sexes), *(cell[:3] for cell in triangles)}
    tables = {
        "deaths": _triangle_blocks(triangles, every_key),
        "infant_deaths": _blocks(_counts(*infant_keys, days), every_key, ("0", "0")),
    }
    if records.cause is not None:
        by_cause = _counts(*keys, age, _without_nesting(records.cause))
        tables["deaths_by_cause"] = _blocks(by_cause, every_key, ("total", "total", "0"))
    return tables


def _year_and_day(dates: NDArray[np.datetime64]) -> tuple[Integers, Integers]:
    """The year, and a number that orders the days within any year alike."""
    months = dates.astype("datetime64[M]")
    years, month = np.divmod(months.astype(np.int64), 12)
    return years + 1970, month * 31 + (dates - months).astype(np.int64)


def _numbers(values: Integers) -> Labels:
    distinct, indices = np.unique(values, return_inverse=True)
    return Labels([str(value) if value >= 0 else "unknown" for value in distinct.tolist()], indices)


def _counts(*columns: Labels) -> Iterator[tuple[Cells, str]]:
    """Each combination of labels that occurs, with its number of records."""
    if not len(columns[0].indices):
        return iter(())
    shape = [len(column.names) for column in columns]
    codes, counts = np.unique(np.ravel_multi_index([column.indices for column in columns], shape), return_counts=True)
    labels = [
        np.array(column.names, object)[indices].tolist()
        for column, indices in zip(columns, np.unravel_index(codes, shape), strict=True)
    ]
    return zip(zip(*labels, strict=True), map(str, counts.tolist()), strict=True)


def _blocks(counts: Iterator[tuple[Cells, str]], keys: set[Cells], zero: Cells) -> Blocks:
    blocks: Blocks = defaultdict(list)
    for cell, count in counts:
        blocks[cell[:3]].append((*cell[3:], count))
    return {key: blocks[key] or [zero] for key in keys}


def _triangle_blocks(counts: dict[Cells, str], keys: set[Cells]) -> Blocks:
    """Both triangles of every age with a death, and of age 0, which says that the records cover all ages."""
    ages: dict[Cells, dict[str, None]] = {key: {"0": None} for key in keys}
    for cell in counts:
        ages[cell[:3]][cell[3]] = None
    return {
        key: [
            (age, "" if age == "unknown" else triangle, "", counts.get((*key, age, triangle), "0"))
            for age in own
            for triangle in (("lower",) if age == "unknown" else ("lower", "upper"))
        ]
        for key, own in ages.items()
    }


def _without_nesting(causes: Labels) -> Labels:
    """Counts I21.9 under I21 where both occur, since in a tabulation the wider cause would be read as the total."""
    parsed = [parse_cause(name) for name in causes.names]
    ranges = [(each.first or "", each.last or "", each.spelling) for each in parsed if each.first != each.last]
    # In this order, the first range that holds a cause is the widest.
    ranges = sorted(sorted(ranges, key=lambda each: each[1:], reverse=True), key=lambda each: each[0])
    present = set(causes.names)
    widest = []
    for cause in parsed:
        around = [name for first, last, name in ranges if first <= (cause.first or "") and (cause.last or "") <= last]
        prefixes = [cause.spelling[:length] for length in (3, 5) if cause.kind == "code"]
        widest.append(next((name for name in (*around, *prefixes) if name in present), cause.spelling))
    names, indices = np.unique(widest, return_inverse=True)
    return Labels(names.tolist(), indices[causes.indices])


def _note_partial_years(records: Records, result: Import) -> None:
    years, days = _year_and_day(records.died)
    sizes = dict(zip(*np.unique(years, return_counts=True), strict=True))
    if max(sizes.values()) >= _DEATHS_IN_EVERY_MONTH:
        whole = set(np.unique(years[days < 31])) & set(np.unique(years[days >= 11 * 31]))
        for year in sorted(sizes.keys() - whole):
            result.note(f"The deaths of {year} do not span the whole year; its rates are too low if some are absent.")
