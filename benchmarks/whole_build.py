"""A whole `lexis build` of 300 areas x 5 years x 2 sexes with `czso`, against mgcv's smoothing alone, on every core.

mgcv takes some ten minutes for the 3,000 curves of the sexes, so it is timed on a random sample unless `--curves`
says 3000. lexis also fits the 1,500 curves of both sexes together, which mgcv is not charged for.
"""

import argparse
import subprocess
import sys
import tempfile
import time
from pathlib import Path

import numpy as np
from mgcv_smoother import fit_with_mgcv
from simulated_country import AGES, simulate, write_counts
from smoother_curves import Curves

from lexis.host import available_cores

AREAS, YEARS = 300, 5


def time_build(folder: Path) -> float:
    started = time.perf_counter()
    command = [sys.executable, "-m", "lexis", "build", "input", "--out", "out"]
    subprocess.run(command, cwd=folder, check=True, capture_output=True)
    return time.perf_counter() - started


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--curves", type=int, default=200, help="how many of the curves mgcv fits")
    random, cores = np.random.default_rng(0), available_cores(None)
    deaths, stocks = simulate(random.lognormal(np.log(300_000), 0.7, AREAS), YEARS)
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        write_counts(folder / "input", [f"A{index:03}" for index in range(AREAS)], deaths, stocks)
        (folder / "input" / "lexis.yml").write_text("life_table_methods: [czso]\n")
        first, warm = time_build(folder), time_build(folder)

    deaths, exposure = (each.reshape(-1, len(AGES)) for each in (deaths, (stocks[:, :-1] + stocks[:, 1:]) / 2))
    sample = random.permutation(len(deaths))[: parser.parse_args().curves]
    _, seconds = fit_with_mgcv(Curves(deaths[sample].astype(float), exposure[sample]), cores)
    mgcv = seconds * len(deaths) / len(sample)
    print(f"mgcv, {len(deaths):,} curves on {cores} cores, from {len(sample):,} of them: {mgcv:.0f} s")
    print(f"lexis build: {warm:.1f} s (the first run, which may fill the caches: {first:.1f} s)")
    print(f"lexis is {mgcv / warm:.1f} times faster (goal: 15)")


if __name__ == "__main__":
    main()
