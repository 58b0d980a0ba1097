"""What the simulators share: a law of mortality, one year in the life of each cohort, and the writing of files.

Arrays end in the axes (sex, age). Draws come from `RandomState`, whose stream NumPy keeps the same in every release.
"""

import csv
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path

import numpy as np
from numpy.random import RandomState
from numpy.typing import NDArray

Counts = NDArray[np.int64]
Rates = NDArray[np.float64]
Row = tuple[object, ...]

EXAMPLES = Path(__file__).resolve().parents[1]
SEXES = ("female", "male")
AGES = np.arange(116)
SHARE_OF_GIRLS = 0.487
MONTH_SHARES = np.array([8.2, 7.6, 8.4, 8.3, 8.7, 8.7, 9.1, 8.9, 8.5, 8.2, 7.7, 7.7]) / 100


def bell(centre: float, spread: float, ages: NDArray[np.int64] | Rates = AGES) -> Rates:
    return np.exp(-0.5 * ((ages - centre) / spread) ** 2)


@dataclass(frozen=True)
class Mortality:
    """Infant deaths, a decline through childhood, a constant, young adults' accidents, and a logistic in old age."""

    infant: float
    child: float
    background: float
    old_age: float

    def hazard(self, ages: Rates) -> Rates:
        """Deaths per person-year at exact ages past infancy, of shape (sex, age)."""
        odds = self.old_age * np.array([[0.048], [0.074]]) * np.exp(np.array([[0.125], [0.103]]) * (ages - 80))
        accidents = np.array([[0.0001], [0.0005]]) * bell(23, 5, ages)
        return self.child * np.exp(-0.55 * (ages - 1)) + self.background + accidents + odds / (1 + odds / 2)

    def triangle_risks(self) -> tuple[Rates, Rates]:
        """The probabilities of dying in the lower and the upper triangle of each age, for those who enter it."""
        lower, upper = (1 - np.exp(-self.hazard(AGES + mean_age) / 2) for mean_age in (1 / 3, 2 / 3))
        # The fewer infants die, the more of them die in their first days, and so in the year of their birth.
        early_share = 0.9 - 0.9 * self.infant
        infant = self.infant * np.array([0.9, 1.1])
        lower[:, 0], upper[:, 0] = early_share * infant, (1 - early_share) * infant
        upper[:, -1] = 1
        return lower, upper

    def survivors(self) -> Rates:
        """The share of a cohort that is alive on the 1 January on which it has each age."""
        lower, upper = self.triangle_risks()
        return np.cumprod((1 - lower) * (1 - one_year_older(upper, 0)), axis=-1)


def one_year_older(by_age: NDArray, newborn: NDArray | int) -> NDArray:
    """Moves each cohort from its age on 1 January to its age on 31 December, with `newborn` at age 0."""
    older = np.roll(by_age, 1, axis=-1)
    older[..., 0] = newborn
    return older


def draw_deaths(
    random: RandomState, start: Counts, births: Counts, risks: Sequence[Rates]
) -> tuple[Counts, Counts, Counts]:
    """A year's deaths in the lower and upper triangles, and its survivors by age on 31 December."""
    upper = random.binomial(start, risks[1])
    at_birthday = one_year_older(start - upper, births)
    lower = random.binomial(at_birthday, risks[0])
    return lower, upper, at_birthday - lower


def draw_sexes(random: RandomState, births: Counts) -> Counts:
    """Births by the mother's age, with an axis for the child's sex put before it."""
    girls = random.binomial(births, SHARE_OF_GIRLS)
    return np.stack([girls, births - girls], axis=-2)


def in_groups(by_age: Counts, starts: Sequence[int]) -> Iterator[tuple[str, int]]:
    """The label and the sum of each age group. The last one is open."""
    for first, after in zip(starts, [*starts[1:], None], strict=True):
        label = f"{first}+" if after is None else str(first) if after == first + 1 else f"{first}-{after - 1}"
        yield label, int(by_age[first:after].sum())


def in_triangles(year: int, lower: Counts, upper: Counts, open_age: int) -> Iterator[Row]:
    """Age, birth year and deaths."""
    for age in range(open_age):
        yield age, year - age, lower[age]
        yield age, year - age - 1, upper[age]
    yield f"{open_age}+", "", (lower + upper)[open_age:].sum()


def in_squares(random: RandomState, deaths: Counts, starts: Sequence[int], unknown_share: float) -> Iterator[Row]:
    """Age, no birth year and deaths, from a register that misses the age of some adults."""
    unknown = random.binomial(deaths, unknown_share * (AGES >= 15))
    for label, count in in_groups(deaths - unknown, starts):
        yield label, "", count
    if unknown.any():
        yield "unknown", "", unknown.sum()


def write_table(folder: Path, name: str, header: str, rows: Iterable[Row]) -> None:
    folder.mkdir(parents=True, exist_ok=True)
    with (folder / f"{name}.csv").open("w", newline="", encoding="utf-8") as file:
        writer = csv.writer(file, lineterminator="\n")
        writer.writerow(header.split(","))
        writer.writerows(rows)
