"""Turns the cells under a header into typed rows.

Each distinct label of a column is parsed once, in Python, and Arrow spreads the results over the rows. So one set of
rules serves a tidy file of millions of rows and an untidy one of ten.
"""

import re
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cache, partial
from typing import Any

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc
from numpy.typing import NDArray

from lexis.errors import FAULTS_SHOWN, Fault
from lexis.inputs import dates, numbers
from lexis.inputs.arrays import from_numpy, text_array, to_numpy, typed_array
from lexis.inputs.cells import Block, Sheet
from lexis.inputs.columns import Column, TotalRow
from lexis.inputs.faults import Faults
from lexis.inputs.labels import TOTAL
from lexis.inputs.layout import Layout, WideColumn
from lexis.inputs.settings import Settings
from lexis.inputs.tabulations import Tabulation
from lexis.inputs.text import CellError, clean, fold, quoted
from lexis.inputs.workbooks import cell_text

_PLAIN_NUMBER = r"^[0-9]{1,15}(\.[0-9]+)?$"
_TWO_READINGS = r"^[1-9][0-9]{0,2}\.[0-9]{3}$"
_NOTE = re.compile(r"(?:#|\*|©|\(?[0-9a-z]\)|(?:sources?|notes?|footnotes?|zdroj|pramen|pozn[a-z]*)\b)")
_DAYS_OF_YEAR = {"1 January": "01-01", "1 July": "07-01", "31 December": "12-31"}
# Beyond this many in one block, bad rows are counted and not looked into.
_ROWS_EXAMINED = 2000


@dataclass
class Reading:
    """How a file was read, for `lexis check`."""

    file: str
    tabulation: Tabulation
    sheet: Sheet
    layout: Layout
    rows: int = 0
    labels: dict[str, dict[str, Any]] = field(default_factory=dict)
    choices: list[str] = field(default_factory=list)
    skipped: dict[str, list[int]] = field(default_factory=dict)


@dataclass
class _Parsed:
    """A column of a block as its distinct values, and the index of each row among them. A value may be an error."""

    values: list[Any]
    indices: NDArray[np.int64]

    def is_bad(self) -> NDArray[np.bool_]:
        return np.array([isinstance(value, Exception) for value in self.values], bool)[self.indices]

    def at(self, row: int) -> Any:
        return self.values[self.indices[row]]

    def arrays(self, types: Mapping[str, str]) -> dict[str, pa.Array]:
        blank = (None,) * len(types)
        rows = [blank if isinstance(v, Exception) else v if isinstance(v, tuple) else (v,) for v in self.values]
        indices = from_numpy(self.indices)
        return {
            name: typed_array([row[place] for row in rows], sql_type).take(indices)
            for place, (name, sql_type) in enumerate(types.items())
        }


def summed_column(index: int) -> str:
    """The working column that holds the labels of a column in `sum_over` until it is added up."""
    return f"summed_{index}"


