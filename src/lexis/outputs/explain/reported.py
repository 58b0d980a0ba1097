"""From the rows of a file to the counts of some ages: the steps that deaths and stocks share."""

from collections.abc import Sequence
from dataclasses import dataclass
from types import SimpleNamespace as Row

from lexis.limits import OLDEST_AGE
from lexis.outputs.explain.cell import Tracer
from lexis.outputs.explain.ledger import Ledger, Source, Step, figure, name_ages, strict_sum, times

ROWS_SHOWN = 6
SHAPES = {
    "lower": ", lower triangle",
    "upper": ", upper triangle",
    "unknown_cohort": ", cohort unknown",
}
TRIANGLES = ("lower", "upper")


@dataclass(frozen=True)
class Series:
    """An area's own deaths of one year and sex, or one of its stocks, cut to the age groups that hold some ages."""

    printed: Row
    rows: list[Row]
    first_age: int
    last_age: int

    @classmethod
    def read(cls, tracer: Tracer, series_id: int, ages: Sequence[int]) -> "Series":
        [printed] = tracer.rows("series", series_id=series_id)
        starts = [age for age in range(OLDEST_AGE) if printed.boundaries >> age & 1]
        first_age = max((age for age in starts if age <= min(ages)), default=0)
        last_age = min((age - 1 for age in starts if age > max(ages)), default=OLDEST_AGE)
        return cls(printed, tracer.rows("file_rows", series_id=series_id), first_age, last_age)

    @property
    def known_rows(self) -> list[Row]:
        known = (row for row in self.rows if row.age_kind == "known")
        return [row for row in known if row.age_from <= self.last_age and row.age_to >= self.first_age]

    def sources(self, age_kind: str) -> list[Source]:
        return sources_of([row for row in self.rows if row.age_kind == age_kind])


def sources_of(rows: Sequence[Row]) -> list[Source]:
    return [Source(row.source_file, row.source_row) for row in rows]


def add_reported(ledger: Ledger, tracer: Tracer, series: Series) -> None:
    """The rows, and what they received of unknown age and of unknown sex."""
    steps = [_row_step(series, row) for row in _counted_rows(series.known_rows)]
    count = strict_sum(step.amount for step in steps)
    if len(steps) > ROWS_SHOWN:
        label = f"Reported at {name_ages(series.first_age, series.last_age)}"
        steps = [Step(label, count, [source for step in steps for source in step.sources])]
    ledger.steps += steps or [Step(f"No row for {name_ages(series.first_age, series.last_age)}, so zero", 0.0)]
    if count:
        _add_unknown_age(ledger, series, count)
    [unsexed] = tracer.rows(
        "unknown_sex", series_id=series.printed.series_id, first_age=series.first_age, last_age=series.last_age
    )
    ledger.add("Share of unknown sex", unsexed.count, [Source(**source) for source in unsexed.sources])


def add_other_ages(ledger: Ledger, split: Sequence[Row], ages: Sequence[int], how: str) -> None:
    """Takes out what the split of a group gave to ages that were not asked for."""
    others = [row for row in split if row.age not in ages]
    younger, older = ([row for row in others if (row.age < min(ages)) == side] for side in (True, False))
    for name, rows in (("younger", younger), ("older", older)):
        ledger.add(f"To the {name} ages of the group, {how}", times(strict_sum(row.count for row in rows), -1))


def _counted_rows(rows: list[Row]) -> list[Row]:
    """A square beside its own triangles is their total, so only one of the two is counted."""
    with_triangles = {row.age_from for row in rows if row.shape in TRIANGLES and row.age_from == row.age_to}
    totalled = {row.age_from for row in rows if row.shape == "square" and row.count is not None} & with_triangles

    def is_counted(row: Row) -> bool:
        if row.shape == "year_cohort" or row.age_from < row.age_to:
            return True
        if row.age_from in with_triangles and (row.shape == "square") != (row.age_from in totalled):
            return False
        return row.shape != "unknown_cohort" or row.count is not None

    return [row for row in rows if is_counted(row)]


def _row_step(series: Series, row: Row) -> Step:
    label, count = f"Reported at {name_ages(row.age_from, row.age_to)}{SHAPES.get(row.shape, '')}", row.count
    if row.shape == "year_cohort":
        ages_covered = min(row.age_to, series.last_age) - max(row.age_from, series.first_age) + 1
        share = ages_covered / (row.age_to - row.age_from + 1)
        label = f"{share:.0%} of the {figure(count)} reported for the cohort {row.birth_year}"
        count = times(count, share)
    if count is None and series.printed.filler is not None:
        label = f"Marked missing at {name_ages(row.age_from, row.age_to)}, but the printed total gives it"
        return Step(label, series.printed.filler, sources_of([row]) + series.sources("total"))
    return Step(label, count, sources_of([row]))


def _add_unknown_age(ledger: Ledger, series: Series, count: float) -> None:
    printed = series.printed
    share = count / (printed.known + (printed.filler or 0))
    unknown_age = (printed.parts or 0) - printed.known
    ledger.add(
        f"{share:.3%} of the {figure(unknown_age)} of unknown age", share * unknown_age, series.sources("unknown")
    )
    if printed.is_complete and printed.printed_total is not None:
        excess = printed.printed_total - (printed.parts or 0) - (printed.filler or 0)
        label = f"{share:.3%} of the printed total less its parts, {figure(excess)}"
        ledger.add(label, share * excess, series.sources("total"))
