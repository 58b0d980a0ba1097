"""The public database's table of stocks and movement by area ("Základní údaje o stavu a pohybu obyvatel")."""

import re

from lexis.importers.czso.areas import COUNTRY, REGIONS, area_of
from lexis.importers.result import Cells, Import, count_text, some_of
from lexis.importers.sources import Row, Table
from lexis.inputs.values.numbers import parse_number
from lexis.inputs.values.text import fold

END_STOCK, MID_STOCK, INCREASE = "pocetobyvatelkoncovystav", "pocetobyvatelstrednistav", "celkovyprirustekubytek"
# For each column: its tabulation, the key after area and year, and the cells before the count.
EVENTS: dict[str, tuple[str, Cells, Cells]] = {
    "zivenarozeni": ("births", ("total",), ("",)),
    "zemreli": ("deaths", ("total",), ("total", "", "")),
    "ztohodo1roku": ("infant_deaths", ("total",), ("total",)),
    "snatky": ("marriages", (), ()),
    "rozvody": ("divorces", (), ()),
    "pristehovali": ("migration", ("in",), ()),
    "vystehovali": ("migration", ("out",), ()),
}


def is_header(header: list[str]) -> bool:
    return bool({END_STOCK, MID_STOCK} & set(header)) and bool(EVENTS.keys() & set(header))


def convert(table: Table, result: Import) -> None:
    year = _year(table)
    first_count = min(index for name, index in table.columns.items() if name in (END_STOCK, MID_STOCK, *EVENTS))
    districts = []
    for row in table.full_rows():
        name = next(filter(None, reversed(row.cells[:first_count])), "")
        area = area_of(row, name, result)
        if area not in (COUNTRY, *REGIONS):
            districts.append(name)
        for column, (tabulation, key, cells) in EVENTS.items():
            count = count_text(row.count(column))
            result.add(table.source, tabulation, (area, year, *key), [(*cells, count)], row.number)
        stocks = {"01-01": _opening_stock(row), "07-01": row.count(MID_STOCK), "12-31": row.count(END_STOCK)}
        for day, stock in stocks.items():
            key = (area, f"{year}-{day}", "total", "estimate")
            result.add(table.source, "population", key, [("total", count_text(stock))], row.number)
    if districts:
        result.note(f"Took these for districts, not for the towns or ORP areas of the same name: {some_of(districts)}.")
    if INCREASE in table.columns:
        result.note("The stock of 1 January is that of 31 December less the year's total increase.")


def _opening_stock(row: Row) -> float | None:
    """After a census the year does not start with the stock that the last one ended with."""
    closing = row.count(END_STOCK)
    increase = row.parse(INCREASE, lambda text: parse_number(text, "comma" if "." in text else "point"))
    if closing is None or increase is None:
        return None
    if increase > closing:
        raise row.refuse(INCREASE, "correct it or the stock", "is more than the stock at the year's end")
    return closing - increase


def _year(table: Table) -> str:
    title = fold(table.title_text)
    if re.search(r"ctvrtlet|pololet|mesic|leden|relativni", title):
        raise table.source.refuse("the table is not of a whole year's counts", "export a year, in absolute figures")
    years = set(re.findall(r"(?:obdobi:? |rok |roce )([0-9]{4})\b(?! ?-)", title))
    if len(years) != 1:
        fix = 'write it as "Období: rok 2021"'
        raise table.source.refuse("the rows above the header do not name one year", fix, table.header_row)
    return str(years.pop())
