"""What `lexis init` writes: header-only files, and a lexis.yml with every setting in a comment."""

import json
import textwrap
from pathlib import Path

from lexis.errors import UsageError
from lexis.inputs.discovery import find_files
from lexis.inputs.faults import Faults
from lexis.inputs.settings import PRESETS, Settings
from lexis.inputs.settings_file import SETTINGS_FILES, choices_of
from lexis.inputs.tabulations import TABULATIONS
from lexis.inputs.text import listed

_INTRODUCTION = "# The settings of lexis, each with its default. To change one, remove the # before its name.\n"


def init_folder(folder: Path) -> list[Path]:
    """Writes the files that a folder lacks, and returns them. A tabulation that it has, in any format, is left alone."""
    try:
        folder.mkdir(parents=True, exist_ok=True)
        present = find_files(folder, Faults()).files
        texts = {f"{each.name}.csv": f"{','.join(each.usual_header)}\n" for each in TABULATIONS if each not in present}
        if not any(path.name.lower() in SETTINGS_FILES for path in folder.iterdir()):
            texts[SETTINGS_FILES[0]] = settings_template()
        return [folder / name for name, text in texts.items() if _write_new(folder / name, text)]
    except OSError as error:
        raise UsageError(
            f"{folder} cannot be written ({error.strerror}); name a folder that you may write to"
        ) from None


def settings_template() -> str:
    entries = [
        "\n".join(
            [*(f"## {line}" for line in textwrap.wrap(meaning_of(key), 110)), f"# {key}: {default_of(key)}".strip()]
        )
        for key in Settings.model_fields
    ]
    return _INTRODUCTION + "".join(f"\n{entry}\n" for entry in entries)


def default_of(key: str) -> str:
    """A setting's default as YAML, or nothing if it is unset."""
    value = Settings.model_fields[key].default
    return "" if value is None else value if isinstance(value, str) else json.dumps(value)


def meaning_of(key: str) -> str:
    """A setting's description, with the words that it allows and its default in other presets."""
    field = Settings.model_fields[key]
    sentences = [field.description or ""]
    choices = [f"`{choice}`" for choice in choices_of(field.annotation)]
    if not all(choice in sentences[0] for choice in choices):
        sentences.append(f"One of {listed(choices)}.")
    sentences += [f"The preset `{name}` has `{values[key]}`." for name, values in PRESETS.items() if key in values]
    return " ".join(sentences)


def _write_new(path: Path, text: str) -> bool:
    path.parent.mkdir(exist_ok=True)
    try:
        with path.open("x", encoding="utf-8") as file:
            file.write(text)
    except FileExistsError:
        return False
    return True
