"""Death rates of small areas as a standard curve times a broken line, with a prior learnt from the sibling areas.

log m(x) = log standard(x) + Σ offset_j hat_j(x), as in the TOPALS relational models.
docs/methods/life-tables.md explains the prior.
"""

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

Floats = NDArray[np.float64]
Flags = NDArray[np.bool_]
Indices = NDArray[np.intp]

KNOTS = np.array([0, 1, 10, 20, 40, 55, 70, 85, 105])
_PIVOT_AGE = 70
_HUMP_AGE = 20

# The standard deviations to expect of level, slope (over 50 years of age), hump and steps, and the spread of their
# logarithms. They matter where siblings are too few or too small to speak for themselves.
_USUAL_DEVIATIONS = np.array([0.12, 0.15, 0.2, 0.05])
_LOG_DEVIATION_SPREAD = 0.6

# An area is an outlier if its deaths are this far from the standard's, both as a ratio and as a deviance.
OUTLIER_RATIO = 2.5
_OUTLIER_DEVIANCE = 25.0

# In a village, someone who dies in spring may leave no 1 July stock at that age. The death must still count.
_LEAST_EXPOSURE = 1e-9
_TINY = 1e-300
_MAX_STEPS = 60
_VARIANCE_TOLERANCE = 0.02
_OFFSET_TOLERANCE = 1e-4


@dataclass(frozen=True)
class SmallAreaFits:
    """One row per curve.

    offsets: (curves, knots), the log ratio to the standard. covariance: (curves, knots, knots), their posterior's.
    criterion: deviance + 2 edf. is_outlier: too unlike the standard to have a say in the siblings' prior.
    """

    offsets: Floats
    covariance: Floats
    criterion: Floats
    edf: Floats
    converged: Flags
    is_outlier: Flags


def hat_functions(ages: int) -> Floats:
    """Shape (ages, knots). Each row sums to 1, and the last hat stays at 1 beyond its knot."""
    return np.column_stack([np.interp(np.arange(ages), KNOTS, unit) for unit in np.eye(len(KNOTS))])


def _prior_components() -> Floats:
    """The covariance of the offsets for a unit variance of level, slope, hump, and steps between knots."""
    shapes = [np.ones(len(KNOTS)), (KNOTS - _PIVOT_AGE) / 50, (KNOTS == _HUMP_AGE).astype(float)]
    steps = np.arange(len(KNOTS)) - np.searchsorted(KNOTS, _PIVOT_AGE)
    shared_steps = np.minimum.outer(np.abs(steps), np.abs(steps)) * (np.outer(steps, steps) > 0)
    return np.array([*(np.outer(shape, shape) for shape in shapes), shared_steps])


_COMPONENTS = _prior_components()


class _Likelihood:
    """Poisson deaths by age group. A group expects the sum of what its single ages expect.

    Ages that stand alone are kept apart, since their derivatives are plain matrix products and many times quicker.
    """

    def __init__(self, deaths: Floats, standard_deaths: Floats, is_group_start: Flags) -> None:
        self.standard_deaths = standard_deaths
        self.hats = hat_functions(deaths.shape[1])
        self.hat_products = np.einsum("ai,aj->aij", self.hats, self.hats).reshape(len(self.hats), -1)
        self.is_alone = is_group_start & np.pad(is_group_start[:, 1:], ((0, 0), (0, 1)), constant_values=True)
        self.group = np.cumsum(is_group_start & ~self.is_alone, axis=1)
        self.single_deaths = deaths * self.is_alone
        self.group_deaths = np.zeros((len(deaths), self.group.max() + 1))
        np.add.at(self.group_deaths, (np.arange(len(deaths))[:, None], self.group), deaths - self.single_deaths)

    def _expected(self, curves: Indices, offsets: Floats) -> tuple[Floats, Floats]:
        """The expected deaths of lone ages, and of groups by hat. Those are their derivatives, and sum to them."""
        expected, is_alone = self.standard_deaths[curves] * np.exp(offsets @ self.hats.T), self.is_alone[curves]
        shape = (len(curves), self.group_deaths.shape[1], len(KNOTS))
        ages, knots = np.nonzero(self.hats * ~is_alone.all(axis=0, keepdims=True).T)
        place = (np.arange(len(curves))[:, None] * shape[1] + self.group[np.ix_(curves, ages)]) * len(KNOTS) + knots
        weights = expected[:, ages] * ~is_alone[:, ages] * self.hats[ages, knots]
        by_hat = np.bincount(place.ravel(), weights.ravel(), int(np.prod(shape))).reshape(shape)
        return expected * is_alone, by_hat.astype(float, copy=False)

    def derivatives(self, curves: Indices, offsets: Floats) -> tuple[Floats, Floats]:
        """The score and the expected information."""
        singles, by_hat = self._expected(curves, offsets)
        shares = by_hat / np.maximum(by_hat @ np.ones((len(KNOTS), 1)), _TINY)
        score = (self.single_deaths[curves] - singles) @ self.hats
        score += (self.group_deaths[curves, None, :] @ shares)[:, 0] - by_hat.sum(axis=1)
        information = (singles @ self.hat_products).reshape(-1, len(KNOTS), len(KNOTS))
        return score, information + np.swapaxes(shares, 1, 2) @ by_hat

    def deviance(self, offsets: Floats) -> Floats:
        singles, by_hat = self._expected(np.arange(len(offsets)), offsets)
        expected = np.maximum(np.hstack([singles, by_hat.sum(axis=2)]), _TINY)
        return np.asarray(_deviance(np.hstack([self.single_deaths, self.group_deaths]), expected).sum(axis=1))


