-- A build without stocks skips the steps that stock_steps.sql reads.
create or replace temp view stock_parts as select area, year, area as part, sex from population;
create or replace temp view group_starts as select area, year, sex, age from population;
