"""The HMD's raw inputs (InputDB): stocks, births and territorial factors. Deaths are in deaths.py."""

import datetime
from collections import defaultdict
from collections.abc import Sequence

from lexis.importers.hmd import deaths
from lexis.importers.hmd.rows import COUNTRY_CODE, Ages, ages_of, sex_of, without_repeats
from lexis.importers.result import Cells, Import, age_text, count_text
from lexis.importers.sources import Row, Source
from lexis.inputs.columns import parse_factor
from lexis.limits import OLDEST_AGE

# A file is of the first subject whose telling columns it has; it then needs the others too.
SUBJECTS = {
    "deaths": ({"deaths"}, ["Year", "Sex", "Age", "AgeInterval", "Lexis"]),
    "population": ({"population"}, ["Year", "Month", "Day", "Sex", "Age", "AgeInterval"]),
    "monthly_births": ({"births", "month"}, ["Year"]),
    "births": ({"births"}, ["Year", "Sex"]),
    "territory": ({"value", "area1"}, ["Year", "Sex", "Age", "Type"]),
}


def find_tables(sources: Sequence[Source]) -> dict[str, dict[str, list[Row]]]:
    """Each country's rows that the HMD uses (LDB = 1), by subject."""
    found: dict[str, dict[str, list[Row]]] = defaultdict(lambda: defaultdict(list))
    seen: list[list[list[str]]] = []
    for source in sources:
        for table in source.tables(lambda header: "popname" in header):
            subject = next((name for name, (telling, _) in SUBJECTS.items() if telling <= table.columns.keys()), None)
            if subject is None or (content := [row.cells for row in table.rows]) in seen:
                continue
            seen.append(content)
            table.require("LDB", *SUBJECTS[subject][1])
            for row in table.full_rows():
                if row.text("ldb") != "." and row.whole("ldb", 0, 1):
                    found[row.code("popname", COUNTRY_CODE)][subject].append(row)
    return found


def convert_country(code: str, rows: dict[str, list[Row]], result: Import) -> None:
    area = result.single_area(code)
    result.describe_area(area, "", "country")
    deaths.convert(area, rows["deaths"], result)
    _convert_stocks(area, rows, result)
    _convert_births(area, rows["births"], result)
    _convert_monthly_births(area, rows["monthly_births"], result)
    _convert_factors(area, rows["territory"], result)
    result.note("Left out rows kept for reference (LDB = 0) and control totals (TOT).")


def _convert_stocks(area: str, rows: dict[str, list[Row]], result: Import) -> None:
    for (date, sex), stock in _dated_stocks(rows, result).items():
        kinds = [_kind(row, date) for row in stock]
        if "census" in kinds and not _ages_repeat_across(stock, kinds):
            # Estimates that only complete a census belong to it, or the census would displace them.
            kinds = ["census"] * len(stock)
        for kind in sorted(set(kinds)):
            own = [row for row, its_kind in zip(stock, kinds, strict=True) if its_kind == kind]
            result.add(own[0].table.source, "population", (area, date.isoformat(), sex, kind), _stock_cells(own))


def _kind(row: Row, date: datetime.date) -> str:
    # Another type may count by year of birth, which gives the completed age only at the turn of the year.
    if row.text("type").upper() not in ("C", "O", "E", "R", ".", "") and not _turn_at(date):
        raise row.refuse(
            "type", "only C, O, E and R are known; write one of them if Age is the completed age on the day"
        )
    return "census" if row.text("type").upper() == "C" else "estimate"


def _dated_stocks(rows: dict[str, list[Row]], result: Import) -> dict[tuple[datetime.date, str], list[Row]]:
    """By date and sex. At a change of territory, the old one's stock ends a year and the new one's opens the next."""
    changes = {row.year(): (row.text("area1"), row.text("area2")) for row in rows["territory"]}
    territories_of_deaths = {(row.year(), row.text("area")) for row in rows["deaths"]}
    by_date: dict[tuple[datetime.date, str], list[Row]] = defaultdict(list)
    for row in rows["population"]:
        if row.text("age").upper() != "TOT":
            by_date[_date(row), sex_of(row)].append(row)

    stocks: dict[tuple[datetime.date, str], list[Row]] = defaultdict(list)
    for (date, sex), stock in by_date.items():
        is_on_two_territories = _ages_repeat_across(stock, [row.text("area") for row in stock])
        turn = _turn_at(date)
        old, new = changes.get(turn, (None, None))
        for row in stock:
            territory = row.text("area")
            if old != new and territory == new:
                stocks[datetime.date(turn, 1, 1), sex].append(row)
            elif is_on_two_territories and territory == old:
                stocks[datetime.date(turn - 1, 12, 31), sex].append(row)
            elif not is_on_two_territories or (date.year, territory) in territories_of_deaths:
                stocks[date, sex].append(row)
            elif turn and (2 * turn - 1 - date.year, territory) in territories_of_deaths:
                stocks[date + datetime.timedelta(days=1 if date.month == 12 else -1), sex].append(row)
            elif any((date.year, other.text("area")) in territories_of_deaths for other in stock):
                result.note(
                    f"Left out the stock of {date} on territory {territory}, which that year's deaths are not on."
                )
            else:
                raise row.refuse("area", f"the stock of {date} is given on two territories; set LDB to 0 for one")
    return stocks


