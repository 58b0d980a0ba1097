"""A warehouse with hostile names, a PostgreSQL server and a browser, each the tests' own."""

import os
import secrets
import shutil
import subprocess
import tempfile
from pathlib import Path

import duckdb
import pytest

from support import Warehouse, write_csv

HOSTILE_NAMES = {
    "A": "</script><script>alert(1)</script>",
    "=1+1": '=HYPERLINK("#A1","x")',
    "../up": "@SUM(1;2)",
    "a": "<r><t>Žďár</t></r>",
    "it's": '-$data, "b" <!-- <img src=x onerror=alert(2)> \\.',
}


def require(program, name):
    if program is None:
        (pytest.fail if os.environ.get("LEXIS_REQUIRE_ALL") else pytest.skip)(f"{name} is not installed")
    return program


@pytest.fixture(scope="session")
def hostile_names():
    return HOSTILE_NAMES


@pytest.fixture(scope="session")
def hostile(shared_build):
    """Deaths and 1 July stocks of 2020, in age groups. The area `a` has no sexes, and `it's` no deaths at all."""

    def write_input(folder):
        ages = ["0", "1-4", *(f"{age}-{age + 4}" for age in range(5, 85, 5)), "85+"]
        series = [(area, sex) for area in HOSTILE_NAMES for sex in (["total"] if area == "a" else ["female", "male"])]
        cells = [(area, sex, age, place) for area, sex in series for place, age in enumerate(ages)]
        deaths = [(area, 2020, sex, age, 0 if area == "it's" else round(1.5**place)) for area, sex, age, place in cells]
        stocks = [(area, "2020-07-01", sex, age, 9000) for area, sex, age, _ in cells]
        write_csv(folder / "deaths.csv", "area,year,sex,age,count", deaths)
        write_csv(folder / "population.csv", "area,date,sex,age,count", stocks)
        write_csv(folder / "areas.csv", "area,name,level", [(*area, "<b>town") for area in HOSTILE_NAMES.items()])
        (folder / "lexis.yml").write_text("life_table_methods: [observed]\n")

    return shared_build("hostile_names", write_input)


@pytest.fixture
def altered(hostile, tmp_path):
    """altered(sql) is a copy of the hostile warehouse after that SQL."""

    def altered(statements):
        copy = Warehouse(Path(tempfile.mkdtemp(dir=tmp_path)))
        shutil.copy(hostile.path, copy.path)
        with duckdb.connect(copy.path) as connection:
            connection.execute(statements)
        return copy

    return altered


@pytest.fixture(scope="session")
def postgres():
    """The connection parameters of a server that listens only on a socket in its own folder."""
    found = shutil.which("initdb") or max(Path("/usr/lib/postgresql").glob("*/bin/initdb"), default=None)
    programs = Path(require(found, "PostgreSQL")).resolve().parent
    # The server refuses to run as root. pytest's folders are closed to other users, and too long for a socket.
    user = "nobody" if os.geteuid() == 0 else None
    with tempfile.TemporaryDirectory(prefix="lexis-pg-") as folder:
        password = secrets.token_hex()
        Path(folder, "password").write_text(password)
        if user:
            shutil.chown(folder, user)

        def run(program, *arguments):
            subprocess.run([programs / program, "-D", "data", *arguments], cwd=folder, user=user, check=True)

        run("initdb", "--no-sync", "--no-locale", "-E", "UTF8", "-U", "admin", "-A", "md5", "--pwfile", "password")
        options = f"-k {folder} -c listen_addresses= -c fsync=off -c log_statement=all"
        run("pg_ctl", "-o", options, "-l", "log", "-t", "300", "start")
        try:
            yield {"host": folder, "user": "admin", "password": password}
        finally:
            run("pg_ctl", "-m", "immediate", "stop")


@pytest.fixture(scope="session")
def browser():
    from playwright.sync_api import sync_playwright

    program = require(shutil.which("chromium") or shutil.which("chromium-browser"), "Chromium")
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=program, args=["--disable-gpu"])
