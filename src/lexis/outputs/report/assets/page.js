// Words, numbers and the parts of the page. Text enters the page as text nodes only, never as markup.

const SEXES = {
  total: { name: "Both sexes", color: "#34495e" },
  female: { name: "Women", color: "#c0583a" },
  male: { name: "Men", color: "#2a78a8" },
};
const DAYS = { start: "1 January", mid: "1 July", end: "31 December" };
const GREY = "#8b95a1";
const GREEN = "#2f8068";

function fill(node, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) node.setAttribute(name, value);
  node.append(...children.filter(Boolean));
  return node;
}

function html(tag, attributes = {}, ...children) {
  return fill(document.createElement(tag), attributes, children);
}

function svg(tag, attributes = {}, ...children) {
  return fill(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes, children);
}

function fixed(value, decimals = 0) {
  return value?.toLocaleString("en", { minimumFractionDigits: decimals, maximumFractionDigits: decimals }) ?? "–";
}

function plain(value) {
  return value?.toLocaleString("en", { maximumSignificantDigits: 10 }) ?? "–";
}

function inWords(identifier) {
  return identifier.replaceAll("_", " ");
}

function capitalised(text) {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

function ageLabel({ age, width }) {
  if (width === 0) return `Age ${age} and over`;
  return width === 1 ? `Age ${age}` : `Ages ${age}–${age + width - 1}`;
}

function periodLabel(year, span = 1) {
  return span > 1 ? `${year - span + 1}–${year}` : String(year);
}

function intervalLabel({ low, high }, decimals) {
  return `95% interval ${fixed(low, decimals)} to ${fixed(high, decimals)}`;
}

function note(...sentences) {
  const text = sentences.filter(Boolean).join(" ");
  return text && html("p", { class: "note" }, text);
}

function areaLink(area) {
  const link = html("button", { class: "link", type: "button" }, area.name);
  link.addEventListener("click", () => choose({ area }));
  return link;
}

/** Items of {name, color, mark}, where mark is "line", "dashed", "dot", "hollow" or a square by default. */
function legend(items) {
  const key = ({ name, color, mark = "" }) => html("li", {}, html("i", { class: mark, style: `color:${color}` }), name);
  return html("ul", { class: "legend" }, ...items.filter(Boolean).map(key));
}

function figure(id, title, subtitle, ...content) {
  const caption = html("figcaption", {}, html("h3", {}, title), html("p", {}, subtitle));
  return html("figure", { id }, caption, ...content);
}

/** A figure that the area has for other years or sexes, but not for these. */
function emptyFigure(id, title, view, reason) {
  const absent = `${view.area.limit ? "This report has" : "The data gives"} no figures for this year and sex.`;
  return figure(id, title, "", html("p", { class: "empty" }, reason ?? absent));
}

/** A figure of text, which takes the whole width and may run over pages. */
function longFigure(...parts) {
  return fill(figure(...parts), { class: "long" }, []);
}

function table(headers, rows, numberColumns = []) {
  const cell = (tag) => (content, place) =>
    html(tag, numberColumns.includes(place) ? { class: "number" } : {}, content);
  const head = html("thead", {}, html("tr", {}, ...headers.map(cell("th"))));
  const body = html("tbody", {}, ...rows.map((row) => html("tr", {}, ...row.map(cell("td")))));
  return html("div", { class: "scrolls" }, html("table", {}, head, body));
}
