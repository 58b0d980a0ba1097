"""A mart as a CSV or a Parquet file. Each writer returns the number of rows."""

from pathlib import Path

import pyarrow as pa
import pyarrow.compute as pc
import pyarrow.csv
import pyarrow.parquet

from lexis.outputs.marts import Mart

# Spreadsheets look past blanks for the sign, and some take its full-width form too.
_FORMULA_START = r"^([\t\r\n]|\s*[=+\-@＝＋－＠])"


def write_csv(path: Path, mart: Mart, batches: pa.RecordBatchReader) -> int:
    rows = 0
    with path.open("wb") as file, pyarrow.csv.CSVWriter(file, batches.schema) as writer:
        for batch in batches:
            writer.write_batch(pa.record_batch(list(map(_as_text, batch.columns)), names=mart.column_names))
            rows += len(batch)
    return rows


def write_parquet(path: Path, mart: Mart, batches: pa.RecordBatchReader) -> int:
    fields = [
        field.with_metadata({"comment": column.comment})
        for field, column in zip(batches.schema, mart.columns, strict=True)
    ]
    schema, rows = pa.schema(fields, {"comment": mart.comment}), 0
    with path.open("wb") as file, pyarrow.parquet.ParquetWriter(file, schema) as writer:
        for batch in batches:
            writer.write_batch(batch)
            rows += len(batch)
    return rows


def _as_text(values: pa.Array) -> pa.Array:
    """Puts an apostrophe before text that a spreadsheet would run as a formula."""
    if not pa.types.is_string(values.type):
        return values
    return pc.replace_substring_regex(values, _FORMULA_START, r"'\1")
