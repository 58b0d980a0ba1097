"""Seeded curves of deaths and exposure for the smoother's benchmark."""

import os
from pathlib import Path
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

OPEN_AGE = 105
REAL_DATA = Path(os.environ.get("LEXIS_REAL_DATA", Path(__file__).resolve().parents[2] / "shared" / "data"))
HMD_COUNTRIES = {"Czechia": "hmd-czechia", "France": "hmd-france"}


class Curves(NamedTuple):
    """Both of shape (curves, ages)."""

    deaths: NDArray[np.float64]
    exposure: NDArray[np.float64]


def simulated_curves(count: int, people: float, years: int, random: np.random.Generator) -> Curves:
    """One sex of an area of `people`, pooled over `years`, each curve with its own mortality and age structure."""
    age = np.arange(OPEN_AGE + 1)

    def between(low: float, high: float) -> NDArray[np.float64]:
        return random.uniform(low, high, (count, 1))

    childhood = between(0.002, 0.006) * (age == 0) + between(1e-4, 4e-4) * np.exp(-age / 3) + between(4e-5, 1e-4)
    hump = between(1e-4, 7e-4) * np.exp(-((np.log((age + 0.5) / between(20, 26)) / 0.3) ** 2))
    odds = between(0.015, 0.04) * np.exp(between(0.095, 0.12) * (age - 70))
    rates = childhood + hump + odds / (1 + odds)
    cohort_size = 1 + between(0, 0.3) * np.sin(age / between(4, 6) + between(0, 2 * np.pi))
    alive = np.exp(rates / 2 - np.cumsum(rates, axis=1)) * cohort_size
    expected = years * people / 2 * alive / alive.sum(axis=1, keepdims=True)
    exposure = random.poisson(expected).astype(float)
    return Curves(random.poisson(exposure * rates).astype(float), exposure)


def hmd_curves(count: int, stats: Path, random: np.random.Generator) -> Curves:
    """Years and sexes drawn from a STATS folder of the Human Mortality Database, closed at OPEN_AGE."""

    def read(name: str) -> NDArray[np.float64]:
        cells = np.nan_to_num(np.genfromtxt(stats / name, skip_header=3, usecols=(2, 3)))
        by_age = cells.T.reshape(-1, 111)
        return np.column_stack([by_age[:, :OPEN_AGE], by_age[:, OPEN_AGE:].sum(axis=1)])

    deaths, exposure = read("Deaths_1x1.txt"), read("Exposures_1x1.txt")
    chosen = random.permutation(len(deaths))[:count]
    return Curves(deaths[chosen], exposure[chosen])


def curves_by_kind(count: int, seed: int) -> dict[str, Curves]:
    """`count` curves of each kind. The real national curves are included where the data is present."""
    random = np.random.default_rng(seed)
    kinds = {"simulated nation": simulated_curves(count, 10_000_000, 1, random)}
    for people in (120_000, 25_000, 9_000):
        kinds[f"simulated {people:,}"] = simulated_curves(count, people, 5, random)
    for country, folder in HMD_COUNTRIES.items():
        if (stats := REAL_DATA / folder / "STATS").is_dir():
            kinds[country] = hmd_curves(count, stats, random)
    return kinds
