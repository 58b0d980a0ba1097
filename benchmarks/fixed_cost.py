"""The fixed cost of lexis, as ratios to `dbt build` of a project with one trivial model.

The commands take turns, so that a change in the machine's load meets them all. Each has run once before, so dbt's
partial parse and the caches of lexis are warm.
"""

import argparse
import csv
import math
import os
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path

PEER = "dbt build, one model"


def write_peer(folder: Path) -> None:
    (folder / "models").mkdir()
    (folder / "models" / "one.sql").write_text("select 1 as one")
    (folder / "dbt_project.yml").write_text("{name: peer, profile: peer, flags: {send_anonymous_usage_stats: false}}")
    (folder / "profiles.yml").write_text("peer: {target: a, outputs: {a: {type: duckdb, path: peer.duckdb}}}")


def write_input(folder: Path) -> None:
    """A simulated country in one year: a stationary population under a Gompertz-Makeham law, by single age to 105+."""
    deaths, population = [("year", "sex", "age", "count")], [("date", "sex", "age", "count")]
    for sex, level in (("female", 1.5e-5), ("male", 3e-5)):
        alive = 55_000.0
        for age in range(106):
            rate = (0.003 if age == 0 else 0.0002) + level * math.exp(0.1 * age)
            label = f"{age}+" if age == 105 else str(age)
            deaths.append(("2019", sex, label, f"{alive * rate:.0f}"))
            population.append(("2019-07-01", sex, label, f"{alive:.0f}"))
            alive *= math.exp(-rate)
    folder.mkdir()
    for name, rows in (("deaths", deaths), ("population", population)):
        with (folder / f"{name}.csv").open("w", newline="") as file:
            csv.writer(file).writerows(rows)


def measure(command: list[str], folder: Path) -> tuple[float, float]:
    """Seconds on the clock and of CPU."""
    started, before = time.perf_counter(), os.times()
    subprocess.run(command, cwd=folder, check=True, capture_output=True)
    after = os.times()
    cpu = after.children_user + after.children_system - before.children_user - before.children_system
    return time.perf_counter() - started, cpu


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--rounds", type=int, default=5)
    rounds = parser.parse_args().rounds
    lexis = [sys.executable, "-m", "lexis"]
    commands = {
        PEER: [str(Path(sys.executable).with_name("dbt")), "build"],
        "lexis build (goal: 4)": [*lexis, "build", "input", "--out", "out"],
        "lexis --help (goal: 0.33)": [*lexis, "--help"],
        "lexis sql (goal: 0.33)": [*lexis, "sql", "out", "select * from life_expectancy"],
    }
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        write_peer(folder)
        write_input(folder / "input")
        runs = [{label: measure(command, folder) for label, command in commands.items()} for _ in range(rounds + 1)]
    print(f"{f'median of {rounds}':28}{'seconds':>9}{'ratio':>7}{'CPU seconds':>14}{'ratio':>7}")
    medians = {
        label: [statistics.median(run[label][kind] for run in runs[1:]) for kind in (0, 1)] for label in commands
    }
    for label, (clock, cpu) in medians.items():
        print(f"{label:28}{clock:9.2f}{clock / medians[PEER][0]:7.2f}{cpu:14.2f}{cpu / medians[PEER][1]:7.2f}")


if __name__ == "__main__":
    main()
