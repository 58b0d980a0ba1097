"""Files as people save them give the rows of the clean file."""

import datetime
import gzip

import pytest

from lexis.inputs.files import text_files

CLEAN = "year,sex,age,count\n2019,male,0,1200\n2019,female,0,7.5\n2019,male,1-4,0\n2019,female,1-4,\n"
CZECH = "Rok;Pohlaví;Věk;Počet\r\n2019;muži;0;1 200\r\n2019;ženy;0;7,5\r\n2019;M;1–4;–\r\n2019;Ž;1–4;.\r\n"
BODY = CLEAN.partition("\n")[2]
FORMS = {
    "utf-8 with BOM": CZECH.encode("utf-8-sig"),
    "utf-16": CZECH.encode("utf-16"),
    "utf-16 without BOM": CZECH.encode("utf-16-be"),
    "windows-1250": CZECH.encode("cp1250"),
    "gzip": gzip.compress(CLEAN.encode()),
    "tabs and old line ends": CLEAN.replace(",", "\t").replace("\n", "\r"),
    "declared separator": "sep=;\n" + CLEAN.replace(",", ";"),
    "padding and case": " COUNT , Age,SEX ,Year\n1200 , 0, MALE,2019\n"
    "7.5,0.0,F,2019.0\n0,1 - 4,1,2019\nNA,1 to 4,2,2019",
    "grouped by comma": CLEAN.replace("1200", '"1,200"'),
    "grouped by point": CZECH.replace("1 200", "1.200"),
    "titles and footnotes": f"Deaths 2019\n\nTable 3: by age, sex\n{CLEAN}\n1) Provisional.\nSource:,Office\n",
    "details of the export": f"Year:,2019\nSex:,Males\n{CLEAN}",
    "empty rows and columns": "".join(f",{line.replace(',', ',,')},\n,,,\n" for line in CLEAN.splitlines()),
    "repeated header": CLEAN.replace("\n2019,male,1", "\nyear,sex,age,count\n2019,male,1"),
    "grand total": CLEAN + "Total,,,1207.5\n",
    "notes column": 'year,sex,age,count,note\n2019,m,0,1200,"a,\nb"\n2019,f,0,7.5\n2019,m,1-4,0,\n2019,f,1-4,,c\n',
    "semicolons in notes": "year,sex,age,count,note\n" + BODY.replace("\n", ",a;b\n"),
    "sum of every column": "area," + CLEAN.replace("\n2", "\nall,2") + "Total,,,2,1207.5\n",
    "rules and fillers": f"year,sex,age,count\n,,years,persons\n---,---,---,---\nof which:\n{BODY}",
    "written by R": '"","year","sex","age","birth_year","count"\n"1",2019,"m","0",NA,1.2e+03\n"2",2019,"f","0",NA,7.5\n'
    '"3",2019,"m","1-4",NA,0\n"4",2019,"f","1-4",NA,NA',
    "odd keyboards": CLEAN.replace("1200", "１２００").replace(",male,0,", ",Male.,0.0E+00,"),
    "a table per sex": "Males\nyear,age,count\n2019,0,1200\n2019,1-4,0\nFemales\nyear,age,count\n2019,0,7.5\n2019,1-4,",
    "a title over the counts": "Deaths by age\nWomen,Men,year,age\n7.5,1200,2019,0\n,0,2019,1-4",
    "flags": "year,sex,age,count\n2019,M,Y_LT1,1200 p\n2019*,F,Y_LT1,7.5*\n2019,M,Y1-4,0 (e)\n2019,F,Y1-4,: c\n",
    "two languages": "Rok / Year,Věk Age,Muži / Males,Ženy Females\n2019,0,1200,7.5\n2019,1-4,0,\n",
    "a header in each language": f"Rok,Pohlaví,Věk,Počet\n{CLEAN}",
    "a row of units": f"year,sex,age,count\n,,(years),(persons)\n{BODY}",
    "a column per sex": "year,age,Men,Women\n2019,0,1200,7.5\n2019,1-4,0,\n",
    "named columns per sex": "year,age,deaths_m,deaths_f\n2019,0,1200,7.5\n2019,1-4,0,\n",
    "remarks per sex": "year,age,Deaths (males),Deaths (females)\n2019,0,1200,7.5\n2019,1-4,0,\n",
    "sexes beside their sum": "year,age,deaths,male,female\n2019,0,1207.5,1200,7.5\n2019,1-4,,0,\n",
    "a column per year": "sex,age,2019\nmale,0,1200\nfemale,0,7.5\nmale,1-4,0\nfemale,1-4,\n",
    "a column per age": "year,sex,0,1-4\n2019,male,1200,0\n2019,female,7.5,\n",
    "sexes under a count": "Year,Age,Deaths,\n,,Males,Females\n2019,0,1200,7.5\n2019,1-4,0,\n",
    "sexes under a year": "Age,2019,\n,Males,Females\n0,1200,7.5\n1-4,0,\n",
    "a year above the header": ",2019,\nAge,Males,Females\n0,1200,7.5\n1-4,0,\n",
    "a year under the sexes": "Age,Males,Females\n,2019,2019\n0,1200,7.5\n1-4,0,\n",
    "three rows": "Age,Deaths,\n,2019,\n,M,F\n0,1200,7.5\n1-4,0,\n",
    "rates beside counts": "Year,Age,Deaths,,Rate,\n,,M,F,M,F\n2019,0,1200,7.5,0.1,0.2\n2019,1-4,0,,0,\n",
    "shares beside counts": "year,age,men,men %,women,women %\n2019,0,1200,99,7.5,1\n2019,1-4,0,,,\n",
    "labels printed once": "year,sex,age,count\n2019,male,0,1200\n,,1-4,0\n,female,0,7.5\n,,1-4,:\n",
    "sections by sex": "year,age,count\nMales,,\n2019,0,1200\n2019,1-4,0\n\nFemales\n2019,0,7.5\n2019,1-4,\n",
    "a section per year": "sex,age,count\n,2019,\nmale,0,1200\nfemale,0,7.5\nmale,1-4,0\nfemale,1-4,\n",
}
EXPECTED = [
    ("all", 2019, "female", "known", 0, 0, "square", None, 7.5),
    ("all", 2019, "female", "known", 1, 4, "square", None, None),
    ("all", 2019, "male", "known", 0, 0, "square", None, 1200),
    ("all", 2019, "male", "known", 1, 4, "square", None, 0),
]


