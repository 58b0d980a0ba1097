import json
import subprocess
import sys

import duckdb
import pytest

from support import run_lexis

NAME = 'Žďár, "[bold]"'


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    folder = tmp_path_factory.mktemp("sql") / "it's {{ a }} 100% *"
    folder.mkdir()
    with duckdb.connect(folder / "lexis.duckdb") as connection:
        connection.execute("create table rates as from (values (?, 1 / 3), ('b', null)) as rates (area, rate)", [NAME])
    return folder


def test_a_table_aligns_numbers_and_shows_nulls(folder):
    assert run_lexis("sql", folder, "from rates").stdout.splitlines() == [
        "area                    rate",
        "--------------  ------------",
        f"{NAME}  0.3333333333",
        "b                       NULL",
    ]


def test_a_long_table_says_what_it_leaves_out(folder):
    assert "... and 1,500 more rows" in run_lexis("sql", folder, "from range(2500)").stdout


def test_csv_keeps_every_digit(folder):
    printed = run_lexis("sql", folder, "-", "--format", "csv", input="from rates").stdout
    assert printed == f'area,rate\n"Žďár, ""[bold]""",{1 / 3}\nb,\n'


def test_json_is_valid_whatever_the_values(folder):
    query = "select area, area, 1.5 as exact, ['nan'::double] as odd, date '2019-07-01' as day from rates limit 1"
    assert json.loads(run_lexis("sql", folder, query, "--format", "json").stdout) == [
        {"area": NAME, "area_1": NAME, "exact": 1.5, "odd": [None], "day": "2019-07-01"}
    ]
    assert json.loads(run_lexis("sql", folder, "from rates limit 0", "--format", "json").stdout) == []


@pytest.mark.parametrize(
    ("query", "said"),
    [("selec 1", "syntax error"), ("from rate", "rates"), ("drop table rates", "read-only"), (" ", "empty")],
)
def test_a_bad_query_is_a_usage_error(folder, query, said):
    done = run_lexis("sql", folder, query, check=False)
    assert done.returncode == 2
    assert said in done.stderr


def test_a_missing_or_damaged_warehouse_says_what_to_do(tmp_path):
    missing = run_lexis("sql", tmp_path, "select 1", check=False)
    (tmp_path / "lexis.duckdb").write_text("not a database")
    damaged = run_lexis("sql", tmp_path, "select 1", check=False)
    assert (missing.returncode, damaged.returncode) == (2, 2)
    assert "lexis build" in missing.stderr
    assert "build it again" in damaged.stderr


def test_a_writer_is_named_as_the_obstacle(folder):
    with duckdb.connect(folder / "lexis.duckdb"):
        done = run_lexis("sql", folder, "select 1", check=False)
    assert done.returncode == 1
    assert "open for writing" in done.stderr


def test_a_closed_pipe_is_no_error_to_report(folder):
    command = [sys.executable, "-m", "lexis", "sql", folder, "from range(1000000)", "--format", "csv"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.PIPE) as process:
        process.stdout.readline()
        process.stdout.close()
        assert process.stderr.read() == b""


def test_help_and_sql_import_nothing_heavy(folder):
    for arguments in (["--help"], ["sql", folder, "from rates"]):
        command = [sys.executable, "-X", "importtime", "-m", "lexis", *arguments]
        imports = subprocess.run(command, capture_output=True, text=True, check=True).stderr
        assert not {"dbt", "numba", "numpy", "pandas", "pyarrow", "scipy"} & set(imports.split())
