"""The deaths of the HMD's InputDB, whose shapes may overlap and then add up, as cells that do not overlap.

A year's triangles are numbered along the age axis: 2x is the lower triangle of age x and 2x + 1 the upper. Every
shape within one year is then a span of those numbers.
"""

from collections import Counter, defaultdict
from typing import NamedTuple

from lexis.importers.hmd.rows import ages_of, sex_of, without_repeats
from lexis.importers.result import Cells, Import, age_text, count_text
from lexis.importers.sources import Row
from lexis.limits import OLDEST_AGE

END = 2 * (OLDEST_AGE + 1)


class Span(NamedTuple):
    start: int
    stop: int

    @property
    def triangles(self) -> range:
        return range(self.start, self.stop)

    @property
    def is_parallelogram(self) -> bool:
        return self.start % 2 == 1 and len(self.triangles) == 2


def _triangle(number: int) -> Span:
    return Span(number, number + 1)


def convert(area: str, rows: list[Row], result: Import) -> None:
    years = _by_year_and_sex(rows)
    # A dot beside counts is zero, but a year of nothing but dots was not observed.
    unobserved = [
        key for key, parts in years.items() if all(row.count("deaths") is None for row in parts if _is_part(row))
    ]
    result.leave_out("the deaths that have no count at any age", (f"{area} {year} {sex}" for year, sex in unobserved))
    years = {key: parts for key, parts in years.items() if key not in unobserved}
    spans: dict[tuple[int, str], dict[Span, float]] = {key: defaultdict(float) for key in years}
    unknown_age: dict[tuple[int, str], float] = defaultdict(float)
    unreported: dict[tuple[int, str], list[int]] = defaultdict(list)
    for (year, sex), parts in years.items():
        for row in _counted_rows(parts, result):
            deaths = row.count("deaths") or 0
            span = _span(row)
            if span is None:
                unknown_age[year, sex] += deaths
                continue
            if row.text("lexis").upper() == "VH":
                deaths /= 2
                if (year + 1, sex) in years:
                    spans[year + 1, sex][_triangle(span.stop)] += deaths
                else:
                    result.note(f"Left out the halves of VH rows that fall in {year + 1}, which has no other deaths.")
                if (year - 1, sex) not in years:
                    unreported[year, sex].append(span.stop)
            spans[year, sex][span] += deaths

    for (year, sex), counts in spans.items():
        _halve_overlapping_parallelograms(counts)
        _halve_squares_beside_halves(counts, years[year, sex])
        if _fold_overlapping_groups(counts):
            result.note(f"Joined age groups of {year} with the rows that they overlap.")
        cells = [(*_cell(span, year, counts), count_text(counts[span])) for span in sorted(counts)]
        covered = _coverage(counts)
        cells += [(str(number // 2), "upper", "", "") for number in unreported[year, sex] if number not in covered]
        if (year, sex) in unknown_age:
            cells.append(("unknown", "", "", count_text(unknown_age[year, sex])))
        result.add(years[year, sex][0].table.source, "deaths", (area, str(year), sex), cells)


def _by_year_and_sex(rows: list[Row]) -> dict[tuple[int, str], list[Row]]:
    years: dict[tuple[int, str], list[Row]] = defaultdict(list)
    for row in rows:
        if row.text("yearinterval") not in ("", ".") and row.whole("yearinterval", 1, 1000) > 1:
            raise row.refuse("yearinterval", "deaths of several years cannot be split; give each year its own rows")
        years[row.year(), sex_of(row)].append(row)
    return years


def _counted_rows(rows: list[Row], result: Import) -> list[Row]:
    """The rows of a year and sex that count. Rows of one cell add up, unless they are copies of each other.

    Rows alike in every column are copies if the control total says so or, failing that, if all rows are repeated.
    """
    parts = [row for row in rows if _is_part(row)]
    occurrences = Counter(tuple(row.cells) for row in parts)
    if len(occurrences) == len(parts):
        return parts
    columns = rows[0].table.columns
    distinct = without_repeats(parts, *columns)
    totals = without_repeats([row for row in rows if not _is_part(row)], *columns)
    if total := _sum(totals):
        are_copies = abs(_sum(distinct) - total) < abs(_sum(parts) - total)
    else:
        are_copies = min(occurrences.values()) > 1
    result.note(f"{'Counted once' if are_copies else 'Added up'} the identical rows of deaths in {rows[0].year()}.")
    return distinct if are_copies else parts


def _is_part(row: Row) -> bool:
    return row.text("age").upper() != "TOT"


def _sum(rows: list[Row]) -> float:
    return sum(row.count("deaths") or 0 for row in rows)


def _span(row: Row) -> Span | None:
    """The triangles that the row covers in its own year, or None if the age is unknown."""
    ages = ages_of(row)
    if ages is None:
        return None
    shape = row.text("lexis").upper()
    if shape not in ("TL", "TU", "RR", "VV", "VH"):
        raise row.refuse("lexis", "only TL, TU, RR, VV and VH can be split into triangles; recode the row")
    start = 2 * ages.first + (shape in ("TU", "VV"))
    if shape == "RR" and ages.last is not None:
        return Span(start, 2 * ages.last + 2)
    if shape != "VH" and ages.last is None:
        return Span(start, END)
    if ages.last != ages.first:
        raise row.refuse("ageinterval", f"a {shape} row can be split only at a single age; recode the group as RR")
    return Span(start, min(start + 1 + (shape == "VV"), END))


def _coverage(counts: dict[Span, float]) -> Counter[int]:
    return Counter(number for span in counts for number in span.triangles)


def _halve_overlapping_parallelograms(counts: dict[Span, float]) -> None:
    covered = _coverage(counts)
    for span in [span for span in counts if span.is_parallelogram]:
        if any(covered[number] > 1 for number in span.triangles):
            deaths = counts.pop(span)
            for number in span.triangles:
                counts[_triangle(number)] += deaths / 2


def _halve_squares_beside_halves(counts: dict[Span, float], rows: list[Row]) -> None:
    """Half a parallelogram says nothing of the cohorts in the square beside it, as reported triangles do."""
    with_triangles = {row.text("age") for row in rows if row.text("lexis").upper() in ("TL", "TU")}
    for span in [span for span in counts if len(span.triangles) == 2 and not span.is_parallelogram]:
        halves = [_triangle(number) for number in span.triangles]
        if str(span.start // 2) not in with_triangles and any(half in counts for half in halves):
            deaths = counts.pop(span)
            for half in halves:
                counts[half] += deaths / 2


def _fold_overlapping_groups(counts: dict[Span, float]) -> bool:
    """Spreads a group over the finer cells that fill it, or else joins it with what it overlaps. True if any was."""
    folded = False
    for group in sorted((span for span in counts if len(span.triangles) > 2), key=lambda span: len(span.triangles)):
        while group in counts:
            others = {
                span: deaths
                for span, deaths in counts.items()
                if span != group
                and span.start < group.stop
                and group.start < span.stop
                # A wider group that holds this one has its own turn.
                and not (span.start <= group.start and group.stop <= span.stop)
            }
            if not others:
                break
            folded = True
            deaths, finer_deaths = counts.pop(group), sum(others.values())
            if finer_deaths and set(_coverage(others)) == set(group.triangles):
                for span in others:
                    counts[span] *= 1 + deaths / finer_deaths
            elif deaths:
                for span in others:
                    del counts[span]
                group = Span(min(span.start for span in (group, *others)), max(span.stop for span in (group, *others)))
                counts[group] += deaths + finer_deaths
    return folded


def _cell(span: Span, year: int, counts: dict[Span, float]) -> Cells:
    """Age, triangle and birth_year."""
    age, is_upper = divmod(span.start, 2)
    if span.is_parallelogram:
        return "", "", str(year - age - 1)
    if len(span.triangles) == 1:
        return str(age), "upper" if is_upper else "lower", ""
    if span.stop == END:
        return age_text(age, None), "upper" if is_upper else "", ""
    is_beside_triangles = any(_triangle(number) in counts for number in span.triangles)
    return age_text(age, span.stop // 2 - 1), "", "unknown" if is_beside_triangles else ""
