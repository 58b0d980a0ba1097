// What the reader chose, and the page that follows from it.

const PRINTED_WIDTHS = { half: 400, whole: 833 };
const LEAST_WIDTH = 240;
const SECTIONS = {
  Population: [pyramidFigure, eventsFigure],
  "Life expectancy": [expectancyFigure, comparisonFigure],
  Mortality: [surfaceFigure, originFigure, ratesFigure, causesFigure],
  Fertility: [fertilityByAgeFigure, totalFertilityFigure],
  "Usual residence": [residenceFigure, residentsFigure],
  Findings: [areaFindingsFigure, allFindingsFigure, breaksFigure],
};

const sections = document.getElementById("sections");
let wanted = {};
let shown;
let drawnWidth;

/** The view nearest to what was asked that the area has data for. */
async function resolve({ area, year, sex, level }) {
  const { findings, breaks, ...tables } = await tablesOf(area);
  const rows = Object.values(tables).flat();
  const years = distinct(rows, "year").sort((a, b) => b - a);
  const present = new Set(distinct(rows, "sex"));
  if (present.has("female") === present.has("male")) present.add("total");
  const sexes = Object.keys(SEXES).filter((each) => present.has(each));
  const usualYear = extent(having(tables.expectancy, "value").map((row) => row.year))[1];
  const [top] = ancestorsOf(area);
  const view = { area, level, years, sexes, top, tables: { ...tables, findings, breaks } };
  view.year = [year, usualYear, area.lastYear].find((each) => years.includes(each)) ?? years[0];
  view.sex = sexes.includes(sex) ? sex : sexes[0];
  return {
    ...view,
    topExpectancy: await rowsOf("expectancy", top),
    comparison: await openPack("comparison", view.year),
  };
}

async function choose(change) {
  const asked = (wanted = { ...wanted, ...(change.area && { level: undefined }), ...change });
  document.body.setAttribute("aria-busy", true);
  const view = await resolve(asked);
  if (asked !== wanted) return;
  shown = view;
  updatePickers(view);
  drawHeader(view);
  drawSections();
  history.replaceState(
    null,
    "",
    `#${new URLSearchParams({ area: view.area.code, year: view.year ?? "", sex: view.sex })}`,
  );
  document.body.setAttribute("aria-busy", false);
}

function keyFigures(view) {
  const [totals = {}] = where(view.tables.totals, { year: view.year });
  const expectancy = chosenExpectancy(view);
  const caution = (reason) => (reason ? ", unreliable" : "");
  const meanAge = totals.mean_age ? `, mean age ${fixed(totals.mean_age, 1)}` : "";
  const both = view.sex === "total" ? "" : ", both sexes";
  const from = (age) => (age > 0 ? `, from age ${age}` : "");
  // In a small area one death makes a striking rate.
  const infants = `; ${fixed(totals.infant_deaths)} ${totals.infant_deaths === 1 ? "death" : "deaths"}`;
  const unrecorded = totals.has_unrecorded ? ", with unrecorded ones" : "";
  const estimated = totals.is_reported ? "" : ", estimated";
  return [
    ["Population", totals.population, 0, `${DAYS[totals.position]}${estimated}${from(totals.people_from_age)}${both}`],
    expectancy && [
      expectancyTitle(expectancy.age),
      expectancy.value,
      2,
      `years, ${periodLabel(view.year, expectancy.span)}${caution(expectancy.reason)}; ${intervalLabel(expectancy, 2)}`,
    ],
    ["Live births", totals.births, 0, `in ${view.year}${both}`],
    ["Deaths", totals.deaths, 0, `in ${view.year}${from(totals.deaths_from_age)}${unrecorded}${both}`],
    ["Total fertility rate", totals.fertility, 2, `children per woman${caution(totals.fertility_reason)}${meanAge}`],
    ["Infant mortality", totals.infant_mortality, 1, `per 1,000 live births${both}${infants}`],
  ].filter((each) => Number.isFinite(each?.[1]));
}

