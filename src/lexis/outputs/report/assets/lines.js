// The two kinds of chart that several sections use: series over the years, and named estimates with intervals.

/** Splits rows where a year is missing, so that no line bridges a gap. */
function unbrokenRuns(rows) {
  const runs = [];
  rows.forEach((row, place) => (rows[place - 1]?.year === row.year - 1 ? runs.at(-1).push(row) : runs.push([row])));
  return runs;
}

function drawSeries(chart, { rows, column, color, mark }, chosenYear) {
  for (const run of unbrokenRuns(rows)) {
    const edge = (name) => run.map((row) => [row.year, row[name]]);
    const hasInterval = mark !== "dashed" && run[0].low !== undefined;
    if (hasInterval) chart.shape([...edge("low"), ...edge("high").reverse()], color, 0.15);
    chart.line(edge(column), color, mark === "dashed" ? { "stroke-dasharray": "5 4", "stroke-width": 1.5 } : {});
    if (run.length > 1) continue;
    if (hasInterval) chart.line([...edge("low"), ...edge("high")], color, { "stroke-width": 1 });
    chart.dot(run[0].year, run[0][column], color, { radius: 2.5 });
  }
  for (const row of rows) {
    const isHollow = Boolean(row.reason);
    if (mark !== "dashed" && (row.year === chosenYear || isHollow))
      chart.dot(row.year, row[column], color, { isHollow });
  }
}

/**
 * The legend and chart of series of {name, color, rows, column, mark}, or nothing if all are empty.
 * It marks the area's breaks that affect `topic`.
 */
function timeChart(view, allSeries, { label, height, topic, decimals = 0, fromZero = false }) {
  const series = allSeries
    .map((each) => ({ mark: "line", ...each, rows: having(each.rows, each.column) }))
    .filter((each) => each.rows.length);
  if (!series.length) return null;
  const years = distinct(
    series.flatMap((each) => each.rows),
    "year",
  );
  const values = series.flatMap(({ rows, column, mark }) =>
    rows.flatMap((row) => (mark === "dashed" ? [row[column]] : [row[column], row.low, row.high])),
  );
  const chart = new Chart({
    width: view.width,
    height,
    x: { scale: wholeScale(extent(years), view.width / 80), label: "Year", format: String },
    y: { scale: linearScale(extent(fromZero ? [0, ...values] : values), { isWhole: decimals === 0 }), label },
  });
  const [firstYear, lastYear] = extent(years);
  const breaks = (view.tables.breaks ?? []).filter(
    ({ year, topics }) => topics.includes(topic) && year > firstYear && year <= lastYear,
  );
  for (const { year } of breaks)
    chart.add("path", { class: "break", d: `M${chart.x(year - 0.5)},${chart.box.top}V${chart.box.bottom}` });
  for (const each of series) drawSeries(chart, each, view.year);
  chart.onPoint((x) => {
    const year = nearest(years, (each) => Math.abs(each - x));
    const found = series.flatMap((each) => where(each.rows, { year }).map((row) => ({ ...each, row })));
    const describe = ({ name, column, row }) =>
      `${name}: ${fixed(row[column], decimals)}${row.low === undefined ? "" : ` (${intervalLabel(row, decimals)})`}`;
    const cautions = distinct(
      found.map((each) => each.row),
      "reason",
    );
    const changes = where(breaks, { year }).flatMap(breakLines);
    return { x: year, lines: [periodLabel(year, found[0].row.span), ...found.map(describe), ...cautions, ...changes] };
  });
  const caution = breaks.length && note("Dotted lines mark breaks in the series, which are listed under Findings.");
  return html("div", {}, series.length > 1 && legend(series), chart.node, caution);
}

function breakLines({ notes, total }) {
  const worded = notes.map((line) => capitalised(line.replace(/^\w+/, inWords)));
  return total > notes.length ? [...worded, `And ${fixed(total - notes.length)} more.`] : worded;
}

const textMeasure = document.createElement("canvas").getContext("2d");

function widthOf(text) {
  textMeasure.font = `bold 12px ${getComputedStyle(document.body).fontFamily}`;
  return textMeasure.measureText(text).width;
}

function shortened(text, room) {
  const letters = [...text.slice(0, 80)];
  if (widthOf(text) <= room) return text;
  while (letters.length && widthOf(`${letters.join("")}…`) > room) letters.pop();
  return `${letters.join("").trim()}…`;
}

function inTwoLines(text, room) {
  const words = text.split(" ");
  const fitting = words.findLastIndex((_, last) => widthOf(words.slice(0, last + 1).join(" ")) <= room) + 1 || 1;
  const lines = [words.slice(0, fitting).join(" "), words.slice(fitting).join(" ")];
  return lines.filter(Boolean).map((line) => shortened(line, room));
}

/** A line for each row of {name, value, low, high, is_unreliable, isChosen, choice}. */
function intervalChart(view, rows, { label, decimals, fromZero = false }) {
  const room = Math.min(0.48 * view.width, Math.max(...rows.map((row) => widthOf(row.name))));
  const values = rows.flatMap((row) => [row.low, row.high]);
  const rowHeight = Math.min(48, Math.max(17, 290 / rows.length));
  const chart = new Chart({
    width: view.width,
    height: 48 + rows.length * rowHeight,
    left: room + 14,
    x: {
      scale: linearScale(extent(fromZero ? [0, ...values] : values), { count: (view.width - room) / 80 }),
      label,
      hasGrid: true,
    },
    y: { scale: { ...wholeScale([0.5 - rows.length, 0.5]), ticks: [] } },
  });
  const hasChosen = rows.some((row) => row.isChosen);
  rows.forEach((row, place) => {
    const color = row.isChosen || !hasChosen ? SEXES[view.sex].color : GREY;
    const lines = rowHeight > 28 ? inTwoLines(row.name, room) : [shortened(row.name, room)];
    lines.forEach((line, index) => {
      const position = {
        x: room,
        y: chart.y(-place) + 4 + 13 * (index - (lines.length - 1) / 2),
        "text-anchor": "end",
      };
      chart.add("text", { class: row.isChosen ? "name chosen" : "name", ...position }, line);
    });
    chart.line(
      [
        [row.low, -place],
        [row.high, -place],
      ],
      color,
      { opacity: 0.5 },
    );
    chart.dot(row.value, -place, color, { isHollow: row.is_unreliable });
  });
  chart.onPoint((_, y) => {
    const row = rows[Math.round(-y)];
    return row && { y: Math.round(y), lines: describeEstimate(row, label, decimals), choice: row.choice };
  });
  return chart.node;
}

function describeEstimate(row, label, decimals) {
  return [
    row.name,
    `${label}: ${fixed(row.value, decimals)}`,
    intervalLabel(row, decimals),
    row.is_unreliable && "Unreliable",
  ];
}
