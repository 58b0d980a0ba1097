import numpy as np

from lexis.batches import collect, curve_batches
from lexis.numerics.survivor_ratio import oldest_survivors
from lexis.numerics.ungrouping.groups import AGES


def model(dbt, session):
    """One row per run of years and age from 90: the stock at its end, by the survivor ratio method."""
    deaths = dbt.ref("survivor_ratio_inputs")
    inputs = ["recent", "later", "earlier", "official"]

    def estimate(curves):
        stocks = oldest_survivors(*(curves[name] for name in inputs))
        return curves.to_rows("run_id", ~np.isnan(stocks), survivors=stocks)

    batches = curve_batches(deaths, "run_id", inputs, AGES, absent=np.nan)
    return collect(session, "run_id integer, age integer, survivors double", batches, estimate)