function drawHeader(view) {
  const { area } = view;
  document.title = `${area.name}: demographic report`;
  document.querySelector("h1").textContent = area.name;
  const path = ancestorsOf(area).flatMap((ancestor, place) => [place ? " › " : " in ", areaLink(ancestor)]);
  const facts = ["", view.year ?? "no data", SEXES[view.sex].name].join(" · ");
  document.getElementById("context").replaceChildren(capitalised(area.level), ...path, facts);
  const tile = ([name, value, decimals, unit]) =>
    html("div", {}, html("dt", {}, name), html("dd", {}, fixed(value, decimals)), html("dd", { class: "note" }, unit));
  const figures = keyFigures(view);
  const longest = Math.max(1, ...figures.map(([, value, decimals]) => fixed(value, decimals).length));
  fill(document.getElementById("key-figures"), { style: `--characters:${longest}` }, []).replaceChildren(
    ...figures.map(tile),
  );
  document.getElementById("limit").textContent =
    area.limit && `To stay small, this report gives this area with ${area.limit}. The warehouse holds it in full.`;
}

/** Charts are drawn at the size that they are shown in, so that their text keeps its size. */
function figureWidths() {
  const probe = sections.appendChild(html("div", { class: "figures" }, html("figure")));
  const [half, whole] = [probe.firstChild, probe].map((node) => Math.max(node.clientWidth, LEAST_WIDTH));
  probe.remove();
  return { half, whole };
}

/** Two to a row. One that is left over takes the whole width. */
function drawFigures(makers, { half, whole }) {
  const drawn = makers.map((make) => ({ make, node: make({ ...shown, width: half }) })).filter(({ node }) => node);
  const last = drawn.at(-1);
  if (drawn.length % 2 && !last.node.className)
    last.node = fill(last.make({ ...shown, width: whole }), { class: "wide" }, []);
  return drawn.map(({ node }) => node);
}

function drawSections(widths = figureWidths()) {
  if (!shown) return;
  drawnWidth = widths.half;
  tooltip.hidden = true;
  const drawn = Object.entries(SECTIONS).flatMap(([title, makers]) => {
    const figures = drawFigures(makers, widths);
    return figures.length
      ? [html("section", {}, html("h2", {}, title), html("div", { class: "figures" }, ...figures))]
      : [];
  });
  sections.replaceChildren(...drawn);
}

function drawSources() {
  document.querySelector("#source-note").textContent = toRows(DATA.sourceNote)[0]?.text ?? "";
  const [{ version, date }] = toRows(DATA.build);
  const files = toRows(DATA.files).map((file) => [file.file_name, fixed(file.row_count), file.sha256]);
  document
    .querySelector("footer")
    .append(
      html(
        "p",
        {},
        `From a warehouse built with lexis ${version} on ${date}. Figures are rounded. Intervals show chance variation, not errors in the input.`,
      ),
      html("details", {}, html("summary", {}, "Input files"), table(["File", "Rows", "SHA-256"], files, [1])),
    );
}

function chooseFromAddress() {
  const asked = new URLSearchParams(location.hash.slice(1));
  const area = AREAS.find((each) => each.code === asked.get("area")) ?? AREAS[DATA.first];
  choose({ area, year: Number(asked.get("year")), sex: asked.get("sex") });
}

let isPrinting = false;
addEventListener("beforeprint", () => {
  isPrinting = true;
  drawSections(PRINTED_WIDTHS);
});
addEventListener("afterprint", () => {
  isPrinting = false;
  drawSections();
});
addEventListener("resize", () => !isPrinting && figureWidths().half !== drawnWidth && drawSections());
addEventListener("scroll", () => (tooltip.hidden = true));
addEventListener("hashchange", chooseFromAddress);
setUpPickers();
drawSources();
chooseFromAddress();
