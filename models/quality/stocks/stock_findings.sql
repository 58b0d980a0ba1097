-- Grain: one row per finding about the stocks, or about the ages in stocks and deaths.
select * from {{ ref('contradiction_findings') }}
union all
select * from {{ ref('residual_findings') }}
union all
select * from {{ ref('heaping_findings') }}
union all
select * from {{ ref('floored_stock_findings') }}
union all
select * from {{ ref('old_age_stock_findings') }}
