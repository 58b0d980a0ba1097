"""The marts of a warehouse, as the outputs read them."""

import difflib
import re
import tempfile
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from functools import cache
from importlib.resources import files
from pathlib import Path

import duckdb
import pyarrow as pa

from lexis.errors import LexisError, UsageError
from lexis.outputs.query import open_warehouse

Connection = duckdb.DuckDBPyConnection

ROWS_PER_BATCH = 100_000
CHOICES_SHOWN = 5

# The types of the marts, which every format can hold. A table of the user's own may have others.
_PLAIN_TYPES = ("VARCHAR", "BOOLEAN", "SMALLINT", "INTEGER", "BIGINT", "DOUBLE", "DATE", "TIMESTAMP")
_NUMBER_TYPE = re.compile(r"U?(TINY|SMALL|BIG|HUGE)INT|UINTEGER|FLOAT|DECIMAL\(\d+,\d+\)")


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
        table: Mart(table, _tidy(comment), tuple(_plain_column(*column) for column in columns))
        for table, comment, columns in described
    }
    for name in names:
        if name not in marts:
            near = difflib.get_close_matches(name, marts, n=1)
            fix = f"did you mean {near[0]!r}?" if near else 'list them with: lexis sql DIR "show tables"'
            raise UsageError(f"the warehouse has no table {name!r}; {fix}")
    return [marts[name] for name in dict.fromkeys(names or marts)]


def area_names(connection: Connection) -> dict[str, str]:
    """Each area's name by its code, with the top of the hierarchy first."""
    query = "select area, any_value(area_name) from main.areas group by area order by count(parent) > 0, area"
    return dict(connection.execute(query).fetchall())


def require_areas(connection: Connection, areas: Sequence[str]) -> None:
    names = area_names(connection)
    for area in areas:
        if area not in names:
            raise UsageError(f"the warehouse has no area with the code {area!r}; {offer_areas(names, area)}")


def offer_areas(names: dict[str, str], asked: str = "") -> str:
    """Advice with the areas whose code or name is nearest to what was asked, or else with the first ones."""
    codes = {text.casefold(): code for code, name in names.items() for text in (name, code)}
    near = [codes[text] for text in difflib.get_close_matches(asked.casefold(), codes, n=CHOICES_SHOWN, cutoff=0.5)]
    offered = list(dict.fromkeys(near or names))[:CHOICES_SHOWN]
    choices = [repr(code) if names[code] == code else f"{code!r} ({names[code]!r})" for code in offered]
    return f'try {", ".join(choices)}, or list them with: lexis sql DIR "from areas"'


@cache
def packaged_query(package: str, name: str) -> str:
    return (files(package) / "queries" / f"{name}.sql").read_text(encoding="utf-8")


def define_area_breaks(connection: Connection) -> None:
    connection.execute(packaged_query(__package__, "area_breaks"))


def is_among(areas: Sequence[str]) -> str:
    """A condition that keeps these areas, and rows that hold for all areas. Without areas it keeps everything."""
    return f"(area is null or area in ({', '.join(map(literal, areas))}))" if areas else "true"


def read_rows(connection: Connection, mart: Mart, areas: Sequence[str] = ()) -> pa.RecordBatchReader:
    """A mart's rows in a fixed order, a batch at a time."""
    condition = is_among(areas if "area" in mart.column_names else ())
    columns = ", ".join(f"{_quoted(each.name)}::{each.data_type} as {_quoted(each.name)}" for each in mart.columns)
    query = f"select {columns} from main.{_quoted(mart.name)} where {condition} order by all"
    return connection.sql(query).to_arrow_reader(ROWS_PER_BATCH)


def literal(text: str) -> str:
    return "'" + text.replace("'", "''") + "'"


def _quoted(name: str) -> str:
    return '"' + name.replace('"', '""') + '"'


def _plain_column(name: str, data_type: str, comment: str | None) -> Column:
    if data_type not in _PLAIN_TYPES:
        data_type = "DOUBLE" if _NUMBER_TYPE.fullmatch(data_type) else "VARCHAR"
    return Column(name, data_type, _tidy(comment))


def _tidy(comment: str | None) -> str:
    return " ".join((comment or "").split())
