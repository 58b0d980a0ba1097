"""Turns batches of pooled curves into the rows of the life-table fits, one row per pool."""

from collections.abc import Iterator

import numpy as np
import pyarrow as pa
from duckdb import DuckDBPyRelation
from numpy.typing import NDArray

from lexis.batches import CURVES_PER_BATCH, Curves, curve_batches
from lexis.numerics.old_age_rates import KannistoFits, fit_kannisto_rates
from lexis.numerics.small_area import KNOTS, fit_small_areas, hat_functions

_HMD_FIRST_FITTED_AGE = 80
# From here on the old-age curve may replace the spline, whose rates then do not matter.
_FIRST_BLEND_AGE = 75


def czso_rows(curves: Curves, old_ages: tuple[int, int], threads: int) -> pa.Table:
    """The adaptive P-spline over all ages, and the Kannisto curve with a constant over `old_ages`, inclusive."""
    from lexis.numerics.pspline import VANISHING_RATE, fit_adaptive_psplines

    curves = _steadied(curves)
    splines = fit_adaptive_psplines(curves["deaths"], curves["exposure"], threads)
    old_age = _fit_old_ages(curves, *old_ages, with_constant=True)
    is_vanishing = (splines.rates < VANISHING_RATE) & (curves["exposure"] > 0)
    has_spline = splines.failure == ""
    spline_failure = np.char.add(np.char.add("The rates cannot be smoothed: ", splines.failure), ".")
    return pa.table(
        {
            "pool_id": curves.ids,
            "smoothed_rates": _lists(splines.rates),
            "criterion": pa.array(splines.criterion, mask=~has_spline),
            "edf": pa.array(splines.edf, mask=~has_spline),
            "spline_converged": splines.converged,
            "is_vanishing": is_vanishing[:, 1:_FIRST_BLEND_AGE].any(axis=1),
            "old_age_converged": old_age.converged,
            "failure": _texts(np.where(has_spline, _old_age_failure(old_age, *old_ages), spline_failure)),
        }
        | _parameters(old_age)
    )


def hmd_rows(curves: Curves) -> pa.Table:
    """The Kannisto curve without a constant, over all ages from 80."""
    ages = _HMD_FIRST_FITTED_AGE, curves["deaths"].shape[1] - 1
    fits = _fit_old_ages(_steadied(curves), *ages, with_constant=False)
    failure = _texts(_old_age_failure(fits, *ages))
    return pa.table({"pool_id": curves.ids, "converged": fits.converged, "failure": failure} | _parameters(fits))


def family_batches(families: DuckDBPyRelation, cells: DuckDBPyRelation, ages: int) -> Iterator[Curves]:
    """Batches of whole families, since siblings share a prior."""
    sizes = families.aggregate("family_id, count(*) as size", "family_id").order("family_id").fetchnumpy()
    ids, batch_numbers = np.asarray(sizes["family_id"]), np.cumsum(sizes["size"]) // CURVES_PER_BATCH
    columns = ["family_id", "deaths", "exposure", "is_group_start", "standard_rate"]
    for number in np.unique(batch_numbers):
        chosen = ids[batch_numbers == number]
        batch = cells.filter(f"family_id between {chosen[0]} and {chosen[-1]}")
        yield from curve_batches(batch, "pool_id", columns, ages, curves_per_batch=int(sizes["size"].sum()))


def small_area_rows(curves: Curves) -> pa.Table:
    curves = _steadied(curves)
    standard = curves["standard_rate"]
    family = curves["family_id"][:, -1].astype(np.int64)
    fits = fit_small_areas(curves["deaths"], curves["exposure"], standard, curves["is_group_start"] > 0, family)
    return pa.table(
        {
            "pool_id": curves.ids,
            "rates": _lists(standard * np.exp(fits.offsets @ hat_functions(standard.shape[1]).T)),
            "knot_ages": _lists(np.tile(KNOTS, (len(family), 1))),
            "covariance": _lists(fits.covariance),
            "criterion": fits.criterion,
            "edf": fits.edf,
            "converged": fits.converged,
            "is_outlier": fits.is_outlier,
        }
    )


def _steadied(curves: Curves) -> Curves:
    """Rounds to seven digits. The last bits of a sum vary with the threads, and the search for a fit magnifies them."""
    return Curves(curves.ids, {name: each.astype(np.float32).astype(float) for name, each in curves.matrices.items()})


def _fit_old_ages(curves: Curves, first: int, last: int, *, with_constant: bool) -> KannistoFits:
    ages = np.arange(curves["deaths"].shape[1])[first : last + 1]
    deaths, exposure = curves["deaths"][:, ages], curves["exposure"][:, ages]
    return fit_kannisto_rates(deaths, exposure, ages.astype(float) + 0.5, with_constant=with_constant)


def _old_age_failure(fits: KannistoFits, first: int, last: int) -> NDArray[np.str_]:
    reason = f"There are too few people or deaths at ages {first} to {last} to fit the old-age curve."
    return np.where(np.isnan(fits.beta), reason, "")


def _parameters(fits: KannistoFits) -> dict[str, pa.Array]:
    return {name: pa.array(getattr(fits, name), from_pandas=True) for name in ("log_alpha", "beta", "constant")}


def _lists(rows: NDArray[np.generic]) -> pa.Array:
    return pa.FixedSizeListArray.from_arrays(rows.ravel(), rows[0].size)


def _texts(texts: NDArray[np.str_]) -> pa.Array:
    return pa.array(texts.tolist(), pa.string(), mask=texts == "")
