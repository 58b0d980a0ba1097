"""Reads an input folder into the schema `raw`."""

import hashlib
from dataclasses import dataclass
from pathlib import Path

import duckdb

from lexis.errors import Fault, InputError
from lexis.inputs import areas, cells
from lexis.inputs.discovery import find_files
from lexis.inputs.faults import Faults
from lexis.inputs.layout import find_layout
from lexis.inputs.raw_tables import SOURCE_TYPES, RawTables
from lexis.inputs.settings import Settings
from lexis.inputs.settings_file import SettingsFile, read_settings_file
from lexis.inputs.settings_tables import settings_tables
from lexis.inputs.table_reader import Reading, TableReader, summed_column
from lexis.inputs.tabulations import TABULATIONS, Tabulation

_FILE_TYPES = {"file": "varchar", "tabulation": "varchar", "sha256": "varchar", "row_count": "bigint"}


@dataclass(frozen=True)
class InputSummary:
    """`tabulations` are the raw tables with rows from a file. `notes` say what was ignored or left out."""

    settings: Settings
    tabulations: frozenset[str]
    levels: list[str]
    notes: list[str]
    readings: list[Reading]


def load_folder(connection: duckdb.DuckDBPyConnection, folder: Path) -> InputSummary:
    raw, faults = RawTables(connection), Faults()
    source = read_settings_file(folder)
    settings = source.settings
    contents = find_files(folder, faults)
    raw.create({each.table: SOURCE_TYPES | each.types for each in TABULATIONS} | {"files": _FILE_TYPES})
    readings = []
    for tabulation, files in contents.files.items():
        for file in files:
            with faults.collecting(), cells.reading(file):
                found = find_layout(
                    file, cells.open_sheets(folder / file, settings.encoding), tabulation, settings.sum_over
                )
                if found:
                    reading = Reading(file, tabulation, *found)
                    for rows in TableReader(reading, settings, faults).tables():
                        raw.append(tabulation.table, rows)
                    if reading.rows:
                        readings.append(reading)
                        raw.run(
                            "insert into raw.files values (?, ?, ?, ?)",
                            file,
                            tabulation.table,
                            hashlib.sha256((folder / file).read_bytes()).hexdigest(),
                            reading.rows,
                        )
    faults.raise_if_any()
    for table in ("moves", "migration"):
        raw.rewrite(table, f"select * exclude (shape) replace (if(shape = 'year_cohort', 'total', age_kind) as age_kind, if(shape = 'year_cohort', null, age_from) as age_from, if(shape = 'year_cohort', null, age_to) as age_to) from raw.{table}")
    levels = areas.settle(raw, {reading.tabulation for reading in readings})
    for table, rows in settings_tables(settings, levels).items():
        raw.replace(table, rows)
    return InputSummary(
        settings, frozenset(each.tabulation.table for each in readings), levels, contents.notes, readings
    )
