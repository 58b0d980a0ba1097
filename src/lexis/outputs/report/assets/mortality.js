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

function ratesFigure(view) {
  const title = "Death rates by age, observed and smoothed";
  const { year, sex } = view;
  const lifeTable = chosenExpectancy(view);
  const curve = where(view.tables.curves, { year, sex });
  const span = curve.length ? lifeTable.span : 1;
  const source =
    span > 1 ? curve.map((row) => ({ ...row, rate: row.observed })) : where(view.tables.surface, { year, sex });
  const observed = having(source, "rate");
  const dots = observed.filter((row) => row.rate > 0);
  const fitted = curve.filter((row) => row.fitted > 0);
  if (!dots.length && !fitted.length)
    return having(view.tables.surface, "rate").length > 0 && emptyFigure("rates", title, view);
  const all = [...observed, ...curve];
  const { color, name } = SEXES[sex];
  const chart = new Chart({
    width: view.width,
    height: 320,
    x: { scale: wholeScale(extent(all.flatMap((row) => [row.age, middleOf(row)])), view.width / 55), label: "Age" },
    y: {
      scale: logScale(extent([...dots.map((row) => row.rate), ...fitted.map((row) => row.fitted)])),
      label: `${RATE_LABEL}, logarithmic`,
    },
  });
  for (const row of dots) chart.dot(middleOf(row), row.rate, GREY, { radius: 2.3 });
  if (fitted.length)
    chart.line(
      fitted.map((row) => [middleOf(row), row.fitted]),
      color,
      { "stroke-width": 1.7 },
    );
  chart.onPoint((x) => {
    const group = nearest(all, (row) => Math.abs(middleOf(row) - x));
    const [seen, smoothed] = [observed, curve].map((rows) => where(rows, { age: group.age, width: group.width })[0]);
    const lines = [
      seen && `Observed: ${plain(seen.rate)} per 1,000`,
      smoothed && `Life table: ${plain(smoothed.fitted)} per 1,000`,
    ];
    return { x: middleOf(group), lines: [ageLabel(group), ...lines] };
  });
  const remarks = [
    fitted.length ? TABLE_METHODS[lifeTable.method] : lifeTable?.reason,
    dots.length < observed.length && "An age without deaths has no point.",
    where(view.tables.surface, { year, sex }).some(hasEstimatedDeaths) &&
      "Some points rest on deaths that were estimated.",
  ];
  const keys = [
    { name: "Observed", color: GREY, mark: "dot" },
    fitted.length && { name: "Life table", color, mark: "line" },
  ];
  return figure(
    "rates",
    title,
    `${name}, ${periodLabel(year, span)}`,
    legend(keys),
    chart.node,
    note(remarks.filter(Boolean).join(" ")),
  );
}

function causesFigure(view) {
  const title = "Leading causes of death";
  const rows = where(view.tables.causes, { year: view.year, sex: view.sex });
  if (!rows.length) return view.tables.causes?.length > 0 && emptyFigure("causes", title, view);
  const ages = rows.every((row) => row.covers_all_ages) ? "" : " Only some ages are covered.";
  const subtitle = `${SEXES[view.sex].name}, ${periodLabel(view.year, rows[0].span)}. Standardised for age, with 95% intervals.${ages}`;
  const named = rows.map((row) => ({ ...row, name: capitalised(row.name.replace(/^Diseases of the /, "")) }));
  return figure(
    "causes",
    title,
    subtitle,
    intervalChart(view, named, { label: "Deaths per 100,000", decimals: 1, fromZero: true }),
  );
}
