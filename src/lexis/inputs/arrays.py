"""Arrow arrays to and from NumPy and lists.

pyarrow's own converters import pandas where it is installed, which takes longer than reading a small folder.
"""

import datetime
from collections.abc import Sequence
from typing import Any

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc
from numpy.typing import NDArray

_EPOCH = datetime.date(1970, 1, 1).toordinal()


def from_numpy(values: NDArray[Any], is_valid: NDArray[np.bool_] | None = None) -> pa.Array:
    data = _bits(values) if values.dtype == bool else pa.py_buffer(np.ascontiguousarray(values))
    validity = None if is_valid is None or is_valid.all() else _bits(is_valid)
    return pa.Array.from_buffers(pa.from_numpy_dtype(values.dtype), len(values), [validity, data])


def to_numpy(array: pa.Array, dtype: type[np.generic]) -> NDArray[Any]:
    """The values of a numeric or boolean array. Those under a null are arbitrary."""
    typed = array.cast(pa.uint8() if dtype is np.bool_ else pa.from_numpy_dtype(dtype), safe=False)
    if len(typed) == 0:
        return np.empty(0, dtype)
    return np.frombuffer(typed.buffers()[1], dtype, len(typed) + typed.offset)[typed.offset :]


def text_array(texts: Sequence[str | None]) -> pa.Array:
    encoded = [(text or "").encode("utf-8", "replace") for text in texts]
    offsets = np.cumsum([0, *map(len, encoded)], dtype=np.int32)
    validity = _bits(np.array([text is not None for text in texts])) if None in texts else None
    buffers = [validity, pa.py_buffer(offsets), pa.py_buffer(b"".join(encoded))]
    return pa.Array.from_buffers(pa.string(), len(texts), buffers)


def typed_array(values: Sequence[Any], sql_type: str) -> pa.Array:
    if sql_type == "varchar":
        return text_array(values)
    if sql_type == "date":
        days = [None if value is None else value.toordinal() - _EPOCH for value in values]
        return typed_array(days, "integer").view(pa.date32())
    numbers = np.array([value or 0 for value in values], np.int32 if sql_type == "integer" else np.float64)
    return from_numpy(numbers, np.array([value is not None for value in values], bool))


def matches(cells: pa.Array, pattern: str) -> NDArray[np.bool_]:
    """Which cells, as text, hold a regular expression."""
    found = pc.match_substring_regex(cells.cast(pa.string()), pattern)
    return to_numpy(pc.and_kleene(found, cells.is_valid()), np.bool_)


def equals(cells: pa.Array, text: str) -> NDArray[np.bool_]:
    """Which cells, trimmed, are this text."""
    return to_numpy(pc.is_in(pc.utf8_trim_whitespace(cells.cast(pa.string())), text_array([text])), np.bool_)


def is_filled(cells: pa.Array) -> NDArray[np.bool_]:
    return matches(cells, r"[^\s\x{a0}]") if pa.types.is_string(cells.type) else to_numpy(cells.is_valid(), np.bool_)


def _bits(flags: NDArray[Any]) -> pa.Buffer:
    return pa.py_buffer(np.packbits(flags.astype(bool, copy=False), bitorder="little"))
