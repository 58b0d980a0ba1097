"""Finds the header of a sheet, and what each column under it holds."""

import itertools
import re
from collections.abc import Sequence
from dataclasses import dataclass, field

from lexis.errors import Fault, InputError
from lexis.inputs import labels
from lexis.inputs.cells import Row, Sheet
from lexis.inputs.columns import AGE_DAYS, REQUIRED, YEAR, Column, TotalRow
from lexis.inputs.dates import AmbiguousDateError, is_bare_year, parse_date
from lexis.inputs.tabulations import Tabulation
from lexis.inputs.text import CellError, fold, listed, nearest, quoted

ROWS_SEARCHED = 60

_REMARK = re.compile(r"\s*(?:\([^()]*\)|\[[^\[\]]*\]|\*+|\b[0-9]\)|:)$")
_IN_THOUSANDS = re.compile(
    r"\bin (?:thousands?|millions?|1 ?000s?)\b|\((?:thousands?|millions?|'?000s?|tis\.?|ths\.?)\)|\bv tis(?:\.|icich\b)"
)


@dataclass(frozen=True)
class WideColumn:
    """A column of counts in a wide table, with the labels that its header gives, such as {"sex": "Women"}."""

    position: int
    labels: dict[str, str]


@dataclass
class Layout:
    """`positions` say where each column of the tabulation stands; `summed` and `ignored` where the others do."""

    rows: list[Row]
    headers: list[str]
    positions: dict[str, int] = field(default_factory=dict)
    wide: list[WideColumn] = field(default_factory=list)
    summed: dict[str, int] = field(default_factory=dict)
    ignored: list[int] = field(default_factory=list)
    problems: list[tuple[str, str]] = field(default_factory=list)
    titles: list[Row] = field(default_factory=list)

    @property
    def given(self) -> set[str]:
        return {*self.positions, *(("count", *self.wide[0].labels) if self.wide else ())}

    def header_of(self, position: int) -> str:
        return self.headers[position] or f"column {position + 1}"


def find_layout(
    file: str, sheets: Sequence[Sheet], tabulation: Tabulation, sum_over: Sequence[str]
) -> tuple[Sheet, Layout] | None:
    """The sheet that holds the tabulation, or None if the file is empty. Raises InputError if no header fits."""
    named = [sheet for sheet in sheets if squeeze(sheet.name) == squeeze(tabulation.name.rpartition("/")[2])]
    found = [(sheet, layout) for sheet in named or sheets if (layout := _best_layout(sheet, tabulation, sum_over))]
    if not found:
        return None
    fitting = [(sheet, layout) for sheet, layout in found if not layout.problems]
    if len(fitting) > 1:
        problem = f"the sheets {listed((quoted(sheet.name) for sheet, _ in fitting), 'and')} each hold a table"
        fix = f'name the one to read "{tabulation.name}", or save each as a file in the folder {tabulation.name}/'
        raise InputError([Fault(file, problem, fix)])
    sheet, layout = fitting[0] if fitting else max(found, key=lambda pair: len(pair[1].given))
    if layout.problems:
        raise InputError([Fault(file, problem, fix, layout.rows[0].number) for problem, fix in layout.problems])
    if any(column.is_count for column in tabulation.columns):
        _refuse_scaled_counts(file, layout)
    return sheet, layout


def squeeze(name: str) -> str:
    """A name without case, accents, spaces and punctuation: `Birth year`, `birth_year` and `BirthYear` are one."""
    return re.sub(r"[\W_]", "", fold(name))


def _best_layout(sheet: Sheet, tabulation: Tabulation, sum_over: Sequence[str]) -> Layout | None:
    rows = list(itertools.islice(sheet.rows(), ROWS_SEARCHED))
    best: Layout | None = None
    for index, row in enumerate(rows):
        layout = _match([row], tabulation, sum_over)
        if layout.positions and (layout.problems or layout.wide) and index + 1 < len(rows):
            stacked = _match(rows[index : index + 2], tabulation, sum_over)
            layout = stacked if _is_better_stacked(stacked, layout) else layout
        if layout.positions and (layout.problems or layout.wide) and index > 0:
            stacked = _match(rows[index - 1 : index + 1], tabulation, sum_over)
            layout = stacked if _is_better_stacked(stacked, layout) else layout
        layout.titles = [title for title in rows[:index] if title.number < layout.rows[0].number]
        if not layout.problems:
            return layout
        if best is None or len(layout.positions) > len(best.positions):
            best = layout
    return best


