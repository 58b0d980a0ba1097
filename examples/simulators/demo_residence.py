"""Writes examples/demo/residence: what Veltria's census of 2021 and its other registers add to the demo's tables."""

from collections.abc import Iterator, Sequence
from pathlib import Path

import numpy as np
from numpy.random import RandomState

from simulators.demography import AGES, SEXES, Counts, Row, bell, in_groups, one_year_older, write_table
from simulators.veltria import DISTRICTS, Year

SEED = 2021
CENSUS_YEAR = 2021
CODES = [district.code for district in DISTRICTS]
CAPITAL = 0
CENSUS_AGES = range(101)
FOREIGN_SHARE = np.array([0.11, 0.02, 0.03, 0.04, 0.01])[:, None, None] * (0.2 + bell(35, 12)) * (AGES < 70)
# Of those registered outside the capital, these live in it; of everyone registered, these live abroad.
STUDENT_SHARE = 0.002 + 0.12 * bell(23, 4)
ABROAD_SHARE = 0.025 * bell(31, 8)
# True moves for each registered one.
MOVE_RATIO = 1.3 + 1.2 * bell(23, 5)


def cells(counts: Counts) -> Iterator[tuple[str, str, int, int]]:
    """District, sex, age and count of the cells that hold anybody."""
    for district, sex, age in np.argwhere(counts):
        yield CODES[district], SEXES[sex], int(age), int(counts[district, sex, age])


def citizens(random: RandomState, people: Counts) -> Counts:
    return random.binomial(people, 1 - FOREIGN_SHARE)


def usual_citizens(random: RandomState, registered: Counts) -> Counts:
    at_home = random.binomial(citizens(random, registered), 1 - ABROAD_SHARE)
    students = random.binomial(at_home, STUDENT_SHARE)
    at_home -= students
    at_home[CAPITAL] += students.sum(axis=0)
    return at_home


def census(usual: Counts) -> Iterator[Row]:
    for district, sex in np.ndindex(usual.shape[:2]):
        ages = in_groups(usual[district, sex], CENSUS_AGES)
        yield from ((CODES[district], f"{CENSUS_YEAR}-01-01", SEXES[sex], *cell) for cell in ages)


def census_moves(random: RandomState, usual: Counts, year_before: Year) -> Iterator[Row]:
    """A tenth of the people do not say where they lived."""
    movers = random.poisson(year_before.moves[:-1, :-1] * MOVE_RATIO)
    movers[np.diag_indices(len(CODES))] = np.maximum(usual - movers.sum(axis=0), 0)
    movers[..., 0] = 0
    silent = random.binomial(movers, 0.1)
    for origin, counts in zip([*CODES, "unknown"], [*(movers - silent), silent.sum(axis=0)], strict=True):
        yield from ((origin, *cell) for cell in cells(counts))


def death_links(random: RandomState, year: Year) -> Iterator[Row]:
    linked = random.binomial((year.lower + year.upper).sum(axis=(1, 2)), 0.9)
    for district, code in enumerate(CODES):
        shares = 0.02 * linked / linked.sum() + 0.98 * (np.arange(len(CODES)) == district)
        counts = zip(CODES, random.multinomial(linked[district], shares), strict=True)
        yield from ((code, usual_area, count) for usual_area, count in counts if count)


def children_ever_born(random: RandomState, usual: Counts, registered: Counts) -> Iterator[Row]:
    for district, code in enumerate(CODES):
        shares = random.dirichlet([120, 220, 450, 160, 50])
        for residence, women in (("usual", usual), ("registered", registered)):
            for age in range(50, 55):
                counts = np.rint(women[district, 0, age] * shares).astype(int)
                yield from ((code, residence, CENSUS_YEAR - 1 - age, *cell) for cell in enumerate(counts))


def births(random: RandomState, year: Year) -> Iterator[Row]:
    born = citizens(random, year.births).sum(axis=-1)
    for district, sex in np.ndindex(born.shape):
        count = born[district, sex]
        yield CODES[district], year.year, SEXES[sex], count, random.binomial(count, 0.01)


def deaths(random: RandomState, year: Year) -> Iterator[Row]:
    by_cohort = citizens(random, year.lower + one_year_older(year.upper, 0))
    return ((area, year.year, sex, year.year - age, count) for area, sex, age, count in cells(by_cohort))


def registered_moves(random: RandomState, year: Year) -> Iterator[Row]:
    for origin, moves in zip(CODES, year.moves[:-1, :-1], strict=True):
        for destination, sex, age, count in cells(random.binomial(moves, 0.9)):
            yield year.year, origin, destination, sex, year.year - age, count


def insurance(random: RandomState, year: Year) -> Iterator[Row]:
    for direction, rate in (("out", 0.2), ("in", 0.12)):
        counts = random.poisson(rate * ABROAD_SHARE * year.start)
        yield from ((area, year.year, direction, sex, year.year - age, n) for area, sex, age, n in cells(counts))


def foreigners(random: RandomState, year: Year) -> Iterator[Row]:
    for group, share in (("eu", 0.4), ("third_country", 0.55)):
        counts = random.binomial(year.end, share * FOREIGN_SHARE)
        yield from ((area, year.year, sex, age, group, count) for area, sex, age, count in cells(counts))


def foreigner_events(random: RandomState, year: Year) -> Iterator[Row]:
    for event, everyone in (("birth", year.births), ("death", year.lower + year.upper)):
        counts = random.binomial(everyone, FOREIGN_SHARE).sum(axis=-1)
        for district, sex in np.ndindex(counts.shape):
            yield CODES[district], year.year, SEXES[sex], event, counts[district, sex]


def eu_workers(_: RandomState, year: Year) -> Iterator[Row]:
    residents = (0.4 * FOREIGN_SHARE * year.end)[..., 18:65].sum()
    for citizenship, share in (("neighbouring", 0.7), ("other", 0.3)):
        employees, self_employed, *base = (round(residents * share * part) for part in (1.1, 0.15, 1, 0.05))
        yield year.year, citizenship, employees, self_employed, *(base if year.year == CENSUS_YEAR else ("", ""))


YEARLY_HEADERS = {
    births: "area,year,sex,count,registered_abroad",
    deaths: "area,year,sex,birth_year,count",
    registered_moves: "year,origin,destination,sex,birth_year,count",
    insurance: "area,year,direction,sex,birth_year,count",
    foreigners: "area,year,sex,age,origin_group,count",
    foreigner_events: "area,year,sex,event,count",
    eu_workers: "year,citizenship,employees,self_employed,census_residents,commuters",
}


def write(folder: Path, years: Sequence[Year]) -> None:
    random = RandomState(SEED)
    year_before, *since = (year for year in years if year.year >= CENSUS_YEAR - 1)
    usual = usual_citizens(random, year_before.end)
    write_table(folder, "census", "area,date,sex,age,count", census(usual))
    write_table(folder, "census_moves", "origin,destination,sex,age,count", census_moves(random, usual, year_before))
    write_table(folder, "death_links", "registered_area,usual_area,count", death_links(random, since[0]))
    women = children_ever_born(random, usual, year_before.end)
    write_table(folder, "children_ever_born", "area,residence,birth_year,children,count", women)
    for tabulate, header in YEARLY_HEADERS.items():
        covered = [year_before, *since] if tabulate is registered_moves else since
        write_table(folder, tabulate.__name__, header, (row for year in covered for row in tabulate(random, year)))
