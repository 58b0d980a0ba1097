"""Tells which cells of a header name a column."""

import re
from collections.abc import Callable, Collection, Iterable

from lexis.inputs.values.text import squeeze

REMARK = re.compile(r"\s*(?:\([^()]*\)|\[[^\[\]]*\]|\*+|\b[0-9]\)|:)$")


def best_matches(name: str, headers: Collection[str], cells: Collection[tuple[int, str]]) -> list[int]:
    """The positions of the cells that name a column best, given its own name and its other headers.

    Its own name wins over its other headers, and a plain header over one with a remark.
    """
    own, spellings = squeeze(name), _spellings((name, *headers))
    tests: tuple[Callable[[str], bool], ...] = (
        lambda cell: squeeze(cell) == own,
        lambda cell: _without_remark(cell) == own,
        lambda cell: squeeze(cell) in spellings,
        lambda cell: _is_one_of(_without_remark(cell), spellings),
    )
    return next(filter(None, (sorted({at for at, cell in cells if test(cell)}) for test in tests)), [])


def is_named(cell: str, headers: Iterable[str]) -> bool:
    return _is_one_of(_without_remark(cell), _spellings(headers))


def _spellings(headers: Iterable[str]) -> set[str]:
    return set(map(squeeze, headers))


def _without_remark(header: str) -> str:
    return squeeze(REMARK.sub("", header))


def _is_one_of(spelling: str, names: set[str]) -> bool:
    """Whether a header is one of the names, or two of them in a row, as in `Věk / Age`."""
    return spelling in names or any(spelling.startswith(name) and spelling[len(name) :] in names for name in names)
