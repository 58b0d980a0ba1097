models:
  - name: closed_triangles
    description: The deaths of own series by age and triangle, without zeros and without what an open group holds.
    config: {meta: {needs: [deaths]}}
    columns:
      - {name: series_id, data_type: integer}
      - {name: age, data_type: integer}
      - {name: is_upper, data_type: boolean}
      - {name: deaths, data_type: double}
      - {name: method, data_type: varchar}
