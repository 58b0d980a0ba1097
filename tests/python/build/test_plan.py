import duckdb
import pytest

from lexis.build.facts import input_facts
from lexis.build.plan import needs_are_met
from lexis.inputs.folder import load_folder
from support import write_csv


@pytest.mark.parametrize(
    ("needs", "met"),
    [
        (None, True),
        (["births", "deaths"], True),
        (["births"], False),
        ([["deaths"], ["population"]], False),
        ([["deaths"], ["hmd", "czso"]], True),
        (["deaths", ["hmd", "observed"]], False),
    ],
)
def test_a_list_means_or_and_a_nested_list_and(needs, met):
    assert needs_are_met(needs, {"deaths", "czso"}) is met


def facts_of(folder):
    with duckdb.connect() as connection:
        load_folder(connection, folder)
        return input_facts(connection)


def test_the_facts_of_a_plain_input(tmp_path):
    write_csv(tmp_path / "deaths.csv", "year,age,count", [(2019, 0, 1), (2019, "105+", 1)])
    facts = facts_of(tmp_path)
    assert {"deaths", "squares", "czso", "exposure=mid_year"} <= facts
    assert not {"population", "hierarchy", "small_area", "many_years", "grouped_deaths", "hmd"} & facts


def test_the_facts_of_a_hierarchy_with_grouped_ages(tmp_path):
    write_csv(tmp_path / "deaths.csv", "area,year,age,count", [("b", 2010, "90+", 1), ("b", 2019, "90+", 1)])
    write_csv(tmp_path / "areas.csv", "area,name,level,parent", [("a", "A", "country", ""), ("b", "B", "town", "a")])
    (tmp_path / "lexis.yml").write_text("life_table_methods: {country: [hmd]}")
    assert {"hierarchy", "small_area", "many_years", "grouped_deaths", "hmd", "czso"} <= facts_of(tmp_path)
