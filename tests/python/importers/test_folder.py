import errno
import random
from pathlib import Path

import pytest

from lexis.errors import LexisError
from lexis.importers.run import run_import
from support import run_lexis


def births(work, year=2000, girls=5):
    return work.write("Births.txt", f"Czechia, Births (1-year)\n\nYear Female Male Total\n{year} {girls} 6 11\n")


def users_file(work, name, text="year,count\n1990,3\n"):
    path = work.target / name
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_text(text)
    return path


@pytest.mark.parametrize("name", ["births.csv", "Births.tsv", "births/1990.csv"])
def test_users_file_is_replaced_only_when_told(work, name):
    users_file(work, name)
    births(work)
    assert "--overwrite" in work.refusal("hmd")
    assert "Replaced" in work.run("hmd", overwrite=True)
    assert work.sql("select distinct year from raw.births") == [(2000,)]


def test_imported_file_becomes_the_users_once_edited(work):
    work.run("hmd", births(work))
    with (work.target / "births.csv").open("a") as file:
        file.write("CZE,1999,female,4\n")
    assert "this file of yours" in work.refusal("hmd", births(work, 2001))


def test_later_import_adds_rows_and_changes_them_only_when_told(work):
    work.run("hmd", births(work))
    assert "Unchanged" in work.run("hmd")
    work.run("hmd", births(work, 2001))
    assert "other rows for CZE 2001 female" in work.refusal("hmd", births(work, 2001, girls=7))
    work.run("hmd", overwrite=True)
    assert work.rows("births", "year,count", sex="female") == ["2000,5", "2001,7"]


def test_source_is_never_replaced(work):
    source = users_file(work, "deaths.csv", "born,died\n1950-01-01,2020-01-01\n")
    assert "it is a source" in work.refusal("records", source, overwrite=True)


def test_areas_of_earlier_imports_join_a_later_hierarchy(work):
    work.run("hmd", births(work), area='Dolní "{{ x }}", 5%')
    work.run("eurostat", work.write("births.tsv", "geo,2000\nSK,9\n"))
    assert work.rows("areas", "area") == ['Dolní "{{ x }}", 5%', "SK"]


@pytest.mark.parametrize("failing_move", range(4))
def test_failed_write_leaves_the_folder_as_it_was(work, monkeypatch, failing_move):
    work.run("hmd", births(work))
    before, moves, replace = work.snapshot(), iter(range(99)), Path.replace

    def replace_or_fail(origin, destination):
        if next(moves) == failing_move:
            raise OSError(errno.ENOSPC, "No space left on device")
        return replace(origin, destination)

    monkeypatch.setattr(Path, "replace", replace_or_fail)
    with pytest.raises(LexisError, match="nothing was imported"):
        run_import("hmd", [births(work, 2001)], work.target)
    assert work.snapshot() == before


VALID = {
    "hmd": "PopName,Year,Sex,Age,AgeInterval,Lexis,Deaths,LDB\nX,2000,f,0,1,TL,5,1\nX,2000,f,0,+,TU,5,1\n",
    "hfd": "Code Year Age Total Exposure\nCZE 2000 12 1.5 9\nCZE 2000 13 2 9\n",
    "eurostat": "sex,unit,age,geo\\TIME_PERIOD\t2020 \nF,NR,Y_LT5,CZ\t4 p\nF,NR,Y_GE5,CZ\t: \nF,NR,TOTAL,CZ\t4\n",
    "czso": "hodnota,ps_kod,vuzemi_kod,rok\n4,I21,3018,2017\n2,C34,3026,2017\n",
    "records": "born,died,sex,cause\n1950-06-15,2020-01-01,f,I21\n2019-06-15,2020-01-01,m,P07\n",
}


@pytest.mark.parametrize("kind", VALID)
def test_damaged_file_gives_a_readable_folder_or_a_refusal(work, kind):
    chance, outcomes = random.Random(1), set()
    for attempt in range(20):
        content = bytearray(VALID[kind].encode())
        at = chance.randrange(len(content))
        content[at : at + chance.randrange(3)] = bytes(chance.choices(b'019,.-+: "\n\tx\xe9', k=chance.randrange(3)))
        (work.sources / "deaths.csv").write_bytes(content)
        work.target = work.target.with_name(f"input{attempt}")
        try:
            run_import(kind, [work.sources], work.target)
        except LexisError:
            assert not work.target.exists()
            outcomes.add("refused")
        else:
            work.run(kind)
            outcomes.add("read")
    assert outcomes == {"read", "refused"}


def test_command_reports_what_it_wrote_and_refuses_with_status_2(work):
    source = births(work)
    assert "births.csv: 2 rows, CZE, 2000" in run_lexis("import", "hmd", source, "--to", work.target).stdout
    refused = run_lexis("import", "eurostat", source, "--to", work.target, check=False)
    assert refused.returncode == 2
    assert "not a file of the kind eurostat" in refused.stderr
