"""Simulated populations whose true death rates, and so whose true life expectancy, are known."""

import numpy as np
import pyarrow as pa
import pyarrow.parquet as pq

AGES = np.arange(106)
FIVE_YEAR_GROUPS = np.array([0, 1, *range(5, 90, 5)])


def national_rates():
    """Childhood, a young-adult hump and a logistic rise, with an e0 of about 77."""
    x = AGES + 0.5
    senescence = 2.6e-5 * np.exp(0.1 * x)
    rates = 1e-4 + 4e-4 * np.exp(-0.6 * x) + 4e-4 * np.exp(-(((x - 23) / 7) ** 2)) + senescence / (1 + senescence)
    rates[0] = 0.003
    return rates


def local_rates(random, areas, level=0.12, slope=0.15, hump=0.3):
    """Curves that differ from the nation's in level, slope and hump, by these standard deviations of the log rate."""
    shapes = np.array([np.full(len(AGES), level), slope * (AGES - 60) / 50, hump * np.exp(-(((AGES - 22) / 8) ** 2))])
    return national_rates() * np.exp(random.normal(size=(areas, 3)) @ shapes)


def population(people):
    """People by age: the nation's survivors, a little thinned at old ages as in a population that has grown."""
    alive = np.exp(-np.cumsum(national_rates()) + national_rates() / 2 - 0.004 * AGES)
    return people * alive / alive.sum()


def life_expectancy(rates, age=0):
    """By a loop from the top age down, apart from the product's own arithmetic. a0 = 0.1."""
    expectancy = 1 / rates[..., -1]
    for x in range(len(AGES) - 2, age - 1, -1):
        a = 0.1 if x == 0 else 0.5
        q = rates[..., x] / (1 + (1 - a) * rates[..., x])
        expectancy = a * q + (1 - q) * (1 + expectancy)
    return expectancy


class Counts:
    """Gathers the deaths and 1 July stocks of areas, and writes them as an input folder."""

    def __init__(self):
        self.areas, self.parts = {}, {"deaths": [], "population": []}

    def add_area(self, area, level, parent=None):
        self.areas[area] = (level, parent)

    def add(self, area, deaths, exposure, *, year=2020, sex="male", starts=AGES):
        """Counts by single age, or None to leave a file out, summed into the groups that begin at `starts`."""
        ends = [*starts[1:], starts[-1] + 1]
        labels = [
            f"{start}" if end == start + 1 else f"{start}-{end - 1}" for start, end in zip(starts, ends, strict=True)
        ]
        labels[-1] += "+"
        for file, time, counts in (
            ("deaths", {"year": year}, deaths),
            ("population", {"date": f"{year}-07-01"}, exposure),
        ):
            if counts is not None:
                keys = {key: [value] * len(labels) for key, value in ({"area": area, "sex": sex} | time).items()}
                sums = pa.array(np.add.reduceat(np.asarray(counts, dtype=float), starts), from_pandas=True)
                self.parts[file].append(pa.table(keys | {"age": labels, "count": sums}))

    def write(self, folder, settings=""):
        folder.mkdir(parents=True, exist_ok=True)
        for file, parts in self.parts.items():
            pq.write_table(pa.concat_tables(parts).combine_chunks(), folder / f"{file}.parquet")
        rows = "".join(f"{area},{level},{parent or ''}\n" for area, (level, parent) in self.areas.items())
        (folder / "areas.csv").write_text(f"area,level,parent\n{rows}")
        (folder / "lexis.yml").write_text(settings)
