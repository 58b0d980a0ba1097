// Fertility, usual residence and the findings.

function fertilityByAgeFigure(view) {
  const title = "Fertility by age of mother";
  const all = view.tables.fertility ?? [];
  const rows = where(all, { year: view.year });
  if (!rows.length) return all.length > 0 && emptyFigure("fertility-by-age", title, view);
  const curves = [
    {
      name: `${all[0].year}`,
      color: GREY,
      mark: "line",
      rows: all[0].year < view.year ? where(all, { year: all[0].year }) : [],
    },
    { name: `${view.year}`, color: GREEN, mark: "line", rows },
  ].filter((curve) => curve.rows.length);
  const drawn = curves.flatMap((curve) => curve.rows);
  const chart = new Chart({
    width: view.width,
    x: {
      scale: wholeScale(extent(drawn.flatMap((row) => [row.age, row.age + row.width])), view.width / 70),
      label: "Age",
    },
    y: { scale: linearScale(extent([0, ...drawn.map((row) => row.rate)])), label: "Live births per 1,000 women" },
  });
  const points = (row) =>
    row.width > 1
      ? [
          [row.age, row.rate],
          [row.age + row.width, row.rate],
        ]
      : [[row.age, row.rate]];
  for (const curve of curves) chart.line(curve.rows.flatMap(points), curve.color);
  chart.onPoint((x) => {
    const group = nearest(rows, (row) => Math.abs(middleOf(row) - x));
    const found = where(drawn, { age: group.age, width: group.width });
    return {
      x: middleOf(group),
      lines: [ageLabel(group), ...found.map((row) => `${row.year}: ${fixed(row.rate, 1)} per 1,000`)],
    };
  });
  return figure("fertility-by-age", title, curves.map((curve) => curve.name).join(" and "), legend(curves), chart.node);
}

function totalFertilityFigure(view) {
  const rows = view.tables.totals?.map((row) => ({ ...row, reason: row.fertility_reason }));
  const series = [{ name: "Children per woman", color: GREEN, rows, column: "fertility" }];
  const options = { label: "Children per woman", decimals: 2, fromZero: true, height: 312, topic: "fertility" };
  const chart = timeChart(view, series, options);
  const subtitle = "The children that a woman would have at each year's rates";
  return (
    chart &&
    figure(
      "total-fertility",
      "Total fertility rate",
      subtitle,
      chart,
      note(where(rows, { year: view.year })[0]?.reason),
    )
  );
}

function residenceFigure(view) {
  const rows = where(view.tables.residence, { sex: view.sex });
  const series = [
    { name: "Registered", color: GREY, mark: "dashed", rows, column: "registered_population" },
    { name: "Citizens", color: SEXES.male.color, rows, column: "citizens" },
    { name: "Basic model", color: SEXES.total.color, rows, column: "basic_model" },
    { name: "Extended model", color: GREEN, rows, column: "extended_model" },
  ];
  const chart = timeChart(view, series, { label: "Persons" });
  const title = having(rows, "registered_population").length ? "Usual and registered population" : "Usual population";
  return chart && figure("residence", title, `${SEXES[view.sex].name}, 31 December`, chart);
}

function residentsFigure(view) {
  const title = "Who is usually resident";
  const [row] = where(view.tables.residence, { year: view.year, sex: view.sex });
  if (!row) return view.tables.residence?.length > 0 && emptyFigure("residents", title, view);
  const total = (name, people) => [html("b", {}, name), html("b", {}, fixed(people))];
  const lines = [
    ["Citizens", fixed(row.citizens)],
    ["Foreigners", fixed(row.foreigners)],
    total("Basic model", row.basic_model),
    ["Unregistered EU citizens", fixed(row.unregistered_eu)],
    ["Irregular migrants", fixed(row.irregular)],
    total("Extended model", row.extended_model),
    row.registered_population !== null && ["For comparison: registered population", fixed(row.registered_population)],
  ].filter(Boolean);
  const subtitle = `${SEXES[view.sex].name}, 31 December ${view.year}${row.is_provisional ? ", provisional" : ""}`;
  return figure("residents", title, subtitle, table(["Group", "Persons"], lines, [1]), note(row.reason));
}

function breaksFigure(view) {
  const line = (row) => [`${row.year}`, html("div", {}, ...breakLines(row).map((text) => html("div", {}, text)))];
  const lines = (view.tables.breaks ?? []).map(line);
  const subtitle = "Figures from these years on may not be comparable with earlier ones.";
  return lines.length && longFigure("breaks", "Breaks in the series", subtitle, table(["Year", "Change"], lines));
}

function areaFindingsFigure(view) {
  const rows = view.tables.findings ?? [];
  if (!rows.length) return null;
  const place = (row) =>
    [row.year, SEXES[row.sex]?.name.toLowerCase(), row.age !== null && `age ${row.age}`].filter(Boolean).join(", ");
  const lines = rows.map((row) => [capitalised(inWords(row.check_name)), place(row), row.message]);
  const subtitle =
    rows.length < rows[0].total ? `The latest of each kind: ${rows.length} of ${fixed(rows[0].total)}.` : "";
  return longFigure("area-findings", `In ${view.area.name}`, subtitle, table(["Check", "Where", "Finding"], lines));
}

function allFindingsFigure(view) {
  const checks = toRows(DATA.checks);
  const count = checks.reduce((sum, check) => sum + check.findings, 0);
  if (count > 0 && count === view.tables.findings?.[0]?.total) return null;
  const example = ({ id, year, message }) =>
    html(
      "span",
      {},
      id !== null && areaLink(AREAS[id]),
      id !== null && year !== null && ", ",
      `${year ?? ""}${(id ?? year) === null ? "" : ": "}${message}`,
    );
  const lines = checks.map((check) => [
    capitalised(inWords(check.check_name)),
    fixed(check.findings),
    fixed(check.areas),
    example(check),
  ]);
  const subtitle = count
    ? "What looks odd in the input. The warehouse's table “findings” has every one."
    : "Nothing in the input looks wrong.";
  return longFigure(
    "all-findings",
    "In all the data",
    subtitle,
    count && table(["Check", "Findings", "Areas", "Example"], lines, [1, 2]),
  );
}
