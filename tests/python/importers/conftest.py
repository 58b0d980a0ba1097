import csv
import textwrap

import duckdb
import pytest

from lexis.errors import UsageError
from lexis.importers.run import run_import
from lexis.inputs.folder import load_folder


class Workspace:
    """Source files, and the input folder that they are imported into."""

    def __init__(self, root):
        self.sources, self.target = root / "sources", root / "input"
        self.sources.mkdir()

    def write(self, name, text, encoding="utf-8"):
        path = self.sources / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text(textwrap.dedent(text).lstrip("\n"), encoding=encoding)
        return path

    def run(self, kind, *paths, **options):
        """Imports, has the reader accept the result, and returns the report."""
        report = run_import(kind, paths or [self.sources], self.target, **options)
        self.raw = duckdb.connect()
        self.summary = load_folder(self.raw, self.target)
        return "\n".join(report)

    def refusal(self, kind, *paths, **options):
        """The message of a refused import, which must leave the folder as it was."""
        before = self.snapshot()
        with pytest.raises(UsageError) as caught:
            run_import(kind, paths or [self.sources], self.target, **options)
        assert self.snapshot() == before
        return str(caught.value)

    def snapshot(self):
        return {path: path.is_file() and path.read_bytes() for path in self.target.parent.glob("input/**/*")}

    def rows(self, tabulation, columns, **where):
        """The named columns of the matching rows, each row as text."""
        with (self.target / f"{tabulation}.csv").open(encoding="utf-8") as file:
            rows = [row for row in csv.DictReader(file) if where.items() <= row.items()]
        return [",".join(row.get(column, "") for column in columns.split(",")) for row in rows]

    def sql(self, query):
        return self.raw.execute(query).fetchall()


@pytest.fixture
def work(tmp_path):
    return Workspace(tmp_path)
