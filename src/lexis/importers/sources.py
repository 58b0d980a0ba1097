"""The files to import, and the tables in each."""

import itertools
import re
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field
from functools import cached_property, partial
from pathlib import Path
from typing import TypeVar

from lexis.errors import Fault, InputError
from lexis.inputs.discovery import IGNORED_PREFIXES
from lexis.inputs.files import cells, text_files
from lexis.inputs.files.workbooks import TypedNumber
from lexis.inputs.settings import Settings
from lexis.inputs.tables.layout import ROWS_SEARCHED
from lexis.inputs.values import dates, numbers
from lexis.inputs.values.labels import whole_number
from lexis.inputs.values.notes import is_filler, starts_as_note
from lexis.inputs.values.text import CellError, squeeze
from lexis.wording import quoted

Value = TypeVar("Value")
HeaderTest = Callable[[list[str]], bool]


@dataclass(eq=False)
class Source:
    """A file. `is_named` if the user named it, rather than its folder; `used` once rows were taken from it."""

    path: Path
    is_named: bool
    settings: Settings
    used: bool = False
    recognised: bool = False

    @property
    def name(self) -> str:
        return str(self.path)

    def refuse(self, problem: str, fix: str, row: int | None = None) -> InputError:
        return InputError([Fault(self.name, problem, fix, row)])

    def tables(self, is_header: HeaderTest, spelling: Callable[[str], str] = squeeze) -> list["Table"]:
        """The tables whose header passes the test, by default without case, accents and punctuation."""

        def passes(row: list[str]) -> bool:
            return is_header(list(map(spelling, row)))

        try:
            with cells.reading(self.name):
                found = [table for sheet in self._sheets if (table := self._table(sheet.rows, passes, sheet))]
                if not found and self._sheets and self._sheets[0].separator:
                    found = [table] if (table := self._table(partial(_words, self), passes, None)) else []
        except InputError:
            # A publisher's folder also holds documents and notes in prose.
            if self.is_named or (self.path.name.lower().endswith(cells.SUFFIXES) and self.path.suffix != ".txt"):
                raise
            return []
        self.recognised |= bool(found)
        return found

    @cached_property
    def _sheets(self) -> list[cells.Sheet]:
        return cells.open_sheets(self.path, self.settings.encoding)

    def _table(
        self, read: Callable[[], Iterator[cells.Row]], is_header: HeaderTest, sheet: cells.Sheet | None
    ) -> "Table | None":
        title: list[list[str]] = []
        for row in itertools.islice(read(), ROWS_SEARCHED):
            if is_header(row.cells):
                return Table(self, title, row.cells, row.number, read, sheet)
            title.append(row.cells)
        return None


@dataclass(eq=False)
class Table:
    """`sheet` is None where spaces set the cells apart. `has_decimal_point` if the publisher's format says so."""

    source: Source
    title: list[list[str]]
    header: list[str]
    header_row: int
    read: Callable[[], Iterator[cells.Row]]
    sheet: cells.Sheet | None
    has_decimal_point: bool = True
    _separators: dict[str, numbers.DecimalSeparator | None] = field(default_factory=dict)

    @cached_property
    def columns(self) -> dict[str, int]:
        return {squeeze(name): index for index, name in reversed(list(enumerate(self.header)))}

    @property
    def title_text(self) -> str:
        return " ".join(cell for row in self.title for cell in row if cell)

    def require(self, *names: str) -> None:
        for name in names:
            if squeeze(name) not in self.columns:
                raise self.source.refuse(f"there is no column {name}", "add it", self.header_row)

    @cached_property
    def rows(self) -> list["Row"]:
        """The rows under the header, without units and repeats of the header, nor the notes at the foot."""
        with cells.reading(self.source.name):
            rows = [Row(self, *row) for row in self.read() if row.number > self.header_row and row.cells != self.header]
        while rows and (is_note(rows[-1].cells) or is_filler(rows[-1].cells)):
            rows.pop()
        return list(itertools.dropwhile(lambda row: is_filler(row.cells), rows))

    def full_rows(self) -> list["Row"]:
        """The rows of a format that fills every line, so that a longer or shorter one is damaged."""
        width = max(index + 1 for index, name in enumerate(self.header) if name)
        for row in self.rows:
            if len(row.cells) < width or any(row.cells[width:]):
                problem = f"the row has {len(row.cells)} cells and the header {width}"
                raise self.source.refuse(problem, "complete the row, or download the file again", row.number)
        return self.rows

    def count(self, text: str, column: str) -> float | None:
        """A count, whose decimal mark the column settles where the cell does not."""
        if text.isascii() and text.isdigit() and len(text) < 15:
            return float(text)
        try:
            return numbers.parse_count(text, "point" if isinstance(text, TypedNumber) else None)
        except numbers.AmbiguousNumberError:
            if column not in self._separators:
                shown = numbers.decimal_separator_of({row.text(column) for row in self.rows})
                self._separators[column] = shown or self.source.settings.decimal_separator
            # A file that was saved again, with semicolons or as a workbook, may have points between its thousands.
            is_as_published = self.has_decimal_point and (self.sheet is None or self.sheet.separator == ",")
            by_format: numbers.DecimalSeparator | None = "point" if is_as_published and "." in text else None
            return numbers.parse_count(text, self._separators[column] or by_format)


