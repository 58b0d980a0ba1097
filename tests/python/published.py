"""The published tables of the Human Mortality Database, as the tests compare with them."""

import pandas as pd

from support import real_data

_KEYS = {"year": "Year", "age": "Age", "birth_year": "Cohort"}
LIFE_TABLE_PREFIXES = {"female": "flt", "male": "mlt", "total": "blt"}


def hmd_rows(country, table):
    """The rows of a table such as `Deaths_1x1`, each as its texts by column."""
    lines = (real_data(f"hmd-{country}") / "STATS" / f"{table}.txt").read_text(encoding="utf-8").splitlines()
    return [dict(zip(lines[2].split(), line.split(), strict=True)) for line in lines[3:] if line.strip()]


def published(country, table):
    """Rows of year, age, birth_year, sex and published. Of a year with two territories, the new one."""
    text = pd.DataFrame(hmd_rows(country, table))
    text = text.mask(text == ".")[~text.Year.str.endswith("-")]
    keys = {name: text[column].str.rstrip("+").astype(float) for name, column in _KEYS.items() if column in text}
    return pd.concat(
        pd.DataFrame(keys | {"sex": sex.lower(), "published": text[sex].astype(float)}) for sex in ("Female", "Male")
    )
