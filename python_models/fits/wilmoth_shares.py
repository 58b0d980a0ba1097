import pyarrow as pa

from lexis.batches import collect, row_batches
from lexis.numerics.wilmoth import Regression, lower_shares


def model(dbt, session):
    """One row per row of squares_to_split, with the lower triangle's share by Wilmoth's regression."""
    squares = dbt.ref("squares_to_split")
    seed = dbt.ref("wilmoth_coefficients")
    coefficients = seed.to_arrow_table().to_pylist()
    female, male = Regression.of(coefficients, "female"), Regression.of(coefficients, "male")

    def split(batch):
        names = ("male_share", "age", "year", "cohort_share", "infant_mortality")
        shares = lower_shares(female, male, *(batch[name].to_numpy() for name in names))
        kept = batch.select(["series_id", "age", "deaths", "method", "given_share"])
        return kept.append_column("wilmoth_share", pa.array(shares, from_pandas=True))

    columns = "series_id integer, age integer, deaths double, method varchar, given_share double, wilmoth_share double"
    return collect(session, columns, row_batches(squares, "series_id", 16384), split)
