"""Seeded, simulated input folders that are legal but untidy: every area has habits of its own."""

import math
import random
from dataclasses import dataclass

import yaml

from support import write_csv

YEARS = range(2000, 2013)
SEXES = [("female", "male")] * 4 + [("total",), ("female", "male", "total"), ("female", "male", "unknown"), ("male",)]
DATES = ["01-01", "12-31", "07-01", "06-30", "03-26", "11-01", "01-02", "12-30"]
HEADERS = {
    "areas": "area,level,parent,valid_from,valid_to",
    "deaths": "area,year,sex,age,birth_year,count",
    "population": "area,date,sex,age,kind,count",
    "births": "area,year,sex,count",
    "migration": "area,year,direction,sex,age,count",
    "breaks": "area,year,series,note",
    "unrecorded_deaths": "area,year,sex,birth_year,count",
    "residual_timing": "area,year,previous_rate,weight",
    "territory_factors": "area,year,sex,kind,age,factor",
    "births_by_mother": "area,year,sex,vitality,age,count",
    "abortions": "area,year,kind,age,count",
    "deaths_by_cause": "area,year,sex,cause,age,count",
    "infant_deaths": "area,year,sex,age_days,count",
    "marriages": "area,year,count",
    "moves": "year,origin,destination,sex,age,count",
    "mortality_gaps": "area,year,sex,factor",
}


@dataclass
class Habits:
    area: str
    years: range
    births: float
    first_age: int
    untidiness: float


def write_odd_folder(folder, seed, areas=24, **settings):
    """Writes villages in a few districts, some of which have rows of their own too."""
    simulator = Simulator(random.Random(seed))
    simulator.rows["areas"].append(("top", "country", "", "", ""))
    for number in range(0, areas, 3):
        simulator.add_area(f"d{number // 3}", "district", "top", has_rows=simulator.happens(0.3))
    for number in range(areas):
        simulator.add_area(f"v{number}", "municipality", f"d{number // 3}", has_rows=True)
    for habits in simulator.areas:
        simulator.add_yearbook(habits)
        simulator.add_moves(habits)
    for name, rows in simulator.rows.items():
        if rows:
            write_csv(folder / f"{name}.csv", HEADERS[name], rows)
    (folder / "lexis.yml").write_text(yaml.safe_dump(settings), encoding="utf-8")


def hazard(age):
    return 0.02 * (age == 0) + 0.0005 + 1 / (1 + math.exp(-0.11 * (age - 100)))


def survival(age):
    return math.exp(-sum(map(hazard, range(age))))


PEOPLE = [survival(age) for age in range(131)]
DEATHS = [people * hazard(age) for age, people in enumerate(PEOPLE)]