def _is_better_stacked(stacked: Layout, plain: Layout) -> bool:
    return bool(stacked.wide) and not stacked.problems and stacked.given > plain.given


def _match(rows: list[Row], tabulation: Tabulation, sum_over: Sequence[str]) -> Layout:
    """Reads one row as a header, or two, where a cell of the upper one spans the empty cells to its right."""
    width = max(len(row.cells) for row in rows)
    if len(rows) == 1:
        width = max(position for position, cell in enumerate(["-", *rows[0].cells]) if cell)
    padded = [(row.cells + [""] * width)[:width] for row in rows]
    layout = Layout(rows, [" ".join(filter(None, cells)) for cells in zip(*padded, strict=True)])
    for name in sum_over:
        for position, header in enumerate(layout.headers):
            if squeeze(header) == squeeze(name) and header:
                layout.summed.setdefault(name, position)
    for column in _candidates(tabulation):
        _find_column(layout, column, padded)
    # A setting is for the whole folder, so a column that this tabulation needs is not summed here.
    layout.summed = {name: at for name, at in layout.summed.items() if at not in layout.positions.values()}
    if "date" in layout.positions and "date" in tabulation.by_name:
        layout.positions.pop("year", None)
    elif "date" in tabulation.by_name and "year" in layout.positions:
        layout.positions["date"] = layout.positions.pop("year")
    if "count" in tabulation.by_name and "count" not in layout.positions:
        _find_wide_columns(layout, tabulation, padded)
    used = {*layout.positions.values(), *layout.summed.values(), *(column.position for column in layout.wide)}
    layout.ignored = [position for position in range(width) if position not in used]
    _name_missing_columns(layout, tabulation)
    return layout


def _candidates(tabulation: Tabulation) -> tuple[Column, ...]:
    return (*tabulation.columns, YEAR) if "date" in tabulation.by_name else tabulation.columns


def _find_column(layout: Layout, column: Column, padded: list[list[str]]) -> None:
    """A column's own name wins over its other headers, and a plain header over one with a remark."""
    own, others = {squeeze(column.name)}, {squeeze(header) for header in column.headers}
    free = [position for position in range(len(layout.headers)) if position not in layout.positions.values()]
    for names, spell in itertools.product((own, others), (squeeze, _without_remark)):
        found = [
            position
            for position in free
            if any(cells[position] and spell(cells[position]) in names for cells in padded)
            and (names is own or position not in layout.summed.values())
            and not (column.is_count and _sex_in(layout.headers[position]))
        ]
        if found:
            layout.positions[column.name] = found[0]
            if len(found) > 1:
                headers = listed((quoted(layout.headers[position]) for position in found), "and")
                fix = f'name the one to read "{column.name}", and remove or rename the rest'
                layout.problems.append((f"the columns {headers} could each be {column.name}", fix))
            return


def _without_remark(header: str) -> str:
    return squeeze(_REMARK.sub("", header))