def fit_small_areas(
    deaths: Floats, exposure: Floats, standard: Floats, is_group_start: Flags, family: NDArray[np.int64]
) -> SmallAreaFits:
    """The posterior mode of each curve's offsets, under variances that maximise its family's marginal likelihood.

    deaths, exposure, standard (rates), is_group_start: shape (curves, single ages from 0), finite; the standard is 0
    at ages that a curve does not cover. family: shape (curves,), equal for siblings. Families do not affect each other.
    """
    standard_deaths = np.maximum(exposure, _LEAST_EXPOSURE) * standard
    likelihood = _Likelihood(deaths, standard_deaths, is_group_start)
    is_outlier = _find_outliers(deaths.sum(axis=1), standard_deaths.sum(axis=1))
    family_index = np.unique(family, return_inverse=True)[1]
    offsets = np.zeros((len(deaths), len(KNOTS)))
    precision = _learn_priors(likelihood, offsets, family_index, ~is_outlier)[family_index]

    covariance = np.empty_like(precision)
    active = np.arange(len(deaths))
    for _ in range(_MAX_STEPS):
        step, covariance[active] = _newton_step(likelihood, active, offsets[active], precision[active])
        offsets[active] += step
        active = active[np.abs(step).max(axis=1) > _OFFSET_TOLERANCE]
        if not len(active):
            break
    edf = len(KNOTS) - (covariance * precision).sum(axis=(1, 2))
    converged = ~np.isin(np.arange(len(deaths)), active)
    return SmallAreaFits(offsets, covariance, likelihood.deviance(offsets) + 2 * edf, edf, converged, is_outlier)


def _deviance(deaths: Floats, expected: Floats) -> Floats:
    return np.asarray(2 * (deaths * np.log(np.where(deaths > 0, deaths, expected) / expected) - deaths + expected))


def _find_outliers(deaths: Floats, expected: Floats) -> Flags:
    is_far = (deaths > OUTLIER_RATIO * expected) | (deaths * OUTLIER_RATIO < expected)
    return is_far & (_deviance(deaths, expected) > _OUTLIER_DEVIANCE)


def _newton_step(likelihood: _Likelihood, curves: Indices, offsets: Floats, precision: Floats) -> tuple[Floats, Floats]:
    """A step towards the posterior mode, and the posterior covariance."""
    score, information = likelihood.derivatives(curves, offsets)
    covariance = np.linalg.inv(information + precision).astype(float, copy=False)
    step = (covariance @ (score[:, :, None] - precision @ offsets[:, :, None]))[:, :, 0]
    # From below, Newton's method overshoots an exponential.
    return step / np.maximum(np.abs(step).max(axis=1, keepdims=True), 1), covariance


def _learn_priors(likelihood: _Likelihood, offsets: Floats, family: Indices, has_say: Flags) -> Floats:
    """Each family's prior precision. Steps in the variances alternate with steps in `offsets`, which is updated."""
    log_variances = np.tile(2 * np.log(_USUAL_DEVIATIONS), (family.max() + 1, 1))
    curves = np.flatnonzero(has_say)
    for _ in range(_MAX_STEPS):
        if not len(curves):
            break
        families, member_of = np.unique(family[curves], return_inverse=True)
        precision = _precision(log_variances[families])[member_of]
        step, covariance = _newton_step(likelihood, curves, offsets[curves], precision)
        offsets[curves] += step
        score, information = _marginal_derivatives(offsets[curves], covariance, precision, member_of)
        change = _variance_step(log_variances[families], score, information)
        log_variances[families] += change
        curves = curves[(np.abs(change).max(axis=1) > _VARIANCE_TOLERANCE)[member_of]]
    return _precision(log_variances)


def _variance_step(log_variances: Floats, score: Floats, information: Floats) -> Floats:
    """A scoring step in the log variances, given the derivatives in the variances, with a pull to the usual ones."""
    variances = np.exp(log_variances)
    firmness = 1 / (2 * _LOG_DEVIATION_SPREAD) ** 2
    slope = score * variances - firmness * (log_variances - 2 * np.log(_USUAL_DEVIATIONS))
    # The logarithm adds curvature where the data wants a variance of zero. Without it the steps swing to and fro.
    diagonal = firmness + np.maximum(-score * variances, 0)
    curvature = information * variances[:, :, None] * variances[:, None, :]
    change = np.linalg.solve(curvature + diagonal[:, :, None] * np.eye(len(_COMPONENTS)), slope[:, :, None])[:, :, 0]
    return np.asarray(change / np.maximum(np.abs(change).max(axis=1, keepdims=True), 1))


def _precision(log_variances: Floats) -> Floats:
    return np.linalg.inv(np.tensordot(np.exp(log_variances), _COMPONENTS, axes=1)).astype(float, copy=False)


def _marginal_derivatives(
    offsets: Floats, covariance: Floats, precision: Floats, family: Indices
) -> tuple[Floats, Floats]:
    """Score and expected information of each family's Laplace marginal likelihood, in the variances.

    The Poisson weights are held fixed while the variances move.
    """
    curves, components = len(offsets), len(_COMPONENTS)
    residual = precision @ offsets[:, :, None]
    projection = precision - precision @ covariance @ precision
    excess = residual * np.swapaxes(residual, 1, 2) - projection
    products = projection[:, None] @ _COMPONENTS
    traces = products.reshape(curves, components, -1) @ products.transpose(0, 3, 2, 1).reshape(curves, -1, components)
    score, information = np.zeros((family.max() + 1, components)), np.zeros((family.max() + 1, components, components))
    np.add.at(score, family, excess.reshape(curves, -1) @ _COMPONENTS.reshape(components, -1).T / 2)
    np.add.at(information, family, traces / 2)
    return score, information
