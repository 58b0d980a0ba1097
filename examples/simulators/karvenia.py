"""The people of Karvenia, an invented country, from high mortality through two wars to the present."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np
from numpy.random import RandomState

from simulators.demography import (
    AGES,
    SHARE_OF_GIRLS,
    Counts,
    Mortality,
    Rates,
    bell,
    draw_deaths,
    draw_sexes,
    one_year_older,
)

YEARS = range(1880, 2000)
# Unpublished years, in which the first pyramid settles to the rates that drive it.
WARM_UP = range(1860, YEARS.start)
PEOPLE = 3_000_000
# A soldier's risk of dying at the front at the worst age, and the year's births relative to peacetime.
FRONT_RISK = {1914: 0.030, 1915: 0.032, 1916: 0.020, 1917: 0.024, 1918: 0.018}
WARTIME_BIRTHS = {1915: 0.75, 1916: 0.55, 1917: 0.5, 1918: 0.5, 1919: 0.85}
CALL_UP_AGE = 18
CALLED_UP_COHORTS = range(1866, 1901)
# Civilian mortality relative to peacetime.
EXCESS_MORTALITY = {1918: 1.35, 1941: 1.05, 1942: 1.1, 1943: 1.1, 1944: 1.3, 1945: 1.6}
# Net emigration relative to the years before the first war.
EMIGRATION = {1914: 0.5, 1915: 0, 1916: 0, 1917: 0, 1918: 0.5, 1919: 3, 1920: 3}


@dataclass(frozen=True)
class Year:
    """Arrays are by sex and age. `fallen` has the age on 31 December, and its deaths are not in the triangles."""

    year: int
    start: Counts
    births: Counts
    lower: Counts
    upper: Counts
    fallen: Counts
    end: Counts

    def stock_at(self, share_of_year: float) -> Counts:
        return np.rint((1 - share_of_year) * self.start + share_of_year * self.end).astype(np.int64)


def trend(year: int, by_year: dict[int, float]) -> float:
    """Changes at a constant rate from one given year to the next."""
    return float(np.exp(np.interp(year, list(by_year), np.log(list(by_year.values())))))


def mortality(year: int) -> Mortality:
    excess = EXCESS_MORTALITY.get(year, 1)
    return Mortality(
        infant=excess * trend(year, {1895: 0.24, 1930: 0.12, 1960: 0.025, 2000: 0.005}),
        child=excess * trend(year, {1890: 0.08, 1930: 0.018, 1960: 0.002, 2000: 0.0004}),
        background=excess * trend(year, {1890: 0.007, 1930: 0.003, 1960: 0.0005, 2000: 0.0001}),
        old_age=excess * trend(year, {1890: 3.0, 1950: 2.1, 1985: 1.8, 2000: 1.4}),
    )


def fertility(year: int) -> Rates:
    children = trend(year, {1895: 5.0, 1912: 3.9, 1936: 2.1, 1948: 2.9, 1985: 2.0, 2000: 1.5})
    shape = bell(28.5, 6) * (AGES >= 15) * (AGES < 50)
    return WARTIME_BIRTHS.get(year, 1) * children * shape / shape.sum()


def draw_fallen(random: RandomState, year: int, survivors: Counts) -> Counts:
    is_soldier = np.array([[False], [True]]) & (AGES >= CALL_UP_AGE) & np.isin(year - AGES, CALLED_UP_COHORTS)
    return random.binomial(survivors, FRONT_RISK.get(year, 0) * bell(21, 11) * is_soldier)


def draw_emigrants(random: RandomState, year: int, survivors: Counts) -> Counts:
    pace = EMIGRATION.get(year, 1 if year < min(EMIGRATION) else 0.15)
    return random.binomial(survivors, pace * (0.005 * bell(24, 7) + 0.001 * bell(0, 30)))


def simulate(random: RandomState) -> Iterator[Year]:
    sexes = np.array([[SHARE_OF_GIRLS], [1 - SHARE_OF_GIRLS]])
    shape = sexes * np.exp(-0.007 * AGES) * mortality(WARM_UP.start).survivors()
    start = random.poisson(PEOPLE * shape / shape.sum())
    for year in [*WARM_UP, *YEARS]:
        births = draw_sexes(random, random.poisson(one_year_older(start[0], 0) * fertility(year))).sum(axis=-1)
        lower, upper, survivors = draw_deaths(random, start, births, mortality(year).triangle_risks())
        fallen = draw_fallen(random, year, survivors)
        end = survivors - fallen - draw_emigrants(random, year, survivors - fallen)
        if year in YEARS:
            yield Year(year, start, births, lower, upper, fallen, end)
        start = end
