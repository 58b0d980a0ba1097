"""What a demographer would want to be told about stocks, and silence on sound data."""

import math

import numpy as np
import pytest

from support import write_csv

CHECKS = ["stock_contradicted", "large_residual", "age_heaping", "stock_floored"]
YEARS = range(2000, 2007)
AGES = range(106)
# Girls aged 0-5 at mid-year, from table 1 of Mazouch's thesis.
THESIS = {
    1920: [114_295, 76_316, 46_527, 47_005, 52_835, 73_479],
    1921: [109_372, 90_104, 60_747, 46_607, 49_827, 63_149],
    1922: [108_379, 104_111, 89_074, 60_638, 46_527, 49_783],
}


def survivors(age):
    return 10_000 * math.exp(-0.0005 * (math.exp(0.09 * age) - 1))


def heaped(age):
    return (1.4 if age % 5 == 0 else 0.9) if 23 <= age <= 82 else 1


# Each area is one stationary population. Its stocks are multiplied by these, by year and age.
DISTORTIONS = {
    "sound": lambda year, age: 1,
    "inflated": lambda year, age: 1.2 if year == 2003 else 1,
    "inflated_second": lambda year, age: 1.3 if year == 2001 else 1,
    "inflated_last": lambda year, age: 1.2 if year == 2006 else 1,
    "typo": lambda year, age: 10 if (year, age) == (2003, 40) else 1,
    "rebased": lambda year, age: 0.9 if year >= 2003 else 1,
    "annexed": lambda year, age: 1.5 if year >= 2006 else 1,
    "barracks": lambda year, age: 1.5 if age == 19 else 1,
    "heaped": lambda year, age: heaped(age),
}
CENSUSES = {
    "censuses": lambda year, age: 1,
    "lost_cohort": lambda year, age: 0.8 if (year, age) == (2006, 25) else 1,
    "heaped_deaths": lambda year, age: 1,
    "floored": lambda year, age: 1,
}
THREE_CENSUSES = {"inflated_census": lambda year, age: 1.08 if year == 2003 else 1}
VILLAGES = [f"village_{number}" for number in range(20)]


def recorded_deaths(area, year, age):
    deaths = (survivors(age - 0.5) - survivors(age + 0.5)) if age else survivors(0) - survivors(0.5)
    if (area, year, age) == ("floored", 2000, 90):
        return 8_000
    return deaths * (heaped(age) if area == "heaped_deaths" else 1)


def write_input(folder):
    stocks = [("thesis", f"{year}-07-01", "female", *cell) for year in THESIS for cell in enumerate(THESIS[year])]
    for areas, years in ((DISTORTIONS, YEARS), (CENSUSES, YEARS[::6]), (THREE_CENSUSES, YEARS[::3])):
        stocks += [
            (area, f"{year}-01-01", "female", age, survivors(age) * distortion(year, age))
            for area, distortion in areas.items()
            for year in years
            for age in AGES
        ]
    deaths = [
        (area, year, "female", age, recorded_deaths(area, year, age))
        for area in DISTORTIONS | CENSUSES | THREE_CENSUSES
        for year in YEARS[:-1]
        for age in AGES
    ]
    # Drawing each year afresh is noisier than any real village.
    random = np.random.default_rng(1)
    for area, year, age in np.ndindex(len(VILLAGES), len(YEARS), len(AGES)):
        share = (area + 1) / 10_000
        stocks.append((VILLAGES[area], f"{YEARS[year]}-01-01", "female", age, random.poisson(share * survivors(age))))
        deaths.append((VILLAGES[area], YEARS[year], "female", age, random.poisson(share * recorded_deaths("", 0, age))))
    write_csv(folder / "population.csv", "area,date,sex,age,count", stocks)
    write_csv(folder / "deaths.csv", "area,year,sex,age,count", [row for row in deaths if row[1] < YEARS[-1]])
    write_csv(folder / "breaks.csv", "area,year,series,note", [("annexed", 2006, "territory", "A town joins.")])
    (folder / "lexis.yml").write_text("life_table_methods: [observed]\n")


@pytest.fixture(scope="module")
def stocks(shared_build):
    return shared_build("stock_findings", write_input)


def found(warehouse, area="%", columns="check_name, year"):
    query = f"select {columns} from findings where area like ? and check_name in ? order by all"
    return warehouse.rows(query, area, CHECKS)


def test_the_stock_of_1920_is_named_and_its_neighbours_are_not(stocks):
    [(check, year, sex, message)] = found(stocks, "thesis", "check_name, year, sex, message")
    assert (check, year, sex) == ("stock_contradicted", 1920, "female")
    assert "it has 52,835 females aged 4, and their cohort has 63,149 on 1921-07-01" in message


@pytest.mark.parametrize(
    ("area", "expected"),
    [
        ("inflated", ("stock_contradicted", 2003)),
        ("inflated_second", ("stock_contradicted", 2001)),
        ("inflated_last", ("stock_contradicted", 2006)),
        ("inflated_census", ("stock_contradicted", 2003)),
        ("typo", ("stock_contradicted", 2003)),
        ("rebased", ("large_residual", 2002)),
        ("lost_cohort", ("large_residual", 2005)),
        ("heaped_deaths", ("age_heaping", 2000)),
    ],
)
def test_one_fault_gives_one_finding(stocks, area, expected):
    assert found(stocks, area) == [expected]


def test_a_spike_at_the_same_age_every_year_is_migration(stocks):
    assert found(stocks, "barracks", "check_name, age") == [("large_residual", 19)]


def test_a_mistyped_cell_is_found_by_its_age(stocks):
    assert found(stocks, "typo", "age") == [(40,)]


def test_years_of_heaping_share_one_finding(stocks):
    [(message,)] = stocks.rows("select message from findings where area = 'heaped' and check_name = 'age_heaping'")
    assert "stock of 2000-2006 has up to 40% too many" in message


def test_a_floored_stock_is_a_finding(stocks):
    assert "stock_floored" in dict(found(stocks, "floored"))


@pytest.mark.parametrize("area", ["sound", "censuses", "annexed", "village%"])
def test_sound_stocks_give_no_finding(stocks, area):
    assert found(stocks, area, "message") == []


@pytest.mark.parametrize("warehouse", ["demo", "hmd_czechia"])
def test_sound_warehouses_give_no_finding(warehouse, request):
    assert found(request.getfixturevalue(warehouse), columns="message") == []


def test_the_historical_example_has_a_heaped_census(historical):
    assert ("age_heaping", 1890) in found(historical)
