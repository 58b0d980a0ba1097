import numpy as np

from lexis.batches import collect, curve_batches
from lexis.numerics.ungrouping.deaths import split_deaths
from lexis.numerics.ungrouping.groups import AGES


def model(dbt, session):
    """One row per series and single age that gets deaths from a group."""
    groups = dbt.ref("death_groups")
    settings = dbt.source("raw", "settings")
    [(ungrouping,)] = settings.select("ungrouping").fetchall()
    # The HMD rounds the thin end of the curve away. Without extinct cohorts that would only pile deaths up early.
    smallest_triangle = 0.25 if ungrouping == "spline" else 0.0
    inputs = ["deaths", "grouped_deaths", "age_to", "starts_at_upper"]

    def split(curves):
        result = split_deaths(*(curves[name] for name in inputs), smallest_triangle)
        parts = {"square": result.squares, "open_lower": result.open_lower, "open_upper": result.open_upper}
        return curves.to_rows("series_id", sum(parts.values()) > 0, **parts)

    columns = "series_id integer, age integer, square double, open_lower double, open_upper double"
    return collect(session, columns, curve_batches(groups, "series_id", inputs, AGES, absent=np.nan), split)