class Simulator:
    def __init__(self, generator):
        self.random, self.pick = generator, generator.choice
        self.rows = {name: [] for name in HEADERS}
        self.areas = []

    def happens(self, probability):
        return self.random.random() < probability

    def count(self, mean):
        return int(mean * self.random.uniform(0.8, 1.2) + self.random.random())

    def add_area(self, area, level, parent, has_rows):
        valid_from, valid_to = self.pick([("", "")] * 5 + [(2004, ""), ("", 2008)])
        self.rows["areas"].append((area, level, parent, valid_from, valid_to))
        years = range(valid_from or YEARS.start, valid_to + 1 if valid_to else YEARS.stop)
        habits = Habits(
            area, years, self.pick([0, 0.3, 3, 100, 5000]), self.pick([0] * 7 + [50]), self.pick([0, 0.05, 0.3])
        )
        if has_rows:
            self.areas.append(habits)
            self.add_deaths(habits)
            self.add_stocks(habits)
            self.add_other_events(habits)

    def grouping(self, first_age):
        """Pairs of first and last age. Most end in an open group."""
        top = self.pick([60, 65, 80, 85, 85, 90, 95, 100, 100, 110, 130])
        starts = self.pick(
            [range(top)] * 3 + [range(0, top, 5), [0, 1, *range(5, top, 5)], range(0, top, 10), [0, 15, 50]]
        )
        starts = sorted({first_age, top, *(age for age in starts if age > first_age)})
        groups = [(start, end - 1) for start, end in zip(starts, [*starts[1:], 131], strict=True)]
        return groups[:-1] if self.happens(0.1) else groups

    def table(self, habits, groups, curve):
        """The ages and counts of one area, year and sex."""
        cells = [(label(*group), self.count(habits.births * sum(curve[group[0] : group[1] + 1]))) for group in groups]
        total = sum(count for _, count in cells)
        if self.happens(habits.untidiness / 3):
            return [(self.pick(["total", "unknown"]), self.pick([total, total, ""]))]
        if self.happens(habits.untidiness):
            cells = [cell for cell in cells if cell[1]] or cells
        for _ in range(2):
            if self.happens(habits.untidiness / 2):
                place = self.random.randrange(len(cells))
                cells[place] = (cells[place][0], "")
        if self.happens(habits.untidiness):
            cells.append(("unknown", self.pick([0, 3, self.count(total / 50), ""])))
        if self.happens(habits.untidiness):
            cells.append(("total", self.pick([total, total + 5, total * 0.9, 0, ""])))
        return cells

    def tables(self, habits, periods, curve):
        """Each period and sex with its table. Now and then the sexes or the grouping change."""
        sexes, groups = self.pick(SEXES), self.grouping(habits.first_age)
        for period in periods:
            if self.happens(habits.untidiness):
                sexes = self.pick(SEXES)
            for sex in sexes:
                if self.happens(0.1):
                    groups = self.grouping(habits.first_age)
                share = {"total": 2, "unknown": 0.02}.get(sex, 1)
                yield period, sex, self.table(habits, groups, [share * each for each in curve])

    def add_deaths(self, habits):
        years = [year for year in habits.years if not self.happens(habits.untidiness / 3)]
        usual_shape = self.pick(["square", "square", "triangles", "both", "unknown"])
        for year, sex, cells in self.tables(habits, years, DEATHS):
            shape = "square" if self.happens(0.2) else usual_shape
            for age, count in cells:
                parts = self.by_cohort(year - int(age), count, shape) if age.isdigit() else [("", count)]
                self.rows["deaths"] += [(habits.area, year, sex, age, *part) for part in parts]

    def by_cohort(self, birth_year, count, shape):
        lower, upper = (count // 2, count - count // 2) if count != "" else (1, "")
        triangles = [(birth_year, lower), (birth_year - 1, upper)]
        return {
            "square": [("", count)],
            "triangles": triangles,
            "both": [("", count), *triangles[: self.pick([1, 2, 2])]],
            "unknown": [*triangles, ("unknown", self.pick([0, 0, 1]))],
        }[shape]

    def add_stocks(self, habits):
        step, day = self.pick([1, 1, 4, 9, 20]), self.pick([*DATES[:3], None])
        years = habits.years[self.pick([0, 0, 2]) :: step]
        stocks = {(f"{year}-{day or self.pick(DATES)}", "estimate") for year in years}
        stocks |= {(f"{self.pick(habits.years)}-{self.pick(DATES)}", "census") for _ in range(self.pick([0, 1, 2]))}
        # 30 June is 1 July, so one kind of stock cannot have both.
        stocks = {(date.replace("06-30", "07-01"), kind): (date, kind) for date, kind in sorted(stocks)}.values()
        for (date, kind), sex, cells in self.tables(habits, stocks, PEOPLE):
            self.rows["population"] += [(habits.area, date, sex, age, kind, count) for age, count in cells]

    def add_other_events(self, habits):
        area, year = habits.area, self.pick(habits.years[1:])
        for sex in self.pick([*SEXES, ()]):
            counts = [(each, "" if self.happens(0.03) else self.count(habits.births)) for each in habits.years]
            self.rows["births"] += [(area, each, sex, count) for each, count in counts]
        for direction in ("in", "out") if self.happens(0.4) else ():
            for each, sex, cells in self.tables(habits, habits.years, [people / 50 for people in PEOPLE]):
                self.rows["migration"] += [(area, each, direction, sex, *cell) for cell in cells]
        if self.happens(0.2):
            self.rows["breaks"].append((area, year, "territory", "A border moved"))
        if self.happens(0.2):
            self.rows["territory_factors"] += [(area, year, "total", "population", age, 1.1) for age in range(131)]
        if self.happens(0.2):
            sex = self.pick(["male", "total"])
            self.rows["unrecorded_deaths"] += [(area, year, sex, year - age, 4) for age in (0, 20, 50, 104, 120)]
        if self.happens(0.2):
            self.rows["residual_timing"] += [
                (area, each, self.pick([0, 1]), self.pick([0, 3])) for each in habits.years
            ]

    def add_yearbook(self, habits):
        area, years = habits.area, habits.years[-3:]
        mothers = self.pick([[(age, age) for age in range(14, 51)], [(0, 19), (20, 29), (30, 34), (35, 130)]])
        fertility = [0.03 * (15 <= age < 50) for age in range(131)]
        for year in years:
            for sex in self.pick([*SEXES, ()]):
                for vitality in self.pick([["live"], ["live", "still"]]):
                    cells = self.table(habits, mothers, fertility)
                    self.rows["births_by_mother"] += [(area, year, sex, vitality, *cell) for cell in cells]
                days = self.pick([["0", "1-6", "7-27", "28-364"], ["0-27", "28-364"], ["total"]])
                self.rows["infant_deaths"] += [(area, year, sex, day, self.count(habits.births / 300)) for day in days]
            for kind in self.pick([[], ["induced"], ["induced", "spontaneous"]]):
                self.rows["abortions"] += [(area, year, kind, *cell) for cell in self.table(habits, mothers, fertility)]
            self.rows["marriages"].append((area, year, self.pick([0, "", self.count(habits.births)])))
        for cause in self.pick([[], ["I21", "C34.1", "X70"], ["IX", "II"]]):
            for year, sex, cells in self.tables(habits, years, [deaths / 3 for deaths in DEATHS]):
                self.rows["deaths_by_cause"] += [(area, year, sex, cause, *cell) for cell in cells]
        if self.happens(0.2):
            self.rows["mortality_gaps"].append((area, self.pick(habits.years), "total", 1.5))

    def add_moves(self, habits):
        """Moves out of a village, to another or abroad or to an unknown place."""
        other = self.pick(self.areas)
        if not habits.area.startswith("v") or not other.area.startswith("v"):
            return
        destination = self.pick([other.area, other.area, "abroad", "unknown"])
        years = [year for year in habits.years[-3:] if year in other.years]
        for year, sex, cells in self.tables(habits, years, [people / 50 for people in PEOPLE]):
            self.rows["moves"] += [(year, habits.area, destination, sex, *cell) for cell in cells]


def label(first, last):
    if last == 130:
        return f"{first}+"
    return str(first) if first == last else f"{first}-{last}"
