// The data that lexis put into the page. A pack is opened when it is first shown.

const DATA = JSON.parse(document.getElementById("data").textContent);
const AREA_TABLES = Object.keys(DATA.packs).filter((table) => table !== "comparison");

function toRows(columns) {
  const names = Object.keys(columns);
  return columns[names[0]].map((_, place) => Object.fromEntries(names.map((name) => [name, columns[name][place]])));
}

const AREAS = toRows(DATA.areas).map((area, id) => ({ ...area, id }));
const LEVELS = [...new Set(AREAS.map((area) => area.level))];
const openedPacks = new Map();

async function inflate(base64) {
  const bytes = Uint8Array.from(atob(base64), (character) => character.charCodeAt(0));
  const stream = new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip"));
  return toRows(await new Response(stream).json());
}

function openPack(table, pack) {
  const key = `${table} ${pack}`;
  const packed = DATA.packs[table]?.[pack];
  if (!openedPacks.has(key)) openedPacks.set(key, packed ? inflate(packed) : []);
  return openedPacks.get(key);
}

async function rowsOf(table, area) {
  return area ? (await openPack(table, area.pack)).filter((row) => row.id === area.id) : [];
}

/** An area's rows by table. A table that no area fills is absent. */
async function tablesOf(area) {
  return Object.fromEntries(await Promise.all(AREA_TABLES.map(async (table) => [table, await rowsOf(table, area)])));
}

function where(rows = [], wanted = {}) {
  const conditions = Object.entries(wanted);
  return rows.filter((row) => conditions.every(([column, value]) => row[column] === value));
}

function having(rows = [], column) {
  return rows.filter((row) => row[column] !== null);
}

function distinct(rows, column) {
  return [...new Set(rows.map((row) => row[column]))];
}

/** The least and the greatest number. Math.min takes only so many arguments. */
function extent(values) {
  const known = values.filter((value) => value !== null && value !== undefined);
  return [known.reduce((a, b) => Math.min(a, b), Infinity), known.reduce((a, b) => Math.max(a, b), -Infinity)];
}

function nearest(items, distance) {
  return items.reduce((best, item) => (distance(item) < distance(best) ? item : best));
}

function ancestorsOf(area) {
  const ancestors = [];
  // An area's parent may change over the years, so the last parents of two areas can be each other.
  for (let up = AREAS[area.parent]; up && !ancestors.includes(up); up = AREAS[up.parent]) ancestors.unshift(up);
  return ancestors;
}
