"""The real Czech hierarchy, in which ORP areas cross districts, with simulated counts for its municipalities."""

import csv
import random

from pytest import approx

from support import real_data, run_lexis, write_csv


def test_districts_and_orp_areas_each_sum_to_the_country(tmp_path, build):
    run_lexis("import", "czso", *real_data("czso-territory").glob("*.csv"), "--to", tmp_path)
    with (tmp_path / "areas.csv").open(encoding="utf-8") as file:
        municipalities = sorted({row["area"] for row in csv.DictReader(file) if row["level"] == "municipality"})
    assert len(municipalities) == 6258
    draw = random.Random(1).randrange
    # Only the old are counted, which keeps the grid small. A village without deaths has no row.
    people = [(area, "2020-07-01", age, draw(1, 90)) for area in municipalities for age in ("100", "101+")]
    deaths = [(area, 2020, age, count) for area, _, age, _ in people if (count := draw(3))]
    write_csv(tmp_path / "population.csv", "area,date,age,count", people)
    write_csv(tmp_path / "deaths.csv", "area,year,age,count", deaths)
    (tmp_path / "lexis.yml").write_text("absent_rows: zero\nlife_table_methods: [observed]\n")

    by_level = build(tmp_path).rows("""
        select area_level, count(distinct area), sum(deaths), sum(exposure) from deaths_by_year_age group by all
    """)
    assert {level: areas for level, areas, *_ in by_level}.items() >= {"district": 77, "orp": 206, "country": 1}.items()
    for _, _, *sums in by_level:
        assert sums == approx([sum(row[-1] for row in deaths), sum(row[-1] for row in people)])
