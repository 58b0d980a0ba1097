"""The sizes of the spline and the records in which the kernels work.

The 40 B-spline coefficients β are held as 40 *steps*. Step k has

    level = β[k-2]    slope = β[k-1] - β[k-2]    bend = Δ²β ending at k-1    next bend = Δ²β ending at k

with β = 0 before the first. The next bends are the free parameters, and the penalty is a weighted sum of their
squares. From step 3 on, a step is also one interval between knots, where at position t from 0 to 1

    log rate = level + slope t + bend (1 - t)³ / 6 + next bend t³ / 6.

The ages of an interval lie in its *slots*; a spare slot has no exposure. Loops over the steps of one slot then run
on contiguous memory of a fixed length, which the compiler turns into vector instructions.
"""

from typing import Any, TypeAlias

import numpy as np

STEPS = 40
FIRST_INTERVAL = 3
PENALTIES = 5
SLOTS = 6
MAX_AGES = SLOTS * (STEPS - FIRST_INTERVAL)

COMPLEX_STEP = 2.0**-70  # so small that its square is lost in rounding: see derivatives.py

LEVEL, SLOPE, BEND, NEXT = range(4)
# The ten distinct entries of a symmetric matrix over (level, slope, bend, next bend), which we call a block.
LL, LS, LB, LN, SS, SB, SN, BB, BN, NN = range(10)

# Numba types records and their nested arrays itself, from the dtypes below.
Record: TypeAlias = Any
Array: TypeAlias = Any


def _record(**fields: Any) -> np.dtype[np.void]:
    return np.dtype(list(fields.items()), align=True)


def _reals(*shape: int) -> Any:
    return np.float64, shape


def _factor(number: type) -> np.dtype[np.void]:
    return _record(
        penalty=(number, STEPS),
        inverse_pivot=(number, STEPS),
        gain=(number, (3, STEPS)),
        covariance=(number, (10, STEPS)),
    )


CURVE = _record(
    deaths=_reals(SLOTS, STEPS),
    exposure=_reals(SLOTS, STEPS),
    position=_reals(SLOTS, STEPS),
    fading=_reals(SLOTS, STEPS),  # (1 - t)³ / 6
    rising=_reals(SLOTS, STEPS),  # t³ / 6
    residual=_reals(SLOTS, STEPS),  # scratch space
    penalty_basis=_reals(PENALTIES, STEPS),
    slots=np.int64,
    ages=np.int64,  # with exposure
    saturated=np.float64,  # the part of the deviance that no fit changes
    rounding=np.float64,  # how much of a change in the deviance may be rounding error
)

# A spline, and the quadratic approximation of the deviance around it.
POINT = _record(
    spline=_reals(4, STEPS),
    expected=_reals(SLOTS, STEPS),
    information=_reals(10, STEPS),
    score=_reals(4, STEPS),
    deviance=np.float64,
)

FIT = _record(
    point=POINT,
    factor=_factor(np.float64),
    smoothing=_reals(PENALTIES),
    criterion=np.float64,
    edf=np.float64,
    change=_reals(4, STEPS),  # the Newton step that is still to be taken
)

DERIVATIVES = _record(
    factor=_factor(np.complex128),
    spline=_reals(PENALTIES, 4, STEPS),
    log_rate=_reals(PENALTIES, SLOTS, STEPS),
    penalty=_reals(PENALTIES, STEPS),
    tangent=(np.complex128, (PENALTIES, 4, STEPS)),
    weighted_tangent=(np.complex128, (4, STEPS)),
    adjoint=_reals(4, STEPS),
    cells=_reals(SLOTS, STEPS),
    curvature=_reals(SLOTS, STEPS),
    blocks=_reals(10, STEPS),
    gradient=_reals(PENALTIES),
    hessian=_reals(PENALTIES, PENALTIES),
)

SEARCH = _record(
    step=_reals(PENALTIES),
    free=(np.int64, PENALTIES),
    matrix=_reals(PENALTIES, PENALTIES),
    vectors=_reals(PENALTIES, PENALTIES),
)

START = _record(
    reflector=_reals(STEPS),
    product=_reals(STEPS),
    data_diagonal=_reals(STEPS),
    penalty_diagonal=_reals(STEPS),
    total_diagonal=_reals(STEPS),
)

WORKSPACE = _record(curve=CURVE, current=FIT, trial=FIT, best=FIT, derivatives=DERIVATIVES, search=SEARCH, start=START)

# One for each curve. The caller fills in `wanted`, the ages, and `log_smoothing` if it is to be held `fixed`.
RESULT = _record(
    first_age=np.int64,
    last_age=np.int64,
    log_smoothing=_reals(PENALTIES),
    criterion=np.float64,
    edf=np.float64,
    wanted=np.bool_,
    fixed=np.bool_,
    converged=np.bool_,
)

CURVES_PER_RUN = 64  # enough that the wait for the GIL after each run is small beside it
RUN = _record(results=(RESULT, CURVES_PER_RUN))
