-- Grain: one row. A Python model cannot read vars, so the reader takes its folder from here. Empty means the demo.
select '{{ var("input_dir", env_var("LEXIS_INPUT_DIR", "")) | string | replace("'", "''") }}' as folder
