"""Writes examples/residence: simulated citizens, one by one, each with a registered and a usual area.

Students and commuters move without telling the register, and most emigrants stay on it. The files are what an office
would see of that; `Simulation.truth` is what it would like to know.
"""

from collections import Counter, defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

import numpy as np
from numpy.random import RandomState
from numpy.typing import ArrayLike, NDArray

from simulators.demography import (
    AGES,
    EXAMPLES,
    SEXES,
    SHARE_OF_GIRLS,
    Counts,
    Mortality,
    Rates,
    Row,
    bell,
    write_table,
)

Persons = NDArray[np.intp]
Labels = NDArray[np.str_]

SEED = 2016
AREAS = {"CITY": "University City", "BELT": "Commuter Belt", "HILL": "Hill Country", "PORT": "Old Port"}
CODES = np.array(list(AREAS))
ABROAD = len(AREAS)
SIZES = np.array([0.25, 0.2, 0.3, 0.25])
CITIZENS = 200_000
# The years before the files begin let the register drift from the truth.
FIRST_YEAR, CENSUS_YEAR, LAST_YEAR = 2006, 2016, 2021
CENSUS_DATE, CENSUS_TIME = f"{CENSUS_YEAR}-04-01", CENSUS_YEAR + 0.25
QUARTER = 0.25
OPEN_AGE = 100
AGE_LABELS = np.array([str(age) if age < OPEN_AGE else f"{OPEN_AGE}+" for age in AGES])
MORTALITY = Mortality(0.003, 0.0002, 0.00007, 1)
# Per person and year.
FERTILITY = 1.8 * bell(30, 5.3) / bell(30, 5.3).sum()
EMIGRATION, EMIGRANTS_RETURN = 0.0002 + 0.008 * bell(28, 6), 0.08
GRADUATES_RETURN, LATE_REGISTRATION = 0.12 * bell(25, 1.5), 0.05
FOREIGNERS = {"eu": np.array([2400, 700, 300, 500]), "third_country": np.array([3600, 900, 300, 900])}

HEADERS = {
    "population": "area,date,sex,age,count",
    "residence/census": "area,date,sex,age,count",
    "residence/deaths": "area,year,sex,birth_year,count",
    "residence/death_links": "registered_area,usual_area,count",
    "residence/census_moves": "origin,destination,sex,age,count",
    "residence/registered_moves": "year,origin,destination,sex,birth_year,count",
    "residence/insurance": "area,year,direction,sex,birth_year,count",
    "residence/foreigners": "area,year,sex,age,origin_group,count",
    "residence/foreigner_events": "area,year,sex,event,count",
    "residence/children_ever_born": "area,residence,birth_year,children,count",
}
# Citizenship, and in the base year its employees, self-employed, census residents and commuters.
EU_WORKERS = [("neighbouring", 2500, 400, 2100, 350), ("other", 1200, 200, 1150, "")]


@dataclass(frozen=True)
class Motive:
    """A reason to move: its yearly rate by age, where it leads, and how many movers tell the register."""

    rate: Rates
    destinations: Rates
    reporting: float


MOTIVES = {
    "study": Motive(0.10 * bell(19, 1.3), np.array([0.85, 0, 0, 0.15]), 0.1),
    "commute": Motive(0.012 * bell(34, 7) + 0.004 * np.exp(-AGES / 6), np.array([0, 1.0, 0, 0]), 0.35),
    "other": Motive(0.004 + 0.03 * bell(28, 6) + 0.01 * np.exp(-AGES / 6), SIZES, 0.55),
}


