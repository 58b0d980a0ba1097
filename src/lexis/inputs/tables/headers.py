"""Finds the header of a sheet below its titles, and matches it to the columns of a tabulation."""

import itertools
import re
from collections.abc import Iterator, Sequence

from lexis.errors import Fault, InputError
from lexis.inputs.columns import REQUIRED, YEAR, Column
from lexis.inputs.files.cells import Row, Sheet
from lexis.inputs.tables.captions import read_captions, unread_sex
from lexis.inputs.tables.header_names import REMARK, best_matches, is_named
from lexis.inputs.tables.headings import labels_in, section_labels
from lexis.inputs.tables.layout import ROWS_SEARCHED, Layout
from lexis.inputs.tables.units import unit_faults
from lexis.inputs.tables.wide_tables import find_wide_columns
from lexis.inputs.tabulations import BY_TABLE, Tabulation
from lexis.inputs.values.text import fold, nearest, squeeze
from lexis.wording import listed, quoted

TALLEST_HEADER = 3
# Titles have few cells, so a very wide sheet need not be searched far down.
_CELLS_SEARCHED = 5000

_CODE = re.compile(r"code|kod")


def find_tables(
    file: str, sheets: Sequence[Sheet], tabulation: Tabulation, sum_over: Sequence[str]
) -> list[tuple[Sheet, Layout]]:
    """The sheet named for the tabulation, or else each sheet that holds it. Raises InputError if no header fits."""
    named = [sheet for sheet in sheets if squeeze(sheet.name) == squeeze(tabulation.name.rpartition("/")[2])]
    unclaimed = [sheet for sheet in sheets if fold(sheet.name).replace(" ", "_") not in BY_TABLE]
    finders = [_HeaderFinder(file, sheet, tabulation, sum_over) for sheet in named or unclaimed or sheets]
    found = [(finder.sheet, layout) for finder in finders if (layout := finder.best_layout())]
    fitting = [(sheet, layout) for sheet, layout in found if not layout.problems]
    for sheet, layout in sorted(found, key=lambda pair: -len(pair[1].given)):
        # A sheet of notes is passed over, but not one that lacks a single column of the table.
        if layout.problems and (not fitting or len(layout.positions) >= max(2, len(fitting[0][1].positions) - 1)):
            source = source_name(file, sheet, len(found))
            raise InputError([Fault(source, problem, fix, layout.rows[0].number) for problem, fix in layout.problems])
    for sheet, layout in fitting:
        source = source_name(file, sheet, len(fitting))
        doubts = [*unit_faults(source, layout, tabulation), *unread_sex(source, layout, tabulation, file, sheet.name)]
        if doubts:
            raise InputError(doubts[:1])
    return fitting


def source_name(file: str, sheet: Sheet, tables: int) -> str:
    return file if tables == 1 else f"{file} [{sheet.name}]"


