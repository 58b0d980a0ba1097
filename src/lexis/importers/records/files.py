"""Files with one row per death, read by column: each distinct label or date is parsed once."""

import datetime
from collections.abc import Callable, Iterator, Sequence
from typing import Any, NamedTuple

import numpy as np
import pyarrow as pa
from numpy.typing import NDArray

from lexis.errors import FAULTS_SHOWN, Fault
from lexis.importers.sources import Table, is_note
from lexis.inputs import columns
from lexis.inputs.arrays import from_numpy, to_numpy
from lexis.inputs.faults import Faults
from lexis.inputs.files import cells
from lexis.inputs.files.workbooks import cell_text
from lexis.inputs.tables.header_names import best_matches, is_named
from lexis.inputs.tables.parsed import outcome
from lexis.inputs.values.causes import parse_cause
from lexis.inputs.values.dates import AmbiguousDateError, DateOrder, date_order_of, parse_date
from lexis.inputs.values.labels import UNKNOWN, parse_event, parse_sex
from lexis.inputs.values.notes import is_filler
from lexis.inputs.values.numbers import MISSING_MARKS
from lexis.inputs.values.text import CellError, clean, fold, phrases
from lexis.limits import OLDEST_AGE
from lexis.wording import listed, quoted

HEADERS = {
    "birth_date": phrases("date of birth, born, birth, dob, birthday, datum narození, narození, narozen"),
    "death_date": phrases(
        "date of death, died, death, dod, event date, date of event, datum úmrtí, úmrtí, datum události"
    ),
    "sex": columns.SEX.headers,
    "area": columns.AREA.headers,
    "cause": columns.CAUSE.headers,
    "event": phrases("event type, událost"),
}
# Beside a column that says it is the date of death, these are some other date.
_ANY_DATE = phrases("date, datum")
_COUNTS = phrases("count, counts, počet, n, freq, frequency, deaths, number of deaths")
_DATES = {*HEADERS["birth_date"], *HEADERS["death_date"], *_ANY_DATE, "birth_date", "death_date"}


class Labels(NamedTuple):
    """A column as its distinct labels, and the index of each row among them."""

    names: list[str]
    indices: NDArray[np.int64]


class Records(NamedTuple):
    """`born` is NaT where the date of birth is unknown."""

    born: NDArray[np.datetime64]
    died: NDArray[np.datetime64]
    area: Labels
    sex: Labels
    cause: Labels | None


class _Column(NamedTuple):
    """The distinct cells of a column, and the value of each or the error that it raised."""

    texts: list[str]
    values: list[Any]
    indices: NDArray[np.int64]

    def is_bad(self) -> NDArray[np.bool_]:
        return np.array([isinstance(value, CellError) for value in self.values], bool)[self.indices]

    def dates(self) -> NDArray[np.datetime64]:
        days = [value.isoformat() if isinstance(value, datetime.date) else "NaT" for value in self.values]
        return np.array(days, "datetime64[D]")[self.indices]


def is_header(header: list[str]) -> bool:
    return any(is_named(cell, _DATES) for cell in header) and sum(map(bool, header)) > 1


def read_records(tables: Sequence[Table], only_area: Callable[[], str]) -> Records:
    """The records of all the tables. `only_area` gives the code for a table that has no column of areas."""
    faults, files = Faults(), []
    for table in tables:
        with faults.collecting(), cells.reading(table.source.name):
            files.append(_read_table(table, faults))
    faults.raise_if_any()
    for table, file in zip(tables, files, strict=True):
        if ("sex" in file) != ("sex" in files[0]):
            raise table.source.refuse("only some of the files have a column sex", "give it to all of them or to none")
    has_causes = any("cause" in file for file in files)
    return Records(
        np.concatenate([file["birth_date"].dates() for file in files]),
        np.concatenate([file["death_date"].dates() for file in files]),
        _joined(files, "area", only_area),
        _joined(files, "sex", lambda: "total"),
        _joined(files, "cause", lambda: "unknown") if has_causes else None,
    )


def _joined(files: list[dict[str, _Column]], name: str, absent: Callable[[], str]) -> Labels:
    """One column of all files, with only the labels that a record has."""
    positions: dict[str, int] = {}
    parts = []
    for file in files:
        column = file.get(name) or _Column([""], [absent()], np.zeros_like(file["death_date"].indices))
        places = np.zeros(len(column.values), np.int64)
        for index in np.flatnonzero(np.bincount(column.indices)):
            places[index] = positions.setdefault(column.values[index], len(positions))
        parts.append(places[column.indices])
    return Labels(list(positions), np.concatenate(parts))


def _positions(table: Table) -> dict[str, int]:
    positions, header = {}, list(enumerate(table.header))
    for name, headers in HEADERS.items():
        found = best_matches(name, headers, header)
        if name == "death_date":
            found = found or best_matches(name, _ANY_DATE, header)
        if len(found) > 1:
            problem = f"the columns {listed((quoted(table.header[at]) for at in found), 'and')} could each be {name}"
            raise table.source.refuse(problem, f'name the one to read "{name}"', table.header_row)
        if found:
            positions[name] = found[0]
        elif name.endswith("_date"):
            fix = "add it, or rename the column that holds it"
            raise table.source.refuse(f'there is no column "{name}"', fix, table.header_row)
    if counts := best_matches("count", _COUNTS, header):
        problem = f"{quoted(table.header[counts[0]])} is a column of counts"
        fix = "give each death a row of its own, or rename the column if it is something else"
        raise table.source.refuse(problem, fix, table.header_row)
    return positions


