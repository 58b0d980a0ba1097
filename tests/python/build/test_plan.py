from typing import get_args

import duckdb
import pytest

from lexis.build.facts import CONDITIONS, input_facts
from lexis.build.manifest_cache import load_manifest
from lexis.build.plan import needs_are_met
from lexis.inputs.folder import load_folder
from lexis.inputs.settings import Method, Settings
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
    assert not {"population", "hierarchy", "small_area", "several_years", "grouped_deaths", "hmd"} & facts


def test_the_facts_of_a_hierarchy_with_grouped_ages(tmp_path):
    write_csv(tmp_path / "deaths.csv", "area,year,age,count", [("b", 2010, "90+", 1), ("b", 2019, "90+", 1)])
    write_csv(tmp_path / "areas.csv", "area,name,level,parent", [("a", "A", "country", ""), ("b", "B", "town", "a")])
    (tmp_path / "lexis.yml").write_text("life_table_methods: {country: [hmd]}")
    assert {"hierarchy", "small_area", "several_years", "grouped_deaths", "hmd", "czso"} <= facts_of(tmp_path)


def test_every_need_is_a_name_that_can_hold(tmp_path, monkeypatch):
    """A misspelt need would leave its model empty without a word."""
    monkeypatch.chdir(tmp_path)
    manifest = load_manifest()
    groups = [group for node in manifest.nodes.values() for group in node.config.meta.get("needs") or []]
    names = {name for group in groups for name in ([group] if isinstance(group, str) else group)}
    known = {source.name for source in manifest.sources.values()} | {*CONDITIONS, *get_args(Method)}
    assert {name for name in names if "=" not in name} <= known
    for key, value in (name.split("=") for name in names - known):
        assert value in get_args(Settings.model_fields[key].annotation)
