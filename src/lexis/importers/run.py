"""One import from start to end."""

import gc
import importlib
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path

from lexis.errors import InputError, UsageError
from lexis.importers.folder import InputFolder
from lexis.importers.result import Import
from lexis.importers.sources import find_sources
from lexis.inputs.settings import Settings
from lexis.inputs.settings.file import read_settings_file


def run_import(
    kind: str, paths: Sequence[Path], target: Path, *, overwrite: bool = False, area: str | None = None
) -> list[str]:
    """Converts the sources into the folder `target`, all or nothing, and returns the lines of the report."""
    if area is not None and not (area.strip() and area.isprintable()):
        raise UsageError("--area needs a code, such as --area CZ")
    sources = find_sources(paths, _reading_settings(kind, target))
    with InputFolder(target) as folder, _without_cycle_collection():
        result = Import(area=area and area.strip(), existing=folder.imported_blocks)
        importlib.import_module(f"lexis.importers.{kind}").convert(sources, result)
        result.finish(kind, sources)
        written = folder.add(result, sources, overwrite=overwrite)
    return [*written, *result.notes]


@contextmanager
def _without_cycle_collection() -> Iterator[None]:
    """An import keeps millions of small rows to its end, and the collector would go through them again and again."""
    was_enabled = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if was_enabled:
            gc.enable()


def _reading_settings(kind: str, target: Path) -> Settings:
    """The target's lexis.yml settles ambiguous dates, numbers and encodings, as it does in a build."""
    try:
        settings = read_settings_file(target).settings if target.is_dir() else Settings()
    except InputError:
        # A fault in the settings is the build's to report.
        settings = Settings()
    if kind == "records" or settings.encoding:
        return settings
    # Among the publishers' files, only the Czech ones have accents that matter.
    return settings.model_copy(update={"encoding": "windows-1250" if kind == "czso" else "latin-1"})
