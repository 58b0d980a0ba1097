"""Every identity can fail: each has SQL in corruptions/ that damages a warehouse in a way that it must notice.

An entry is `test_name: SQL` for the demo, or `test_name: {warehouse: FIXTURE, sql: SQL}`.
"""

import functools
import shutil
from contextlib import ExitStack, chdir
from pathlib import Path

import duckdb
import pytest
import yaml

from lexis.build.dbt_calls import invoke
from lexis.build.manifest_cache import load_manifest

CORRUPTIONS = {
    name: {"warehouse": "demo"} | (entry if isinstance(entry, dict) else {"sql": entry})
    for file in sorted(Path(__file__).with_name("corruptions").glob("*.yml"))
    for name, entry in yaml.safe_load(file.read_text(encoding="utf-8")).items()
}


@pytest.fixture(scope="module")
def identities(tmp_path_factory):
    """The query of each dbt data test, by name."""
    with chdir(tmp_path_factory.mktemp("compiled")):
        arguments = ["compile", "--select", "test_type:data", "--indirect-selection", "empty"]
        results = invoke(arguments, load_manifest())
    return {each.node.name: each.node.compiled_code for each in results if each.node.resource_type == "test"}


@pytest.fixture(scope="module")
def writable_copy(request, tmp_path_factory):
    with ExitStack() as stack:

        @functools.cache
        def connect(warehouse):
            copy = shutil.copy(request.getfixturevalue(warehouse).path, tmp_path_factory.mktemp(warehouse))
            return stack.enter_context(duckdb.connect(copy))

        yield connect


def test_every_identity_has_a_corruption(identities):
    assert sorted(identities.keys() - CORRUPTIONS.keys()) == []


@pytest.mark.parametrize("name", CORRUPTIONS)
def test_the_identity_notices_its_corruption(name, identities, writable_copy):
    connection = writable_copy(CORRUPTIONS[name]["warehouse"])
    count_offenders = f"select count(*) from (\n{identities[name]}\n)"
    assert connection.execute(count_offenders).fetchall() == [(0,)]
    connection.begin()
    try:
        connection.execute(CORRUPTIONS[name]["sql"])
        assert connection.execute(count_offenders).fetchall() != [(0,)]
    finally:
        connection.rollback()
