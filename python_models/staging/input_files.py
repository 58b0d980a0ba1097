from pathlib import Path

from lexis.inputs.folder import load_folder
from lexis.project import demo_dir


def model(dbt, session):
    """Fills the schema raw from the input folder. One row per file read."""
    chosen = dbt.ref("input_folder")
    [(folder,)] = chosen.fetchall()
    load_folder(session, Path(folder).expanduser() if folder else demo_dir())
    return session.sql("select * from raw.files")
