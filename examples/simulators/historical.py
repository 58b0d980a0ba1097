"""Writes examples/historical: what the yearbooks of Karvenia would have kept of 120 years."""

import datetime
from collections.abc import Iterator, Sequence
from pathlib import Path

import numpy as np
from numpy.random import RandomState

from simulators.demography import (
    AGES,
    EXAMPLES,
    MONTH_SHARES,
    SEXES,
    Counts,
    Row,
    in_groups,
    in_squares,
    in_triangles,
    one_year_older,
    write_table,
)
from simulators.karvenia import CALL_UP_AGE, CALLED_UP_COHORTS, EXCESS_MORTALITY, FRONT_RISK, Year, simulate

SEED = 1880
AREA = "KV"
OPEN_AGE = 105

ABRIDGED_AGES = [0, 1, *range(5, 90, 5)]
YEARS_OF_AGE_GROUPS = [*range(1880, 1895), 1923]
FIRST_YEAR_OF_TRIANGLES = 1919
YEARS_BY_COHORT = (1926, 1927)
FIRST_YEAR_OF_MONTHS = 1919

# The date of each census, and the first ages of its groups.
CENSUSES = {
    "1880-12-31": range(0, 85, 5),
    "1890-12-31": range(91),
    "1900-12-31": range(96),
    "1910-12-31": range(101),
    "1921-02-15": range(101),
    "1930-12-01": range(101),
    "1950-03-01": range(101),
    "1961-03-01": range(101),
    "1970-12-01": range(101),
}
HEAPED_CENSUS = "1890-12-31"
MID_YEAR_ESTIMATES = [*range(1932, 1939), *range(1946, 1950)]
BOTCHED_ESTIMATE = 1935
YEAR_END_ESTIMATES = range(1980, 1998)

OCCUPATION = range(1939, 1946)
SHARE_LEFT = 0.7
BREAKS = [
    (AREA, OCCUPATION.start, "territory", "The borderlands are occupied, and the registers cover only the interior."),
    (AREA, OCCUPATION.stop, "territory", "The borderlands return."),
]
# Year, share of the previous decade's rate, weight.
RESIDUAL_TIMING = [
    *((year, 1, 0) for year in (1911, 1912, 1913)),
    (1914, 0.5, 0),
    *((year, 0, 0) for year in (1915, 1916, 1917)),
    (1918, 0, 1),
    (1919, 0, 6),
    (1920, 0, 6),
]


def heaped(by_age: Counts) -> Counts:
    """Some adults give the nearest age that ends in 0 or 5."""
    rounded = (0.12 * by_age * (AGES > 22)).astype(np.int64)
    return by_age - rounded + np.bincount((AGES + 2) // 5 * 5, rounded, len(AGES)).astype(np.int64)


def stock_rows(date: str, kind: str, stock: Counts, starts: Sequence[int]) -> Iterator[Row]:
    for sex, by_age in zip(SEXES, stock, strict=True):
        counted = heaped(by_age) if date == HEAPED_CENSUS else by_age
        yield from ((AREA, date, kind, sex, *cell) for cell in in_groups(counted, starts))


def population(_: RandomState, year: Year) -> Iterator[Row]:
    for date, starts in CENSUSES.items():
        day = datetime.date.fromisoformat(date)
        if day.year == year.year:
            yield from stock_rows(date, "census", year.stock_at(day.timetuple().tm_yday / 365), starts)
    if year.year in MID_YEAR_ESTIMATES:
        stock = year.stock_at(0.5)
        if year.year == BOTCHED_ESTIMATE:
            # The clerk aged everybody twice.
            stock = one_year_older(stock, stock[:, 0])
        yield from stock_rows(f"{year.year}-07-01", "estimate", stock, range(101))
    if year.year in YEAR_END_ESTIMATES:
        yield from stock_rows(f"{year.year}-12-31", "estimate", year.end, range(OPEN_AGE + 1))


def registered(random: RandomState, year: Year, events: Counts) -> Counts:
    return random.binomial(events, SHARE_LEFT) if year.year in OCCUPATION else events


def death_cells(random: RandomState, year: int, lower: Counts, upper: Counts) -> Iterator[Row]:
    if year in YEARS_OF_AGE_GROUPS:
        return in_squares(random, lower + upper, ABRIDGED_AGES, unknown_share=0.004)
    if year < FIRST_YEAR_OF_TRIANGLES:
        return in_squares(random, lower + upper, range(101), unknown_share=0.002)
    if year in YEARS_BY_COHORT:
        by_cohort = lower + one_year_older(upper, 0)
        return (("", year - age, by_cohort[age]) for age in AGES[: by_cohort.nonzero()[0].max() + 1])
    return in_triangles(year, lower, upper, OPEN_AGE)


def deaths(random: RandomState, year: Year) -> Iterator[Row]:
    triangles = registered(random, year, np.stack([year.lower, year.upper], axis=1))
    for sex, (lower, upper) in zip(SEXES, triangles, strict=True):
        yield from ((AREA, year.year, sex, *cell) for cell in death_cells(random, year.year, lower, upper))


def births(random: RandomState, year: Year) -> Iterator[Row]:
    for sex, count in zip(SEXES, registered(random, year, year.births), strict=True):
        if year.year < FIRST_YEAR_OF_MONTHS:
            yield AREA, year.year, sex, "", count
        else:
            by_month = enumerate(random.multinomial(count, MONTH_SHARES), start=1)
            yield from ((AREA, year.year, sex, *cell) for cell in by_month)


def unrecorded_deaths(years: list[Year]) -> Iterator[Row]:
    """The army's totals by year and by cohort, and zeros for the cohorts that it had not yet called up."""
    fallen = {year.year: year.fallen[1] for year in years if year.year in FRONT_RISK}
    for year, by_age in fallen.items():
        yield AREA, year, "male", "total", by_age.sum()
    for cohort in CALLED_UP_COHORTS:
        yield AREA, "total", "male", cohort, sum(by_age[year - cohort] for year, by_age in fallen.items())
        yield from ((AREA, year, "male", cohort, 0) for year in fallen if year - cohort < CALL_UP_AGE)


HEADERS = {
    population: "area,date,kind,sex,age,count",
    deaths: "area,year,sex,age,birth_year,count",
    births: "area,year,sex,month,count",
}


def true_years() -> list[Year]:
    return list(simulate(RandomState(SEED)))


def write(folder: Path) -> None:
    random, years = RandomState(SEED + 1), true_years()
    gaps = [(AREA, year, sex, EXCESS_MORTALITY.get(year, 1)) for year in OCCUPATION for sex in SEXES]
    write_table(folder, "areas", "area,name,level", [(AREA, "Karvenia", "country")])
    write_table(folder, "breaks", "area,year,series,note", BREAKS)
    write_table(folder, "mortality_gaps", "area,year,sex,factor", gaps)
    write_table(folder, "residual_timing", "area,year,previous_rate,weight", ((AREA, *row) for row in RESIDUAL_TIMING))
    write_table(folder, "unrecorded_deaths", "area,year,sex,birth_year,count", unrecorded_deaths(years))
    for tabulate, header in HEADERS.items():
        write_table(folder, tabulate.__name__, header, (row for year in years for row in tabulate(random, year)))


if __name__ == "__main__":
    write(EXAMPLES / "historical")
