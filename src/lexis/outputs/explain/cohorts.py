"""Stocks that were estimated along cohorts: between two stocks, rolled from one, or counted from later deaths."""

from types import SimpleNamespace as Row

from lexis.outputs.explain.cell import Tracer
from lexis.outputs.explain.ledger import Ledger, Step, figure, is_nothing, strict_sum
from lexis.outputs.explain.reported import Series, sources_of
from lexis.outputs.explain.reported_stocks import explain_anchor, name_stock

EVENTS = ("births", "deaths", "migration")
FLOWS = (*EVENTS, "residual")
METHODS = {
    "intercensal": "Estimated between two stocks, following {}.",
    "rolled_forward": "Rolled forward from the last stock, following {}.",
    "rolled_back": "Rolled back from the first stock, following {}.",
}


def add_carried(ledger: Ledger, tracer: Tracer, position: str, ages: list[int]) -> None:
    [estimate] = tracer.rows("estimate", position=position, ages=ages)
    ledger.notes.append(METHODS[estimate.method].format(_name_cohorts(estimate.cohorts)))
    ledger.years += [estimate.first_turn, estimate.last_turn - 1]
    # A cohort is followed from its first stock where that is possible, and otherwise back from its last.
    for sign, stock_id, cohorts in (
        (1, estimate.first_stock_id, estimate.forward_cohorts),
        (-1, estimate.last_stock_id, estimate.backward_cohorts),
    ):
        if cohorts:
            _follow(ledger, tracer, estimate, sign, stock_id, cohorts)
    ledger.add("Floor: a stock cannot be negative", estimate.floored)
    ledger.add("Evened out with negative ages of the open group", estimate.evened_out)
    if estimate.method == "intercensal":
        _note_last_stock(ledger, tracer, estimate)


def add_extinct(ledger: Ledger, tracer: Tracer, position: str, ages: list[int]) -> None:
    turn = tracer.cell.year + (position == "end")
    cohorts = [turn - 1 - age for age in ages]
    [run] = tracer.rows("survivors", turn=turn, cohorts=cohorts)
    ledger.notes.append(f"Counted from the later deaths of {_name_cohorts(cohorts)}, in place of any reported stock.")
    ledger.years += [turn, run.last_year]
    how = "by the survivor ratio" if run.survivors else "as the cohort is extinct"
    ledger.steps.append(Step(f"Alive at the end of {run.last_year}, {how}", run.survivors))
    years = tracer.rows("cohort_events", cohorts=cohorts, first_year=turn, last_year=run.last_year)
    for year in years:
        ledger.add(f"Died in {year.year}", -year.deaths)
    ledger.add("Change of territory", run.territory_change - sum(year.deaths_rescaled for year in years))


def _follow(ledger: Ledger, tracer: Tracer, estimate: Row, sign: int, stock_id: int | None, cohorts: list[int]) -> None:
    rescaled: list[float | None] = []
    # The cohort born in a census year starts from its births, unless the census is taken to have seen some of them.
    counted = [cohort for cohort in cohorts if sign < 0 or cohort < estimate.first_turn or estimate.first_delay]
    for anchor in tracer.rows("anchor", run_id=estimate.run_id, stock_id=stock_id, cohorts=counted):
        sources = sources_of(Series.read(tracer, anchor.stock_id, anchor.ages).known_rows)
        ledger.steps.append(Step(f"In the {name_stock(anchor)}", anchor.size, sources))
        ledger.details.append(explain_anchor(tracer, anchor))
        rescaled.append(anchor.territory_change)
    first_year, next_year = (estimate.first_turn, estimate.turn) if sign > 0 else (estimate.turn, estimate.last_turn)
    span = {"cohorts": cohorts, "first_year": first_year, "last_year": next_year - 1}
    assigned = {row.year: row for row in tracer.rows("cohort_residuals", interval_id=estimate.interval_id, **span)}
    for events in tracer.rows("cohort_events", **span)[::sign]:
        if events.year not in assigned:
            continue
        flows = vars(events) | vars(assigned[events.year]) | ({} if sign > 0 else {"residual": 0})
        parts = {name: None if flows[name] is None else sign * flows[name] for name in FLOWS}
        parts = {name: amount for name, amount in parts.items() if not is_nothing(amount)}
        label = str(events.year) if sign > 0 else f"{events.year} undone"
        ledger.steps.append(Step(label, strict_sum(parts.values()), parts=parts))
        rescaled += [sign * flows[f"{name}_rescaled"] for name in EVENTS]
    ledger.add("Change of territory", strict_sum(rescaled))
    if ledger.value is None and all(step.amount is not None for step in ledger.steps):
        ledger.steps.append(Step("A stock, births or deaths that the input does not cover", None))


def _note_last_stock(ledger: Ledger, tracer: Tracer, estimate: Row) -> None:
    for last in tracer.rows(
        "anchor", run_id=estimate.run_id, stock_id=estimate.last_stock_id, cohorts=estimate.cohorts
    ):
        if estimate.is_pooled:
            ledger.notes.append(f"The residual is shared by all cohorts in the open group of the {name_stock(last)}.")
        elif estimate.residual is not None:
            ledger.notes.append(
                f"The {name_stock(last)} has {figure(last.size)} of them, which leaves a residual of "
                f"{figure(estimate.residual, '+')} to share among the years."
            )


def _name_cohorts(cohorts: list[int]) -> str:
    first, last = min(cohorts), max(cohorts)
    return f"the cohort born in {last}" if first == last else f"the cohorts born in {first}-{last}"
