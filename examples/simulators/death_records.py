"""Simulated records of deaths. Each record's triangle is drawn first and its dates after, so the truth is known."""

from collections import Counter
from pathlib import Path

import numpy as np
from numpy.typing import NDArray

AREAS = [f"{number:04}" for number in range(101, 115)]
SEXES = ["female", "male"]
CAUSES = ["C34.9", "C50.9", "E11.9", "G30.9", "I21.9", "I25.1", "I64", "J18.9", "K70.3", "U07.1", "W19", "X70"]


def write_records(path: Path, size: int, seed: int = 1) -> Counter[tuple[str, int, str, int, str]]:
    """Writes the records as CSV, and returns the deaths by area, year, sex, age and triangle."""
    random = np.random.default_rng(seed)
    year = random.integers(2015, 2025, size)
    age = np.clip(95 - random.gumbel(10, 14, size), 0, 115).astype(int)
    is_upper = random.random(size) < 0.5
    birth_year = year - age - is_upper
    # No one born on 1 January dies in an upper triangle.
    born = _day_between(random, _new_year(birth_year) + is_upper, _new_year(birth_year + 1))
    # Counting days from the start of the month takes 29 February to 1 March in a common year.
    month = born.astype("datetime64[M]")
    birthday = (month + 12 * (year - birth_year)) + (born - month)
    died = _day_between(
        random, np.where(is_upper, _new_year(year), birthday), np.where(is_upper, birthday, _new_year(year + 1))
    )
    area, sex, cause = (random.choice(labels, size).tolist() for labels in (AREAS, SEXES, CAUSES))
    with path.open("w", encoding="utf-8") as file:
        file.write("birth_date,death_date,sex,area,cause\n")
        rows = zip(born.astype(str).tolist(), died.astype(str).tolist(), sex, area, cause, strict=True)
        file.writelines(",".join(row) + "\n" for row in rows)
    triangle = np.where(is_upper, "upper", "lower").tolist()
    return Counter(zip(area, year.tolist(), sex, age.tolist(), triangle, strict=True))


def _new_year(years: NDArray[np.int64]) -> NDArray[np.datetime64]:
    return (years - 1970).astype("datetime64[Y]").astype("datetime64[D]")


def _day_between(
    random: np.random.Generator, first: NDArray[np.datetime64], stop: NDArray[np.datetime64]
) -> NDArray[np.datetime64]:
    return first + random.integers((stop - first).astype(int))
