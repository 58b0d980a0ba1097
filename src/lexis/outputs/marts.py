"""The marts of a warehouse, as the outputs read them."""

import difflib
import tempfile
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path

import duckdb
import pyarrow as pa

from lexis.errors import LexisError, UsageError
from lexis.outputs.query import open_warehouse

Connection = duckdb.DuckDBPyConnection

ROWS_PER_BATCH = 100_000


@dataclass(frozen=True)
class Column:
    name: str
    data_type: str
    comment: str


@dataclass(frozen=True)
class Mart:
    name: str
    comment: str
    columns: tuple[Column, ...]

    @property
    def column_names(self) -> list[str]:
        return [column.name for column in self.columns]


@contextmanager
def reading(folder: Path) -> Iterator[Connection]:
    """A read-only connection that spills to the system's temporary folder, since the warehouse's may be read-only."""
    with tempfile.TemporaryDirectory(prefix="lexis-") as spill, open_warehouse(folder) as connection:
        connection.execute(f"set temp_directory = {literal(spill)}; set enable_progress_bar = false")
        if "build_info" not in {mart.name for mart in list_marts(connection)}:
            raise UsageError(f"{folder} is not a lexis warehouse; make one with `lexis build`")
        try:
            yield connection
        except (duckdb.CatalogException, duckdb.BinderException) as error:
            raise UsageError(f"{folder} is not as this version of lexis builds it; build it again ({error})") from error
        except duckdb.Error as error:
            raise LexisError(f"{folder} could not be read: {error}") from error


def list_marts(connection: Connection, names: Sequence[str] = ()) -> list[Mart]:
    """The named marts, or all of them."""
    described = connection.execute(
        """
        select table_name, tables.comment, list([column_name, data_type, columns.comment] order by column_index)
        from duckdb_tables() as tables
        inner join duckdb_columns() as columns using (database_name, schema_name, table_name)
        where database_name = current_database() and schema_name = 'main'
        group by all order by table_name
        """
    ).fetchall()
    marts = {
        table: Mart(table, _tidy(comment), tuple(Column(name, kind, _tidy(note)) for name, kind, note in columns))
        for table, comment, columns in described
    }
    _require_known(names, list(marts), "table", 'lexis sql DIR "show tables"')
    return [marts[name] for name in dict.fromkeys(names or marts)]


def require_areas(connection: Connection, areas: Sequence[str]) -> None:
    known = [area for (area,) in connection.execute("select distinct area from areas").fetchall()]
    _require_known(areas, known, "area", 'lexis sql DIR "from areas"')


def is_among(areas: Sequence[str]) -> str:
    """A condition that keeps these areas, and rows that hold for all areas. Without areas it keeps everything."""
    return f"(area is null or area in ({', '.join(map(literal, areas))}))" if areas else "true"


def read_rows(connection: Connection, mart: Mart, areas: Sequence[str] = ()) -> pa.RecordBatchReader:
    """A mart's rows in a fixed order, a batch at a time."""
    condition = is_among(areas if "area" in mart.column_names else ())
    table = '"' + mart.name.replace('"', '""') + '"'
    return connection.sql(f"from main.{table} where {condition} order by all").to_arrow_reader(ROWS_PER_BATCH)


def literal(text: str) -> str:
    return "'" + text.replace("'", "''") + "'"


def _tidy(comment: str | None) -> str:
    return " ".join((comment or "").split())


def _require_known(asked: Sequence[str], known: list[str], kind: str, listing: str) -> None:
    for name in asked:
        if name not in known:
            near = difflib.get_close_matches(name, known, n=1)
            fix = f"did you mean {near[0]!r}?" if near else f"list them with: {listing}"
            raise UsageError(f"the warehouse has no {kind} {name!r}; {fix}")
