"""The stocks of a cell: at the start of the year, in its middle and at its end."""

from types import SimpleNamespace as Row

from lexis.outputs.explain.cell import Tracer
from lexis.outputs.explain.cohorts import add_carried, add_extinct
from lexis.outputs.explain.deaths import member_label
from lexis.outputs.explain.ledger import Ledger, Step, times
from lexis.outputs.explain.reported_stocks import explain_reported_stock, name_stock

POSITIONS = {
    "start": ("population_start", "Population on 1 January"),
    "mid": ("population_mid_year", "Population at mid-year"),
    "end": ("population_end", "Population on 31 December"),
}


def explain_stock(tracer: Tracer, position: str, value: float | None) -> Ledger:
    column, title = POSITIONS[position]
    ledger = Ledger(title, f"population.{column}", value)
    members = tracer.rows("stock_members", position=position)
    if not members:
        ledger.notes.append("The input gives no such stock by age, and none that it could be estimated from.")
    elif len(members) == 1 and members[0].is_own:
        _add_own(ledger, tracer, position, members[0])
    else:
        ledger.add_members([Step(member_label(tracer, member), member.count) for member in members])
    return ledger


def _add_own(ledger: Ledger, tracer: Tracer, position: str, own: Row) -> None:
    if own.method == "mean_of_ends":
        ledger.steps.append(Step("Half of the area's own stock on 1 January", times(own.at_start, 0.5)))
        ledger.steps.append(Step("Half of its stock on 31 December", times(own.at_end, 0.5)))
        return
    # Counts from the deaths of extinct cohorts replace any other stock, age by age.
    if ages := [age for age in tracer.cell.ages if age not in own.extinct_ages]:
        add_steps = _add_reported if own.method in ("reported", "mid_year_mean") else add_carried
        add_steps(ledger, tracer, position, ages)
    if own.extinct_ages:
        add_extinct(ledger, tracer, position, own.extinct_ages)


def _add_reported(ledger: Ledger, tracer: Tracer, position: str, ages: list[int]) -> None:
    for term in tracer.rows("stock_terms", position=position, ages=ages):
        stock = explain_reported_stock(tracer, term.stock_id, ages)
        if term.weight == 1:
            ledger.steps += stock.steps
            ledger.notes.append(f"From the {name_stock(term)}.")
        else:
            ledger.steps.append(Step(f"{term.weight:.3f} of the {name_stock(term)}", times(stock.value, term.weight)))
            ledger.details.append(stock)
        ledger.add("Change of territory", term.territory_change)
