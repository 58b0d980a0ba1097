"""One warehouse of scenarios, each an area. Deaths are their expected values unless a scenario spoils them."""

import numpy as np
import pytest

from life_tables.simulated_mortality import AGES, FIVE_YEAR_GROUPS, Counts, national_rates, population
from support import write_csv

SETTINGS = """
max_age: 100
pool_years: {pooled: 3, pooled_village: 2}
life_table_methods:
  every_method: [czso, observed, hmd, czso_legacy, small_area]
  pooled: [observed, czso]
  abridged: [observed]
"""
RATES, PEOPLE = national_rates(), population(2e6)
DEATHS = RATES * PEOPLE


def spoilt(counts, ages, value):
    return np.where(np.isin(AGES, ages), value, counts)


def add_country(counts):
    """Two sexes in two years. Women die at 0.6 of the men's rates."""
    counts.add_area("country", "every_method")
    for area, level, share in [
        ("city", "town", 1),
        ("hamlet", "town", 1e-3),
        ("pooled village", "pooled_village", 1e-3),
    ]:
        counts.add_area(area, level, parent="country")
        for year in (2019, 2020):
            for sex, factor in (("female", 0.6), ("male", 1)):
                counts.add(area, DEATHS * factor * share, PEOPLE * share, year=year, sex=sex)


def add_villages(counts):
    counts.add_area("county", "county")
    counts.add("county", DEATHS, PEOPLE)
    villages = {
        "deathless": (0 * DEATHS, np.round(PEOPLE / 8000)),
        "deserted": (0 * DEATHS, 0 * PEOPLE),
        "nobody old": (spoilt(DEATHS, AGES[60:], 0) / 50, spoilt(PEOPLE, AGES[60:], 0) / 50),
        "mistyped": (DEATHS / 300, PEOPLE / 3000),
    }
    for area, (deaths, people) in villages.items():
        counts.add_area(area, "town", parent="county")
        counts.add(area, deaths, people)


def add_pools(counts):
    counts.add_area("pool", "pooled")
    for year, factor, starts in [(2016, 1, AGES), (2017, 2, FIVE_YEAR_GROUPS), (2018, 3, AGES[:81]), (2020, 1, AGES)]:
        counts.add("pool", DEATHS * factor, PEOPLE, year=year, starts=starts)


def add_oddities(counts):
    jagged = spoilt(spoilt(DEATHS, range(7, 16), 0), 14, 40)
    oddities = {
        "no stocks": (DEATHS, None, {}),
        "missing deaths": (spoilt(DEATHS, 30, np.nan), PEOPLE, {}),
        "no infants": (spoilt(DEATHS, 0, 0), spoilt(PEOPLE, 0, 0), {}),
        "from fifty": (DEATHS, PEOPLE, {"starts": AGES[50:]}),
        "open at sixty": (DEATHS, PEOPLE, {"starts": AGES[:61]}),
        "immortal": (0 * DEATHS, PEOPLE, {}),
        "long-lived": (DEATHS / 30, PEOPLE, {}),
        "stocks in thousands": (DEATHS, PEOPLE / 1000, {}),
        "infants mistyped": (spoilt(DEATHS, 0, 4 * PEOPLE[0]), PEOPLE, {}),
        "tiny": (np.random.default_rng(1).poisson(DEATHS / 1000), PEOPLE / 1000, {}),
        "unpeopled ages": (DEATHS, spoilt(spoilt(PEOPLE, range(60, 65), 1e-3), range(65, 81), 0), {}),
        "capped": (spoilt(DEATHS, 90, 3 * PEOPLE[90]), PEOPLE, {}),
        "jagged": (jagged, PEOPLE, {}),
        "historical": (spoilt(DEATHS, 0, 0.05 * PEOPLE[0]), PEOPLE, {}),
    }
    for area, (deaths, people, options) in oddities.items():
        counts.add_area(area, "every_method")
        counts.add(area, deaths, people, **options)
    counts.add_area("abridged", "abridged")
    counts.add("abridged", DEATHS * 1.2, PEOPLE, starts=np.array([0, 5, 15, 30, 50, 65, 72, 85]))


def write_scenarios(folder):
    counts = Counts()
    for add in (add_country, add_villages, add_pools, add_oddities):
        add(counts)
    counts.write(folder, SETTINGS)
    areas = [area for area, (level, _) in counts.areas.items() if level == "every_method"]
    write_csv(folder / "births.csv", "area,year,sex,count", [(area, 2020, "male", PEOPLE[0]) for area in areas])
    # The country's file holds all boys who died in 2020, but only half of those of 2019, and no girls.
    infants = [
        ("country", year, "male", days, DEATHS[0] * 1.002 * share * part)
        for year, part in ((2019, 0.5), (2020, 1))
        for days, share in (("0", 0.5), ("1-27", 0.25), ("28-364", 0.25))
    ]
    write_csv(folder / "infant_deaths.csv", "area,year,sex,age_days,count", infants)


@pytest.fixture(scope="session")
def scenarios(shared_build):
    return shared_build("life_table_scenarios", write_scenarios)