class Simulation:
    """Runs quarter by quarter, and counts what the office sees into `tables`."""

    def __init__(self, seed: int = SEED) -> None:
        self.random = RandomState(seed)
        self.tables: defaultdict[str, Counter[Row]] = defaultdict(Counter)
        self.truth: Counter[Row] = Counter()
        self.now = float(FIRST_YEAR)
        self.people = self._first_citizens()
        while self.now < LAST_YEAR + 1:
            self._live_one_quarter()

    @property
    def year(self) -> int:
        return int(self.now)

    @property
    def ages(self) -> Counts:
        return np.minimum(self.now - self.people["born"], AGES[-1]).astype(np.int64)

    def _first_citizens(self) -> dict[str, NDArray]:
        """An array for each trait, with a place for each person."""
        pyramid = MORTALITY.survivors()
        cells = self.random.choice(pyramid.size, CITIZENS, p=(pyramid / pyramid.sum()).ravel())
        sexes, ages = np.divmod(cells, len(AGES))
        areas = self.random.choice(len(AREAS), CITIZENS, p=SIZES).astype(np.int8)
        return {
            "sex": sexes,
            "born": self.now - ages - self.random.random_sample(CITIZENS),
            "is_insured": np.ones(CITIZENS, bool),
            "children": self.random.poisson(FERTILITY.cumsum()[ages]).astype(np.int8),
        } | {name: areas.copy() for name in ("usual", "registered", "last_at_home", "year_before_census")}

    def _live_one_quarter(self) -> None:
        ages = self.ages
        self._move_at_home(ages)
        self._move_abroad(ages)
        self._die(ages)
        self._give_birth()
        if self.now + QUARTER == self.year + 1 and self.year >= CENSUS_YEAR - 1:
            self._close_year()
        self.now += QUARTER
        if self.now == CENSUS_TIME - 1:
            self.people["year_before_census"] = self.people["usual"].copy()
        if self.now == CENSUS_TIME:
            self._take_census()

    def _some(self, among: Persons, chance: float) -> Persons:
        return among[self.random.random_sample(len(among)) < chance]

    def _at_rate(self, yearly_rates: Rates, cells: Counts) -> Persons:
        """Those to whom something happens this quarter, at the rate of their cell. Thinning saves most of the draws."""
        highest = yearly_rates.max()
        tried = np.unique(self.random.randint(len(cells), size=self.random.poisson(QUARTER * highest * len(cells))))
        return tried[self.random.random_sample(len(tried)) < yearly_rates[cells[tried]] / highest]

    def _at_home(self, among: Persons, residence: str = "usual") -> Persons:
        return among[self.people[residence][among] != ABROAD]

    def _areas(self, who: Persons, residence: str, unknown_share: float = 0) -> Labels:
        is_unknown = self.random.random_sample(len(who)) < unknown_share
        return np.where(is_unknown, "unknown", CODES[self.people[residence][who]])

    def _sexes(self, who: Persons) -> Labels:
        return np.array(SEXES)[self.people["sex"][who]]

    def _cohorts(self, who: Persons) -> tuple[Labels, Counts]:
        return self._sexes(who), self.people["born"][who].astype(np.int64)

    def _count(self, table: str, *columns: ArrayLike) -> None:
        """Counts people by columns, each a constant or a value per person."""
        if self.year >= CENSUS_YEAR - 1:
            self.tables[table].update(zip(*(column.tolist() for column in np.broadcast_arrays(*columns)), strict=True))

    def _register(self, who: Persons) -> None:
        """These people tell the register where they live."""
        usual, registered = self.people["usual"], self.people["registered"]
        within = self._at_home(self._at_home(who[usual[who] != registered[who]]), "registered")
        ends = self._areas(within, "registered"), self._areas(within, "usual")
        self._count("residence/registered_moves", self.year, *ends, *self._cohorts(within))
        registered[who] = usual[who]

    def _move_at_home(self, ages: Counts) -> None:
        usual, registered = self.people["usual"], self.people["registered"]
        for motive in MOTIVES.values():
            movers = self._at_home(self._at_rate(motive.rate, ages))
            usual[movers] = self.random.choice(len(AREAS), len(movers), p=motive.destinations)
            self._register(self._some(movers, motive.reporting))
        graduates = self._at_home(self._at_home(self._at_rate(GRADUATES_RETURN, ages)), "registered")
        usual[graduates] = registered[graduates]
        self._register(self._some(self._at_home(np.flatnonzero(usual != registered)), QUARTER * LATE_REGISTRATION))

    def _move_abroad(self, ages: Counts) -> None:
        usual, last_at_home, is_insured = (self.people[name] for name in ("usual", "last_at_home", "is_insured"))
        leavers = self._at_home(self._at_rate(EMIGRATION, ages))
        returners = self._some(np.flatnonzero(usual == ABROAD), QUARTER * EMIGRANTS_RETURN)
        last_at_home[leavers] = usual[leavers]
        usual[leavers], usual[returners] = ABROAD, last_at_home[returners]
        self._register(self._some(leavers, 0.15))
        self._register(returners[self.people["registered"][returners] == ABROAD])
        for direction, who in (("out", self._some(leavers, 0.9)), ("in", returners[~is_insured[returners]])):
            areas = self._areas(who, "last_at_home", unknown_share=0.01)
            self._count("residence/insurance", areas, self.year, direction, *self._cohorts(who))
            is_insured[who] = direction == "in"

    def _die(self, ages: Counts) -> None:
        dead = self._at_rate(MORTALITY.hazard(AGES + 0.5).ravel(), self.people["sex"] * len(AGES) + ages)
        recorded = self._at_home(self._at_home(dead), "registered")
        self._count("residence/deaths", self._areas(recorded, "registered"), self.year, *self._cohorts(recorded))
        if CENSUS_TIME <= self.now < CENSUS_TIME + 1:
            linked = self._some(recorded, 0.91)
            self._count("residence/death_links", self._areas(linked, "registered"), self._areas(linked, "usual"))
        self.people = {name: np.delete(values, dead) for name, values in self.people.items()}

    def _give_birth(self) -> None:
        """A child has both of its mother's areas."""
        mothers = self._at_rate(FERTILITY, self.ages)
        mothers = mothers[self.people["sex"][mothers] == 0]
        self.people["children"][mothers] += 1
        babies = {name: values[mothers] for name, values in self.people.items()}
        babies["sex"][:] = self.random.random_sample(len(mothers)) >= SHARE_OF_GIRLS
        babies["born"] = self.now + QUARTER * self.random.random_sample(len(mothers))
        babies["children"][:] = 0
        babies["is_insured"] = babies["usual"] != ABROAD
        self.people = {name: np.concatenate([values, babies[name]]) for name, values in self.people.items()}
        recorded = self._at_home(np.flatnonzero(self.people["born"] >= self.now), "registered")
        for table, who in (("births", recorded), ("born_abroad", recorded[self.people["usual"][recorded] == ABROAD])):
            self._count(table, self._areas(who, "registered"), self.year, self._sexes(who))

    def _take_census(self) -> None:
        ages = self.ages
        present = np.flatnonzero(self.people["usual"] != ABROAD)
        cells = self._sexes(present), AGE_LABELS[ages[present]]
        self._count("residence/census", self._areas(present, "usual"), CENSUS_DATE, *cells)
        asked = self._at_home(present[ages[present] > 0], "year_before_census")
        ends = self._areas(asked, "year_before_census", unknown_share=0.2), self._areas(asked, "usual")
        self._count("residence/census_moves", *ends, self._sexes(asked), AGE_LABELS[ages[asked]])
        is_asked = (self.people["sex"] == 0) & (ages >= 45) & (ages < 55)
        women = self._at_home(present[is_asked[present]], "registered")
        answers = self._cohorts(women)[1], self.people["children"][women]
        for residence in ("usual", "registered"):
            self._count("residence/children_ever_born", self._areas(women, residence), residence, *answers)

    def _close_year(self) -> None:
        listed = np.flatnonzero(self.people["registered"] != ABROAD)
        sexes, birth_years = self._cohorts(listed)
        ages = AGE_LABELS[np.minimum(self.year - birth_years, OPEN_AGE)]
        self._count("population", self._areas(listed, "registered"), f"{self.year}-12-31", sexes, ages)
        residents = np.bincount(self.people["usual"])
        for place, area in enumerate(AREAS):
            self.truth[area, self.year] += int(residents[place])
            for group, sizes in FOREIGNERS.items():
                self._count_foreigners(area, group, sizes[place] * 1.03 ** (self.year - CENSUS_YEAR))

    def _count_foreigners(self, area: str, group: str, size: float) -> None:
        """Foreigners come from a stock, so they need no life histories. The register keeps a few who have left."""
        shape = (bell(35, 12) + 0.2 * bell(5, 6)) * (AGES < 75)
        for sex in SEXES:
            residents = self.random.poisson(size / 2 * shape / shape.sum())
            unplaced, departed = self.random.binomial(residents, 0.004), self.random.binomial(residents, 0.03)
            self.truth[area, self.year] += int(residents.sum())
            for age in np.flatnonzero(residents):
                label = str(age)
                self.tables["population"][area, f"{self.year}-12-31", sex, label] += residents[age] + departed[age]
                self.tables["residence/foreigners"][area, self.year, sex, label, group] += (
                    residents[age] - unplaced[age]
                )
                self.tables["residence/foreigners"]["unknown", self.year, sex, label, group] += unplaced[age]
            for event, rate in (("birth", 0.012), ("death", 0.002)):
                count = self.random.poisson(rate * residents.sum())
                self.tables["residence/foreigner_events"][area, self.year, sex, event] += count


