models:
  - name: nuptiality_tables
    description: First-marriage tables from main set II, for ages 15 to 49. One row per area, year, sex and age.
    config:
      meta: {needs: [singles]}
    columns:
      - {name: area, data_type: varchar, description: "{{ doc('area') }}"}
      - {name: area_name, data_type: varchar, description: "{{ doc('area_name') }}"}
      - {name: area_level, data_type: varchar, description: "{{ doc('area_level') }}"}
      - {name: year, data_type: integer, description: "{{ doc('year') }}"}
      - {name: sex, data_type: varchar, description: "{{ doc('sex') }}"}
      - {name: age, data_type: integer, description: "Age on 1 January, in completed years (x)."}
      - name: marriage_probability
        data_type: double
        description: Probability that a single person marries within the year (qx).
      - {name: table_singles, data_type: double, description: "Those still single out of 100,000 at age 15 (lx)."}
      - name: table_marriages
        data_type: double
        description: First marriages out of 100,000 singles at age 15 (dx).
      - name: method
        data_type: varchar
        description: >
          `reported`, `grouped` (the probability of an age group), `capped` (at 1) or `missing`.
      - {name: break_note, data_type: varchar, description: "{{ doc('break_note') }}"}
