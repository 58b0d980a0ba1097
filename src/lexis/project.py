"""Where lexis finds its dbt project and keeps its caches."""

import os
from pathlib import Path

WAREHOUSE_FILE = "lexis.duckdb"


def project_dir() -> Path:
    """The dbt project: inside the package when installed from a wheel, else the root of the checkout."""
    package = Path(__file__).resolve().parent
    bundled = package / "dbt"
    return bundled if (bundled / "dbt_project.yml").is_file() else package.parents[1]


def demo_dir() -> Path:
    """The bundled, simulated input folder."""
    return project_dir() / "examples" / "demo"


def cache_dir() -> Path:
    """The folder for dbt's parsed project and compiled fits. It may not exist, and it is safe to delete."""
    if chosen := os.environ.get("LEXIS_CACHE_DIR"):
        return Path(chosen).resolve()
    from platformdirs import user_cache_path

    return user_cache_path("lexis", appauthor=False)
