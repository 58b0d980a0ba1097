// The section on the population.

const ESTIMATE_OPACITY = 0.45;

function sideOf(row) {
  return row.sex === "male" ? -1 : 1;
}

/** People per year of age, so that groups of any width can stand together. An open group is drawn as one step. */
function barCorners(row, step) {
  const width = row.width || step;
  const length = (sideOf(row) * row.people * step) / width;
  return [
    [length, row.age],
    [length, row.age + width],
  ];
}

function pyramidFigure(view) {
  const all = view.tables.pyramid ?? [];
  const rows = where(all, { year: view.year });
  if (!rows.length) return all.length > 0 && emptyFigure("pyramid", "Population by age and sex", view);
  // An outline of both sexes together would be twice the bars of each.
  const firstYear = where(all, { sex: rows[0].sex, position: rows[0].position })[0].year;
  const earlier = firstYear < view.year ? where(all, { year: firstYear }) : [];
  const step = Math.max(1, ...rows.map((row) => row.width));
  const corners = [...rows, ...earlier].flatMap((row) => barCorners(row, step));
  const longest = extent(corners.map(([length]) => Math.abs(length)))[1] || 1;
  const sexes = ["male", "female", "total"].filter((sex) => where(rows, { sex }).length);
  const chart = new Chart({
    width: view.width,
    height: 400,
    x: {
      scale: wholeScale([corners.some(([length]) => length < 0) ? -longest : 0, longest], view.width / 95),
      label: step > 1 ? "People in each five-year group" : "People at each age",
      format: (people) => plain(Math.abs(people)),
    },
    y: { scale: wholeScale(extent(corners.map(([, age]) => age)), 10), label: "Age" },
  });
  for (const sex of sexes) drawSide(chart, where(rows, { sex }), step);
  for (const sex of distinct(earlier, "sex")) {
    chart.line(
      where(earlier, { sex }).flatMap((row) => barCorners(row, step)),
      "#1d2733",
      { "stroke-width": 0.8 },
    );
  }
  chart.onPoint((_, age) => {
    const group = nearest(rows, (row) => Math.abs(row.age + (row.width || step) / 2 - age));
    const describe = (row) =>
      `${SEXES[row.sex].name}: ${fixed(row.people)}${row.estimate && ` (${inWords(row.estimate)})`}`;
    return {
      y: group.age + (group.width || step) / 2,
      lines: [ageLabel(group), ...where(rows, { age: group.age }).map(describe)],
    };
  });
  const keys = [
    ...sexes.map((sex) => SEXES[sex]),
    earlier.length && { name: `${firstYear}`, color: "#1d2733", mark: "line" },
  ];
  const open = rows.find((row) => row.width === 0 && row.people > 0.02 * longest);
  const remarks = [
    rows.some((row) => row.estimate) && "Paler bars are estimated, or split from wider age groups.",
    open && `The top bar holds all ages from ${open.age}.`,
  ];
  return figure(
    "pyramid",
    "Population by age and sex",
    `${DAYS[rows[0].position]} ${view.year}`,
    legend(keys),
    chart.node,
    note(...remarks),
  );
}

/** One shape for the reported bars and one for the estimated, since separate bars would show seams. */
function drawSide(chart, rows, step) {
  for (const isEstimate of [false, true]) {
    const bars = rows.filter((row) => Boolean(row.estimate) === isEstimate).map((row) => barCorners(row, step));
    const outlines = bars.map(([low, high]) => `${chart.trace([[0, low[1]], low, high, [0, high[1]]])}Z`);
    chart.add("path", {
      d: outlines.join(""),
      fill: SEXES[rows[0].sex].color,
      opacity: isEstimate ? ESTIMATE_OPACITY : 0.9,
    });
  }
}

/** What to say of deaths that are not those of all ages. */
function agesOfDeaths(rows) {
  const [least, greatest] = extent(having(rows, "deaths").map((row) => row.deaths_from_age));
  if (greatest > 0) return least === greatest ? `from age ${least}` : "at some ages only";
}

function eventsFigure(view) {
  const rows = view.tables.totals;
  const ages = agesOfDeaths(rows);
  const events = [
    { name: "Live births", color: GREEN, rows, column: "births" },
    { name: ages ? `Deaths ${ages}` : "Deaths", color: SEXES.total.color, rows, column: "deaths" },
  ].filter((each) => having(rows, each.column).length);
  const title = capitalised(events.map((each) => each.name.toLowerCase()).join(" and "));
  const chart = timeChart(view, events, { label: "Persons", fromZero: true, height: 400, topic: "vital" });
  return chart && figure("events", title, "Each year, both sexes", chart);
}
