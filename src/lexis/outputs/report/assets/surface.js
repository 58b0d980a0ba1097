// The Lexis surface: every year and age, once by its death rate and once by how it came about.

const RAMP = [
  [250, 245, 220],
  [183, 220, 190],
  [88, 175, 185],
  [44, 115, 170],
  [48, 62, 125],
  [38, 20, 60],
];
// The same for every area and sex, so that colours can be compared.
const RAMP_RATES = [0.1, 1000];
const NO_DEATHS = "#eceef1";
// As in queries/shared.sql.
const RANKS = { fromSquares: 1, fromGroups: 2, estimated: 3, missing: 4 };
const DEATHS_BY_RANK = ["reported", "reported; year of birth estimated", "split from an age group", "estimated"];
const ORIGINS = {
  reported: { name: "Reported", color: "#7fa3c0" },
  triangles: { name: "Reported; year of birth estimated", color: "#cbdce9" },
  groups: { name: "Split from reported age groups", color: "#bcd3b4" },
  stocks: { name: "Population estimated", color: "#f0d79a" },
  deaths: { name: "Deaths estimated", color: "#e39a5c" },
  both: { name: "Both estimated", color: "#b8664e" },
  deathsOnly: { name: "Deaths reported, no population", color: "#d5d7db" },
  estimatesOnly: { name: "Deaths split or estimated, no population", color: "#a9a5ad" },
};

function originOf({ death_rank: deaths, stock_rank: stocks }) {
  if (stocks === RANKS.missing) return deaths >= RANKS.fromGroups ? ORIGINS.estimatesOnly : ORIGINS.deathsOnly;
  if (stocks === RANKS.estimated) return deaths >= RANKS.fromGroups ? ORIGINS.both : ORIGINS.stocks;
  if (deaths >= RANKS.estimated) return ORIGINS.deaths;
  if (deaths === RANKS.fromGroups || stocks === RANKS.fromGroups) return ORIGINS.groups;
  return deaths === RANKS.fromSquares ? ORIGINS.triangles : ORIGINS.reported;
}

function rampColor(share) {
  const position = Math.min(Math.max(share, 0), 1) * (RAMP.length - 1);
  const stop = Math.min(Math.floor(position), RAMP.length - 2);
  return `rgb(${RAMP[stop].map((channel, index) => Math.round(channel + (RAMP[stop + 1][index] - channel) * (position - stop)))})`;
}

/**
 * Painted a pixel for each cell and then stretched: two centuries of cells are too many for SVG shapes.
 * The axes span all the cells of the sex, so that the two surfaces can be read against each other.
 */
function surfaceChart(view, painted, colorOf) {
  const cells = where(view.tables.surface, { sex: view.sex });
  const step = extent([1, ...cells.map((cell) => cell.width)])[1];
  const heightOf = (cell) => cell.width || step;
  const [firstYear, lastYear] = extent(cells.map((cell) => cell.year));
  const [firstAge, endAge] = extent(cells.flatMap((cell) => [cell.age, cell.age + heightOf(cell)]));
  const canvas = html("canvas", { width: lastYear - firstYear + 1, height: endAge - firstAge });
  const brush = canvas.getContext("2d");
  for (const cell of painted) {
    brush.fillStyle = colorOf(cell);
    brush.fillRect(cell.year - firstYear, endAge - cell.age - heightOf(cell), 1, heightOf(cell));
  }
  const chart = new Chart({
    width: view.width,
    height: 360,
    x: { scale: wholeScale([firstYear - 0.5, lastYear + 0.5], view.width / 70), label: "Year", format: String },
    y: { scale: wholeScale([firstAge, endAge], 10), label: "Age", hasGrid: false },
  });
  const { left, right, top, bottom } = chart.box;
  const frame = { x: left, y: top, width: right - left, height: bottom - top, preserveAspectRatio: "none" };
  chart.add("image", { href: canvas.toDataURL(), ...frame });
  if (view.year >= firstYear && view.year <= lastYear) {
    chart.add("path", { d: `M${chart.x(view.year)},${top - 1}l-4,-7h8Z`, fill: SEXES.total.color });
  }
  chart.onPoint((x, age) => {
    const year = Math.round(x);
    const cell = cells.find((each) => each.year === year && each.age <= age && age < each.age + heightOf(each));
    return cell && { lines: describeCell(cell), choice: { year } };
  });
  return chart.node;
}

function describeCell(cell) {
  return [
    `${ageLabel(cell)}, ${cell.year}`,
    cell.rate !== null && `Rate: ${plain(cell.rate)} per 1,000`,
    `Deaths: ${fixed(cell.deaths)} (${DEATHS_BY_RANK[cell.death_rank] ?? "incomplete"})`,
    `Population: ${inWords(cell.stock_method)}`,
  ];
}

function surfaceFigure(view) {
  const cells = having(where(view.tables.surface, { sex: view.sex }), "rate");
  const rates = cells.map((cell) => cell.rate).filter((rate) => rate > 0);
  if (!rates.length) return null;
  const scale = logScale(RAMP_RATES);
  const gradient = `background:linear-gradient(to right,${RAMP.map((color) => `rgb(${color})`)})`;
  const key = legend([rates.length < cells.length && { name: "No deaths", color: NO_DEATHS }]);
  const ticks = scale.ticks.map((tick) => html("span", {}, plain(tick)));
  key.prepend(html("li", { class: "ramp" }, html("i", { style: gradient }), html("div", {}, ...ticks)));
  const chart = surfaceChart(view, cells, (cell) => (cell.rate > 0 ? rampColor(scale.share(cell.rate)) : NO_DEATHS));
  return figure(
    "surface",
    "Death rates by year and age",
    `${SEXES[view.sex].name}. ${RATE_LABEL}, logarithmic.`,
    chart,
    key,
  );
}

function originFigure(view) {
  const cells = where(view.tables.surface, { sex: view.sex });
  if (!cells.length) return null;
  const present = new Set(cells.map(originOf));
  return figure(
    "origin",
    "What is reported and what is estimated",
    "The deaths and the population behind each cell.",
    surfaceChart(view, cells, (cell) => originOf(cell).color),
    legend(Object.values(ORIGINS).filter((origin) => present.has(origin))),
    note("A cell counts as estimated if any part of it is. Blank cells have no data."),
  );
}
