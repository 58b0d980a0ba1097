"""A table written in any form reads back the same, and any bytes give a table or a refusal."""

import contextlib
import csv
import gzip
import io
import itertools

import pyarrow as pa
import xlsxwriter
from hypothesis import given, settings
from hypothesis import strategies as st
from pyarrow import parquet

from lexis.errors import InputError
from lexis.inputs.settings import Settings
from lexis.inputs.settings.file import read_settings_file
from lexis.inputs.tabulations import TABULATIONS

SEEDED = settings(derandomize=True, database=None, deadline=None, max_examples=40)

HEADERS = {
    "area": ["area", "Území", "GEO"],
    "year": ["year", "Rok", " Year "],
    "sex": ["sex", "Pohlaví", "GENDER"],
    "age": ["age", "Věk", "Age group"],
    "count": ["count", "Počet", "value", "Dx"],
}
SPELLINGS = {
    "female": ["female", "F", "Ženy", "women"],
    "male": ["male", "M", "muži", "Men"],
    (0, 0): ["0", "<1", "Y_LT1"],
    (1, 4): ["1-4", "1 – 4", "1 to 4"],
    (5, 130): ["5+", "5 a více", "Y_GE5"],
}
AREAS = ["0101", "NA", "Plzeň, město", "a 'b' \"c\" {{ d }} 5% *;"]
KEYS = list(itertools.product(AREAS, (2019, 2020), ("female", "male"), ((0, 0), (1, 4), (5, 130))))
COUNTS = st.none() | st.integers(0, 10**8).map(lambda hundredths: hundredths / 100)


@st.composite
def saved_tables(draw):
    """The counts by key, and a file that holds them."""
    areas = draw(st.sets(st.sampled_from(AREAS), min_size=1, max_size=2))
    pool = draw(st.lists(COUNTS, min_size=1, max_size=5))
    counts = dict(zip((key for key in KEYS if key[0] in areas), itertools.cycle([0.5, *pool]), strict=False))
    spelled = {key: draw(st.sampled_from(choices)) for key, choices in (HEADERS | SPELLINGS).items()}
    group, mark = draw(st.sampled_from([("", "."), ("", ","), (" ", ","), ("\xa0", ","), (",", "."), (".", ",")]))
    missing = draw(st.sampled_from(["", ".", ":", "x", "NA"]))
    wide = draw(st.sampled_from([None, "sex", "year"]))
    labels = [name for name in ("area", "year", "sex", "age") if name != wide]
    rows = {}
    for key, count in counts.items():
        cells = {name: spelled.get(value, str(value)) for name, value in zip(HEADERS, key, strict=False)}
        text = f"{count or 0:,.2f}".removesuffix(".00").translate({44: group, 46: mark})
        row = rows.setdefault(tuple(cells[name] for name in labels), {spelled[name]: cells[name] for name in labels})
        row[cells.get(wide, spelled["count"])] = missing if count is None else text if count else "-"
    header = draw(st.permutations(list(next(iter(rows.values())))))
    table = [header, *([row[name] for name in header] for row in rows.values())]
    if draw(st.booleans()):
        table = [["Zemřelí podle věku, 2019"], [], *(["", *row] for row in table), [], ["Source: the office"]]
    return counts, draw(files_of(table))


def files_of(table):
    encodings = st.sampled_from(["utf-8", "utf-8-sig", "utf-16", "cp1250"])
    texts = st.builds(
        as_text, st.just(table), st.sampled_from(",;\t"), st.sampled_from(["\n", "\r\n", "\r"]), encodings
    )
    return st.one_of(
        texts.map(lambda content: {"deaths.csv": content}),
        texts.map(lambda content: {"deaths.tsv.gz": gzip.compress(content)}),
        st.builds(lambda: {"deaths.xlsx": as_workbook(table)}),
    )


def as_text(table, separator, line_end, encoding):
    text = io.StringIO()
    csv.writer(text, delimiter=separator, lineterminator=line_end).writerows(table)
    return text.getvalue().encode(encoding)


def as_workbook(table):
    content = io.BytesIO()
    with xlsxwriter.Workbook(content, {"in_memory": True}) as book:
        sheet = book.add_worksheet()
        for number, row in enumerate(table):
            sheet.write_row(number, 0, row)
    return content.getvalue()


def as_parquet(table):
    content = io.BytesIO()
    parquet.write_table(pa.table(list(zip(*table[1:], strict=True)), table[0]), content)
    return content.getvalue()


@SEEDED
@given(saved_tables())
def test_a_table_in_any_form_reads_back_the_same(load, saved):
    counts, files = saved
    rows = load(files).rows("deaths", "area, year, sex, (age_from, age_to), count")
    assert len(rows) == len(counts) and {row[:4]: row[4] for row in rows} == counts


SOUND = [["year", "sex", "age", "count"], ["2019", "f", "0", "1"], ["2019", "m", "1-4", "2.5"]]
SOUND_FILES = [
    as_text(SOUND, ",", "\n", "utf-8"),
    as_text(SOUND, ";", "\r", "utf-16"),
    as_workbook(SOUND),
    as_parquet(SOUND),
]
WORDS = [
    "",
    "2019",
    "2014",
    "5",
    "5+",
    "0-4",
    "total",
    "unknown",
    "male",
    "lower",
    "in",
    "1.234",
    "-1",
    "1/7/2019",
    '"',
]


@SEEDED
@given(st.sampled_from([b"", *SOUND_FILES]), st.integers(0, 6000), st.integers(0, 9), st.binary(max_size=40))
def test_any_bytes_give_a_table_or_a_refusal(load, sound, start, length, noise):
    start %= len(sound) + 1
    with contextlib.suppress(InputError):
        assert load({"deaths": sound[:start] + noise + sound[start + length :]}).summary.tabulations == {"deaths"}


@SEEDED
@given(st.sampled_from(TABULATIONS), st.data())
def test_any_cells_under_a_header_give_a_table_or_a_refusal(load, tabulation, data):
    rows = data.draw(st.lists(st.lists(st.sampled_from(WORDS) | st.text(max_size=3), max_size=9), max_size=5))
    with contextlib.suppress(InputError):
        loaded = load({tabulation.name: as_text([list(tabulation.by_name), *rows], ",", "\n", "utf-8")})
        assert loaded.summary.tabulations == {tabulation.table}


@SEEDED
@given(st.sampled_from(list(Settings.model_fields)), st.text("[]{}:,-&*!|>'\" \n#019.aež", max_size=12))
def test_any_text_as_a_setting_gives_settings_or_a_refusal(write_folder, key, text):
    with contextlib.suppress(InputError):
        assert isinstance(read_settings_file(write_folder({"lexis.yml": f"{key}: {text}"})).settings, Settings)
