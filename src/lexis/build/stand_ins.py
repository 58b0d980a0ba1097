"""Empty tables in the place of skipped models, as their YAML describes them."""

from collections.abc import Iterable, Iterator

import duckdb

from lexis.build.plan import Node


def create_stand_ins(connection: duckdb.DuckDBPyConnection, models: Iterable[Node]) -> None:
    statements = [statement for model in models for statement in _statements(model)]
    connection.execute("; ".join(["begin", *dict.fromkeys(statements), "commit"]))


def _statements(model: Node) -> Iterator[str]:
    table = f'"{model.schema}"."{model.alias}"'
    columns = model.columns.values()
    declared = ", ".join(f'"{column.name}" {column.data_type}' for column in columns)
    yield f'create schema if not exists "{model.schema}"'
    yield f"create table {table} ({declared})"
    if model.config.persist_docs:
        yield f"comment on table {table} is {_literal(model.description)}"
        for column in columns:
            yield f'comment on column {table}."{column.name}" is {_literal(column.description)}'


def _literal(text: str) -> str:
    return "'" + text.replace("'", "''") + "'"
