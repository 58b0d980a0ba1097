"""The deaths of a cell, and its two triangles."""

from types import SimpleNamespace as Row

from lexis.outputs.explain.cell import Tracer
from lexis.outputs.explain.ledger import Ledger, Source, Step
from lexis.outputs.explain.reported import Series, add_other_ages, add_reported

METHODS = {
    "reported": "as reported",
    "wilmoth": "by Wilmoth's regression",
    "cohort_size": "by the sizes of the birth cohorts",
    "halved": "by halves",
    "donors": "by the shares of nearby years",
    "spline": "by a smooth curve",
    "kannisto": "by a Kannisto curve",
    "parent_shares": "by the shares of the area above",
    "model_pattern": "by a model pattern",
    "unrecorded_added": "with unrecorded deaths",
}


def explain_deaths(tracer: Tracer, value: float | None) -> Ledger:
    ledger = Ledger("Deaths", "deaths_lexis.deaths", value)
    members = tracer.rows("death_members")
    if len(members) == 1 and members[0].is_own:
        _add_own(ledger, tracer, members[0].series_id)
    else:
        ledger.add_members([Step(member_label(tracer, member), member.count) for member in members])
    for added in tracer.rows("unrecorded_deaths"):
        ledger.add("Unrecorded deaths", added.count, [Source(**source) for source in added.sources])
    if not tracer.cell.is_open_age:
        ledger.details.append(_explain_triangles(tracer, value, members))
    return ledger


def member_label(tracer: Tracer, member: Row) -> str:
    name = member.area if member.area_name == member.area else f"{member.area_name} ({member.area})"
    return str(name if member.sex == tracer.cell.sex else f"{name}, {member.sex}")


def _add_own(ledger: Ledger, tracer: Tracer, series_id: int) -> None:
    series = Series.read(tracer, series_id, tracer.cell.ages)
    add_reported(ledger, tracer, series)
    split = tracer.rows("split_deaths", series_id=series_id, first_age=series.first_age, last_age=series.last_age)
    methods = dict.fromkeys(METHODS.get(row.method, row.method) for row in split if row.method != "reported")
    if ledger.value is not None:
        add_other_ages(ledger, split, tracer.cell.ages, " and ".join(methods))


def _explain_triangles(tracer: Tracer, value: float | None, members: list[Row]) -> Ledger:
    ledger = Ledger("Deaths by Lexis triangle", "deaths_lexis.deaths", value)
    for row in tracer.rows("triangles"):
        label = f"{row.triangle.capitalize()} triangle, born {row.birth_year}, {METHODS.get(row.method, row.method)}"
        ledger.steps.append(Step(label, row.deaths))
        if row.method == "wilmoth" and row.triangle == "lower" and row.deaths:
            ledger.notes += [
                f"The regression gives {square.wilmoth_share:.2%} to the lower triangle, from the cohort's share of "
                f"two years' births, {square.cohort_share:.3f}, and infant mortality, "
                f"{square.infant_mortality:.5f}."
                for square in tracer.rows("wilmoth_inputs", series_id=members[0].series_id)
            ]
    return ledger