def in_order(table: Counter[Row]) -> list[Row]:
    """The rows that count anybody, with ages sorted as numbers."""
    rows = [(*key, count) for key, count in table.items() if count]
    return sorted(rows, key=lambda row: [str(cell).removesuffix("+").zfill(20) for cell in row])


def eu_workers() -> Iterator[Row]:
    """The ministry has no figures for the two years after the census."""
    for citizenship, employees, self_employed, *base in EU_WORKERS:
        for year in (CENSUS_YEAR, *range(CENSUS_YEAR + 3, LAST_YEAR + 1)):
            growth = 1.04 ** (year - CENSUS_YEAR)
            workers = round(employees * growth), round(self_employed * growth)
            yield year, citizenship, *workers, *(base if year == CENSUS_YEAR else ("", ""))


def write(folder: Path, seed: int = SEED) -> Counter[Row]:
    """Returns the true number of usual residents by area and year, on 31 December."""
    simulation = Simulation(seed)
    tables = simulation.tables
    (folder / "residence").mkdir(parents=True, exist_ok=True)
    areas = [("ALL", "Whole Country", "country", ""), *((code, name, "region", "ALL") for code, name in AREAS.items())]
    write_table(folder, "areas", "area,name,level,parent", areas)
    for name, header in HEADERS.items():
        write_table(folder, name, header, in_order(tables[name]))
    births = ((*row, tables["born_abroad"][row[:-1]]) for row in in_order(tables["births"]))
    write_table(folder, "residence/births", "area,year,sex,count,registered_abroad", births)
    workers = "year,citizenship,employees,self_employed,census_residents,commuters"
    write_table(folder, "residence/eu_workers", workers, eu_workers())
    return simulation.truth


if __name__ == "__main__":
    write(EXAMPLES / "residence")
