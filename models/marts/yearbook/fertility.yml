models:
  - name: fertility
    description: Total rates and mean ages, over the ages of the setting `fertility_ages`. One row per area and year.
    config:
      meta: {needs: [[births_by_mother, population], [abortions, population]]}
    columns:
      - {name: area, data_type: varchar, description: "{{ doc('area') }}"}
      - {name: area_name, data_type: varchar, description: "{{ doc('area_name') }}"}
      - {name: area_level, data_type: varchar, description: "{{ doc('area_level') }}"}
      - {name: year, data_type: integer, description: "{{ doc('year') }}"}
      - {name: total_fertility_rate, data_type: double, description: "Live births per woman (TFR)."}
      - {name: gross_reproduction_rate, data_type: double, description: "Live-born girls per woman (GRR)."}
      - name: net_reproduction_rate
        data_type: double
        description: Live-born girls per newborn girl, under the preferred female life table (NRR).
      - {name: total_abortion_rate, data_type: double, description: "Abortions of all kinds per woman."}
      - {name: total_induced_abortion_rate, data_type: double, description: "Induced abortions per woman."}
      - name: total_pregnancy_rate
        data_type: double
        description: Live births, stillbirths and abortions per woman.
      - {name: mean_age_at_birth, data_type: double, description: "Years, weighted by the fertility rates (MAB)."}
      - {name: mean_age_at_abortion, data_type: double, description: "Years, weighted by the abortion rates."}
      - name: mean_age_at_induced_abortion
        data_type: double
        description: Years, weighted by the induced abortion rates.
      - {name: mean_age_at_pregnancy_end, data_type: double, description: "Years, weighted by the pregnancy rates."}
      - {name: status, data_type: varchar, description: "{{ doc('status') }}"}
      - {name: reason, data_type: varchar, description: "{{ doc('reason') }}"}
      - {name: break_note, data_type: varchar, description: "{{ doc('break_note') }}"}
