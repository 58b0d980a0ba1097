models:
  - name: residence_members
    description: The model's areas that add up to each area. One row per area, year and member.
