"""Times the adaptive P-spline against R's mgcv on the same curves, core for core, and says how well they agree."""

import argparse
import time
from dataclasses import dataclass

import numpy as np
from mgcv_smoother import fit_with_mgcv
from numpy.typing import NDArray
from smoother_curves import Curves, curves_by_kind

from lexis.numerics.pspline import fit_adaptive_psplines

CRITERION_MARGIN = 0.1
SAME_MINIMUM = 0.01  # criteria this close are one local minimum, so the rates can be compared
COMPARED_AGES = slice(1, 81)
REPEATS = 20  # one pass is over too soon to be timed
ROW = "{:<18} {:>6} {:>9} {:>9} {:>6} {:>13} {:>13} {:>9}"
HEADER = ROW.format("kind", "curves", "mgcv ms", "lexis ms", "ratio", "as good", "same minimum", "rate gap")
LEGEND = f"""
ms: CPU time per curve on one core, without start-up on either side.
as good: the criterion is at most mgcv's + {CRITERION_MARGIN}. same minimum: it is within {SAME_MINIMUM} of mgcv's.
rate gap: the largest difference of log rates at ages 1-80, for the median curve.
Curves that mgcv cannot fit are left out."""


@dataclass(frozen=True)
class Comparison:
    """One value for each curve that mgcv could fit."""

    mgcv_seconds: NDArray[np.float64]
    lexis_seconds: NDArray[np.float64]
    criterion_gap: NDArray[np.float64]
    rate_gap: NDArray[np.float64]


def compare(curves: Curves) -> Comparison:
    theirs, _ = fit_with_mgcv(curves)
    kept = np.isfinite(theirs.criterion)
    deaths, exposure = curves.deaths[kept], curves.exposure[kept]
    ours = fit_adaptive_psplines(deaths, exposure, threads=1)
    started = time.process_time()
    for _ in range(REPEATS):
        fit_adaptive_psplines(deaths, exposure, threads=1)
    seconds = (time.process_time() - started) / REPEATS
    with np.errstate(divide="ignore"):
        log_gap = np.abs(np.log(ours.rates / theirs.rates[kept]))
    return Comparison(
        mgcv_seconds=theirs.cpu_seconds[kept],
        lexis_seconds=np.full(len(deaths), seconds / len(deaths)),
        criterion_gap=np.where(ours.failure == "", ours.criterion - theirs.criterion[kept], np.inf),
        rate_gap=np.nanmax(log_gap[:, COMPARED_AGES], axis=1),
    )


def summary(kind: str, comparisons: list[Comparison]) -> str:
    mgcv, lexis, criterion_gap, rate_gap = np.hstack([list(vars(each).values()) for each in comparisons])
    return ROW.format(
        kind,
        len(mgcv),
        f"{1000 * mgcv.mean():.0f}",
        f"{1000 * lexis.mean():.2f}",
        f"{mgcv.sum() / lexis.sum():.0f}",
        f"{np.mean(criterion_gap <= CRITERION_MARGIN):.1%}",
        f"{np.mean(np.abs(criterion_gap) <= SAME_MINIMUM):.1%}",
        f"{np.median(rate_gap):.0e}",
    )


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--curves", type=int, default=40, help="curves of each kind (default: %(default)s)")
    parser.add_argument("--seed", type=int, default=2, help="another seed gives fresh curves (default: %(default)s)")
    options = parser.parse_args()
    if options.curves < 1 or options.seed < 0:
        parser.error("--curves must be at least 1, and --seed at least 0")
    print(HEADER)
    comparisons = []
    for kind, curves in curves_by_kind(options.curves, options.seed).items():
        comparisons.append(compare(curves))
        print(summary(kind, comparisons[-1:]), flush=True)
    print(summary("all", comparisons))
    print(LEGEND)


if __name__ == "__main__":
    main()
