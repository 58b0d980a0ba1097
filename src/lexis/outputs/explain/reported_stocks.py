"""A stock of the input, by single age and by cohort."""

from collections.abc import Sequence
from types import SimpleNamespace as Row

from lexis.outputs.explain.cell import Tracer
from lexis.outputs.explain.ledger import Ledger, Step, name_ages, strict_sum
from lexis.outputs.explain.reported import Series, add_other_ages, add_reported


def name_stock(stock: Row) -> str:
    return f"{stock.kind or 'stock'} of {stock.date}"


def explain_reported_stock(tracer: Tracer, stock_id: int, ages: Sequence[int]) -> Ledger:
    series = Series.read(tracer, stock_id, ages)
    split = tracer.rows("split_stock", stock_id=stock_id, first_age=series.first_age, last_age=series.last_age)
    ledger = Ledger(
        f"The {name_stock(series.printed)} at {name_ages(min(ages), max(ages))}",
        "reconstruction.stock_cells.count",
        strict_sum(row.count for row in split if row.age in ages),
    )
    add_reported(ledger, tracer, series)
    if ledger.value is not None:
        add_other_ages(ledger, split, ages, "once it is split")
    return ledger


def explain_anchor(tracer: Tracer, anchor: Row) -> Ledger:
    """The size of some cohorts at the turn of the year that a stock is referred to."""
    stock = explain_reported_stock(tracer, anchor.stock_id, anchor.ages)
    if anchor.passed == 0:
        return stock
    title = f"The {name_stock(anchor)} by cohort, carried to 1 January {anchor.turn}"
    [shift] = tracer.rows("census_shift", stock_id=anchor.stock_id, run_id=anchor.run_id, cohorts=anchor.cohorts)
    ledger = Ledger(title, "reconstruction.anchor_cohorts.size", anchor.size, stock.steps)
    ledger.steps.append(Step(f"Other cohorts at these ages, {anchor.passed:.3f} into the year", shift.other_cohorts))
    ledger.add("Deaths between the two dates", shift.deaths)
    ledger.add("Net migration between the two dates", shift.migration)
    return ledger
