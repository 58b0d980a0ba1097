"""Runs the peer, R's mgcv, on a batch of curves."""

import os
import shutil
import subprocess
import tempfile
from dataclasses import dataclass
from pathlib import Path

import numpy as np
from numpy.typing import NDArray
from smoother_curves import Curves


@dataclass(frozen=True)
class MgcvFits:
    """Rates by curve and age, the rest by curve. NaN where a cell has no exposure or mgcv gave an error."""

    rates: NDArray[np.float64]
    criterion: NDArray[np.float64]
    edf: NDArray[np.float64]
    cpu_seconds: NDArray[np.float64]


def fit_with_mgcv(curves: Curves, cores: int = 1) -> tuple[MgcvFits, float]:
    """mgcv's fits of (deaths, exposure), and the elapsed seconds of the fitting alone on that many cores."""
    if shutil.which("Rscript") is None:
        raise SystemExit("This benchmark needs R with mgcv. On Debian: apt-get install r-base-core r-cran-mgcv")
    deaths, exposure = curves
    used = exposure > 0
    with tempfile.TemporaryDirectory() as folder:
        given, fitted = Path(folder, "curves.csv"), Path(folder, "fits.csv")
        cells = np.column_stack([*np.nonzero(used), deaths[used], exposure[used]])
        np.savetxt(given, cells, fmt="%.17g", delimiter=",", header="curve,age,deaths,exposure", comments="")
        done = subprocess.run(
            ["Rscript", Path(__file__).with_suffix(".R"), given, fitted, str(cores)],
            # A threaded BLAS would use more cores than asked for, and is slower on matrices this small.
            env=os.environ | {"OMP_NUM_THREADS": "1", "OPENBLAS_NUM_THREADS": "1"},
            stdout=subprocess.PIPE,
            text=True,
            check=True,
        )
        rows = np.loadtxt(fitted, delimiter=",", skiprows=1, ndmin=2)
    curve, age = rows[:, :2].T.astype(int)
    rates = np.full(deaths.shape, np.nan)
    rates[curve, age] = rows[:, 2]
    by_curve = np.full((3, len(deaths)), np.nan)
    by_curve[:, curve] = rows[:, 3:].T
    return MgcvFits(rates, *by_curve), float(done.stdout)