@pytest.mark.parametrize("form", FORMS)
def test_each_form_reads_as_the_clean_file(load, form):
    assert load({"deaths": FORMS[form]}).rows("deaths") == EXPECTED


def test_the_files_of_a_sub_folder_make_one_tabulation(load):
    files = {"Deaths/men.CSV": "year,age,men\n2019,0,1200\n2019,1-4,0", "Deaths/w.tsv": "age\tf 2019\n0\t7.5\n1-4\t"}
    assert load(files).rows("deaths") == EXPECTED


@pytest.mark.parametrize(("encoding", "name"), [("cp1250", "Žďár nad Sázavou"), ("cp1252", "Besançon Sète")])
def test_the_letters_tell_the_windows_code_pages_apart(load, encoding, name):
    assert load({"births": f"area,year,count\n{name},2019,1".encode(encoding)}).rows("births", "area") == [(name,)]


def test_a_code_page_in_doubt_needs_the_setting(load, refusal):
    files = {"births": "area,year,count\nSète,2019,1".encode("cp1252")}
    assert "encoding: windows-1250" in refusal(files)
    assert load(files | {"lexis.yml": "encoding: windows-1252"}).rows("births", "area") == [("Sète",)]


def births(*counts):
    return {"births": "year;count\n" + "".join(f"{2000 + at};{count}\n" for at, count in enumerate(counts))}


@pytest.mark.parametrize(
    ("doubtful", "witness", "value"),
    [
        ("1.234", "12.5", 1.234),
        ("1.234", "0.125", 1.234),
        ("1.234", "12,5", 1234),
        ("1.234", "1.234.567", 1234),
        ("1,234", "12,5", 1.234),
        ("1,234", "2,345.5", 1234),
        ("1,234", "12 345", 1.234),
    ],
)
def test_the_rest_of_a_column_settles_a_number(load, doubtful, witness, value):
    assert load(births(doubtful, 7, witness)).rows("births", "year, count")[0] == (2000, value)


