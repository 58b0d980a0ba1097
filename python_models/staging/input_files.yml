models:
  - name: input_files
    description: Runs the reader, which fills the schema raw. One row per file read.