class TableReader:
    def __init__(self, reading: Reading, settings: Settings, faults: Faults) -> None:
        self._reading, self._settings, self._faults = reading, settings, faults
        self._layout, self._tabulation = reading.layout, reading.tabulation
        self._counts = {
            column.name: [wide.position for wide in self._layout.wide] or [self._layout.positions[column.name]]
            for column in self._tabulation.columns
            if column.is_count and column.name in self._layout.given
        }
        self._decimal_separator = cache(self._find_decimal_separator)
        self._date_order = cache(self._find_date_order)
        combination = self._tabulation.combination
        self._combine = cache(partial(_outcome, combination.combine)) if combination else None
        self._footnotes: dict[int, list[Fault]] = {}
        self._last_data_row = 0
        self._reported: set[Fault] = set()

    def tables(self) -> Iterator[pa.Table]:
        """The good rows, block by block. The others are added to the faults, or to the reading's skipped rows."""
        for block in self._blocks():
            parsed = {
                name: self._parse(name, block.columns[at])
                for name, at in self._layout.positions.items()
                if name not in self._counts
            }
            parts = [self._read(block, parsed, wide) for wide in self._layout.wide or [None]]
            table = pa.concat_tables(parts)
            self._reading.rows += len(table)
            yield table
        for number, faults in self._footnotes.items():
            if number > self._last_data_row > 0:
                self._skip("notes", number)
            else:
                self._faults.extend(faults)

    def _blocks(self) -> Iterator[Block]:
        counts = [position for positions in self._counts.values() for position in positions]
        blocks = self._reading.sheet.blocks(self._layout.rows[-1].number, len(self._layout.headers), counts)
        return (block for block in blocks if len(block.numbers))

    def _read(self, block: Block, shared: dict[str, _Parsed], wide: WideColumn | None) -> pa.Table:
        size = len(block.numbers)
        first = np.zeros(size, np.int64)
        parsed = shared | {
            name: _Parsed([self._value(name, label)], first) for name, label in (wide.labels if wide else {}).items()
        }
        for column in self._tabulation.columns:
            if column.name not in self._layout.given:
                parsed[column.name] = _Parsed([column.absent], first)
        if (
            "birth_year" in self._tabulation.by_name
            and "age" in self._layout.given
            and "shape" in self._tabulation.types
        ):
            self._refuse_empty_ages(parsed)
        arrays = {
            "source_file": text_array([self._reading.file]).take(from_numpy(first)),
            "source_row": from_numpy(block.numbers),
        }
        positions = self._layout.positions | ({"count": wide.position} if wide else {})
        for name in self._counts:
            arrays[name], parsed[name] = self._parse_counts(name, block.columns[positions[name]])
        combination = self._tabulation.combination
        if combination:
            parsed[""] = self._combined([parsed[name] for name in combination.inputs])
            arrays |= parsed[""].arrays(combination.types)
        for column in self._tabulation.columns:
            if all(name in self._tabulation.types and name not in arrays for name in column.types):
                arrays |= parsed[column.name].arrays(column.types)
        for index, name in enumerate(self._settings.sum_over):
            if name in self._layout.summed:
                summed = _distinct(
                    block.columns[self._layout.summed[name]], lambda text: "total" if fold(text) in TOTAL else text
                )
                arrays |= summed.arrays({summed_column(index): "varchar"})

        is_bad = np.logical_or.reduce([each.is_bad() for each in parsed.values()])
        is_bad[list(block.surplus)] = True
        is_bad |= self._is_comment(block)
        if not is_bad.all():
            self._last_data_row = max(self._last_data_row, int(block.numbers[~is_bad][-1]))
        table = pa.Table.from_arrays(list(arrays.values()), list(arrays))
        if not is_bad.any():
            return table
        self._examine(block, np.flatnonzero(is_bad), parsed, positions, wide)
        return table.filter(from_numpy(~is_bad))

    def _parse(self, name: str, cells: pa.Array) -> _Parsed:
        return _distinct(cells, partial(self._value, name))

    def _value(self, name: str, text: str) -> Any:
        known = self._reading.labels.setdefault(name, {})
        if text not in known:
            column = self._tabulation.by_name[name]
            known[text] = _outcome(partial(self._read_date, column) if name == "date" else column.read, text)
        return known[text]

    def _read_date(self, column: Column, text: str) -> Any:
        if dates.is_bare_year(text):
            if self._settings.population_date is None or self._tabulation.name != "population":
                fix = "write the whole date, as in 2019-12-31"
                if self._tabulation.name == "population":
                    fix = f'{fix}, or set "population_date" in lexis.yml to 1 January, 1 July or 31 December'
                raise CellError("does not say which day the stock refers to", fix)
            text = f"{dates.parse_year(text)}-{_DAYS_OF_YEAR[self._settings.population_date]}"
        elif fold(text) in TOTAL:
            raise TotalRow
        try:
            return column.read(text)
        except dates.AmbiguousDateError:
            return dates.parse_date(text, self._date_order())

    def _refuse_empty_ages(self, parsed: dict[str, _Parsed]) -> None:
        """Deaths with neither an age nor a birth year might be a total, or of unknown age, or a slip."""
        age, birth_year = parsed["age"], parsed["birth_year"]
        if None in age.values and self._tabulation.name == "deaths":
            is_empty = [np.array([value is None for value in each.values])[each.indices] for each in (age, birth_year)]
            error = CellError("is empty", 'write the age, "unknown" or "total"')
            parsed["age"] = _Parsed(
                [*age.values, error], np.where(is_empty[0] & is_empty[1], len(age.values), age.indices)
            )

    def _combined(self, inputs: Sequence[_Parsed]) -> _Parsed:
        codes = np.ravel_multi_index([each.indices for each in inputs], [len(each.values) for each in inputs])
        encoded = from_numpy(codes).dictionary_encode()
        distinct = np.unravel_index(to_numpy(encoded.dictionary, np.int64), [len(each.values) for each in inputs])
        columns = [
            [each.values[index] for index in indices.tolist()] for each, indices in zip(inputs, distinct, strict=True)
        ]
        assert self._combine is not None
        # A row whose own cells are wrong has been reported for them already.
        values = [
            _ALREADY_REPORTED if any(isinstance(value, Exception) for value in arguments) else self._combine(*arguments)
            for arguments in zip(*columns, strict=True)
        ]
        return _Parsed(values, to_numpy(encoded.indices, np.int64))

    def _parse_counts(self, name: str, cells: pa.Array) -> tuple[pa.Array, _Parsed]:
        """Plain numbers are cast in bulk. The rest are parsed as labels, and returned as such too, for their errors."""
        is_valid = to_numpy(cells.is_valid(), np.bool_)
        if pa.types.is_string(cells.type):
            is_plain = (
                is_valid
                & to_numpy(pc.ascii_is_decimal(cells), np.bool_)
                & (to_numpy(pc.binary_length(cells), np.int32) <= 15)
            )
            if not is_plain.all():
                is_plain = is_valid & _matches(cells, _PLAIN_NUMBER) & ~_matches(cells, _TWO_READINGS)
            counts = np.zeros(len(cells))
            counts[is_plain] = to_numpy(cells.filter(from_numpy(is_plain)), np.float64)
        else:
            counts = to_numpy(cells, np.float64) + 0.0
            is_plain = is_valid & (counts >= 0) & (counts <= numbers.LARGEST)
        indices = np.zeros(len(cells), np.int64)
        if is_plain.all():
            return from_numpy(counts), _Parsed([None], indices)
        rest = _distinct(cells.filter(from_numpy(~is_plain)), partial(_outcome, partial(self._read_count, name)))
        is_number = np.array([isinstance(value, float) for value in rest.values])
        counts[~is_plain] = np.array([value if isinstance(value, float) else 0 for value in rest.values])[rest.indices]
        indices[~is_plain] = rest.indices + 1
        return from_numpy(counts, np.append(True, is_number)[indices]), _Parsed([None, *rest.values], indices)

    def _read_count(self, name: str, text: str) -> Any:
        try:
            return self._tabulation.by_name[name].read(text)
        except numbers.AmbiguousNumberError:
            return numbers.parse_count(text, self._decimal_separator(name))

    def _find_decimal_separator(self, name: str) -> numbers.DecimalSeparator | None:
        """The column's own cells come first, then the file's other counts, then the setting."""
        every_count = [position for positions in self._counts.values() for position in positions]
        found = numbers.decimal_separator_of(self._texts(self._counts[name]))
        if found is None and len(self._counts) > 1:
            found = numbers.decimal_separator_of(self._texts(every_count))
        separator = found or self._settings.decimal_separator
        self._reading.choices.append(f"decimal {separator} in {name}, {'as the column shows' if found else 'as set'}")
        return separator

    def _find_date_order(self) -> dates.DateOrder | None:
        at = self._layout.positions.get("date")
        found = dates.date_order_of(self._layout.headers if at is None else self._texts([at]))
        order = found or self._settings.date_order
        self._reading.choices.append(f"dates {order}, {'as the column shows' if found else 'as set'}".replace("_", " "))
        return order

    def _texts(self, positions: Sequence[int]) -> Iterator[str]:
        """The distinct texts of whole columns, from a pass of their own."""
        for block in self._blocks():
            for position in positions:
                yield from map(cell_text, block.columns[position].unique().to_pylist())

    def _is_comment(self, block: Block) -> NDArray[np.bool_]:
        """Rows of free text can be told from notes only by how they start."""
        if self._tabulation.values and self._tabulation.name != "areas":
            return np.zeros(len(block.numbers), bool)
        first = min(self._layout.positions.values())
        return np.array(
            [re.match(r"# |\w+: |\* ", cell_text(cell)) is not None for cell in block.columns[first].to_pylist()]
        )

    def _examine(
        self,
        block: Block,
        rows: NDArray[np.intp],
        parsed: dict[str, _Parsed],
        positions: dict[str, int],
        wide: WideColumn | None,
    ) -> None:
        """Sorts the rows that did not parse into empty rows, repeated headers, totals, notes and faults."""
        is_filled = np.logical_or.reduce([_is_filled(column.take(from_numpy(rows))) for column in block.columns])
        rows = rows[is_filled | np.isin(rows, list(block.surplus))]
        is_total = np.logical_or.reduce(
            [
                np.array([isinstance(value, TotalRow) for value in each.values])[each.indices[rows]]
                for each in parsed.values()
            ]
        )
        self._skip("totals", *block.numbers[rows[is_total]].tolist())
        rows, unexamined = np.split(rows[~is_total], [_ROWS_EXAMINED])
        self._faults.extend([], len(unexamined))
        headers = [
            [fold(cell) for cell in (row.cells + [""] * len(block.columns))[: len(block.columns)]]
            for row in self._layout.rows
        ]
        texts = zip(*(column.take(from_numpy(rows)).to_pylist() for column in block.columns), strict=True)
        for row, typed in zip(rows.tolist(), texts, strict=True):
            cells, number = [clean(cell_text(cell)) for cell in typed], int(block.numbers[row])
            start = next(filter(None, cells), block.surplus.get(row, ""))
            if not start:
                continue
            if [fold(cell) for cell in cells] in headers:
                self._skip("repeated headers", number)
                continue
            faults = self._row_faults(block, row, cells, parsed, positions, wide)
            has_count = any(_is_number(cells[position]) for each in self._counts.values() for position in each)
            if start.startswith("#") and not has_count:
                self._skip("notes", number)
            elif fold(start) in TOTAL and not any(
                cell for at, cell in enumerate(cells) if at in self._key_positions() and cell != start
            ):
                self._skip("totals", number)
            elif not has_count and self._reads_as_note(cells, start) and len(self._footnotes) < _ROWS_EXAMINED:
                self._footnotes.setdefault(number, faults)
            else:
                self._faults.extend(fault for fault in faults if fault not in self._reported)
                self._reported.update(faults)

    def _key_positions(self) -> set[int]:
        return {
            at
            for name, at in self._layout.positions.items()
            if name in self._tabulation.by_name and self._tabulation.by_name[name].is_key
        }

    def _reads_as_note(self, cells: list[str], start: str) -> bool:
        """A row of data that is cut short or mistyped still has labels that parse, and a note has none."""
        typed = [
            (name, at) for name, at in self._layout.positions.items() if self._tabulation.by_name[name].parse is not str
        ]
        parsing = [
            name
            for name, at in typed
            if cells[at] and name not in self._counts and not isinstance(self._value(name, cells[at]), Exception)
        ]
        return (
            bool(_NOTE.match(fold(start)))
            or ": " in start
            or not parsing
            or (len(parsing) == 1 and start.count(" ") >= 2)
        )

    def _row_faults(
        self,
        block: Block,
        row: int,
        cells: list[str],
        parsed: dict[str, _Parsed],
        positions: dict[str, int],
        wide: WideColumn | None,
    ) -> list[Fault]:
        file, number = self._reading.file, int(block.numbers[row])
        if row in block.surplus:
            problem = f"there are more cells than headers, from {quoted(block.surplus[row])} on"
            return [
                Fault(
                    file,
                    problem,
                    "give that column a header, or put quotation marks around a cell that holds the separator",
                    number,
                )
            ]
        faults = []
        for name, each in parsed.items():
            error = each.at(row)
            if not isinstance(error, CellError):
                continue
            if wide and name in wide.labels:
                faults.append(
                    Fault(
                        file,
                        f"the header {quoted(self._layout.headers[wide.position])} {error.problem}",
                        error.fix,
                        self._layout.rows[-1].number,
                    )
                )
            elif name:
                header, text = self._layout.header_of(positions[name]), cells[positions[name]].removesuffix("e0")
                subject = f"{name} {quoted(text)}" if text else name
                place = "" if fold(header) == fold(name) else f" in the column {quoted(header)}"
                faults.append(Fault(file, f"{subject}{place} {error.problem}", error.fix, number))
            else:
                faults.append(Fault(file, error.problem, error.fix, number))
        return faults or [
            Fault(file, f"{quoted(next(filter(None, cells)))} reads as a note", "move it below the table", number)
        ]

    def _skip(self, kind: str, *numbers: int) -> None:
        if numbers:
            self._reading.skipped.setdefault(kind, []).extend(numbers)


_ALREADY_REPORTED = Exception()


def _outcome(function: Callable[..., Any], *arguments: Any) -> Any:
    try:
        return function(*arguments)
    except (CellError, TotalRow) as error:
        return error.with_traceback(None)


def _distinct(cells: pa.Array, parse: Callable[[str], Any]) -> _Parsed:
    encoded = cells.dictionary_encode(null_encoding="encode")
    values = [parse(clean(cell_text(cell))) for cell in encoded.dictionary.to_pylist()]
    return _Parsed(values, to_numpy(encoded.indices, np.int64))


def _matches(cells: pa.Array, pattern: str) -> NDArray[np.bool_]:
    return to_numpy(pc.match_substring_regex(cells, pattern), np.bool_)


def _is_filled(cells: pa.Array) -> NDArray[np.bool_]:
    is_valid = to_numpy(cells.is_valid(), np.bool_)
    return is_valid & _matches(cells, r"\S") if pa.types.is_string(cells.type) else is_valid


def _is_number(text: str) -> bool:
    return isinstance(_outcome(numbers.parse_number, text, "point"), float) and text not in numbers.ZERO_MARKS