@pytest.mark.parametrize(("doubtful", "separator"), [("1.234", "comma"), ("1,234", "point")])
def test_an_unsettled_number_names_its_setting_once(load, refusal, doubtful, separator):
    files = births(7, doubtful, doubtful)
    [message] = refusal(files).splitlines()
    assert message.startswith(f'births.csv, row 3: count "{doubtful}"') and "decimal_separator" in message
    assert load(files | {"lexis.yml": f"decimal_separator: {separator}"}).rows("births", "max(count)") == [(1234,)]


@pytest.mark.parametrize(("witness", "month", "day"), [("31/12/2019", 7, 1), ("12/31/2019", 1, 7)])
def test_the_rest_of_a_column_settles_a_date(load, witness, month, day):
    for content in (f"date,count\n01/07/2019,1\n{witness},2", f"age,01/07/2019,{witness}\n0,1,2"):
        assert load({"population": content}).rows("population", "min(date)") == [(datetime.date(2019, month, day),)]


@pytest.mark.parametrize(
    ("content", "setting"),
    [("date,count\n01/07/2019,1", "date_order: day_first"), ("year,count\n2019,1", "population_date: 1 July")],
)
def test_an_unsettled_date_names_its_setting(load, refusal, content, setting):
    assert setting.partition(":")[0] in refusal({"population": content})
    loaded = load({"population": content, "lexis.yml": setting})
    assert loaded.rows("population", "date") == [(datetime.date(2019, 7, 1),)]


def test_a_heading_may_give_the_date_and_split_a_total_by_sex(load):
    content = "Stav k 31. 12. 2019\nVěk;Obyvatelé celkem;v tom;\n;;muži;ženy\n0;3;1;2\n"
    assert load({"population": content}).rows("population", "count, sex, date::varchar") == [
        (1, "male", "2019-12-31"),
        (2, "female", "2019-12-31"),
        (3, "total", "2019-12-31"),
    ]


def test_a_footnote_under_a_wide_table_is_not_an_area(load):
    loaded = load({"marriages": "Marriages 2019\narea,2019,2020\nA,1,2\nB,,\nSource: the office,,\n"})
    assert loaded.rows("marriages") == [("A", 2019, 1), ("A", 2020, 2), ("B", 2019, None), ("B", 2020, None)]


def test_a_footnote_under_the_areas_is_not_an_area(load):
    assert load({"areas": "area,level\nA,town\n\nSource: the office\n"}).rows("areas", "area") == [("A",)]


def test_a_total_under_labels_printed_once_belongs_to_no_year(load):
    loaded = load({"deaths": "year,age,count\n2019,0,1\n,1,2\n2020,0,3\n,1,4\n,Total,10\n"})
    assert loaded.rows("deaths", "year, count") == [(2019, 1), (2019, 2), (2020, 3), (2020, 4)]


def test_rows_keep_their_numbers_across_blocks(load, monkeypatch):
    monkeypatch.setattr(text_files, "BLOCK_SIZE", 256)
    rows = "".join(
        f'{year},{year - 1897},"a\r\nb"\r\n' if year == 1999 else f"{year},{year - 1897},\r\n"
        for year in range(1900, 2000)
    )
    loaded = load({"births": f"Title\r\nyear,count,note\r\n{rows}"})
    assert loaded.rows("births", "count(*), bool_and(source_row = count)") == [(100, True)]


def test_odd_paths_and_names_stay_text(load, write_folder):
    names = ["0101", "NA", 'O\'Brien "the" {{ 1 + 1 }}', "50% *", "'); drop table raw.births; --", "Žďár"]
    rows = "".join('"{}",2019,1\n'.format(name.replace('"', '""')) for name in names)
    plain = write_folder({"births/[a]*? 'b' {{ c }} 5%.csv": f"area,year,count\n{rows}"})
    loaded = load(plain.rename(plain.with_name("a [b]* \"c\" 'd' {{ e }} %s ž")))
    assert loaded.rows("areas", "area") == [(name,) for name in sorted(names)]
    assert loaded.rows("files", "file, row_count") == [("births/[a]*? 'b' {{ c }} 5%.csv", 6)]