class _HeaderFinder:
    def __init__(self, file: str, sheet: Sheet, tabulation: Tabulation, sum_over: Sequence[str]) -> None:
        self._file, self.sheet, self._tabulation = file, sheet, tabulation
        self._sum_over = sum_over if tabulation.has_counts else []
        self._rows = list(_first_rows(sheet))
        self._spanning: set[tuple[int, int]] = set()
        self._columns = tabulation.by_name | ({"year": YEAR} if "date" in tabulation.by_name else {})

    def best_layout(self) -> Layout | None:
        """The first header that fits, or else the one that comes nearest. None for an empty sheet."""
        nearest_miss: Layout | None = None
        for index, row in enumerate(self._rows):
            if self._tabulation.measures and index + 1 < len(self._rows):
                self._spanning.update(self._spanning_names(row, self._rows[index + 1]))
            layout = self._match([row])
            if layout.positions:
                layout = self._extended(layout, index)
            if not layout.problems:
                return layout
            if nearest_miss is None or _nearness(layout) > _nearness(nearest_miss):
                nearest_miss = layout
        return nearest_miss

    def _spanning_names(self, row: Row, below: Row) -> Iterator[tuple[int, int]]:
        """The row and position of a name such as "Sex" that stands across "Men" and "Women", and heads no column."""
        starts = [at for at, cell in enumerate(row.cells) if cell]
        # Were the row below one of data, it would have a label under the first header.
        if not starts or below.cell(starts[0]) not in ("", row.cells[starts[0]]):
            return
        for start, stop in itertools.pairwise([*starts, len(below.cells)]):
            names = [name for name in self._tabulation.by_name if self._names(name, row.cells[start])]
            if names and sum(bool(labels_in(cell, names, self._tabulation)) for cell in below.cells[start:stop]) > 1:
                yield row.number, start

    def _extended(self, best: Layout, index: int) -> Layout:
        """A row above or below joins the header if it adds a sex or a year, or names the same columns again."""
        anchor, below = best, []
        for row in self._rows[index + 1 : index + TALLEST_HEADER]:
            if not self._continues(anchor, row):
                break
            below.append(row)
        for height in range(2, TALLEST_HEADER + 1):
            for down in range(min(len(below), height - 1), max(height - 2 - index, -1), -1):
                taller = self._match(self._rows[index + down + 1 - height : index + down + 1])
                keeps_columns = self._label_positions(anchor).items() <= taller.positions.items()
                if keeps_columns and self._is_better(taller, best):
                    best = taller
        return best

    def _label_positions(self, layout: Layout) -> dict[str, int]:
        return {name: at for name, at in layout.positions.items() if name not in self._tabulation.measures}

    def _continues(self, layout: Layout, row: Row) -> bool:
        """Under the headers of labels, a further row of the header has nothing, a remark or the name again."""
        under = {name: row.cell(at) for name, at in self._label_positions(layout).items()}
        is_blank = all(not REMARK.sub("", cell) or self._names(name, cell) for name, cell in under.items())
        return bool(under) and is_blank

    def _is_better(self, taller: Layout, best: Layout) -> bool:
        if taller.problems:
            # The rows below are a wide header with a slip in it, and that is the fault to name.
            return taller.rows[0] == best.rows[0] and len(taller.wide) > max(len(best.wide), 1)
        if best.sections and len(taller.wide) <= max(len(best.wide), 1) and not best.problems:
            return False
        if len(best.wide) == 1 < len(taller.wide):
            return True
        if best.problems or taller.given != best.given:
            return bool(best.problems) or taller.given > best.given
        last = taller.rows[-1]
        has_digits = any(cell[:1].isdigit() for cell in last.cells)
        is_lower = last.number > best.rows[-1].number and taller.rows[0] == best.rows[0]
        if len(taller.wide) != len(best.wide):
            # A row below may split a column by sex, and a row above may show that some columns are rates.
            return is_lower or len(taller.wide) < len(best.wide)
        return is_lower and (not has_digits or last.cells == best.rows[-1].cells)

    def _names(self, name: str, cell: str) -> bool:
        columns = [self._columns[name], *([YEAR] if name == "date" else [])]
        return is_named(cell, (header for column in columns for header in (column.name, *column.headers)))

    def _match(self, rows: list[Row]) -> Layout:
        width = max(position for row in rows for position, cell in enumerate(["-", *row.cells]) if cell)
        header = [[row.cell(position) for position in range(width)] for row in rows]
        layout = Layout(rows, [" ".join(dict.fromkeys(filter(None, cells))) for cells in zip(*header, strict=True)])
        layout.titles = [row for row in self._rows if row.number < rows[0].number]
        layout.first_rows = [row for row in self._rows if row.number > rows[-1].number]
        for name, (position, text) in itertools.product(self._sum_over, enumerate(layout.headers)):
            if text and squeeze(text) == squeeze(name):
                layout.summed.setdefault(name, position)
        names = [
            (at, cell)
            for row in rows
            for at, cell in enumerate(row.cells)
            if cell and (row.number, at) not in self._spanning
        ]
        for column in self._columns.values():
            _find_column(layout, column, names)
        # A setting is for the whole folder, so a column that this tabulation needs is not summed here.
        layout.summed = {name: at for name, at in layout.summed.items() if at not in layout.positions.values()}
        if "date" in self._columns and "year" in layout.positions:
            layout.positions.setdefault("date", layout.positions.pop("year"))
        if self._tabulation.measures:
            find_wide_columns(layout, self._tabulation, header)
            self._find_outer_labels(layout)
        used = {
            *layout.positions.values(),
            *layout.summed.values(),
            *(at for column in layout.wide for at in column.positions.values()),
        }
        layout.ignored = [position for position in range(width) if position not in used]
        _name_missing_columns(layout, self._tabulation)
        return layout

    def _find_outer_labels(self, layout: Layout) -> None:
        """A year, sex or direction that no column gives may stand alone next to the header, or in a caption."""
        absent = {"year", "date", "sex", "direction"} & (set(self._tabulation.by_name) - layout.given)
        for rows in (layout.first_rows, layout.titles[::-1]):
            for row in rows:
                found = section_labels(row.cells, absent - set(layout.sections), self._tabulation)
                if not found:
                    break
                layout.sections |= found
        read_captions(layout, self._tabulation, self._file, self.sheet.name, absent)


def _first_rows(sheet: Sheet) -> Iterator[Row]:
    cells = 0
    for index, row in enumerate(itertools.islice(sheet.rows(), ROWS_SEARCHED)):
        cells += sum(map(bool, row.cells))
        if cells > _CELLS_SEARCHED and index > TALLEST_HEADER:
            return
        yield row


def _nearness(layout: Layout) -> int:
    return len(layout.positions) + (len(layout.wide) > 1)


def _find_column(layout: Layout, column: Column, names: list[tuple[int, str]]) -> None:
    own = squeeze(column.name)
    taken = {*layout.positions.values(), *(at for name, at in layout.summed.items() if squeeze(name) != own)}
    found = best_matches(column.name, column.headers, [(at, cell) for at, cell in names if at not in taken])
    if len(found) == 2 and column.places is not None:
        # An area's code wins over its name.
        found = [at for at in found if _CODE.search(fold(layout.headers[at]))] or found
    if found:
        layout.positions[column.name] = found[0]
    if len(found) > 1:
        headers = listed((quoted(layout.headers[position]) for position in found), "and")
        fix = f'name the one to read "{column.name}", and remove or rename the rest'
        layout.problems.append((f"the columns {headers} could each be {column.name}", fix))


def _name_missing_columns(layout: Layout, tabulation: Tabulation) -> None:
    if not layout.positions:
        names = ", ".join(column.name for column in tabulation.columns)
        problem = f"no column of {tabulation.name} is named in {quoted(', '.join(layout.headers))}"
        layout.problems = [(problem, f"put a row of column names above the data, from: {names}")]
        return
    for column in tabulation.columns:
        if column.absent is REQUIRED and column.name not in layout.given:
            close = nearest(column.name, (layout.headers[position] for position in layout.ignored))
            fix = f"rename {quoted(close)} if it is that column" if close else "add it, or rename the one that holds it"
            headers = listed(map(quoted, filter(None, layout.headers)), "and")
            layout.problems.append((f'there is no column "{column.name}" among {headers}', fix))
