"""The columns that the files of the HMD's InputDB share."""

from collections.abc import Sequence
from typing import NamedTuple

from lexis.importers.sources import Row
from lexis.inputs.values.labels import parse_sex
from lexis.limits import OLDEST_AGE

COUNTRY_CODE = "[A-Z][A-Z0-9_-]*"


class Ages(NamedTuple):
    """`last` is inclusive, and None in an open group."""

    first: int
    last: int | None

    def is_tiled_by(self, groups: Sequence["Ages"]) -> bool:
        """Whether finer groups, in order of age, cover exactly these ages, so that this one is their total."""
        if self.first == self.last:
            return False
        next_age = self.first
        for group in groups:
            if group != self and group.first == next_age:
                if group.last == self.last:
                    return True
                if group.last is not None and group.last < (self.last or OLDEST_AGE):
                    next_age = group.last + 1
        return False


def ages_of(row: Row) -> Ages | None:
    """The row's ages, or None if they are unknown."""
    if row.text("age").upper() == "UNK":
        return None
    first = row.whole("age", 0, OLDEST_AGE)
    if row.text("ageinterval") == "+":
        return Ages(first, None)
    return Ages(first, first + row.whole("ageinterval", 1, OLDEST_AGE + 1 - first) - 1)


def sex_of(row: Row) -> str:
    return row.parse("sex", parse_sex)


def without_repeats(rows: Sequence[Row], *columns: str) -> list[Row]:
    """One of each set of rows that agree in these columns."""
    return list({tuple(map(row.text, columns)): row for row in rows}.values())
