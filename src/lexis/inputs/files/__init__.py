"""Text files, workbooks and Parquet as rows of cells, with no regard to what they mean."""
