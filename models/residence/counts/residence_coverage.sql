-- Grain: one row per tabulation and year that has rows in use.
select distinct tabulation, year from {{ ref('residence_counts') }}
