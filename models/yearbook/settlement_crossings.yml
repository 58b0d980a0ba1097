models:
  - name: settlement_crossings
    description: >
      The same as stg_move_crossings for urban and rural, which are known only once the stocks are. One row per year,
      origin, destination, area, direction and is_abroad.
    config:
      meta: {needs: [moves]}
    columns:
      - {name: year, data_type: integer}
      - {name: origin, data_type: varchar}
      - {name: destination, data_type: varchar}
      - {name: area, data_type: varchar}
      - {name: direction, data_type: varchar}
      - {name: is_abroad, data_type: boolean}
      - {name: share, data_type: double}
      - {name: moves, data_type: double}

unit_tests:
  - name: a_move_between_two_towns_stays_inside_urban
    model: settlement_crossings
    given:
      - input: ref('area_ancestors')
        format: csv
        rows: |
          area,year,ancestor
          ward,2020,city
          town,2020,town
          village,2020,village
      - input: ref('area_links')
        format: csv
        rows: |
          area,year,parent,is_derived
          city,2020,urban,true
          town,2020,urban,true
          village,2020,rural,true
      - input: ref('stg_move_routes')
        format: csv
        rows: |
          year,origin,destination,from_place,to_place,share,moves
          2020,ward,town,ward,town,1,5
          2020,village,town,village,town,1,3
      - {input: ref('stg_nested_moves'), rows: []}
    expect:
      rows:
        - {area: urban, direction: inside, moves: 5}
        - {area: urban, direction: in, moves: 3}
        - {area: rural, direction: out, moves: 3}
