"""What `lexis sql` makes of its standard input and output."""

import subprocess
import sys
from pathlib import Path

import pytest


def run_sql(warehouse, query, stdout=subprocess.PIPE):
    command = [sys.executable, "-m", "lexis", "sql", warehouse.dir, "-", "--format", "csv"]
    return subprocess.run(command, input=query, stdout=stdout, stderr=subprocess.PIPE)


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16"])
def test_a_query_saved_on_windows_is_read(hostile, encoding):
    assert run_sql(hostile, "select 'Žďár' as name".encode(encoding)).stdout.decode() == "name\nŽďár\n"


def test_a_query_in_a_legacy_encoding_is_refused(hostile):
    done = run_sql(hostile, "select 'Žďár'".encode("windows-1250"))
    assert (done.returncode, done.stderr) == (2, b"the query is not Unicode text; save it as UTF-8\n")


@pytest.mark.skipif(not Path("/dev/full").exists(), reason="needs the device /dev/full")
def test_a_full_disk_is_one_line(hostile, monkeypatch):
    monkeypatch.delenv("PYTHONUNBUFFERED", raising=False)
    with Path("/dev/full").open("wb") as full:
        done = run_sql(hostile, b"from areas", stdout=full)
    assert (done.returncode, done.stderr) == (1, b"lexis: No space left on device\n")
