"""Tables with a column of counts for each sex, year, date or age, under a header of one row or several."""

import itertools
import re
from collections.abc import Collection, Iterator
from dataclasses import dataclass
from functools import cache

from lexis.inputs.tables.layout import Layout, WideColumn
from lexis.inputs.tables.parsed import outcome
from lexis.inputs.tabulations import Tabulation
from lexis.inputs.values import labels
from lexis.inputs.values.dates import AmbiguousDateError, is_bare_year, parse_date
from lexis.inputs.values.text import CellError, fold, quoted

_FOOTNOTE_MARK = re.compile(r"[.,]0$| [0-9]\)$|\*+$| ?\([a-z0-9]\)$")
_WORD_BREAK = re.compile(r"[\s_,;:()\[\]/.]+|(?<=[a-z])-|-(?=[a-z])|(?<=[a-z]{2})(?=[0-9])|(?<=[0-9])(?=[a-z])")
_FILLERS = {
    "count",
    "year",
    "rok",
    "of",
    "in",
    "sex",
    "pohlavi",
    "v",
    "tom",
    "which",
    "by",
    "abs",
    "on",
    "at",
    "as",
    "k",
}
_SUMS = labels.TOTAL | labels.UNKNOWN


@dataclass(frozen=True)
class _Heading:
    """`is_foreign` if a cell of the heading says something else too, such as "Rate" above "Women"."""

    position: int
    labels: dict[str, str]
    is_foreign: bool


def find_wide_columns(layout: Layout, tabulation: Tabulation, header: list[list[str]]) -> None:
    """Fills `layout.wide` from the rows of a header. Beside a column of counts, only both sexes make a table wide."""
    headings = list(_headings(layout, tabulation, header))
    labelled = [each for each in headings if each.labels]
    plain = [each for each in labelled if not each.is_foreign]
    # Rates and shares repeat the labels of the counts beside them.
    echoes = [each for each in labelled if each.is_foreign and any(each.labels == own.labels for own in plain)]
    headings = [each for each in headings if each not in echoes]
    labelled = plain or labelled
    kinds = [frozenset(each.labels) for each in labelled]
    if "count" in layout.positions:
        sexes = {tabulation.by_name["sex"].read(each.labels["sex"]) for each in labelled if "sex" in each.labels}
        if not sexes >= {"female", "male"} and layout.positions["count"] not in (each.position for each in labelled):
            return
        del layout.positions["count"]
        layout.problems = [problem for problem in layout.problems if not problem[0].endswith("be count")]
    if not kinds:
        # Without a word of its own for the counts, a table may head them "Total".
        totals = [each for each in headings if fold(layout.headers[each.position]) in labels.TOTAL]
        if len(totals) == 1:
            layout.positions["count"] = totals[0].position
        return
    kind = max(dict.fromkeys(kinds), key=lambda each: (len(each), kinds.count(each)))
    for heading in headings:
        text = layout.headers[heading.position]
        if kind == {"age"} and fold(text) in _SUMS:
            layout.wide.append(WideColumn(heading.position, {"age": text}))
        elif frozenset(heading.labels) == kind and heading in labelled:
            layout.wide.append(WideColumn(heading.position, heading.labels))
        elif _should_fit(heading, text, kind):
            like = layout.headers[labelled[kinds.index(kind)].position]
            problem = f"the header {quoted(text)} does not name one {' and '.join(sorted(kind))}"
            layout.problems.append((problem, f"write it like {quoted(like)}, or remove the column"))


def labels_in(text: str, names: Collection[str], tabulation: Tabulation) -> dict[str, str] | None:
    """The year, date, sex or age that a text such as `2019`, `Deaths, women` or `men 2019` names.

    Only the columns in `names` are looked for. None if the text says something else.
    """
    fillers = _fillers(tabulation)
    day = " ".join(itertools.dropwhile(lambda word: fold(word).rstrip(",:") in fillers, text.split()))
    if "date" in names and not is_bare_year(day) and _is_date(day):
        return {"date": day}
    words = [word for word in _WORD_BREAK.split(fold(_FOOTNOTE_MARK.sub("", text))) if word]
    years = [word for word in words if is_bare_year(word.lstrip("xy"))]
    found: dict[str, str] = {}
    if len(years) == 1 and (time := next((name for name in ("date", "year") if name in names), None)):
        found[time] = years[0].lstrip("xy")
        words.remove(years[0])
    for rest in (" ".join(words), " ".join(word for word in words if word not in fillers)):
        if not rest:
            return found
        if "sex" in names and not rest.isdigit() and tabulation.by_name["sex"].can_read(rest):
            return found | {"sex": rest}
    age = next((name for name in ("age", "age_days") if name in names), None)
    if age and not found and any(letter.isdigit() for letter in text) and tabulation.by_name[age].can_read(text):
        return {age: text}
    return None


def section_labels(cells: list[str], names: Collection[str], tabulation: Tabulation) -> dict[str, str]:
    """The labels of a row that holds nothing but a heading such as `Women` or `2019`."""
    filled = [cell for cell in cells if cell]
    return (labels_in(filled[0], names, tabulation) or {}) if len(filled) == 1 else {}


def _headings(layout: Layout, tabulation: Tabulation, header: list[list[str]]) -> Iterator[_Heading]:
    """A cell of an upper row spans the empty cells to its right, up to the next heading above it."""
    taken = {at for name, at in layout.positions.items() if name != "count"} | set(layout.summed.values())
    names = set(tabulation.by_name) - set(layout.positions)
    left = [""] * len(header)
    for position, own in enumerate(zip(*header, strict=True)):
        if position in taken or not any(own):
            left = [""] * len(header)
            continue
        first = next(depth for depth, cell in enumerate(own) if cell)
        left = [*left[:first], *own[first:]]
        found = [labels_in(cell, names, tabulation) for cell in left if cell]
        given = {name: label for each in found for name, label in (each or {}).items()}
        yield _Heading(position, given, None in found)


def _should_fit(heading: _Heading, text: str, kind: frozenset[str]) -> bool:
    """Whether a column looks like one of the counts, so that leaving it out would lose data."""
    if heading.labels:
        sexes = [label for name, label in heading.labels.items() if name == "sex" and label in _SUMS]
        return len(sexes) < len(heading.labels) and fold(text) not in _SUMS
    return kind != {"sex"} and text[:1].isdigit()


@cache
def _fillers(tabulation: Tabulation) -> set[str]:
    """The words of a heading that only say what is counted."""
    return _FILLERS.union(*(phrase.split() for phrase in tabulation.by_name["count"].headers))


def _is_date(text: str) -> bool:
    day = outcome(parse_date, text)
    return not isinstance(day, CellError) or isinstance(day, AmbiguousDateError)
