"""The compiled entry point."""

import math

import numba

from lexis.numerics.pspline.cells import lay_out, lay_out_penalties, write_rates
from lexis.numerics.pspline.layout import PENALTIES, RESULT, WORKSPACE, Array, Record
from lexis.numerics.pspline.poisson import TIGHT, fit_spline, seed
from lexis.numerics.pspline.search import minimise
from lexis.numerics.pspline.start import choose_start

_REALS = numba.types.CPointer(numba.float64)
SIGNATURE = numba.void(numba.from_dtype(WORKSPACE), numba.from_dtype(RESULT), _REALS, _REALS, _REALS)


def entry(work: Record, result: Record, deaths: Array, exposure: Array, rates: Array) -> None:
    """Fits one curve. If that fails, `result` and `rates` stay as they were."""
    curve, fit = work.curve, work.current
    lay_out_penalties(curve)
    lay_out(curve, deaths, exposure, result.first_age, result.last_age)
    if result.fixed:
        for j in range(PENALTIES):
            fit.smoothing[j] = math.exp(result.log_smoothing[j])
    else:
        choose_start(curve, work.start, fit.smoothing)
    seed(curve, fit.point)
    fit_spline(curve, fit, fit.point, TIGHT)
    if not fit.criterion < math.inf:
        return
    result.converged = result.fixed or minimise(work)
    write_rates(fit.point.spline, rates, result.first_age, result.last_age, result.ages)
    result.criterion, result.edf = fit.criterion, fit.edf
    for j in range(PENALTIES):
        result.log_smoothing[j] = math.log(fit.smoothing[j])
