"""The cell that was asked for, and the way to query a warehouse about it."""

import re
from dataclasses import asdict, dataclass
from types import SimpleNamespace as Row
from typing import Any

from lexis.errors import UsageError
from lexis.limits import OLDEST_AGE
from lexis.outputs.marts import CHOICES_SHOWN, Connection, area_names, offer_areas, packaged_query, require_areas


@dataclass(frozen=True)
class Cell:
    area: str
    area_name: str
    year: int
    sex: str
    age: int
    is_open_age: bool

    @property
    def ages(self) -> list[int]:
        return list(range(self.age, (OLDEST_AGE if self.is_open_age else self.age) + 1))


@dataclass(frozen=True)
class Tracer:
    """Runs this package's queries with the cell's area, year, sex and ages bound, unless others are given."""

    connection: Connection
    cell: Cell

    def rows(self, name: str, **parameters: Any) -> list[Row]:
        return fetch(self.connection, name, **asdict(self.cell) | {"ages": self.cell.ages} | parameters)


def fetch(connection: Connection, name: str, /, **parameters: Any) -> list[Row]:
    query = packaged_query(__package__, name)
    result = connection.execute(query, {key: parameters[key] for key in re.findall(r"\$(\w+)", query)})
    names = [column[0] for column in result.description]
    return [Row(**dict(zip(names, row, strict=True))) for row in result.fetchall()]


def find_cell(connection: Connection, area: str | None, year: int, sex: str | None, age: str) -> Cell:
    """The cell, or a refusal that names the nearest choices."""
    names = area_names(connection)
    if area is None:
        if len(names) != 1:
            raise UsageError(f"the warehouse has {len(names):,} areas, so give --area; {offer_areas(names)}")
        [area] = names
    require_areas(connection, [area])
    series = fetch(connection, "coverage", area=area)
    if not series:
        raise UsageError(f"the area {area!r} has no deaths and no population by age, so there is no cell to explain")
    years = sorted({row.year for row in series})
    if year not in years:
        nearest = ", ".join(map(str, sorted(sorted(years, key=lambda other: abs(other - year))[:CHOICES_SHOWN])))
        raise UsageError(f"the area {area!r} has no figures for {year}; the nearest years are {nearest}")
    series = [row for row in series if row.year == year]
    sex = _choose_sex({row.sex for row in series}, sex)
    first_age = min((row.first_age for row in series if row.first_age is not None), default=0)
    max_age = series[0].max_age
    single_age = _choose_age(first_age, max_age, age)
    return Cell(area, names[area], year, sex, single_age, single_age == max_age)


def _choose_sex(sexes: set[str], sex: str | None) -> str:
    choices = sorted(sexes | {"total"} if len(sexes) > 1 else sexes)
    if sex in choices or (sex is None and len(choices) == 1):
        return sex or choices[0]
    problem = "the figures are by sex" if sex is None else f"that area and year have no figures for the sex {sex!r}"
    raise UsageError(f"{problem}; give --sex {' or '.join(choices)}")


def _choose_age(first_age: int, max_age: int, age: str) -> int:
    choices = {str(each): each for each in range(min(first_age, max_age), max_age + 1)} | {f"{max_age}+": max_age}
    if age not in choices:
        raise UsageError(f"there is no age {age!r} in that area and year; give one from {first_age} to {max_age}+")
    return choices[age]
