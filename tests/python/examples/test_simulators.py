"""The committed examples are what their simulators write, and say that they are simulated."""

import duckdb
import pytest

from simulators import demo, historical
from support import ROOT

EXAMPLES = ROOT / "examples"


@pytest.mark.parametrize(("name", "simulator"), [("demo", demo), ("historical", historical)])
def test_the_simulator_writes_the_committed_files(name, simulator, tmp_path):
    simulator.write(tmp_path)
    written = {path.relative_to(tmp_path): path.read_bytes() for path in tmp_path.rglob("*.csv")}
    committed = {path.relative_to(EXAMPLES / name): path.read_bytes() for path in (EXAMPLES / name).rglob("*.csv")}
    assert written.keys() == committed.keys()
    assert [file for file in written if written[file] != committed[file]] == []
    assert "This data is simulated" in (EXAMPLES / name / "README.md").read_text(encoding="utf-8")


def test_the_demo_is_small():
    assert sum(path.stat().st_size for path in (EXAMPLES / "demo").rglob("*.csv")) < 5_000_000


def test_every_cohort_of_the_demo_balances_in_the_files():
    cohorts, unbalanced = duckdb.execute(
        """
        with stocks as (
            select area, year(date) as year, sex, year(date) - try_cast(age as int) - 1 as birth_year, count
            from read_csv($folder || '/population.csv')
        ),
        moves as (from read_csv($folder || '/moves.csv')),
        entries as (
            from stocks
            union all select area, year - 1, sex, birth_year, -count from stocks
            union all select area, year, sex, year, count from read_csv($folder || '/births.csv')
            union all select area, year, sex, birth_year, -count from read_csv($folder || '/deaths.csv')
            union all select origin, year, sex, birth_year, -count from moves
            union all select destination, year, sex, birth_year, count from moves
        ),
        balances as (
            select sum(count) as residual from entries
            where area <> 'abroad' and year between 2017 and 2024 and year - birth_year < 105
            group by area, year, sex, birth_year
        )
        select count(*), count_if(residual <> 0) from balances
        """,
        {"folder": str(EXAMPLES / "demo")},
    ).fetchall()[0]
    assert (cohorts, unbalanced) == (5 * 8 * 2 * 105, 0)
