"""Names the area of files that have none, and lists the areas."""


def settle(raw, tabulations):
    named = [f"select '' where false"]
    for each in tabulations:
        if "area" in each.types and each.table not in ("areas", "breaks"):
            raw.run(f"update raw.{each.table} set area = 'all' where area is null")
        named += [
            f"select {name} from raw.{each.table}" for name in ("area", "origin", "destination") if name in each.types
        ]
    if not any(each.table == "areas" for each in tabulations):
        raw.run(
            f"insert into raw.areas (area, level) select distinct area, 'area' from ({' union '.join(named)}) t(area) where area not in ('abroad', 'unknown')"
        )
    raw.run("update raw.areas set name = area where name is null")
    return [level for (level,) in raw.run("select distinct level from raw.areas order by 1")]
