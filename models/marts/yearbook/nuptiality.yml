models:
  - name: nuptiality
    description: What each first-marriage table sums up to. One row per area, year and sex.
    config:
      meta: {needs: [singles]}
    columns:
      - {name: area, data_type: varchar, description: "{{ doc('area') }}"}
      - {name: area_name, data_type: varchar, description: "{{ doc('area_name') }}"}
      - {name: area_level, data_type: varchar, description: "{{ doc('area_level') }}"}
      - {name: year, data_type: integer, description: "{{ doc('year') }}"}
      - {name: sex, data_type: varchar, description: "{{ doc('sex') }}"}
      - name: total_first_marriage_rate
        data_type: double
        description: Share who marry before their 50th birthday, 1 - l50 / l15.
      - {name: mean_age_at_first_marriage, data_type: double, description: "Years, weighted by the table's marriages."}
      - name: table_singles_at_50
        data_type: double
        description: Those still single at exactly 50, out of 100,000 (l50).
      - {name: status, data_type: varchar, description: "{{ doc('status') }}"}
      - {name: reason, data_type: varchar, description: "{{ doc('reason') }}"}
      - {name: break_note, data_type: varchar, description: "{{ doc('break_note') }}"}
