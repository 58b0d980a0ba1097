-- Grain: one row per table and age group, up to the method's own top age.
{{ life_table_columns(ref('life_table_rates'), ['table_id'], width='age_width') }}
