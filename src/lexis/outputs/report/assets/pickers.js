// The pickers of area, year and sex.

const MOST_MATCHES = 50;
const [areaInput, matchList, yearPicker, sexPicker] = ["area", "matches", "year", "sex"].map((id) =>
  document.getElementById(id),
);
let matches = [];
let activeMatch = 0;

function folded(text) {
  return text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase().trim();
}

const SEARCHABLE = AREAS.map((area) => ({ area, name: folded(area.name), code: folded(area.code) }));

/** Exact matches first, then those that start with the text, then those that hold it. Accents do not count. */
function findAreas(text) {
  const wanted = folded(text);
  const tests = [(each) => each === wanted, (each) => each.startsWith(wanted), (each) => each.includes(wanted)];
  const found = tests.flatMap((test) => SEARCHABLE.filter(({ name, code }) => test(name) || test(code)));
  return [...new Set(found)].map(({ area }) => area);
}

function matchItem(area, place) {
  const detail = [area.code !== area.name && area.code, area.level, AREAS[area.parent]?.name]
    .filter(Boolean)
    .join(" · ");
  const item = html(
    "li",
    { id: `match-${place}`, role: "option" },
    html("span", {}, area.name),
    html("small", {}, detail),
  );
  item.addEventListener("click", () => pickArea(area));
  return item;
}

function openMatches(text) {
  const found = findAreas(text);
  matches = found.slice(0, MOST_MATCHES);
  const more = found.length - matches.length;
  const remark = more ? `${fixed(more)} more: type to narrow the list` : !found.length && "No area matches";
  matchList.replaceChildren(...matches.map(matchItem), ...(remark ? [html("li", {}, html("small", {}, remark))] : []));
  showMatches(true);
  activate(0);
}

function showMatches(isShown) {
  matchList.hidden = !isShown;
  areaInput.setAttribute("aria-expanded", isShown);
}

function activate(place) {
  activeMatch = Math.max(0, Math.min(place, matches.length - 1));
  [...matchList.children].forEach((item, each) =>
    item.setAttribute("aria-selected", each === activeMatch && each < matches.length),
  );
  areaInput.setAttribute("aria-activedescendant", `match-${activeMatch}`);
  matchList.children[activeMatch].scrollIntoView({ block: "nearest" });
}

function pickArea(area) {
  if (!area) return;
  choose({ area });
  areaInput.blur();
}

function setUpPickers() {
  const keys = {
    ArrowDown: () => activate(activeMatch + 1),
    ArrowUp: () => activate(activeMatch - 1),
    Enter: () => pickArea(matches[activeMatch]),
    Escape: () => areaInput.blur(),
  };
  areaInput.addEventListener("keydown", (event) => {
    if (!keys[event.key]) return;
    event.preventDefault();
    keys[event.key]();
  });
  areaInput.addEventListener("focus", () => {
    areaInput.value = "";
    openMatches("");
  });
  areaInput.addEventListener("input", () => openMatches(areaInput.value));
  areaInput.addEventListener("blur", () => {
    showMatches(false);
    areaInput.value = wanted.area.name;
  });
  // Otherwise the input would lose the focus, and close the list, before the click.
  matchList.addEventListener("mousedown", (event) => event.preventDefault());
  yearPicker.addEventListener("change", () => choose({ year: Number(yearPicker.value) }));
  sexPicker.addEventListener("change", () => choose({ sex: sexPicker.value }));
}

function updatePickers({ area, year, sex, years, sexes }) {
  if (document.activeElement !== areaInput) areaInput.value = area.name;
  yearPicker.replaceChildren(...years.map((each) => new Option(each, each, false, each === year)));
  sexPicker.replaceChildren(...sexes.map((each) => new Option(SEXES[each].name, each, false, each === sex)));
}
