"""One export from start to end."""

from collections.abc import Sequence
from pathlib import Path

from lexis.errors import UsageError
from lexis.outputs.export import flat_files, hmd, workbook
from lexis.outputs.marts import list_marts, read_rows, reading, require_areas
from lexis.outputs.writing import file_at, staged_file, staged_folder
from lexis.wording import counted


def run_export(folder: Path, file_format: str, to: Path, tables: Sequence[str], areas: Sequence[str]) -> str:
    """Writes the files, all or nothing, and says what it wrote."""
    if file_format == "hmd" and tables:
        raise UsageError("the HMD's format has its own set of files; drop --table")
    with reading(folder) as connection:
        require_areas(connection, areas)
        marts = list_marts(connection, tables)
        if file_format == "hmd":
            return f"Wrote the files of {counted(hmd.write_areas(connection, areas, to), 'area')} into {to}"
        if file_format == "xlsx":
            to = file_at(to, "lexis.xlsx")
            with staged_file(to) as path:
                rows = workbook.write_workbook(path, marts, lambda mart: read_rows(connection, mart, areas))
        else:
            write = flat_files.write_csv if file_format == "csv" else flat_files.write_parquet
            with staged_folder(to) as staged:
                files = {staged / f"{mart.name}.{file_format}": mart for mart in marts}
                rows = sum(write(path, mart, read_rows(connection, mart, areas)) for path, mart in files.items())
    return f"Wrote {counted(len(marts), 'table')} with {counted(rows, 'row')} into {to}"
