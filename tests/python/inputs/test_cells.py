"""The spellings of single cells."""

import datetime

import pytest

from lexis.inputs.values.ages import age_label, parse_age
from lexis.inputs.values.causes import parse_cause
from lexis.inputs.values.dates import parse_date
from lexis.inputs.values.numbers import parse_count
from lexis.inputs.values.text import CellError

AGES = {
    "0": "<1|under 1|Y_LT1|0 years|less than 1 year|do 1 roku",
    "0-4": "under 5|Y_LT5|00-04|[0,5)",
    "0-12": "12-|12 and under",
    "5-9": "5–9|5 - 9|5 to 9|Y5-9|5 až 9 let|5_9|aged 5-9 years",
    "37": "37.0|37,0|037|Y37|37 let",
    "85+": "85 +|Y_GE85|85 and over|85 a více|≥85|85 years or older|85plus|85 a více let|85+ years",
}


@pytest.mark.parametrize("label", AGES)
def test_spellings_of_an_age(label):
    assert {age_label(*parse_age(text)[1:]) for text in AGES[label].split("|")} == {label}


def test_an_open_group_from_birth_is_a_total():
    assert parse_age("0+") == parse_age("Celkem") == ("total", None, None)


@pytest.mark.parametrize("text", ["1-Apr", "5.9.", "Oct-14", "5/9", "05.09.2024", "2024-01-04", "45383", "1.4"])
def test_an_age_that_became_a_date_is_named_as_such(text):
    with pytest.raises(CellError, match="is a date"):
        parse_age(text)


def test_spellings_of_a_date():
    texts = "2019-12-31|31. 12. 2019|31/12/2019|12/31/2019|31 December 2019|Dec 31, 2019|31-Dec-2019|43830|20191231"
    texts += "|2019-12-31T00:00:00Z|31. prosince 2019|k 31.12.2019"
    assert {parse_date(text) for text in texts.split("|")} == {datetime.date(2019, 12, 31)}


def test_spellings_of_a_count():
    texts = ["12345.5", "12 345,5", "12\xa0345.5", "12\u202f345,5", "12,345.5", "12.345,5", "12'345.5", "1.23455E+04"]
    assert {parse_count(text) for text in texts} == {12345.5}
    assert {parse_count(text) for text in ("-", "–", "—", "-0")} == {0}
    assert {parse_count(text) for text in ("", ".", ":", "..", "x", "NA")} == {None}


@pytest.mark.parametrize("text", ["-3", "12 34", "1,2,3", "inf", "1e400", "12k", "<5", "5%", "(5)", "1_000", "0x10"])
def test_what_is_not_a_count_is_refused(text):
    with pytest.raises(CellError):
        parse_count(text)


def test_spellings_of_a_cause():
    texts = ["i219", "I21.9 Acute infarction", "I20–I25", "I20-25", "IX. Diseases of the circulatory system"]
    assert [parse_cause(text).spelling for text in texts] == ["I21.9", "I21.9", "I20-I25", "I20-I25", "IX"]
