"""Eurostat's two forms of download: TSV with a column for each year, and SDMX-CSV with a row for each value."""

import re
from collections import Counter, defaultdict
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field, replace
from functools import cache, partial

from lexis.importers.eurostat.ages import OPEN, Counts
from lexis.importers.result import clean_age, put_once, some_of
from lexis.importers.sources import Row, Table
from lexis.inputs.values.dates import parse_year
from lexis.inputs.values.labels import parse_sex
from lexis.inputs.values.numbers import AmbiguousNumberError, DecimalSeparator, decimal_separator_of, parse_count
from lexis.inputs.values.text import CellError, squeeze
from lexis.wording import quoted

_GEO = re.compile(r"[a-z]*geo(time|timeperiod)?")
_CODE = re.compile(r"[A-Z0-9_-]+")
_FLAGGED = re.compile(r"(:|.*[0-9]) ?([bcdefimnprsuz]{0,4})(?: ?\|?@?[CNP])?")
_NOT_DIMENSIONS = {
    *("dataflow", "structure", "structureid", "structurename", "action", "lastupdate"),
    *("timeperiod", "time", "obsvalue", "observationvalue", "obsflag", "obsstatus", "confstatus"),
}
# The values of a dimension that leave nobody out. For any other dimension it is TOTAL.
_WHOLE_VALUES = {"freq": ("A",), "unit": ("NR", "PER"), "indicde": ("JAN", "LBIRTH", "DEATH")}


@dataclass
class Dataset:
    """`counts` are by area and year, then by sex."""

    ages: set[str] = field(default_factory=set)
    counts: dict[tuple[str, int], dict[str, Counts]] = field(default_factory=lambda: defaultdict(dict))
    names: dict[str, str] = field(default_factory=dict)
    breaks: set[tuple[str, int]] = field(default_factory=set)
    left_out: list[str] = field(default_factory=list)
    flags: Counter[str] = field(default_factory=Counter)


def is_header(header: list[str]) -> bool:
    return any(map(_GEO.fullmatch, header)) and any(cell[:1].isdigit() or cell == "obsvalue" for cell in header)


def read_dataset(table: Table) -> Dataset:
    table = _with_a_column_per_dimension(table)
    years = _year_columns(table)
    dataset = Dataset()
    separator = cache(partial(_decimal_separator, table, list(years) or ["obsvalue"]))
    read_value = cache(partial(_value, separator))
    for row in _rows_of_counts(table, years, dataset.left_out):
        area, name = row.parse("geo", _area)
        dataset.names[area] = name or row.text("geopoliticalentityreporting")
        sex = row.parse("sex", _sex) if "sex" in table.columns else "total"
        age = row.parse("age", _age) if "age" in table.columns else "total"
        dataset.ages.add(age)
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
    at = next((at for at, name in enumerate(table.header) if "," in name), None)

    def spread(cells: list[str]) -> list[str]:
        return cells if at is None or at >= len(cells) else [*cells[:at], *cells[at].split(","), *cells[at + 1 :]]

    split = replace(table, header=[name.partition("\\")[0] for name in spread(table.header)])
    split.rows = [Row(split, row.number, spread(row.cells)) for row in table.rows]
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


def _rows_of_counts(table: Table, years: dict[str, int], left_out: list[str]) -> Iterator[Row]:
    """The rows of yearly numbers of people, with any further dimension at its total. Adds the rest to `left_out`."""
    rows = table.full_rows()
    wanted: dict[str, str] = {}
    for column, index in table.columns.items():
        if column in (*years, *_NOT_DIMENSIONS, "geo", "sex", "age", ""):
            continue
        values = sorted({_code(row.cells[index]) for row in rows})
        # Codes are in capitals. A column of labels, which may stand beside them, or of remarks is no dimension.
        if column not in _WHOLE_VALUES and not any(map(_CODE.fullmatch, values)):
            continue
        whole = _WHOLE_VALUES.get(column, ("TOTAL",))
        found = [value for value in whole if value in map(str.upper, values)]
        if values and len(found) != 1:
            problem = f"{table.header[index]} is {some_of(values)}" + ("" if found else f", never {whole[0]}")
            fix = "download yearly counts with their codes, and the total of any further dimension"
            raise table.source.refuse(problem, fix, table.header_row)
        wanted[column] = "".join(found)
        left_out += [f"{table.header[index]} {value}" for value in values if value.upper() not in found]
    return filter(partial(_has_values, wanted), rows)


def _has_values(wanted: dict[str, str], row: Row) -> bool:
    return all(_code(row.text(column)).upper() == value for column, value in wanted.items())


def _code(text: str) -> str:
    """`F` for `F:Females`."""
    return text.partition(":")[0]


@cache
def _area(text: str) -> tuple[str, str]:
    """The code and the name."""
    code, _, name = text.partition(":")
    if not _CODE.fullmatch(code.upper() if code.islower() else code):
        raise CellError("is not the code of an area", "write its code, or download codes and not only labels")
    return code.upper(), name


@cache
def _sex(text: str) -> str:
    return parse_sex(_code(text))


@cache
def _age(text: str) -> str:
    return OPEN if _code(text) == "Y_OPEN" else clean_age(_code(text))


def _decimal_separator(table: Table, columns: list[str]) -> DecimalSeparator | None:
    shown = decimal_separator_of({_without_flags(row.text(column))[0] for row in table.rows for column in columns})
    return shown or table.source.settings.decimal_separator


def _without_flags(text: str) -> tuple[str, str]:
    flagged = _FLAGGED.fullmatch(text)
    return (flagged[1], flagged[2]) if flagged else (text, "")


def _value(separator: Callable[[], DecimalSeparator | None], text: str) -> tuple[float | None, str]:
    """A count and its flags: `123 bp`, `123e`, `: c`."""
    if text.isascii() and text.isdigit() and len(text) < 15:
        return float(text), ""
    number, flags = _without_flags(text)
    try:
        return parse_count(number), flags
    except AmbiguousNumberError:
        # These are numbers of people, so a mark before three digits sets off thousands unless the file shows decimals.
        return parse_count(number, separator() or ("comma" if "." in number else "point")), flags
