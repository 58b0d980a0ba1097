"""Wilmoth's regression for the share of a Lexis square's deaths that falls in its lower triangle."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from typing import Any, Self

import numpy as np
from numpy.typing import NDArray

Floats = NDArray[np.float64]
Integers = NDArray[np.int32]

_LOW_INFANT_MORTALITY = 0.01


@dataclass(frozen=True)
class Regression:
    """One sex's coefficients: by term, and by the first age of each age group."""

    terms: Mapping[str, float]
    group_starts: Integers
    group_effects: Floats

    @classmethod
    def of(cls, rows: Iterable[Mapping[str, Any]], sex: str) -> Self:
        rows = list(rows)
        by_age = sorted((row["age_from"], row[sex]) for row in rows if row["term"] == "age")
        starts, effects = zip(*by_age, strict=True)
        return cls({row["term"]: row[sex] for row in rows}, np.array(starts, np.int32), np.array(effects))

    def predict(self, age: Integers, year: Integers, cohort_share: Floats, infant_mortality: Floats) -> Floats:
        k, log_imr = self.terms, np.log(infant_mortality)
        below_low = np.minimum(log_imr - np.log(_LOW_INFANT_MORTALITY), 0)
        share: Floats = (
            k["intercept"]
            + self.group_effects[np.searchsorted(self.group_starts, age, side="right") - 1]
            + k["cohort_share"] * (cohort_share - 0.5)
            + k["year_1918"] * (year == 1918)
            + k["year_1919"] * (year == 1919)
            + log_imr * (k["log_imr"] + k["log_imr_at_0"] * (age == 0) + k["log_imr_at_1"] * (age == 1))
            + k["low_imr_at_0"] * below_low * (age == 0)
        )
        return share


def lower_shares(
    female: Regression,
    male: Regression,
    male_share: Floats,
    age: Integers,
    year: Integers,
    cohort_share: Floats,
    infant_mortality: Floats,
) -> Floats:
    """The lower triangle's share of each square, within 0-1. All arrays have shape (n,).

    male_share: 0 for women, 1 for men and 0.5 for both sexes, which take the mean of the two regressions.
    cohort_share: B(c) / (B(c) + B(c - 1)) of the lower triangle's cohort c. infant_mortality: > 0, or NaN to get NaN.
    Reference: Wilmoth et al., Methods Protocol for the Human Mortality Database, version 6.
    """
    of_women, of_men = (each.predict(age, year, cohort_share, infant_mortality) for each in (female, male))
    return np.clip(of_women + male_share * (of_men - of_women), 0, 1)
