"""What each column under a header holds."""

from dataclasses import dataclass, field

from lexis.inputs.files.cells import Row
from lexis.inputs.values.numbers import is_number

# How far down a header is looked for.
ROWS_SEARCHED = 100


@dataclass(frozen=True)
class WideColumn:
    """The place of each measure in a wide table, for labels that its header gives, such as {"sex": "Women"}."""

    positions: dict[str, int]
    labels: dict[str, str]


@dataclass
class Layout:
    """`rows` are the header, `titles` the rows above it, and `first_rows` some of those below.

    `positions` say where each column of the tabulation stands; `summed` and `ignored` where the others do.
    `captions` holds the labels that a name or a title gives, and `sections` those of the first heading between
    the rows. `problems` are pairs of a problem and its fix.
    """

    rows: list[Row]
    headers: list[str]
    positions: dict[str, int] = field(default_factory=dict)
    wide: list[WideColumn] = field(default_factory=list)
    captions: dict[str, str] = field(default_factory=dict)
    sections: dict[str, str] = field(default_factory=dict)
    summed: dict[str, int] = field(default_factory=dict)
    ignored: list[int] = field(default_factory=list)
    problems: list[tuple[str, str]] = field(default_factory=list)
    titles: list[Row] = field(default_factory=list)
    first_rows: list[Row] = field(default_factory=list)

    @property
    def given(self) -> set[str]:
        return {
            *self.positions,
            *self.captions,
            *self.sections,
            *((*self.wide[0].positions, *self.wide[0].labels) if self.wide else ()),
        }

    def has_numbers(self, position: int) -> bool:
        return any(is_number(row.cell(position)) for row in self.first_rows)

    def header_of(self, position: int) -> str:
        return self.headers[position] or f"column {position + 1}"
