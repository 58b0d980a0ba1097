"""Eurostat's two forms of download: TSV with a column for each year, and SDMX-CSV with a row for each value."""

import re
from collections import Counter, defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from functools import cache, partial

from lexis.importers.eurostat.ages import OPEN, Counts
from lexis.importers.result import clean_age, put_once, some_of
from lexis.importers.sources import Row, Table
from lexis.inputs.values.dates import parse_year
from lexis.inputs.values.labels import parse_sex
from lexis.inputs.values.numbers import parse_count
from lexis.inputs.values.text import CellError, squeeze
from lexis.wording import quoted

_GEO = re.compile(r"[a-z]*geo(time|timeperiod)?")
_FLAGGED = re.compile(r"(:|.*[0-9]) ?([bcdefimnprsuz]{0,4})(?: ?\|?@?[CNP])?")
_NOT_DIMENSIONS = {
    *("dataflow", "structure", "structureid", "structurename", "action", "lastupdate"),
    *("timeperiod", "obsvalue", "obsflag", "obsstatus", "confstatus"),
}
_ONLY_VALUES = {"freq": ("A",), "unit": ("NR", "PER")}


@dataclass
class Dataset:
    """`counts` are by area and year, then by sex."""

    has_ages: bool
    counts: dict[tuple[str, int], dict[str, Counts]] = field(default_factory=lambda: defaultdict(dict))
    names: dict[str, str] = field(default_factory=dict)
    breaks: set[tuple[str, int]] = field(default_factory=set)
    flags: Counter[str] = field(default_factory=Counter)


def is_header(header: list[str]) -> bool:
    return any(map(_GEO.fullmatch, header)) and any(cell[:1].isdigit() or cell == "obsvalue" for cell in header)


def read_dataset(table: Table) -> Dataset:
    table = _with_a_column_per_dimension(table)
    years = _year_columns(table)
    dataset = Dataset(has_ages=False)
    read_value = cache(_value)
    for row in _rows_of_counts(table, years):
        area, _, name = row.text("geo").partition(":")
        if not area:
            raise row.refuse("geo", "write the area's code")
        dataset.names[area] = name
        sex = row.parse("sex", _sex) if "sex" in table.columns else "total"
        age = row.parse("age", _age) if "age" in table.columns else "total"
        dataset.has_ages |= age != "total"
        for column, year in (years or {"obsvalue": row.year("timeperiod")}).items():
            count, flags = row.parse(column, read_value)
            put_once(dataset.counts[area, year].setdefault(sex, {}), age, count, row, column)
            if count is not None and (flags := flags if years else flags + _code(row.text("obsflag"))):
                dataset.flags.update(flags)
                if "b" in flags:
                    dataset.breaks.add((area, year))
    return dataset


def _with_a_column_per_dimension(table: Table) -> Table:
    """The TSV form holds all dimensions in its first column, as in `freq,sex,unit,age,geo\\TIME_PERIOD`."""
    header = [name.partition("\\")[0] for name in (*table.header[0].split(","), *table.header[1:])]
    split = replace(table, header=header)
    is_joined = len(header) > len(table.header)
    split.rows = [
        Row(split, row.number, [*row.cells[0].split(","), *row.cells[1:]] if is_joined else row.cells)
        for row in table.rows
    ]
    split.require("geo")
    return split


def _year_columns(table: Table) -> dict[str, int]:
    if "obsvalue" in table.columns:
        table.require("TIME_PERIOD")
        return {}
    years = {}
    for name in (name for name in table.header if name[:1].isdigit()):
        try:
            if squeeze(name) in years:
                raise CellError("stands twice", "remove one of the two columns")
            years[squeeze(name)] = parse_year(name)
        except CellError as error:
            raise table.source.refuse(
                f"the header {quoted(name)} {error.problem}", error.fix, table.header_row
            ) from None
    return years


def _rows_of_counts(table: Table, years: dict[str, int]) -> Iterator[Row]:
    """The rows of yearly numbers of people, with any further dimension at its total."""
    rows = table.full_rows()
    wanted: dict[str, tuple[str, ...]] = {}
    for column, index in table.columns.items():
        # The columns of labels that may stand beside the codes start with a capital.
        if column in (*years, *_NOT_DIMENSIONS, "geo", "sex", "age", "") or table.header[index].istitle():
            continue
        values = sorted({_code(row.cells[index]) for row in rows})
        if column in _ONLY_VALUES or len(values) > 1:
            wanted[column] = _ONLY_VALUES.get(column, ("TOTAL",))
            if values and not set(wanted[column]) & set(values):
                problem = f"{table.header[index]} is {some_of(values)}, never {wanted[column][0]}"
                raise table.source.refuse(problem, "download yearly counts, with the total of any further dimension")
    return filter(partial(_has_values, wanted), rows)


def _has_values(wanted: dict[str, tuple[str, ...]], row: Row) -> bool:
    return all(_code(row.text(column)) in values for column, values in wanted.items())


def _code(text: str) -> str:
    """`F` for `F:Females`."""
    return text.partition(":")[0]


@cache
def _sex(text: str) -> str:
    return parse_sex(_code(text))


@cache
def _age(text: str) -> str:
    return OPEN if _code(text) == "Y_OPEN" else clean_age(_code(text))


def _value(text: str) -> tuple[float | None, str]:
    """A count and its flags: `123 bp`, `123e`, `: c`."""
    if text.isascii() and text.isdigit() and len(text) < 15:
        return float(text), ""
    flagged = _FLAGGED.fullmatch(text)
    number, flags = flagged.groups() if flagged else (text, "")
    # These are numbers of people, so a mark before three digits sets off thousands.
    return parse_count(number, "comma" if "." in number else "point"), flags
