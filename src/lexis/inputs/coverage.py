"""Which marts the files of a folder fill, and which files would fill the rest."""

from collections.abc import Collection

from lexis.inputs.tabulations import BY_TABLE

# A mart needs one tabulation of each group. This is stricter than its `meta.needs`, under which it may hold only
# reasons, and a test keeps the two in step. For the other marts of usual residence, findings name the missing file.
_Needs = tuple[tuple[str, ...], ...]
_DEATHS: _Needs = (("deaths",),)
_POPULATION: _Needs = (("population",),)
_EVENTS = ("deaths", "births", "births_by_mother", "infant_deaths", "marriages", "divorces")

MART_NEEDS: dict[str, _Needs] = {
    "deaths_lexis": _DEATHS,
    "deaths_by_age_cohort": _DEATHS,
    "deaths_by_year_cohort": _DEATHS,
    "deaths_by_year_age": _DEATHS,
    "population": _POPULATION,
    "population_balance": _DEATHS + _POPULATION,
    "migration": (("moves", "migration"),),
    "life_tables": _DEATHS + _POPULATION,
    "life_expectancy": _DEATHS + _POPULATION,
    "life_table_fits": _DEATHS + _POPULATION,
    "cohort_life_tables": _DEATHS + _POPULATION,
    "mortality_gap_effects": (*_DEATHS, *_POPULATION, ("mortality_gaps",)),
    "mortality_by_cause": (("deaths_by_cause",),),
    "mortality_by_injury": (("deaths_by_cause",),),
    "standardised_mortality": (("deaths", "deaths_by_cause"), *_POPULATION),
    "vital_rates": (_EVENTS,),
    "fertility_by_age": (("births_by_mother", "abortions"), *_POPULATION),
    "fertility": (("births_by_mother", "abortions"), *_POPULATION),
    "nuptiality_tables": (("singles",),),
    "nuptiality": (("singles",),),
    "usual_residence_events": (
        ("residence_census",),
        ("residence_births", "residence_deaths", "residence_foreigner_events"),
    ),
    "usual_residence_population": (("residence_census",),),
}


def unfilled_marts(tabulations: Collection[str], ageless: Collection[str] = ()) -> dict[str, str]:
    """The marts that stay empty with these raw tables, each with the files that would fill it.

    Those in `ageless` have only totals, and count as lacking.
    """
    usable = set(tabulations) - set(ageless)
    files = {table: f"{each.name}.csv{' by age' * (table in ageless)}" for table, each in BY_TABLE.items()}
    unfilled = {}
    for mart, needs in MART_NEEDS.items():
        lacking = [group for group in needs if usable.isdisjoint(group)]
        choices = [" or ".join(files[table] for table in group) for group in lacking]
        if choices:
            unfilled[mart] = (", and " if any(len(group) > 1 for group in lacking) else " and ").join(choices)
    return unfilled