@dataclass(slots=True)
class Row:
    table: Table
    number: int
    cells: list[str]

    def text(self, column: str) -> str:
        index = self.table.columns.get(column)
        return self.cells[index] if index is not None and index < len(self.cells) else ""

    def refuse(self, column: str, fix: str, problem: str = "") -> InputError:
        index = self.table.columns.get(column)
        name = column if index is None else " ".join(self.table.header[index].split())
        text = quoted(self.text(column))
        return self.table.source.refuse(
            f"{name} {text} {problem}" if problem else f"{name} is {text}", fix, self.number
        )

    def parse(self, column: str, parser: Callable[[str], Value]) -> Value:
        try:
            return parser(self.text(column))
        except CellError as error:
            raise self.refuse(column, error.fix, error.problem) from None

    def whole(self, column: str, lowest: int, highest: int) -> int:
        number = whole_number(self.text(column))
        if number is None or not lowest <= number <= highest:
            raise self.refuse(column, f"write a whole number from {lowest} to {highest}")
        return number

    def code(self, column: str, form: str) -> str:
        """A publisher's code of an area, in capitals. A slip in one would make an area of its own."""
        code = self.text(column).upper().removesuffix(".0")
        if not re.fullmatch(form, code):
            raise self.refuse(column, "write the area's code as it is published")
        return code

    def year(self, column: str = "year") -> int:
        return self.parse(column, dates.parse_year)

    def count(self, column: str) -> float | None:
        return self.parse(column, lambda text: self.table.count(text, column))


def is_note(row: Sequence[str]) -> bool:
    """Whether a row at the foot of a table is prose."""
    filled = [cell for cell in row if cell]
    is_sentence = len(filled) == 1 and " " in filled[0] and not filled[0][0].isdigit()
    return is_sentence or starts_as_note(" ".join(filled))


def find_sources(paths: Sequence[Path], settings: Settings) -> list[Source]:
    """The named files, and those in the named folders at any depth."""
    found: dict[Path, Source] = {}
    for path in paths:
        with cells.reading(str(path)):
            if path.is_file():
                found[path.resolve()] = Source(path, True, settings)
            elif path.is_dir():
                for file in _files_in(path):
                    found.setdefault(file.resolve(), Source(file, False, settings))
            else:
                raise InputError([Fault(str(path), "there is no such file or folder", "check the path")])
    return list(found.values())


def _files_in(folder: Path) -> list[Path]:
    files = [
        file
        for file in sorted(folder.rglob("*"))
        if file.is_file() and not any(part.startswith(IGNORED_PREFIXES) for part in file.relative_to(folder).parts)
    ]
    if not files:
        raise InputError([Fault(str(folder), "the folder has no files", "name the folder that holds them")])
    return files


def _words(source: Source) -> Iterator[cells.Row]:
    blocks = text_files.text_blocks(source.path, text_files.detect_encoding(source.path, source.settings.encoding))
    lines = itertools.chain.from_iterable(block.removesuffix("\n").split("\n") for block in blocks)
    return (cells.Row(number, words) for number, line in enumerate(lines, 1) if (words := line.split()))
