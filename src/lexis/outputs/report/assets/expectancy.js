// The section on life expectancy.

const MOST_NAMED_AREAS = 40;

function expectancyTitle(age) {
  return age === 0 ? "Life expectancy at birth" : `Life expectancy at age ${age}`;
}

function chosenExpectancy(view) {
  return where(view.tables.expectancy, { year: view.year, sex: view.sex })[0];
}

function expectancyFigure(view) {
  const all = view.tables.expectancy ?? [];
  const chosen = chosenExpectancy(view);
  const estimates = having(all, "value");
  if (!estimates.length)
    return all.length > 0 && emptyFigure("expectancy", "Life expectancy", view, (chosen ?? all[0]).reason);
  const { age, span } = estimates.includes(chosen) ? chosen : estimates.at(-1);
  const sexes = view.sex === "total" ? ["female", "total", "male"] : [view.sex];
  const series = sexes.map((sex) => ({ ...SEXES[sex], rows: where(all, { sex, age }), column: "value" }));
  if (view.top && view.sex !== "total") {
    const rows = where(view.topExpectancy, { sex: view.sex, age });
    const topSpan = rows[0]?.span;
    const periods = topSpan === span ? "" : topSpan === 1 ? ", single years" : `, periods of ${topSpan} years`;
    series.push({ name: view.top.name + periods, color: GREY, mark: "dashed", rows, column: "value" });
  }
  const chart = timeChart(view, series, { label: "Years", decimals: 2, height: 320, topic: "life_tables" });
  if (!chart) return emptyFigure("expectancy", expectancyTitle(age), view, chosen?.reason);
  const periods = span > 1 ? ` Each point covers the ${span} years that end there.` : "";
  const hasHollow = series.some(({ rows, mark }) => !mark && rows.some((row) => row.value !== null && row.reason));
  return figure(
    "expectancy",
    expectancyTitle(age),
    `${view.sex === "total" && view.sexes.length > 1 ? "By sex" : SEXES[view.sex].name}, with 95% intervals.${periods}`,
    chart,
    hasHollow && note("Hollow points are unreliable."),
    chosen?.reason && note(`${periodLabel(chosen.year, chosen.span)}: ${chosen.reason}`),
  );
}

function comparisonFigure(view) {
  const chosen = chosenExpectancy(view);
  const ofSex = where(view.comparison, { sex: view.sex });
  const age = chosen && chosen.value !== null ? chosen.age : extent(ofSex.map((row) => row.age))[0];
  const estimates = where(ofSex, { age }).map((row) => {
    const area = AREAS[row.id];
    return {
      ...row,
      name: area.name,
      level: area.level,
      isChosen: area === view.area,
      choice: { area, year: view.year },
    };
  });
  const sizes = new Map(LEVELS.map((level) => [level, where(estimates, { level }).length]));
  const levels = LEVELS.filter((level) => sizes.get(level) > 1);
  if (!levels.length) return null;
  const fallback = levels.find((level) => sizes.get(level) > 2) ?? levels[0];
  const level = [view.level, view.area.level, fallback].find((each) => levels.includes(each));
  const rows = where(estimates, { level }).sort((a, b) => b.value - a.value || a.id - b.id);
  const inLevel = where(AREAS, { level }).length;
  const counted = rows.length < inLevel ? `${fixed(rows.length)} of ${fixed(inLevel)}` : fixed(inLevel);
  return figure(
    "comparison",
    `${expectancyTitle(age)} across areas`,
    `${SEXES[view.sex].name}, ${periodLabel(view.year, rows[0].span)}, with 95% intervals. ${counted} areas of the level ${level}.`,
    levels.length > 1 && levelPicker(levels, level),
    rows.length > MOST_NAMED_AREAS ? rankChart(view, rows) : intervalChart(view, rows, { label: "Years", decimals: 2 }),
    note(
      "Where two intervals overlap widely, the order may be chance.",
      rows.some((row) => row.is_unreliable) && "Hollow points are unreliable.",
    ),
  );
}

function levelPicker(levels, level) {
  const picker = html(
    "select",
    { id: "level" },
    ...levels.map((each) => new Option(each, each, false, each === level)),
  );
  picker.addEventListener("change", async () => {
    await choose({ level: picker.value });
    document.getElementById("level").focus({ preventScroll: true });
  });
  return html("label", {}, "Level", picker);
}

/** Too many areas to name: all of them in order, with the chosen one marked. */
function rankChart(view, rows) {
  // A village's interval can span decades, so the scale follows the estimates and the intervals are cut at its ends.
  const chosen = rows.find((row) => row.isChosen);
  const scale = linearScale(extent([...rows.map((row) => row.value), chosen?.low, chosen?.high]));
  const interval = (row, rank) => [
    [rank, Math.max(row.low, scale.at(0))],
    [rank, Math.min(row.high, scale.at(1))],
  ];
  const chart = new Chart({
    width: view.width,
    height: 310,
    x: { scale: wholeScale([0.5, rows.length + 0.5], view.width / 90), label: "Areas, from the highest to the lowest" },
    y: { scale, label: "Years" },
  });
  chart.add("path", { d: rows.map((row, place) => chart.trace(interval(row, place + 1))).join(""), stroke: "#d3d9e0" });
  const dot = (row) => ({ radius: row.is_unreliable ? 2.2 : 1.6, isHollow: row.is_unreliable });
  rows.forEach((row, place) => chart.dot(place + 1, row.value, GREY, dot(row)));
  if (chosen) {
    const rank = rows.indexOf(chosen) + 1;
    const isLeft = rank < rows.length / 2;
    chart.line(interval(chosen, rank), SEXES[view.sex].color);
    chart.dot(rank, chosen.value, SEXES[view.sex].color, { radius: 4.5, isHollow: chosen.is_unreliable });
    const position = { x: chart.x(rank) + (isLeft ? 9 : -9), y: chart.y(chosen.value) + (isLeft ? -10 : 20) };
    chart.add(
      "text",
      { class: "name chosen", "text-anchor": isLeft ? "start" : "end", ...position },
      shortened(chosen.name, view.width / 2.5),
    );
  }
  chart.onPoint((x) => {
    const row = rows[Math.round(x) - 1];
    return row && { x: Math.round(x), lines: describeEstimate(row, "Years", 2), choice: row.choice };
  });
  return chart.node;
}
