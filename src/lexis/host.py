"""What lexis uses of the machine that it runs on: its cores, and a folder for caches."""

import os
import tempfile
from contextlib import suppress
from pathlib import Path


def available_cores(threads: int | None) -> int:
    """The setting `threads`, or every core that this process may use."""
    if threads:
        return threads
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def cache_dir() -> Path:
    """The folder for dbt's parsed project and compiled fits. It may not exist, and it is safe to delete."""
    if chosen := os.environ.get("LEXIS_CACHE_DIR"):
        return Path(chosen).resolve()
    from platformdirs import user_cache_path

    return user_cache_path("lexis", appauthor=False)


def store_in_cache(path: Path, content: bytes) -> None:
    """Replaces the file whole, since another build may be reading it. A failure only costs the next run its time."""
    with suppress(OSError):
        path.parent.mkdir(parents=True, exist_ok=True)
        with tempfile.TemporaryDirectory(dir=path.parent) as folder:
            draft = Path(folder, path.name)
            draft.write_bytes(content)
            draft.replace(path)
