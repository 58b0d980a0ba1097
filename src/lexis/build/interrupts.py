"""Ctrl-C, and a scheduler's request to stop, end a build tidily."""

import signal
from collections.abc import Iterator
from contextlib import contextmanager

from lexis.errors import LexisError


@contextmanager
def stopping_on_request() -> Iterator[None]:
    requested = False

    def stop(*_: object) -> None:
        nonlocal requested
        requested = True
        raise KeyboardInterrupt

    handlers = {number: signal.signal(number, stop) for number in (signal.SIGINT, signal.SIGTERM)}
    try:
        yield
    except BaseException as error:
        # DuckDB and dbt each turn the interrupt into errors of their own.
        if requested:
            raise LexisError("Stopped. The last warehouse, if there is one, is whole.") from error
        raise
    finally:
        for number, handler in handlers.items():
            signal.signal(number, handler)
