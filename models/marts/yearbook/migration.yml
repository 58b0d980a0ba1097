models:
  - name: migration
    description: >
      Moves across each area's own border. Within a level only net migration can be summed. One row per area and year.
    config:
      meta: {needs: [moves, migration]}
    columns:
      - {name: area, data_type: varchar, description: "{{ doc('area') }}"}
      - {name: area_name, data_type: varchar, description: "{{ doc('area_name') }}"}
      - {name: area_level, data_type: varchar, description: "{{ doc('area_level') }}"}
      - {name: year, data_type: integer, description: "{{ doc('year') }}"}
      - name: immigrants
        data_type: double
        description: Moves into the area (I). Null where only its children were counted.
      - name: emigrants
        data_type: double
        description: Moves out of the area (E). Null where only its children were counted.
      - {name: net_migration, data_type: double, description: "I - E, in persons."}
      - {name: gross_migration, data_type: double, description: "I + E, in moves."}
      - name: migration_volume
        data_type: double
        description: Moves with both ends inside the area. Null without `moves`.
      - {name: immigrants_from_abroad, data_type: double, description: "The part of I that came from abroad."}
      - {name: emigrants_to_abroad, data_type: double, description: "The part of E that went abroad."}
      - name: method
        data_type: varchar
        description: >
          `moves`, `reported` (in the file `migration`) or `summed` (from the children's counts).
      - {name: break_note, data_type: varchar, description: "{{ doc('break_note') }}"}

unit_tests:
  - name: only_net_migration_is_summed_upward
    model: migration
    given:
      - input: ref('stg_move_crossings')
        format: csv
        rows: |
          area,year,direction,is_abroad,moves
          A,2020,in,false,10
          A,2020,in,true,5
          A,2020,out,false,7
          A,2020,inside,false,30
      - input: ref('measure_totals')
        format: csv
        rows: |
          area,year,measure,total,is_own
          A,2021,immigrants,9,true
          A,2021,emigrants,4,true
          B,2021,immigrants,20,false
          B,2021,emigrants,12,false
      - input: ref('stg_areas')
        rows: [{area: A, area_level: district}, {area: B, area_level: district}]
      - {input: ref('settlement_crossings'), rows: []}
      - {input: "source('raw', 'migration')", rows: []}
      - {input: ref('area_ancestors'), rows: []}
      - input: source('raw', 'settings')
        rows: [{absent_rows: missing}]
      - {input: ref('break_notes'), rows: []}
    expect:
      format: csv
      rows: |
        area,year,immigrants,emigrants,net_migration,gross_migration,migration_volume,immigrants_from_abroad
        A,2020,15,7,8,22,30,5
        A,2021,9,4,5,13,,
        B,2021,,,8,,,
