"""One code for each Czech area, whatever a file calls it.

The country, cohesion regions, regions and districts have their NUTS and LAU codes. Municipalities and ORP areas have
the office's. Its four-digit codes of regions are never written, because ORP areas have some of the same.
"""

from lexis.importers.result import Import
from lexis.importers.sources import Row
from lexis.inputs.values.text import squeeze
from lexis.wording import quoted

COUNTRY = "CZ"
COUNTRY_NAME = "Česká republika"
REGIONS = {
    "CZ010": ("3018", "Hlavní město Praha"),
    "CZ020": ("3026", "Středočeský kraj"),
    "CZ031": ("3034", "Jihočeský kraj"),
    "CZ032": ("3042", "Plzeňský kraj"),
    "CZ041": ("3051", "Karlovarský kraj"),
    "CZ042": ("3069", "Ústecký kraj"),
    "CZ051": ("3077", "Liberecký kraj"),
    "CZ052": ("3085", "Královéhradecký kraj"),
    "CZ053": ("3093", "Pardubický kraj"),
    "CZ063": ("3107", "Kraj Vysočina"),
    "CZ064": ("3115", "Jihomoravský kraj"),
    "CZ071": ("3123", "Olomoucký kraj"),
    "CZ072": ("3131", "Zlínský kraj"),
    "CZ080": ("3140", "Moravskoslezský kraj"),
}
BY_NAME = (
    {squeeze(name).replace("kraj", ""): code for code, (_, name) in REGIONS.items()}
    | dict.fromkeys(["hlmpraha", "praha", "prague"], "CZ010")
    | dict.fromkeys(["ceskarepublika", "cesko", "cr", "czechrepublic", "czechia"], COUNTRY)
)
BY_OFFICE_CODE = {office_code: code for code, (office_code, _) in REGIONS.items()} | {"19": COUNTRY}
UNKNOWN_AREA_FIX = "for a district, import the territory file first or along with this one"


def area_of(row: Row, name: str, result: Import, office_code: str = "") -> str:
    """The code of the area that a row names. Prague is a region and a district, and only the office's code tells."""
    is_district = len(office_code) == 5 and office_code.startswith("40")
    if is_district:
        code = find_district("CZ0100" if BY_NAME.get(squeeze(name)) == "CZ010" else name, result)
    elif office_code.isdigit() and office_code not in BY_OFFICE_CODE:
        code = None
    else:
        code = find_area(BY_OFFICE_CODE.get(office_code, name), result)
    if code is None:
        problem = f"{quoted(name)} is not the country, a region or a known district"
        raise row.table.source.refuse(problem, f"remove the row or, {UNKNOWN_AREA_FIX}", row.number)
    return code


def find_area(name: str, result: Import) -> str | None:
    """The code of the country, a region or a district, from its name or NUTS code. The area is then described."""
    key = squeeze(name).removesuffix("celkem")
    code = name.upper() if name.upper() in (COUNTRY, *REGIONS) else BY_NAME.get(key.replace("kraj", ""))
    if code is None:
        return find_district(name, result)
    if (COUNTRY,) not in result.areas:
        result.describe_area(COUNTRY, COUNTRY_NAME, "country")
    if code != COUNTRY:
        # All fourteen are listed, or the country would be summed from those that happen to have data.
        for region, (_, region_name) in REGIONS.items():
            if (region,) not in result.areas:
                result.describe_area(region, region_name, "region", [COUNTRY])
    return code


def find_district(name: str, result: Import) -> str | None:
    """Districts are known only from the territory file."""
    key = squeeze(name).removeprefix("okres")
    for areas in (result.areas, result.existing("areas")):
        for (code,), rows in areas.items():
            if rows[0][1] == "district" and key in (squeeze(code), squeeze(rows[0][0])):
                return code
    return None
