import pytest


def test_open_groups_of_mothers_are_cut_at_the_fertile_ages(indicators):
    query = "select age, age_width, fertility_rate, abortion_rate from fertility_by_age where area = 'a' order by age"
    # Abortions are grouped more finely than births, so the births' rate at 20-44 is repeated.
    repeated = [(20, 5, 0.04, 0.02), (25, 5, 0.04, 0), (30, 5, 0.04, 0), (35, 10, 0.04, 0)]
    assert indicators.rows(query) == [pytest.approx(row) for row in [(15, 5, 0.005, 0), *repeated, (45, 5, 0.001, 0)]]


def test_total_rates_of_a_district(indicators):
    query = """
        select total_fertility_rate, gross_reproduction_rate, total_abortion_rate, total_induced_abortion_rate,
            total_pregnancy_rate, mean_age_at_birth
        from fertility where area = 'a'
    """
    mean_age = (17.5 * 25 + 32.5 * 1000 + 47.5 * 5) / 1030
    assert indicators.rows(query) == [pytest.approx((1.03, 0.415, 0.1, 0.06, 1.134, mean_age))]


def test_net_reproduction_uses_the_female_life_table(indicators):
    lived = (
        "select sum(person_years) / 1e5 from life_tables where (area, sex) = ('b', 'female') and age between 20 and 44"
    )
    rate = indicators.value("select net_reproduction_rate from fertility where area = 'b'")
    assert rate == pytest.approx(100 / 25_000 * indicators.value(lived))


def test_a_parent_is_computed_from_sums_and_lacks_what_a_child_lacks(indicators):
    query = (
        "select total_fertility_rate, total_abortion_rate, total_induced_abortion_rate from fertility where area = ?"
    )
    assert indicators.rows(query, "R1") == [pytest.approx((0.64, 0.075, None))]


def test_kinds_that_miss_the_total_of_abortions_are_a_finding(findings):
    assert findings("abortions_differ_from_their_kinds") == {"a": "There are 100 abortions in total, and 90 by kind."}


def test_infant_rates_need_their_own_limits_in_days(indicators):
    rows = indicators.rows("""
        select area, stillbirths, infant_mortality_per_1000, neonatal_mortality_per_1000, perinatal_mortality_per_1000
        from vital_rates where area in ('a', 'b') and year = 2020 order by area
    """)
    assert rows == [pytest.approx(("a", 4, 6 / 1.03, 3 / 1.03, 6 / 1.034)), pytest.approx(("b", 0, 8, 4, None))]


def test_no_infant_mortality_comes_from_a_wider_group(indicators):
    query = "select deaths, infant_deaths, infant_mortality_per_1000 from vital_rates where area = 'wide'"
    assert indicators.rows(query) == [(pytest.approx(17), None, None)]


def test_crude_rates_without_a_population_have_a_reason(indicators):
    query = "select birth_rate_per_1000 is null, status, reason from vital_rates where area = ? and year = 2020"
    assert indicators.rows(query, "open") == [(False, "ok", None)]
    [(is_null, status, reason)] = indicators.rows(query, "wide")
    assert is_null and status == "not_estimable" and "population" in reason


def test_first_marriages_follow_a_constant_probability(indicators):
    rates = dict(indicators.rows("select area, total_first_marriage_rate from nuptiality"))
    assert rates == pytest.approx({"a": 1 - 0.9**34 * 0.95, "b": 0, "R1": 1 - 0.95**34 * 0.975})


def test_a_break_stands_beside_the_figures_that_it_affects(indicators):
    def notes(mart):
        return dict(indicators.rows(f"select distinct area, break_note from {mart} where break_note is not null"))

    assert notes("fertility") == {"a": "stillbirths: From 22 weeks.", "R1": "stillbirths (a): From 22 weeks."}
    assert notes("mortality_by_cause") == dict.fromkeys(["a", "b", "R1"], "Causes of death: Coded by software.")
    assert notes("nuptiality") == {}
    assert indicators.rows("select distinct year, break_note from migration where break_note is not null") == [
        (2019, "registration: Foreigners are included.")
    ]
