"""The output folder: one build at a time, made aside and put in place by a rename."""

import os
import shutil
from collections.abc import Callable, Iterator
from contextlib import AbstractContextManager, ExitStack, contextmanager, suppress
from pathlib import Path

from filelock import FileLock, Timeout

from lexis.errors import LexisError, UsageError
from lexis.project import WAREHOUSE_FILE

LOCK_FILE = ".lexis.lock"
WORKSPACE = ".lexis-build"


@contextmanager
def workspace(out_dir: Path, on_wait: Callable[[], None]) -> Iterator[Path]:
    """An empty folder inside `out_dir`, which no other build uses meanwhile and which is removed afterwards."""
    if "?" in str(out_dir):
        raise UsageError(f"DuckDB cannot write under a path with a question mark, as {out_dir} is; choose another")
    folder = out_dir / WORKSPACE
    with ExitStack() as stack:
        try:
            out_dir.mkdir(parents=True, exist_ok=True)
            stack.enter_context(_lock(out_dir / LOCK_FILE, on_wait))
            # The system frees the lock of a killed build, so whatever is here now is a leftover.
            shutil.rmtree(folder, ignore_errors=True)
            stack.callback(shutil.rmtree, folder, ignore_errors=True)
            folder.mkdir()
        except OSError as error:
            if isinstance(error, FileExistsError | NotADirectoryError) and not out_dir.is_dir():
                raise UsageError(f"{out_dir} is not a folder; give --out a folder to hold {WAREHOUSE_FILE}") from error
            raise LexisError(f"{out_dir} cannot be written ({error.strerror}); give --out another folder") from error
        yield folder


def put_in_place(folder: Path, out_dir: Path) -> Path:
    """Makes the closed warehouse in `folder` the one of `out_dir`. Whoever has the old file open keeps reading it."""
    built, target = folder / WAREHOUSE_FILE, out_dir / WAREHOUSE_FILE
    _flush(built, os.O_RDWR)
    try:
        # DuckDB would replay a log that someone's session left beside the old file into the new one.
        target.with_name(f"{WAREHOUSE_FILE}.wal").unlink(missing_ok=True)
        built.replace(target)
    except OSError as error:
        raise LexisError(f"{target} cannot be replaced ({error.strerror}); close any program that holds it") from error
    with suppress(OSError):  # Windows cannot open a folder.
        _flush(out_dir, os.O_RDONLY)
    return target


def _lock(path: Path, on_wait: Callable[[], None]) -> AbstractContextManager[object]:
    lock = FileLock(path)
    try:
        return lock.acquire(blocking=False)
    except Timeout:
        on_wait()
        return lock.acquire()


def _flush(path: Path, mode: int) -> None:
    descriptor = os.open(path, mode)
    try:
        os.fsync(descriptor)
    finally:
        os.close(descriptor)
