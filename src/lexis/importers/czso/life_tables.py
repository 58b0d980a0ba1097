"""The office's life-table workbooks, whose columns Dx and Px are the year's deaths and the stock on 1 July."""

import re

from lexis.importers.czso.areas import UNKNOWN_AREA_FIX, find_area
from lexis.importers.result import Cells, Import, age_of, age_text, count_text
from lexis.importers.sources import Table
from lexis.inputs.values.text import squeeze

SEXES = {"muzi": "male", "males": "male", "men": "male", "zeny": "female", "females": "female", "women": "female"}
_DAY_OF_ISSUE = re.compile(r"[0-9]{4}-[0-9]{2}-[0-9]{2}|[0-9]{1,2}[./] ?[0-9]{1,2}[./] ?[0-9]{4}")


def is_header(header: list[str]) -> bool:
    return {"dx", "px"} <= set(header)


def convert(table: Table, result: Import) -> None:
    year, sex = _year(table), _sex(table)
    area = _area(table, result)
    age_column = next((name for name in table.columns if name.startswith(("vek", "age")) or name == "x"), None)
    if age_column is None:
        raise table.source.refuse("there is no column of ages", 'head it "věk" or "age"', table.header_row)
    # The table's own deaths, dx, differ from the observed Dx only in case.
    deaths = [index for index, name in enumerate(table.header) if name.replace(" ", "") == "Dx"]
    if deaths:
        table.columns["dx"] = deaths[0]
    elif table.columns["dx"] > table.columns.get("lx", len(table.header)):
        raise table.source.refuse("there is no column Dx of observed deaths", "import the workbook as published")

    rows = [row for row in table.rows if row.text(age_column).isdigit() or row.text("dx") or row.text("px")]
    ages = []
    for age, row in enumerate(rows):
        if age_of(row, age_column).rstrip("+") != str(age):
            raise row.refuse(age_column, f"age {age} belongs here; the table needs every age from 0, once")
        ages.append(age_text(age, None if row is rows[-1] else age))
    if len(rows) <= 85:
        raise table.source.refuse("the table ends before age 85", "import the whole workbook")
    deaths_cells: list[Cells] = [
        (age, "", "", count_text(row.count("dx"))) for age, row in zip(ages, rows, strict=True)
    ]
    stock_cells: list[Cells] = [(age, count_text(row.count("px"))) for age, row in zip(ages, rows, strict=True)]
    result.add(table.source, "deaths", (area, year, sex), deaths_cells)
    result.add(table.source, "population", (area, f"{year}-07-01", sex, "estimate"), stock_cells)
    result.note("Left out the published life tables themselves; Dx and Px were taken, with the last age as open.")


def _year(table: Table) -> str:
    title = _DAY_OF_ISSUE.sub("", table.title_text)
    years = sorted(set(re.findall(r"(?<![0-9])(?:19|20)[0-9]{2}(?![0-9])", title)))
    if len(years) > 1:
        problem = f"the table pools the years {years[0]} to {years[-1]}, whose counts cannot be told apart"
        raise table.source.refuse(problem, "import tables of single years, and set pool_years")
    if not years:
        raise table.source.refuse("no year stands above the header", "write it in the first cell", 1)
    return str(years[0])


def _sex(table: Table) -> str:
    sexes = {SEXES[word] for word in map(squeeze, re.split(r"[\s/,-]+", table.title_text)) if word in SEXES}
    if len(sexes) != 1:
        raise table.source.refuse("the rows above the header do not name one sex", 'write "Muži" or "Ženy" there', 2)
    return sexes.pop()


def _area(table: Table, result: Import) -> str:
    cells = [part.strip() for row in table.title for cell in row for part in re.split(r"[/\n]|\s\s+", cell) if part]
    codes = [code for cell in cells if (code := find_area(cell, result))]
    if not codes and result.area is None:
        fix = f"give its code with --area or, {UNKNOWN_AREA_FIX}"
        raise table.source.refuse("the rows above the header name no known area", fix, 1)
    area = result.single_area(max(codes, key=len, default="an unnamed area"))
    return area if result.area is None else find_area(area, result) or area
