-- Grain: one row per setting.
select key, value, description from {{ input('setting_values') }}