def test_two_centuries_as_columns_are_read_with_their_footnote(load):
    years = ",".join(map(str, range(1820, 2020)))
    loaded = load({"deaths": f"age,{years}\n0,{years}\n1+,{years}\n\nSource: the office\n"})
    assert loaded.rows("deaths", "count(*), bool_and(year = count)") == [(400, True)]


def test_an_area_named_total_is_pointed_out(load):
    [note] = load({"marriages": "area,year,count\nA,2019,1\nB,2019,2\nTotal,2019,3"}).summary.notes
    assert note.startswith('"Total" is read as one more area')


def test_a_title_may_stand_before_its_codes_unless_it_leaves_some_out(load, refusal):
    loaded = load({"deaths_by_cause": "year,cause,count\n2019,Neoplasms (C00–D48),1"})
    assert loaded.rows("deaths_by_cause", "cause") == [("C00-D48",)]
    assert "is not an ICD-10" in refusal({"deaths_by_cause": "year,cause,count\n2019,Other neoplasms (C00–D48),1"})


def test_unk_is_an_unknown_end_of_a_move_unless_it_is_an_area(load):
    moves = {"moves": "year,origin,destination,Number of moves\n2019,UNK,A,1"}
    assert load(moves).rows("moves", "origin") == [("unknown",)]
    assert load(moves | {"areas": "area,level\nA,town"}).rows("moves", "origin") == [("unknown",)]
    assert load(moves | {"births": "area,year,count\nUNK,2019,1"}).rows("moves", "origin") == [("UNK",)]


@pytest.mark.parametrize(
    ("men", "women"),
    [
        ("deaths/2019/men.csv", "deaths/2019/ženy.csv"),
        ("deaths/males_2019.csv", "deaths/Deaths 2019 F.csv"),
        ("deaths/year=2019/sex=1/part-0.csv", "deaths/year=2019/sex=2/part-0.csv"),
    ],
)
def test_the_names_in_a_sub_folder_give_what_the_columns_do_not(load, men, women):
    assert load({men: "age,count\n0,1200\n1-4,0", women: "age,count\n0,7.5\n1-4,"}).rows("deaths") == EXPECTED


@pytest.mark.parametrize(
    ("file", "title", "sex"),
    [
        ("deaths", "Zemřelí podle věku – muži", "male"),
        ("deaths", "Deaths of men and women", "total"),
        ("births_by_mother", "Births to women by age", "total"),
    ],
)
def test_a_title_gives_the_sex_only_where_it_stands_apart(load, file, title, sex):
    assert load({file: f"{title}\nyear,age,count\n2019,20,1"}).rows(file, "sex") == [(sex,)]


def test_a_title_may_speak_of_rates_that_stand_beside_the_counts(load):
    content = "Deaths, absolute and per 1000\nyear,deaths,rate\n2019,50,9.5\nNote: towns of over 5 thousand people"
    assert load({"deaths": content}).rows("deaths", "count") == [(50,)]


def test_an_area_whose_counts_are_dashes_is_no_footnote(load):
    assert load({"marriages": "area,2019\nA,1\nB: Lowlands,-"}).rows("marriages", "count") == [(0,), (1,)]


def test_ages_in_steps_of_five_need_the_setting(load, refusal):
    files = {"deaths": "year,age,count\n" + "".join(f"2019,{age},1\n" for age in (0, 1, *range(5, 40, 5)))}
    assert "age_labels: first_of_group" in refusal(files)
    grouped, exact = (
        load(files | {"lexis.yml": f"age_labels: {value}"}).rows("deaths", "age_from, age_to")
        for value in ("first_of_group", "exact")
    )
    assert grouped[:3] + grouped[-2:] == [(0, 0), (1, 4), (5, 9), (30, 34), (35, 130)]
    assert exact[-2:] == [(30, 30), (35, 35)]


def test_an_open_group_may_start_above_the_last_age(load):
    assert load({"deaths": "year,age,count\n2019,100,1\n2019,>100,2"}).rows("deaths", "age_from") == [(100,), (101,)]
