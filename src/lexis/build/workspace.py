"""The output folder: one build at a time, made aside and put in place by a rename."""

import os
import shutil
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from filelock import FileLock, Timeout

from lexis.errors import LexisError, UsageError
from lexis.project import WAREHOUSE_FILE

LOCK_FILE = ".lexis.lock"
WORKSPACE = ".lexis-build"


@contextmanager
def workspace(out_dir: Path, on_wait: Callable[[], None]) -> Iterator[Path]:
    """An empty folder inside `out_dir`, which no other build uses meanwhile and which is removed afterwards."""
    folder = out_dir / WORKSPACE
    lock = _acquire(out_dir, on_wait)
    try:
        # The system frees the lock of a killed build, so whatever is here now is a leftover.
        shutil.rmtree(folder, ignore_errors=True)
        folder.mkdir()
        yield folder
    finally:
        shutil.rmtree(folder, ignore_errors=True)
        lock.release()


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


def _acquire(out_dir: Path, on_wait: Callable[[], None]) -> FileLock:
    lock = FileLock(out_dir / LOCK_FILE)
    try:
        out_dir.mkdir(parents=True, exist_ok=True)
        try:
            lock.acquire(blocking=False)
        except Timeout:
            on_wait()
            lock.acquire()
    except (FileExistsError, NotADirectoryError) as error:
        raise UsageError(f"{out_dir} is not a folder; give --out a folder to hold {WAREHOUSE_FILE}") from error
    except OSError as error:
        raise LexisError(f"{out_dir} cannot be written ({error.strerror}); give --out another folder") from error
    return lock


def _flush(path: Path, mode: int) -> None:
    descriptor = os.open(path, mode)
    try:
        os.fsync(descriptor)
    finally:
        os.close(descriptor)
