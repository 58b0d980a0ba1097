"""Sets up a process whose only job is one build."""

import atexit
import gc
import signal
from collections.abc import Iterator
from contextlib import contextmanager

from lexis.errors import LexisError


def trim_overhead() -> None:
    """Spares the process work that adds much to a small build."""
    # Importing dbt makes a million lasting objects, which the collector would search again and again, and at exit.
    gc.set_threshold(200_000)
    atexit.register(gc.freeze)


@contextmanager
def stopping_on_request() -> Iterator[None]:
    """Ctrl-C, or a scheduler's SIGTERM, ends the build with a plain message after it has cleared up."""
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
