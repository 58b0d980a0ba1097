"""`lexis import records` on a million simulated deaths, beside a plain Python loop and a DuckDB query.

Each runs as a process of its own. The peers take clean ISO dates on trust, and count the triangles only.
"""

import argparse
import csv
import os
import subprocess
import sys
import tempfile
from pathlib import Path

EXAMPLES = Path(__file__).resolve().parents[1] / "examples"

PYTHON_LOOP = """
import collections, csv, datetime, sys
counts = collections.Counter()
for row in csv.DictReader(open(sys.argv[1])):
    born, died = datetime.date.fromisoformat(row["birth_date"]), datetime.date.fromisoformat(row["death_date"])
    is_upper = (died.month, died.day) < (born.month, born.day)
    counts[row["area"], died.year, row["sex"], died.year - born.year - is_upper, is_upper] += 1
"""
DUCKDB_QUERY = """
import duckdb, sys
duckdb.execute(
    "select area, year(death_date), sex, year(birth_date), "
    "(month(death_date), day(death_date)) < (month(birth_date), day(birth_date)), count(*) "
    "from read_csv(?) group by all",
    [sys.argv[1]],
).fetchall()
"""
SIMULATION = """
import csv, pathlib, sys
sys.path.insert(0, sys.argv[1])
from simulators.death_records import write_records
truth = write_records(pathlib.Path(sys.argv[2]), int(sys.argv[3]))
csv.writer(sys.stdout).writerows((*cell, count) for cell, count in truth.items())
"""


def measure(*arguments: str | Path) -> tuple[float, float]:
    """CPU seconds and peak memory in MiB of one Python process."""
    process = subprocess.Popen([sys.executable, *arguments], stdout=subprocess.DEVNULL)
    _, status, usage = os.wait4(process.pid, 0)
    if status:
        sys.exit("a measured process failed")
    return usage.ru_utime + usage.ru_stime, usage.ru_maxrss / (1 << (20 if sys.platform == "darwin" else 10))


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--records", type=int, default=1_000_000)
    size = parser.parse_args().records
    with tempfile.TemporaryDirectory() as name:
        source, target = Path(name) / "records.csv", Path(name) / "input"
        # Simulated apart, since a child process inherits the peak memory of its parent.
        known = subprocess.check_output([sys.executable, "-c", SIMULATION, EXAMPLES, source, str(size)], text=True)
        results = {
            "lexis import records": measure("-m", "lexis", "import", "records", source, "--to", target),
            "Python loop": measure("-c", PYTHON_LOOP, source),
            "DuckDB query": measure("-c", DUCKDB_QUERY, source),
        }
        with (target / "deaths.csv").open(encoding="utf-8") as file:
            counted = sorted(row for row in list(csv.reader(file))[1:] if row[-1] != "0")
    if counted != sorted(csv.reader(known.splitlines())):
        sys.exit("the triangles differ from the simulator's")
    print(f"{size:,} records; all {len(counted):,} triangles are the simulator's")
    own = results["lexis import records"][0]
    for label, (seconds, memory) in results.items():
        print(f"{label:22}{seconds:6.2f} CPU s {memory:6.0f} MiB   lexis takes {own / seconds:.2f} times this")


if __name__ == "__main__":
    main()
