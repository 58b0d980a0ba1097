"""Ages whose meaning shows only beside the other ages of their column."""

import itertools
import re
from collections.abc import Collection

from lexis.inputs.values.ages import Age
from lexis.inputs.values.text import CellError, fold
from lexis.limits import OLDEST_AGE

_ABOVE = re.compile(r">(?!=)|\bgt")
# The seven groups of the fertile ages are the shortest series in use, and too long to be even by chance.
_FEWEST_STEPS = 7


def groups_by_first_age(ages: Collection[Age]) -> dict[Age, Age]:
    """The groups that ages such as 0, 1, 5, 10, ... 85 stand for. Empty unless the ages are spaced like that."""
    known = _spans(ages)
    firsts = list(dict.fromkeys(first for first, _ in known))
    even = [first for first in firsts if first > 1]
    steps = {after - before for before, after in itertools.pairwise(even)}
    if len(even) < _FEWEST_STEPS or steps not in ({5}, {10}) or even[0] % 5:
        return {}
    if any(last not in (first, OLDEST_AGE) for first, last in known):
        return {}
    ends = [*firsts[1:], OLDEST_AGE + 1]
    return {Age("known", first, first): Age("known", first, end - 1) for first, end in zip(firsts, ends, strict=True)}


def may_include_its_bound(text: str, age: Age) -> bool:
    """`>85` and `<14` are often written for 85+ and 0-14."""
    is_below = age.first == 0 and age.last is not None and age.last % 5 == 3 and str(age.last + 1) in text
    return is_below or (age.last == OLDEST_AGE and _ABOVE.search(fold(text)) is not None)


def refuse_skipped_bound(age: Age, others: Collection[Age]) -> None:
    """Raises CellError if the column goes on just beyond the age that `age` leaves out, so that it would be zero."""
    if age.first:
        bound, beyond, inclusive = age.first - 1, age.first - 2, f"{age.first - 1}+"
    else:
        bound = (age.last or 0) + 1
        beyond, inclusive = bound + 1, f"0-{bound}"
    covered = {year for first, last in _spans(others) for year in range(first, last + 1)}
    if bound not in covered and beyond in covered:
        fix = f'write "{inclusive}" if it includes that age, or else "{age.label}"'
        raise CellError(f"leaves out age {bound}, and so does the rest of the column", fix)


def _spans(ages: Collection[Age]) -> list[tuple[int, int]]:
    return sorted((age.first, age.last) for age in ages if age.first is not None and age.last is not None)
