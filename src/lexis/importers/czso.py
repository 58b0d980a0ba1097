"""The Czech Statistical Office's files, each told by its header."""

from collections.abc import Sequence

from lexis.importers import czso_life_tables
from lexis.importers.result import Import
from lexis.importers.sources import Source


def convert(sources: Sequence[Source], result: Import) -> None:
    for form in (czso_life_tables,):
        for source in sources:
            if not source.used:
                for table in source.tables(form.is_header):
                    table.has_decimal_point = False
                    form.convert(table, result)
