seeds:
  - name: icd10_chapters
    description: The chapters of ICD-10 (World Health Organization), each with its first and last category.
    config:
      column_types:
        {chapter: varchar, chapter_number: integer, first_code: varchar, last_code: varchar, chapter_name: varchar}
