// Death rates by age and by cause.

const RATE_LABEL = "Deaths per 1,000 person-years";
const TABLE_METHODS = {
  czso: "The line is an adaptive spline, with a logistic curve at old ages.",
  czso_legacy: "The line is a moving average, with a Gompertz–Makeham curve at old ages.",
  hmd: "The line keeps the observed rates, with a Kannisto curve at old ages.",
  small_area: "With few deaths, the line borrows its shape from a larger area.",
  observed: "The life table uses the observed rates without smoothing.",
};

function middleOf(row) {
  return row.age + Math.max(row.width - 1, 0) / 2;
}

/** The rates that the life table was made from. One that rests on a split or estimated count is marked. */
function observedRates(view, lifeTable, curve) {
  const { year, sex } = view;
  const cells = where(view.tables.surface, { sex });
  const estimated = cells.filter((cell) => cell.death_rank >= RANKS.fromGroups);
  if (curve.length && lifeTable.method === "observed") return curve.map((row) => ({ ...row, rate: row.fitted }));
  const span = curve.length ? lifeTable.span : 1;
  const rows = span > 1 ? curve.map((row) => ({ ...row, rate: row.observed })) : where(cells, { year });
  const ages = new Set(
    estimated.filter((cell) => cell.year <= year && cell.year > year - span).map((cell) => cell.age),
  );
  return rows.map((row) => ({ ...row, isEstimated: ages.has(row.age) }));
}

function ratesChart(view, observed, curve) {
  const all = [...observed, ...curve];
  const dots = observed.filter((row) => row.rate > 0);
  const fitted = curve.filter((row) => row.fitted > 0).map((row) => [middleOf(row), row.fitted]);
  const rates = [...dots.map((row) => row.rate), ...fitted.map(([, rate]) => rate)];
  if (!rates.length) return null;
  const chart = new Chart({
    width: view.width,
    height: 320,
    x: { scale: wholeScale(extent(all.flatMap((row) => [row.age, middleOf(row)])), view.width / 55), label: "Age" },
    y: { scale: logScale(extent(rates)), label: `${RATE_LABEL}, logarithmic` },
  });
  for (const row of dots) chart.dot(middleOf(row), row.rate, GREY, { radius: 2.3, isHollow: row.isEstimated });
  if (fitted.length) chart.line(fitted, SEXES[view.sex].color, { "stroke-width": 1.7 });
  chart.onPoint((x) => {
    const group = nearest(all, (row) => Math.abs(middleOf(row) - x));
    const [seen, smoothed] = [observed, curve].map((rows) => where(rows, { age: group.age, width: group.width })[0]);
    const lines = [
      seen && `${seen.isEstimated ? "From estimated deaths" : "Observed"}: ${plain(seen.rate)} per 1,000`,
      smoothed && `Life table: ${plain(smoothed.fitted)} per 1,000`,
    ];
    return { x: middleOf(group), lines: [ageLabel(group), ...lines] };
  });
  return chart.node;
}

function ratesFigure(view) {
  const lifeTable = chosenExpectancy(view);
  const curve = where(view.tables.curves, { year: view.year, sex: view.sex });
  const isSmoothed = curve.length > 0 && lifeTable.method !== "observed";
  const title = `Death rates by age${isSmoothed ? ", observed and smoothed" : ""}`;
  const observed = having(observedRates(view, lifeTable, curve), "rate");
  const chart = ratesChart(view, observed, curve);
  if (!chart) return having(view.tables.surface, "rate").length > 0 && emptyFigure("rates", title, view);
  const { color, name } = SEXES[view.sex];
  const keys = [
    observed.some((row) => !row.isEstimated) && { name: "Observed", color: GREY, mark: "dot" },
    observed.some((row) => row.isEstimated) && { name: "Deaths split or estimated", color: GREY, mark: "hollow" },
    curve.length && { name: "Life table", color, mark: "line" },
  ];
  const remarks = [
    curve.length ? TABLE_METHODS[lifeTable.method] : lifeTable?.reason,
    observed.some((row) => row.rate === 0) && "An age without deaths has no point.",
  ];
  const subtitle = `${name}, ${periodLabel(view.year, curve.length ? lifeTable.span : 1)}`;
  return figure("rates", title, subtitle, legend(keys), chart, note(...remarks));
}

function causeName(chapter) {
  if (chapter === "Codes for special purposes") return "Special codes, such as COVID-19";
  return capitalised(chapter.replace(/^Diseases of the /, ""));
}

function causesFigure(view) {
  const title = "Leading causes of death";
  const rows = where(view.tables.causes, { year: view.year, sex: view.sex });
  if (!rows.length) return view.tables.causes?.length > 0 && emptyFigure("causes", title, view);
  const ages = rows.every((row) => row.covers_all_ages) ? "" : " Only some ages are covered.";
  const subtitle = `${SEXES[view.sex].name}, ${periodLabel(view.year, rows[0].span)}. Standardised for age, with 95% intervals.${ages}`;
  const named = rows.map((row) => ({ ...row, name: causeName(row.name) }));
  const remarks = [
    rows[0].without_rate > 0 && "Causes without a rate, as for too few deaths, are left out.",
    rows.some((row) => row.is_unreliable) && "Hollow points are unreliable.",
  ];
  return figure(
    "causes",
    title,
    subtitle,
    intervalChart(view, named, { label: "Deaths per 100,000", decimals: 1, fromZero: true }),
    note(...remarks),
  );
}
