"""The HMD's published counts: deaths, 1 January stocks and births."""

import re
from collections import defaultdict
from collections.abc import Sequence

from lexis.importers.result import Cells, Import, age_of, count_text, put_once
from lexis.importers.sources import Row, Source, Table
from lexis.inputs.values.dates import parse_year
from lexis.inputs.values.text import squeeze
from lexis.limits import OLDEST_AGE

# These files name their country only in the title, and InputDB and the fertility database only by its code.
CODES = {
    squeeze(name): code
    for code, names in {
        "AUS": "Australia", "AUT": "Austria", "BEL": "Belgium", "BGR": "Bulgaria", "BLR": "Belarus", "CAN": "Canada",
        "CHE": "Switzerland", "CHL": "Chile", "CZE": "Czechia|Czech Republic", "DEUTE": "East Germany",
        "DEUTNP": "Germany", "DEUTW": "West Germany", "DNK": "Denmark", "ESP": "Spain", "EST": "Estonia",
        "FIN": "Finland", "FRACNP": "France Civilian Population", "FRATNP": "France",
        "GBRCENW": "England and Wales Civilian Population|England and Wales Civilian National Population",
        "GBRTENW": "England and Wales", "GBR_NIR": "Northern Ireland", "GBR_NP": "United Kingdom|U.K.",
        "GBR_SCO": "Scotland", "GRC": "Greece", "HKG": "Hong Kong", "HRV": "Croatia", "HUN": "Hungary",
        "IRL": "Ireland", "ISL": "Iceland", "ISR": "Israel", "ITA": "Italy", "JPN": "Japan",
        "KOR": "Republic of Korea", "LTU": "Lithuania", "LUX": "Luxembourg", "LVA": "Latvia", "NLD": "Netherlands",
        "NOR": "Norway", "NZL_MA": "New Zealand Maori", "NZL_NM": "New Zealand Non-Maori", "NZL_NP": "New Zealand",
        "POL": "Poland", "PRT": "Portugal", "RUS": "Russia", "SVK": "Slovakia", "SVN": "Slovenia", "SWE": "Sweden",
        "TWN": "Taiwan", "UKR": "Ukraine", "USA": "The United States of America|United States|U.S.A.",
    }.items()
    for name in names.split("|")
}  # fmt: skip

SUBJECTS = {"deaths": "deaths", "population size": "population", "births": "births"}
SEXES = ("female", "male", "total")


def country_code(name: str) -> str:
    return CODES.get(squeeze(name).removesuffix("totalpopulation"), name)


def find_tables(sources: Sequence[Source]) -> dict[str, dict[str, list[Table]]]:
    """Each country's tables of counts, by subject."""
    found: dict[str, dict[str, list[Table]]] = defaultdict(lambda: defaultdict(list))
    for source in sources:
        for table in source.tables(lambda header: "year" in header and bool({"female", "mx"} & set(header))):
            title = re.match(r"(.+?)[,\s]+(deaths|population size|births)\b(?! \(cohort)", table.title_text, re.I)
            if title and "female" in table.columns and not _spans_years(table):
                # The title of an export has the area's own code.
                code = title[1] if "Written by lexis" in table.title_text else country_code(title[1])
                found[code][_subject(table, title[2])].append(table)
            elif source.is_named and not table.title_text:
                raise source.refuse("the title that says what it counts is gone", "import the file as published")
    return found


def convert_country(code: str, tables: dict[str, list[Table]], result: Import) -> None:
    area = result.single_area(code)
    result.describe_area(area, "", "country")
    for subject, candidates in sorted(tables.items()):
        # The titles of the two population files are swapped, so detail is told by the rows.
        finest = max(map(_detail, candidates))
        for table in candidates:
            if subject == "monthly_births":
                _convert_months(area, table, result)
            elif _detail(table) == finest:
                _convert_table(area, subject, table, result)


def _subject(table: Table, words: str) -> str:
    """`lexis export` adds two files to those of the HMD: stocks on 1 July, and births by month."""
    if "Population size (1 July)" in table.title_text:
        return "mid_year"
    return "monthly_births" if "month" in table.columns else SUBJECTS[words.lower()]


def _convert_months(area: str, table: Table, result: Import) -> None:
    table.require("Total")
    years: dict[int, dict[int, str]] = defaultdict(dict)
    for row in table.full_rows():
        put_once(years[row.year()], row.whole("month", 1, 12), count_text(row.count("total")), row, "total")
    for year, counts in years.items():
        result.add_monthly_births(table.source, area, str(year), [(str(month), n) for month, n in counts.items()])


def _spans_years(table: Table) -> bool:
    return any(re.fullmatch(r"\d{4}-\d{4}", row.text("year")) for row in table.rows)


def _detail(table: Table) -> tuple[bool, int, bool]:
    return "cohort" in table.columns, len({row.text("age") for row in table.rows}), "unrounded" in table.title_text


def _convert_table(area: str, subject: str, table: Table, result: Import) -> None:
    tabulation, day = ("population", "07-01") if subject == "mid_year" else (subject, "01-01")
    table.require("Male", *(["Age"] if tabulation != "births" else []))
    blocks: dict[Cells, dict[Cells, str]] = defaultdict(dict)
    for row in table.full_rows():
        year = row.parse("year", lambda text: parse_year(text.rstrip("+-")))
        age = "" if tabulation == "births" else age_of(row)
        triangle = _triangle(row, year)
        for sex in SEXES:
            key: Cells = (area, str(year), sex)
            if tabulation == "deaths":
                cell: Cells = (age, triangle, "")
            elif tabulation == "population":
                # In a year of territorial change, 1914- closes 1913 on the old territory and 1914+ opens the new.
                date = f"{year - 1}-12-31" if row.text("year").endswith("-") else f"{year}-{day}"
                key, cell = (area, date, sex, "estimate"), (age,)
            else:
                cell = ("",)
            put_once(blocks[key], cell, count_text(row.count(sex)), row, sex)
    for key, counts in blocks.items():
        # Total is rounded apart from the sexes, so it serves only where one of them is missing.
        if key[2] != "total" or not all(any(blocks[*key[:2], sex, *key[3:]].values()) for sex in SEXES[:2]):
            result.add(table.source, tabulation, key, [(*cell, count) for cell, count in counts.items()])


def _triangle(row: Row, year: int) -> str:
    if row.text("cohort") in ("", ".") or row.text("age").endswith("+"):
        return ""
    lower_cohort = year - row.whole("age", 0, OLDEST_AGE)
    return "lower" if row.whole("cohort", lower_cohort - 1, lower_cohort) == lower_cohort else "upper"
