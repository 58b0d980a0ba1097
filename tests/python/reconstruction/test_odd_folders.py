"""A legal but untidy folder builds, which also means that every identity holds on it."""


def test_the_folder_reaches_the_rare_paths(odd):
    methods = odd.rows("select end_method from population union select method from deaths_lexis")
    assert {"missing", "summed", "intercensal", "rolled_back", "extinct_cohort", "kannisto", "unrecorded_added"} <= {
        method for (method,) in methods
    }
    assert {status for (status,) in odd.rows("select distinct status from life_expectancy")} >= {"ok", "not_estimable"}


def test_no_count_is_negative(odd):
    assert odd.value("select min(least(population_start, population_mid_year, population_end)) from population") == 0
    assert odd.value("select min(deaths) from deaths_lexis") == 0


def test_every_stock_says_how_it_came_about(odd):
    unexplained = """
        select area, year, sex, age from population
        where (population_start is not null and start_method is null)
            or (population_mid_year is not null and mid_year_method is null)
            or (population_end is not null and end_method is null)
    """
    assert odd.rows(unexplained) == []
