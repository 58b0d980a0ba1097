lexis:
  target: local
  outputs:
    local:
      type: duckdb
      path: "{{ env_var('LEXIS_DATABASE', 'lexis.duckdb') }}"
      threads: 2
      config_options:
        # The drivers inside BI tools are older than ours.
        storage_compatibility_version: v1.2.0
        # lexis works offline.
        autoinstall_known_extensions: false