def _find_wide_columns(layout: Layout, tabulation: Tabulation, padded: list[list[str]]) -> None:
    used = {*layout.positions.values(), *layout.summed.values()}
    open_columns = [column for column in tabulation.columns if column.name not in layout.positions]
    columns, spanning = [], ""
    for position in range(len(layout.headers)):
        cells = [row[position] for row in padded]
        if position in used:
            spanning = ""
        elif any(cells):
            spanning = cells[0] = cells[0] or (spanning if len(cells) > 1 else "")
            found = [_header_labels(cell, open_columns, tabulation) for cell in cells]
            columns.append(WideColumn(position, {name: label for each in found for name, label in each.items()}))
    kinds = [frozenset(column.labels) for column in columns if column.labels]
    if not kinds:
        # Without a word of its own for the counts, a table may head them "Total".
        totals = [column for column in columns if fold(layout.headers[column.position]) in labels.TOTAL]
        if len(totals) == 1:
            layout.positions["count"] = totals[0].position
        return
    kind = max(kinds, key=lambda each: (len(each), kinds.count(each)))
    for column in columns:
        header = layout.headers[column.position]
        if kind == {"age"} and fold(header) in labels.TOTAL | labels.UNKNOWN:
            layout.wide.append(WideColumn(column.position, {"age": header}))
        elif frozenset(column.labels) == kind:
            layout.wide.append(column)
        elif (column.labels and fold(header) not in labels.TOTAL | labels.UNKNOWN) or (
            kind != {"sex"} and header[:1].isdigit()
        ):
            like = layout.headers[next(each.position for each in columns if frozenset(each.labels) == kind)]
            problem = f"the header {quoted(header)} does not name one {' and '.join(sorted(kind))}"
            layout.problems.append((problem, f"write it like {quoted(like)}, or remove the column"))


def _header_labels(header: str, columns: list[Column], tabulation: Tabulation) -> dict[str, str]:
    """The year, date, sex or age that a header such as `2019`, `Deaths, women` or `men 2019` names."""
    names = {column.name for column in columns}
    time = "date" if "date" in names else "year" if "year" in names else None
    if "date" in names and not header.isdigit() and _is_date(header):
        return {"date": header}
    found: dict[str, str] = {}
    count = tabulation.by_name["count"]
    filler = {word for phrase in (*count.headers, "count", "year", "rok", "of", "in", "sex") for word in phrase.split()}
    words = [
        word
        for word in re.split(
            r"[\s_,;:()/.]+|(?<=[a-z])-|-(?=[a-z])", fold(re.sub(r"[.,]0$| [0-9]\)$|\*+$", "", header))
        )
        if word
    ]
    years = [word for word in words if is_bare_year(word.lstrip("xy"))]
    if time and len(years) == 1:
        found[time] = years[0].lstrip("xy")
        words.remove(years[0])
    rest = " ".join(word for word in words if word not in filler)
    if rest and "sex" in names and not rest.isdigit() and _is_read(tabulation.by_name["sex"], rest):
        return found | {"sex": rest}
    age = next((column for column in columns if column.name in ("age", AGE_DAYS.name)), None)
    if rest and not found and age and any(letter.isdigit() for letter in header) and _is_read(age, header):
        return {age.name: header}
    return {} if rest else found


def _sex_in(header: str) -> bool:
    remark = _REMARK.search(header)
    try:
        return (
            remark is not None
            and labels.parse_sex(remark[0].strip(" ()[]")) in ("female", "male")
            and not remark[0].strip(" ()[]").isdigit()
        )
    except CellError:
        return False


def _is_date(text: str) -> bool:
    try:
        parse_date(text)
    except CellError as error:
        return isinstance(error, AmbiguousDateError)
    return True


def _is_read(column: Column, text: str) -> bool:
    try:
        column.read(text)
    except (CellError, TotalRow):
        return False
    return True


def _name_missing_columns(layout: Layout, tabulation: Tabulation) -> None:
    missing = [column for column in tabulation.columns if column.absent is REQUIRED and column.name not in layout.given]
    if missing and not layout.positions:
        names = ", ".join(column.name for column in tabulation.columns)
        problem = f"no header was found; the first row reads {quoted(', '.join(layout.headers))}"
        layout.problems = [(problem, f"put a row of column names above the data, from: {names}")]
        return
    for column in missing:
        close = nearest(column.name, (layout.headers[position] for position in layout.ignored))
        fix = f"rename {quoted(close)} if it is that column" if close else "add it, or rename the column that holds it"
        problem = f'there is no column "{column.name}" among {listed(map(quoted, filter(None, layout.headers)), "and")}'
        layout.problems.append((problem, fix))


def _refuse_scaled_counts(file: str, layout: Layout) -> None:
    for row in (*layout.titles, *layout.rows):
        for cell in row.cells:
            if _IN_THOUSANDS.search(fold(cell)):
                problem = f"{quoted(cell)} says that the counts are scaled"
                raise InputError([Fault(file, problem, "give whole counts, and remove these words", row.number)])
