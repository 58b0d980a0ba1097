models:
  - name: input_folder
    description: The folder that plain dbt is to read. One row, which is empty for the demo.
