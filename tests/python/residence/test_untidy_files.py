"""Totals, unknowns, gaps and mixed levels, each in an area of its own. The census is on 1 January 2020."""

import pytest
from pytest import approx

from support import write_csv

DAY = "2020-01-01"
AREAS = [
    ("whole", "country", ""),
    *((area, "region", "whole") for area in ("totals", "unknowns", "divided", "open", "floored")),
    *((area, "district", "divided") for area in ("east", "west")),
    ("partial", "country", ""),
    *((area, "region", "partial") for area in ("suppressed", "absent")),
    ("uncounted", "country", ""),
]
CENSUS = [
    *(("totals", DAY, "female", *cell) for cell in ((20, 30), (21, 10), ("total", 48))),
    *(("totals", DAY, "total", *cell) for cell in ((20, 30), (21, 10), ("total", 50))),
    ("totals", "2011-03-26", "female", 20, 999),
    *(("unknowns", DAY, *cell) for cell in (("female", 20, 30), ("female", "unknown", 6), ("male", 20, 12))),
    ("unknowns", DAY, "unknown", 20, 8),
    ("divided", DAY, "female", 50, 100),
    ("open", DAY, "female", "85+", 100),
    ("floored", DAY, "female", 50, 3),
    *(("suppressed", DAY, "female", *cell) for cell in ((20, ":"), (21, 5))),
    *((area, DAY, "male", 20, 0) for area in ("totals", "divided", "open", "floored", "suppressed")),
    ("whole", DAY, "female", 20, 1),
]
DEATHS = [
    ("east", 2020, "female", 1969, 4),
    ("east", 2022, "female", 1969, 2),
    ("east", 2022, "female", "total", 3),
    ("west", 2020, "female", 1969, 6),
    ("open", 2020, "female", 1915, 40),
    ("floored", 2020, "female", 1969, 5),
    ("uncounted", 2020, "female", 1969, 1),
    *(("open", year, "female", 1930, 10) for year in (2022, 2023)),
]
INSURANCE = [("divided", 2021, month, "in", "male", 1990, 3 if month <= 6 else 1) for month in range(1, 13)] + [
    ("divided", 2021, "total", "in", "male", 1990, 24),
    *(("divided", 2022, month, "in", "male", 1990, 1) for month in range(1, 7)),
    *(
        ("totals", 2021, month, "out", "female", cohort, 1 + (cohort == "total"))
        for month in (1, 2)
        for cohort in (1999, "total")
    ),
    ("unknown", 2022, 1, "in", "male", "unknown", 3),
]


@pytest.fixture(scope="module")
def untidy(shared_build):
    def write_input(folder):
        write_csv(folder / "areas.csv", "area,level,parent", AREAS)
        write_csv(folder / "residence" / "census.csv", "area,date,sex,age,count", CENSUS)
        write_csv(folder / "residence" / "deaths.csv", "area,year,sex,birth_year,count", DEATHS)
        write_csv(folder / "residence" / "insurance.csv", "area,year,month,direction,sex,birth_year,count", INSURANCE)

    return shared_build("residence-untidy", write_input)


def citizens(warehouse, area, sex="female", year=2020):
    query = """select age, citizens from usual_residence_population
        where area = ? and sex = ? and year = ? and citizens is distinct from 0"""
    return dict(warehouse.rows(query, area, sex, year))


def found(warehouse, check):
    return warehouse.rows(
        "select distinct area, year from findings where check_name = ? order by all", f"residence_{check}"
    )


def test_totals_are_not_added_and_only_the_latest_census_counts(untidy):
    assert citizens(untidy, "totals") == approx({21: 36, 22: 12})
    assert found(untidy, "sex_total_differs") == [("totals", 2020)]
    assert found(untidy, "census_not_used") == [(None, 2011)]


def test_a_total_of_all_birth_years_gives_its_excess_to_the_known(untidy):
    deaths = "select sum(deaths) from usual_residence_deaths where area = 'divided' and year = 2022"
    emigrants = "select sum(emigrants) from usual_residence_balance where area = 'totals' and year = 2021"
    assert (untidy.value(deaths), untidy.value(emigrants)) == approx((3, 4))


def test_unknown_age_and_sex_follow_the_known(untidy):
    assert citizens(untidy, "unknowns") == approx({21: 42})
    assert citizens(untidy, "unknowns", "male") == approx({21: 14})


def test_events_of_finer_areas_count_towards_the_census_area(untidy):
    assert citizens(untidy, "divided") == approx({51: 90})


def test_the_open_group_bears_the_deaths_of_all_its_cohorts(untidy):
    assert sum(citizens(untidy, "open").values()) == approx(60)


def test_a_negative_stock_becomes_zero_and_is_logged(untidy):
    assert citizens(untidy, "floored") == {}
    assert untidy.rows("select area, amount from adjustments where step = 'floor_adjustment'") == [("floored", 2)]
    assert found(untidy, "negative_stock") == [("floored", 2020)]


def test_a_missing_count_spoils_only_its_cohort(untidy):
    assert citizens(untidy, "suppressed", year=2021) == {22: None, 23: 5}
    assert found(untidy, "count_missing") == [("suppressed", 2020)]


def test_an_area_without_a_census_has_no_estimate(untidy):
    assert untidy.rows("select distinct status from usual_residence_population where area = 'uncounted'") == [
        ("not_estimable",)
    ]


def test_a_parent_is_the_sum_of_its_children_if_it_has_them_all(untidy):
    assert sum(citizens(untidy, "whole").values()) == approx(48 + 42 + 90 + 60)
    assert found(untidy, "parent_rows_differ") == [("whole", 2020)]
    assert citizens(untidy, "partial") == {}


def test_half_a_year_is_scaled_by_its_earlier_share_and_marked_provisional(untidy):
    query = (
        "select year, immigrants, is_provisional from usual_residence_moves_abroad where area = 'divided' order by 1"
    )
    assert untidy.rows(query) == [(2021, 24, False), (2022, approx((6 + 3) / 0.75), True)]
    assert untidy.rows("select distinct year from usual_residence_population where is_provisional") == [(2022,)]


def test_the_balance_stops_with_the_first_file_to_end_and_names_its_gaps(untidy):
    assert untidy.value("select max(year) from usual_residence_population") == 2022
    assert found(untidy, "years_not_used") == [(None, 2023)]
    assert found(untidy, "year_missing") == [(None, 2020), (None, 2021)]
    assert untidy.rows("select distinct status from usual_residence_population where area = 'open'") == [
        ("unreliable",)
    ]
