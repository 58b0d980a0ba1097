import datetime

import pyarrow as pa
import pyarrow.parquet as pq
import pytest
import xlsxwriter

from simulators.death_records import write_records

HEADER = "birth_date,death_date\n"


def counted(work, tabulation="deaths", columns="age,triangle"):
    return [row.removesuffix(",1") for row in work.rows(tabulation, f"{columns},count") if not row.endswith(",0")]


@pytest.mark.parametrize(
    ("born", "died", "cell"),
    [
        ("1950-06-15", "2020-06-14", "69,upper"),
        ("1950-06-15", "2020-06-15", "70,lower"),
        ("1952-02-29", "2021-02-28", "68,upper"),
        ("1952-02-29", "2021-03-01", "69,lower"),
        ("1952-02-29", "2020-02-29", "68,lower"),
        ("1951-03-01", "2020-02-29", "68,upper"),
        ("1952-03-01", "2021-03-01", "69,lower"),
        ("2020-05-05", "2020-05-05", "0,lower"),
        ("2019-12-31", "2020-01-01", "0,upper"),
        ("1889-05-05", "2020-05-04", "130,upper"),
        ("", "2020-05-05", "unknown,"),
    ],
)
def test_record_falls_in_its_triangle(work, born, died, cell):
    work.write("deaths.csv", f"{HEADER}{born},{died}\n")
    work.run("records")
    assert counted(work) == [cell]


def test_simulated_records_give_the_simulators_triangles(work):
    truth = write_records(work.sources / "records.csv", 20_000)
    work.run("records")
    rows = work.sql("select area, year, sex, age_from, shape, count from raw.deaths where count > 0")
    assert {row[:-1]: row[-1] for row in rows} == truth
    assert work.sql("select sum(count) from raw.deaths_by_cause") == [(20_000,)]
    infants = sum(count for cell, count in truth.items() if cell[3] == 0)
    assert work.sql("select sum(count) from raw.infant_deaths") == [(infants,)]


def test_every_impossible_record_is_refused_with_its_row(work):
    rows = (
        "1950-01-01,2021-02-29\n\n2000-01-02,2000-01-01\n1889-05-05,2020-05-05\n1950-01-01,\n1950-01-01,2020-01-01,x\n"
    )
    work.write("deaths.csv", HEADER + rows)
    faults = [line.partition("deaths.csv, ")[2].partition(";")[0] for line in work.refusal("records").splitlines()]
    assert faults == [
        'row 2: death_date "2021-02-29" is not a day of the calendar',
        'row 4: death_date "2000-01-01" is before birth_date "2000-01-02"',
        'row 5: death_date "2020-05-05" is over 130 years after birth_date "1889-05-05"',
        'row 6: death_date "" is not a date',
        "row 7: there are more cells than headers",
    ]


def test_faults_beyond_the_first_twenty_are_counted(work):
    work.write("deaths.csv", HEADER + "1950-01-01,1949-01-01\n" * 50)
    assert "(50 in all)" in work.refusal("records")


def test_order_of_day_and_month_comes_from_the_file_or_the_setting(work):
    source = work.write("deaths.csv", f"{HEADER}01/07/1950,02/03/2020\n")
    assert "date_order" in work.refusal("records")
    work.target.mkdir()
    (work.target / "lexis.yml").write_text("date_order: month_first\n")
    work.run("records")
    assert counted(work) == ["70,lower"]
    source.write_text(f"{HEADER}01/07/1950,13/03/2020\n")
    work.run("records", overwrite=True)
    assert counted(work) == ["69,upper"]


def test_area_without_a_death_in_a_year_has_none(work):
    work.write("deaths.csv", "born,died,area\n1950-01-01,2020-06-01,NA\n2021-05-25,2021-06-01,0101\n")
    work.run("records")
    totals = work.sql("select area, year, sum(count) from raw.deaths group by all order by all")
    assert totals == [("0101", 2020, 0), ("0101", 2021, 1), ("NA", 2020, 1), ("NA", 2021, 0)]
    assert counted(work, "infant_deaths", "age_days") == ["7"]


def test_cause_inside_a_wider_one_is_counted_under_it(work):
    causes = ["I21", "I219", "C34.9", "J18", "J09-J18", "X", ""]
    work.write("deaths.csv", "born,died,cause\n" + "".join(f"1950-01-01,2020-06-01,{cause}\n" for cause in causes))
    work.run("records")
    assert work.rows("deaths_by_cause", "cause,count") == ["C34.9,1", "I21,2", "X,3", "unknown,1"]


def test_files_of_any_form_add_up(work):
    czech = "Zemřelí\nPohlaví;Datum narození;Datum úmrtí\nž;15. 6. 1950;1. 7. 2020\n;;\nZdroj: simulace\n"
    work.write("a.csv", czech, "windows-1250")
    born, died = datetime.date(1950, 6, 15), datetime.date(2020, 7, 1)
    pq.write_table(pa.table({"dob": [born], "dod": [died], "sex": [2]}), work.sources / "b.parquet")
    with xlsxwriter.Workbook(work.sources / "c.xlsx", {"default_date_format": "d.m.yyyy"}) as workbook:
        sheet = workbook.add_worksheet()
        sheet.write_row(2, 1, ["Date of birth", "Date of death", "Sex"])
        sheet.write_row(3, 1, [born, died, "F"])
    work.run("records", area="CZ")
    assert counted(work, columns="area,sex,age,triangle") == ["CZ,female,70,lower,3"]


def test_year_that_is_not_whole_is_pointed_out(work):
    work.write("deaths.csv", HEADER + "1950-01-01,2020-01-05\n1950-01-01,2020-12-05\n" * 60 + "1950-01-01,2019-12-30\n")
    report = work.run("records")
    assert "deaths of 2019 do not span the whole year" in report
    assert "deaths of 2020" not in report


def test_headers_may_carry_remarks_and_a_mere_date_gives_way(work):
    header = "Date,Date of birth (dd/mm/yyyy),Death date (dd/mm/yyyy),Pohlaví / Sex\n"
    work.write("deaths.csv", f"{header}2021-01-04,30/01/1950,30/12/2020,F\n")
    work.run("records")
    assert counted(work, columns="year,sex,age") == ["2020,female,70"]


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("born,died,n\n1950-01-01,2020-01-01,4", '"n" is a column of counts'),
        ("id,born,died\n#6,1950-01-01,2020-01-01\n#7,1950-01-01,2020-13-01", 'row 3: death_date "2020-13-01"'),
        ("born,died\n07.01.1950,03.15.2020", 'row 2: death_date "03.15.2020"'),
    ],
)
def test_records_that_would_be_miscounted_are_refused(work, text, message):
    work.write("deaths.csv", text)
    assert message in work.refusal("records")


def test_copy_of_a_file_is_not_counted_twice(work):
    for name in ("deaths.csv", "deaths (1).csv"):
        work.write(name, f"{HEADER}1950-01-01,2020-01-01\n")
    assert "is a copy of" in work.refusal("records")