def _date(row: Row) -> datetime.date:
    try:
        return datetime.date(row.year(), row.whole("month", 1, 12), row.whole("day", 1, 31))
    except ValueError:
        raise row.refuse("day", "write a day that the month has") from None


def _turn_at(date: datetime.date) -> int:
    """The year that starts on 1 January or follows 31 December, and 0 on any other day."""
    return {(1, 1): date.year, (12, 31): date.year + 1}.get((date.month, date.day), 0)


def _ages_repeat_across(stock: list[Row], labels: list[str]) -> bool:
    """Whether rows with different labels start at the same age."""
    ages = [row.text("age") for row in stock]
    return len(set(zip(ages, labels, strict=True))) > len(set(ages))


def _stock_cells(stock: list[Row]) -> list[Cells]:
    counts: dict[Ages | None, float | None] = {}
    for row in stock:
        count = row.count("population")
        if counts.setdefault(ages_of(row), count) != count:
            raise row.refuse("population", "another row gives this date, sex and age; set LDB to 0 for one of the two")
    groups = sorted((ages for ages in counts if ages), key=lambda ages: ages.first)
    cells: list[Cells] = [
        (age_text(*ages), count_text(counts[ages])) for ages in groups if not ages.is_tiled_by(groups)
    ]
    return cells + ([("unknown", count_text(counts[None]))] if None in counts else [])


def _total_births(rows: list[Row]) -> str:
    """The sum over years of registration."""
    counts = [row.count("births") for row in without_repeats(rows, "yearreg", "area", "births")]
    return "" if None in counts else count_text(sum(count or 0 for count in counts))


def _convert_births(area: str, rows: list[Row], result: Import) -> None:
    blocks: dict[Cells, list[Row]] = defaultdict(list)
    for row in rows:
        blocks[area, str(row.year()), sex_of(row)].append(row)
    for key, parts in blocks.items():
        is_control_total = key[2] == "total" and (*key[:2], "female") in blocks and (*key[:2], "male") in blocks
        if not is_control_total:
            result.add(parts[0].table.source, "births", key, [("", _total_births(parts))])


def _convert_monthly_births(area: str, rows: list[Row], result: Import) -> None:
    years: dict[int, list[Row]] = defaultdict(list)
    for row in rows:
        if row.text("month").upper() not in ("TOT", "UNK"):
            years[row.year()].append(row)
    for year, parts in years.items():
        live = [row for row in parts if row.text("vital") == "1"]
        months: dict[int, list[Row]] = defaultdict(list)
        for row in live or parts:
            months[row.whole("month", 1, 12)].append(row)
        cells: list[Cells] = [(str(month), _total_births(months[month])) for month in sorted(months)]
        if sum(bool(count) for _, count in cells) == 12:
            result.add_monthly_births(parts[0].table.source, area, str(year), cells)
        else:
            result.note(f"Left out the births by month of {year}, which lack a month.")


def _convert_factors(area: str, rows: list[Row], result: Import) -> None:
    blocks: dict[Cells, dict[str, str]] = defaultdict(dict)
    for row in rows:
        kind = {"vx": "population", "rb": "births"}.get(row.text("type").lower())
        if kind is None:
            result.note(f"Left out territorial factors of the type {row.text('type')}; only Vx and Rb are used.")
            continue
        factor = row.parse("value", parse_factor)
        age = "" if kind == "births" else str(row.whole("age", 0, OLDEST_AGE))
        if blocks[area, str(row.year()), sex_of(row), kind].setdefault(age, count_text(factor)) != count_text(factor):
            raise row.refuse("value", "another row gives this year, sex and age; set LDB to 0 for one of the two")
    for key, factors in blocks.items():
        result.add(rows[0].table.source, "territory_factors", key, list(factors.items()))
