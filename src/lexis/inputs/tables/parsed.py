"""A column of cells as its distinct values, so that each label is parsed once however many rows repeat it."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from typing import Any, Self

import numpy as np
import pyarrow as pa
from numpy.typing import NDArray

from lexis.inputs.arrays import from_numpy, to_numpy, typed_array
from lexis.inputs.columns import TotalRow
from lexis.inputs.files.workbooks import cell_text
from lexis.inputs.values.text import CellError, clean


@dataclass(frozen=True)
class Parsed:
    """The distinct values, and the index of each row among them. A cell that cannot be read has its error as value."""

    values: list[Any]
    indices: NDArray[np.int64]

    @classmethod
    def of(cls, cells: pa.Array, parse: Callable[[str], Any]) -> Self:
        encoded = cells.dictionary_encode(null_encoding="encode")
        values = [parse(clean(cell_text(cell))) for cell in encoded.dictionary.to_pylist()]
        return cls(values, to_numpy(encoded.indices, np.int64))

    @classmethod
    def constant(cls, value: Any, size: int) -> Self:
        return cls([value], np.zeros(size, np.int64))

    @classmethod
    def combined(cls, inputs: Sequence["Parsed"], combine: Callable[..., Any]) -> Self:
        """Calls `combine` once for each combination of values that occurs."""
        sizes = [len(each.values) for each in inputs]
        codes = np.ravel_multi_index([each.indices for each in inputs], sizes)
        encoded = from_numpy(np.asarray(codes)).dictionary_encode()
        distinct = np.unravel_index(to_numpy(encoded.dictionary, np.int64), sizes)
        columns = [[each.values[at] for at in places.tolist()] for each, places in zip(inputs, distinct, strict=True)]
        values = [
            # A bare Exception is not reported: the cell that is wrong has an error of its own.
            Exception() if any(isinstance(value, Exception) for value in arguments) else combine(*arguments)
            for arguments in zip(*columns, strict=True)
        ]
        return cls(values, to_numpy(encoded.indices, np.int64))

    def at(self, row: int) -> Any:
        return self.values[self.indices[row]]

    def is_a(self, kind: type) -> NDArray[np.bool_]:
        is_kind = np.array([isinstance(value, kind) for value in self.values], bool)
        return is_kind[self.indices] if is_kind.any() else np.zeros(len(self.indices), bool)

    def where(self, rows: NDArray[np.bool_], value: Any) -> "Parsed":
        """The same column with another value in some rows."""
        return Parsed([*self.values, value], np.where(rows, len(self.values), self.indices))

    def arrays(self, types: Mapping[str, str]) -> dict[str, pa.Array]:
        """An array for each of `types`. A value is a tuple where there are several."""
        blank = (None,) * len(types)
        rows = [
            blank if isinstance(value, Exception) else value if isinstance(value, tuple) else (value,)
            for value in self.values
        ]
        indices, arrays = from_numpy(self.indices.astype(np.int32)), {}
        for place, (name, sql_type) in enumerate(types.items()):
            values = typed_array([row[place] for row in rows], sql_type)
            # DuckDB takes text faster as a dictionary than spelled out on each row.
            is_text = sql_type == "varchar"
            arrays[name] = (
                pa.DictionaryArray.from_arrays(indices, values, safe=False) if is_text else values.take(indices)
            )
        return arrays


def outcome(function: Callable[..., Any], *arguments: Any) -> Any:
    """What a parser returns, or the error that it raises."""
    try:
        return function(*arguments)
    except (CellError, TotalRow) as error:
        return error.with_traceback(None)
