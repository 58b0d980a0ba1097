"""The Czech Statistical Office's files, each told by its header."""

from collections.abc import Sequence

from lexis.importers import czso_balance, czso_causes, czso_life_tables, czso_territory
from lexis.importers.result import Import
from lexis.importers.sources import Source


def convert(sources: Sequence[Source], result: Import) -> None:
    # The territory comes first, since the others name districts that only it knows.
    for form in (czso_territory, czso_life_tables, czso_balance, czso_causes):
        for source in sources:
            if not source.used:
                for table in source.tables(form.is_header):
                    table.has_decimal_point = False
                    form.convert(table, result)
