"""What `lexis init` writes: header-only files, and a lexis.yml with every setting in a comment."""

from pathlib import Path

from lexis.errors import UsageError
from lexis.inputs.discovery import find_files
from lexis.inputs.faults import Faults
from lexis.inputs.settings.file import SETTINGS_FILES
from lexis.inputs.settings.reference import settings_template
from lexis.inputs.tabulations import TABULATIONS


def init_folder(folder: Path) -> list[Path]:
    """Writes the files that a folder lacks, and returns them. A tabulation that it has in any format is left alone."""
    try:
        folder.mkdir(parents=True, exist_ok=True)
        present = find_files(folder, Faults()).files
        texts = {f"{each.name}.csv": f"{','.join(each.usual_header)}\n" for each in TABULATIONS if each not in present}
        if not any(path.name.lower() in SETTINGS_FILES for path in folder.iterdir()):
            texts[SETTINGS_FILES[0]] = settings_template()
        return [folder / name for name, text in texts.items() if _write_new(folder / name, text)]
    except OSError as error:
        raise UsageError(f"{folder} cannot be written ({error.strerror}); name a folder of your own") from None


def _write_new(path: Path, text: str) -> bool:
    path.parent.mkdir(exist_ok=True)
    try:
        with path.open("x", encoding="utf-8") as file:
            file.write(text)
    except FileExistsError:
        return False
    return True
