"""The Human Mortality Database's published tables, as the tests compare with them."""

import pandas as pd

from support import real_data


def published(country, table):
    """Rows of year, age, birth_year, sex and published. Of a year with two territories, the new one."""
    text = pd.read_csv(
        real_data(f"hmd-{country}") / "STATS" / f"{table}.txt", sep=r"\s+", skiprows=2, dtype=str, na_values="."
    )
    text = text[~text.Year.str.endswith("-")]
    keys = {name: text[column].str.rstrip("+").astype(float) for name, column in _KEYS.items() if column in text}
    return pd.concat(
        pd.DataFrame(keys | {"sex": sex.lower(), "published": text[sex].astype(float)}) for sex in ("Female", "Male")
    )


_KEYS = {"year": "Year", "age": "Age", "birth_year": "Cohort"}
