"""What is known about one table of an input folder, from its header to the rows that were left out."""

from collections.abc import Collection, Iterator
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from lexis.inputs.files.cells import Block, Sheet
from lexis.inputs.tables.layout import Layout
from lexis.inputs.tabulations import Tabulation


@dataclass(eq=False)
class Reading:
    """`source` is the file's path in the folder, with the sheet in brackets if a workbook holds several tables.

    `labels` has, by column, the value of each distinct text. `choices` say how doubtful forms were settled.
    """

    file: str
    source: str
    tabulation: Tabulation
    sheet: Sheet
    layout: Layout
    rows: int = 0
    labels: dict[str, dict[str, Any]] = field(default_factory=dict)
    choices: list[str] = field(default_factory=list)
    skipped: dict[str, list[int]] = field(default_factory=dict)

    @property
    def count_positions(self) -> dict[str, list[int]]:
        """Where the cells of each column of counts stand. In a wide table each has several places."""
        return {
            column.name: [wide.positions[column.name] for wide in self.layout.wide]
            or [self.layout.positions[column.name]]
            for column in self.tabulation.columns
            if column.is_count and column.name in self.layout.given
        }

    @property
    def every_count_position(self) -> list[int]:
        return [position for positions in self.count_positions.values() for position in positions]

    def blocks(self) -> Iterator[Block]:
        """The cells under the header. Each call reads the file again."""
        blocks = self.sheet.blocks(self.layout.rows[-1].number, len(self.layout.headers), self.every_count_position)
        return (block for block in blocks if len(block.numbers))

    def cells_of(self, numbers: Collection[int]) -> dict[int, list[str]]:
        """The cells of a few rows, by row number."""
        found: dict[int, list[str]] = {}
        for block in self.blocks():
            rows = np.flatnonzero(np.isin(block.numbers, list(numbers)))
            found |= dict(zip(block.numbers[rows].tolist(), block.cells(rows), strict=True))
            if len(found) == len(numbers):
                break
        return found

    def choose(self, choice: str) -> None:
        if choice not in self.choices:
            self.choices.append(choice)

    def skip(self, kind: str, *numbers: int) -> None:
        if numbers:
            self.skipped.setdefault(kind, []).extend(numbers)
