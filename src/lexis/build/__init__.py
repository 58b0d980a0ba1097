"""Running the dbt project so that a warehouse is replaced whole or not at all."""
