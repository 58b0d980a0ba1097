"""The people of Veltria, an invented country: who is born, dies and moves in each district and year."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np
from numpy.random import RandomState

from simulators.demography import AGES, SHARE_OF_GIRLS, Counts, Mortality, Rates, bell, draw_deaths, draw_sexes

YEARS = range(2015, 2025)
# Unpublished years, in which the first pyramid settles to the rates that drive it.
WARM_UP = range(2005, YEARS.start)
PANDEMIC = {2020: 1.13, 2021: 1.2, 2022: 1.05}
FERTILE_AGES = range(15, 50)


@dataclass(frozen=True)
class District:
    code: str
    name: str
    region: str
    people: int
    mortality: float  # relative to the country's
    fertility: float  # children per woman
    age_at_birth: float
    appeal: float  # to migrants, for its size


DISTRICTS = (
    District("N1", "Port Averin", "N", 900_000, 0.86, 1.45, 32.0, 1.35),
    District("N2", "Highmoor", "N", 350_000, 1.00, 1.85, 30.0, 0.90),
    District("S1", "Colliery Vale", "S", 480_000, 1.28, 1.65, 28.5, 0.70),
    District("S2", "Lakeside", "S", 260_000, 0.95, 1.75, 30.5, 1.10),
    District("S3", "Gull Island", "S", 1_500, 1.05, 1.90, 29.5, 0.85),
)
PULL = np.array([district.people * district.appeal for district in DISTRICTS])
PULL /= PULL.sum()
# Young adults move most, and take their children along.
MOBILITY = 0.001 + 0.02 * bell(27, 6) + 0.008 * np.exp(-AGES / 6)


@dataclass(frozen=True)
class Year:
    """Arrays are by district, sex and age. Migrants have their age on 31 December, and births the mother's."""

    year: int
    start: Counts
    births: Counts
    lower: Counts
    upper: Counts
    moves: Counts  # by origin and destination, each a district or, last, abroad
    end: Counts


def mortality(district: District, year: int) -> Mortality:
    level = district.mortality * 0.985 ** (year - 2019)
    return Mortality(0.003 * level, 0.0002 * level, 0.00007 * level, level * PANDEMIC.get(year, 1))


def fertility(district: District) -> Rates:
    shape = bell(district.age_at_birth, 5.3, AGES + 0.5) * np.isin(AGES, FERTILE_AGES)
    return district.fertility * shape / shape.sum()


def first_pyramid(random: RandomState, district: District) -> Counts:
    born = WARM_UP.start - 1 - AGES
    booms = 1 + 0.3 * bell(1950, 6, born) + 0.35 * bell(1976, 5, born) - 0.25 * bell(2000, 5, born)
    sexes = np.array([[SHARE_OF_GIRLS], [1 - SHARE_OF_GIRLS]])
    shape = sexes * booms * district.appeal ** bell(30, 10) * mortality(district, 1990).survivors()
    return random.poisson(district.people * shape / shape.sum())


def draw_moves(random: RandomState, survivors: Counts) -> Counts:
    abroad = len(DISTRICTS)
    moves = np.zeros((abroad + 1, abroad + 1, *survivors.shape[1:]), dtype=np.int64)
    for origin, stayers in enumerate(survivors.copy()):
        for destination, pull in enumerate([*PULL, 0.2]):
            if destination != origin:
                moves[origin, destination] = random.binomial(stayers, pull * MOBILITY)
                stayers -= moves[origin, destination]
        moves[abroad, origin] = random.poisson(0.4 * DISTRICTS[origin].appeal * MOBILITY * survivors[origin])
    return moves


def live_one_year(random: RandomState, year: int, start: Counts) -> Year:
    rates = np.array([fertility(district) for district in DISTRICTS])
    births = draw_sexes(random, random.poisson(start[:, 0] * rates))
    risks = np.stack([mortality(district, year).triangle_risks() for district in DISTRICTS], axis=1)
    lower, upper, survivors = draw_deaths(random, start, births.sum(axis=-1), list(risks))
    moves = draw_moves(random, survivors)
    end = survivors + (moves.sum(axis=0) - moves.sum(axis=1))[:-1]
    return Year(year, start, births, lower, upper, moves, end)


def simulate(random: RandomState) -> Iterator[Year]:
    stock = np.array([first_pyramid(random, district) for district in DISTRICTS])
    for year in [*WARM_UP, *YEARS]:
        lived = live_one_year(random, year, stock)
        stock = lived.end
        if year in YEARS:
            yield lived