def _read_table(table: Table, faults: Faults) -> dict[str, _Column]:
    if table.sheet is None:
        raise table.source.refuse("only spaces set its columns apart", "save it as CSV", table.header_row)
    positions, width = _positions(table), len(table.header)
    blocks = [block for block in table.sheet.blocks(table.header_row, width, ()) if len(block.numbers)]
    if not blocks:
        raise table.source.refuse("there are no records under the header", "add them, or leave the file out")
    arrays = [pa.concat_arrays([block.columns[at] for block in blocks]) for at in range(width)]
    numbers = np.concatenate([block.numbers for block in blocks])
    too_wide = {int(block.numbers[row]) for block in blocks for row in block.surplus}
    parsed = _parse_columns(table, {name: arrays[at] for name, at in positions.items()})

    born, died = parsed["birth_date"].dates(), parsed["death_date"].dates()
    too_old = (born.astype("datetime64[M]") + 12 * (OLDEST_AGE + 1)) + (born - born.astype("datetime64[M]"))
    impossible = {"is before": died < born, f"is over {OLDEST_AGE} years after": died >= too_old}
    is_bad = np.logical_or.reduce([*(column.is_bad() for column in parsed.values()), *impossible.values()])
    is_bad |= np.isin(numbers, list(too_wide))

    bad_rows, last_good = np.flatnonzero(is_bad), np.flatnonzero(~is_bad).max(initial=-1)
    found: list[Fault] = []
    for done, (row, texts) in enumerate(_row_texts(arrays, bad_rows)):
        if len(found) >= FAULTS_SHOWN:
            faults.extend([], len(bad_rows) - done)
            break
        is_foot = row > last_good and np.isnat(born[row]) and np.isnat(died[row]) and is_note(texts)
        if not any(texts) or texts == table.header or is_foot or is_filler(texts):
            continue
        problems = _problems(parsed, row, [relation for relation, rows in impossible.items() if rows[row]])
        if numbers[row] in too_wide:
            problems = [("there are more cells than headers", "put quotation marks around a cell with a separator")]
        found += [Fault(table.source.name, problem, fix, int(numbers[row])) for problem, fix in problems]
    faults.extend(found)
    return {name: column._replace(indices=column.indices[~is_bad]) for name, column in parsed.items()}


def _row_texts(arrays: list[pa.Array], rows: NDArray[np.intp]) -> Iterator[tuple[int, list[str]]]:
    for start in range(0, len(rows), 1000):
        some = rows[start : start + 1000]
        for row, *typed in zip(some.tolist(), *(a.take(from_numpy(some)).to_pylist() for a in arrays), strict=True):
            yield row, [clean(cell_text(cell)) for cell in typed]


def _problems(parsed: dict[str, _Column], row: int, relations: list[str]) -> list[tuple[str, str]]:
    shown = {name: f"{name} {quoted(column.texts[column.indices[row]])}" for name, column in parsed.items()}
    errors = {name: column.values[column.indices[row]] for name, column in parsed.items()}
    return [
        *(
            (f"{shown[name]} {error.problem}", error.fix)
            for name, error in errors.items()
            if isinstance(error, CellError)
        ),
        *((f"{shown['death_date']} {each} {shown['birth_date']}", "correct one of the two") for each in relations),
    ]


def _parse_columns(table: Table, arrays: dict[str, pa.Array]) -> dict[str, _Column]:
    encoded = {name: array.dictionary_encode(null_encoding="encode") for name, array in arrays.items()}
    texts = {name: [clean(cell_text(cell)) for cell in each.dictionary.to_pylist()] for name, each in encoded.items()}
    orders: list[DateOrder | None] = []

    def date(text: str) -> datetime.date:
        try:
            return parse_date(text)
        except AmbiguousDateError:
            if not orders:
                shown = date_order_of([*texts["birth_date"], *texts["death_date"]])
                orders.append(shown or table.source.settings.date_order)
            return parse_date(text, orders[0])

    parsers: dict[str, Callable[[str], Any]] = {
        "birth_date": lambda text: None if _is_unknown(text) else date(text),
        "death_date": date,
        "sex": lambda text: "unknown" if _is_unknown(text) else _not_total(parse_sex(text)),
        "area": columns.AREA.read,
        "cause": _cause,
        "event": _death,
    }
    return {
        name: _Column(
            texts[name], [outcome(parsers[name], text) for text in texts[name]], to_numpy(each.indices, np.int64)
        )
        for name, each in encoded.items()
    }


def _is_unknown(text: str) -> bool:
    return text.lower() in MISSING_MARKS or fold(text) in UNKNOWN


def _not_total(label: str) -> str:
    if label == "total":
        raise CellError("is a total, and a record is one person", "remove the row")
    return label


def _cause(text: str) -> str:
    # Here X is the chapter of respiratory diseases, not the mark of a missing value.
    return "unknown" if _is_unknown(text) and text != "X" else _not_total(parse_cause(text).spelling)


def _death(text: str) -> str:
    if parse_event(text) != "death":
        raise CellError("is not a death", "keep only the records of deaths")
    return "death"
