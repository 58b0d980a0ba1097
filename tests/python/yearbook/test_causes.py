import pytest


def chapters(warehouse, area):
    query = "select sex, chapter, age, deaths from mortality_by_cause where area = ? and deaths is distinct from 0"
    return {(sex, chapter, age): deaths for sex, chapter, age, deaths in warehouse.rows(query, area)}


def test_the_coarsest_row_counts_and_the_finer_ones_check_it(indicators, findings):
    assert chapters(indicators, "nested") == {
        ("female", "IX", None): 100,
        ("female", "II", None): 7,
        ("male", "IX", None): 9,
    }
    assert findings("cause_differs_from_its_parts")["nested"] == (
        'The cause "IX" has 100 deaths, and the causes listed within it have 90.'
    )
    assert indicators.rows("select step, amount from adjustments where area = 'nested'") == [("counted_twice", -185)]


def test_injuries_beside_external_causes_get_their_own_table(indicators, findings):
    assert chapters(indicators, "twice") == {("total", "XX", None): 10}
    assert indicators.value("select deaths from mortality_by_injury where area = 'twice'") == 11
    assert list(findings("injuries_differ_from_external_causes")) == ["twice"]


def test_injuries_alone_stand_in_for_external_causes(indicators):
    assert chapters(indicators, "injuries") == {("total", "XX", None): 6}


def test_what_a_total_holds_beyond_its_causes_is_of_unknown_cause(indicators, findings):
    assert chapters(indicators, "partial") == {
        ("total", "II", 60): 4,
        ("total", "II", 65): 5,
        ("total", "unknown", 60): 6,
        ("total", "unknown", 65): 15,
    }
    assert list(findings("cause_in_no_chapter")) == ["partial"]


def test_overlapping_blocks_leave_only_their_own_chapter_missing(indicators, findings):
    assert chapters(indicators, "tangled") == {("total", "IX", None): None, ("total", "X", None): 3}
    assert list(findings("cause_blocks_overlap")) == ["tangled"]


def test_the_age_total_of_one_code_is_not_taken_for_that_of_its_chapter(indicators):
    assert chapters(indicators, "ages") == pytest.approx({("total", "IX", 60): 11, ("total", "IX", 65): 55})


def test_a_parent_has_the_rate_of_its_summed_children(indicators):
    query = (
        "select rate_per_100000 from mortality_by_cause where (area, sex, chapter, age) = ('R1', 'female', 'IX', 65)"
    )
    assert indicators.value(query) == pytest.approx(1e5 * 20 / 72_000)


def test_a_chapter_is_standardised_on_its_own_groups(indicators):
    query = """
        select rate_per_100000 from standardised_mortality where (area, sex, chapter) = ('a', 'female', 'II')
    """
    # The European standard has 80,500 people under 65.
    assert indicators.value(query) == pytest.approx(80_500 * 12 / 65_000 + 19_500 * 30 / 36_000)


def test_a_group_without_deaths_is_not_split_into_the_standards(indicators):
    query = "select age_groups from standardised_mortality where (area, sex, chapter) = ('a', 'male', 'IX')"
    assert indicators.value(query) == 2  # 0-64 and 65+


def test_a_chapter_without_deaths_keeps_its_row_where_a_neighbour_has_some(indicators):
    query = """
        select deaths, rate_per_100000, status
        from standardised_mortality where (area, sex, chapter) = ('b', 'female', 'II')
    """
    assert indicators.rows(query) == [(0, None, "not_estimable")]


def test_causes_that_fall_short_of_the_deaths_are_a_finding(findings):
    assert set(findings("causes_differ_from_deaths")) == {"a", "b"}
