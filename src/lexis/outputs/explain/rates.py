"""From the stocks to the exposure, and from the rate to the preferred life table."""

from types import SimpleNamespace as Row

from lexis.outputs.explain.cell import Tracer
from lexis.outputs.explain.ledger import Ledger, Step, name_ages


def explain_exposure(tracer: Tracer, value: float | None) -> Ledger:
    ledger = Ledger("Exposure in person-years", "population.exposure", value)
    terms = tracer.rows("exposure")
    ledger.steps += [Step(term.label, term.amount) for term in terms if not term.is_lexis]
    if any(term.is_lexis for term in terms):
        for term in tracer.rows("lexis_exposure"):
            ledger.add(term.label, term.amount)
        ledger.notes.append("Lived in the two Lexis triangles, given when in the year each cohort was born.")
    return ledger


def explain_pool(tracer: Tracer, table: Row) -> list[Ledger]:
    """The deaths and exposure behind the life table's row, where it holds more than the cell itself."""
    ages = list(range(table.age, table.last_age + 1))
    if table.first_year == table.last_year and ages == tracer.cell.ages:
        return []
    years = tracer.rows("pool", first_year=table.first_year, last_year=table.last_year, ages=ages)
    return [
        Ledger(
            f"{column.capitalize()} in the life table at {name_ages(table.age, table.last_age)}",
            f"life_tables.{column}",
            getattr(table, column),
            [Step(str(year.year), getattr(year, column)) for year in years],
            years=[table.first_year, table.last_year],
        )
        for column in ("deaths", "exposure")
    ]
