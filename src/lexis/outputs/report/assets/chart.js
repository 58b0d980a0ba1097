// Scales, axes and tooltips.

const tooltip = document.getElementById("tooltip");

function linearScale([low, high], { count = 5, isWhole = false, isPadded = true } = {}) {
  if (low === high) [low, high] = [low === 0 ? 0 : low - 1, high + 1];
  const rough = Math.max((high - low) / count, isWhole ? 1 : 0);
  const power = 10 ** Math.floor(Math.log10(rough));
  const step = power * [1, 2, 5, 10].find((multiple) => multiple * power >= rough * 0.8);
  if (isPadded) [low, high] = [Math.floor(low / step) * step, Math.ceil(high / step) * step];
  const ticks = [];
  for (let index = Math.ceil(low / step - 1e-9); index * step <= high + step * 1e-9; index++)
    ticks.push(index * step + 0);
  return { ticks, share: (value) => (value - low) / (high - low), at: (share) => low + share * (high - low) };
}

function logScale([least, greatest]) {
  const low = Math.floor(Math.log10(least));
  const high = Math.max(Math.ceil(Math.log10(greatest)), low + 1);
  const ticks = Array.from({ length: high - low + 1 }, (_, index) => 10 ** (low + index));
  return { ticks, share: (value) => (Math.log10(value) - low) / (high - low) };
}

/** A scale of years or ages, which ends where the data does. */
function wholeScale(range, count) {
  return linearScale(range, { count, isWhole: true, isPadded: false });
}

function showTooltip(event, lines) {
  tooltip.hidden = !lines;
  if (!lines) return;
  tooltip.replaceChildren(...lines.filter(Boolean).map((line) => html("div", {}, line)));
  const { width, height } = tooltip.getBoundingClientRect();
  const above = event.clientY - height - 12;
  tooltip.style.left = `${Math.max(8, Math.min(event.clientX + 12, innerWidth - width - 8))}px`;
  tooltip.style.top = `${above < 8 ? event.clientY + 20 : above}px`;
}

/** A frame with axes. Each axis is {scale, label, format, hasGrid}. */
class Chart {
  constructor({ width, height = 290, x, y, left }) {
    const longest = Math.max(0, ...y.scale.ticks.map((tick) => (y.format ?? plain)(tick).length));
    this.box = { left: left ?? 12 + 7 * longest, right: width - 17, top: y.label ? 26 : 8, bottom: height - 40 };
    this.width = width;
    this.scales = { x: x.scale, y: y.scale };
    const label = `Chart of ${[y.label, x.label].filter(Boolean).join(" by ")}`;
    this.node = svg("svg", { viewBox: `0 0 ${width} ${height}`, role: "img", "aria-label": label });
    this.drawVerticalAxis(y);
    this.drawHorizontalAxis(x);
  }

  x(value) {
    return +(this.box.left + this.scales.x.share(value) * (this.box.right - this.box.left)).toFixed(2);
  }

  y(value) {
    return +(this.box.bottom - this.scales.y.share(value) * (this.box.bottom - this.box.top)).toFixed(2);
  }

  add(tag, attributes, ...children) {
    return this.node.appendChild(svg(tag, attributes, ...children));
  }

  drawVerticalAxis({ scale, label, format = plain, hasGrid = true }) {
    const { left, right } = this.box;
    for (const tick of scale.ticks) {
      const y = this.y(tick);
      if (hasGrid) this.add("line", { class: "grid", x1: left, x2: right, y1: y, y2: y });
      this.add("text", { x: left - 7, y: y + 4, "text-anchor": "end" }, format(tick));
    }
    if (label) this.add("text", { x: 0, y: 12 }, label);
  }

  drawHorizontalAxis({ scale, label, format = plain, hasGrid = false }) {
    const { left, right, top, bottom } = this.box;
    for (const tick of scale.ticks) {
      const x = this.x(tick);
      if (hasGrid) this.add("line", { class: "grid", x1: x, x2: x, y1: top, y2: bottom });
      this.add("line", { class: "axis", x1: x, x2: x, y1: bottom, y2: bottom + 4 });
      this.add("text", { x, y: bottom + 18, "text-anchor": "middle" }, format(tick));
    }
    this.add("line", { class: "axis", x1: left, x2: right, y1: bottom, y2: bottom });
    this.add("text", { x: (left + right) / 2, y: bottom + 36, "text-anchor": "middle" }, label);
  }

  /** Points are [x, y] in the data's units. */
  trace(points) {
    return `M${points.map(([x, y]) => `${this.x(x)},${this.y(y)}`).join("L")}`;
  }

  line(points, color, attributes = {}) {
    const stroke = { fill: "none", stroke: color, "stroke-width": 2, "stroke-linejoin": "round" };
    this.add("path", { d: this.trace(points), ...stroke, ...attributes });
  }

  shape(points, color, opacity = 1) {
    this.add("path", { d: `${this.trace(points)}Z`, fill: color, opacity });
  }

  dot(x, y, color, { radius = 3.5, isHollow = false, opacity = 1 } = {}) {
    const paint = isHollow ? { fill: "white", stroke: color, "stroke-width": 1.5 } : { fill: color };
    this.add("circle", { cx: this.x(x), cy: this.y(y), r: radius, opacity, ...paint });
  }

  /** find(x, y), in the data's units, gives {lines, x or y to mark, choice to make on a click} or nothing. */
  onPoint(find) {
    const { left, right, top, bottom } = this.box;
    const guide = this.add("path", { class: "axis", "stroke-dasharray": "2 2" });
    const locate = (event) => {
      const frame = this.node.getBoundingClientRect();
      const [x, y] = [event.clientX - frame.left, event.clientY - frame.top].map(
        (at) => (at * this.width) / frame.width,
      );
      return find(this.scales.x.at((x - left) / (right - left)), this.scales.y.at?.((bottom - y) / (bottom - top)));
    };
    const mark = (event, found) => {
      const across = found?.y === undefined ? "" : `M${left},${this.y(found.y)}H${right}`;
      const down = found?.x === undefined ? "" : `M${this.x(found.x)},${top}V${bottom}`;
      guide.setAttribute("d", across + down);
      this.node.style.cursor = found?.choice ? "pointer" : "";
      showTooltip(event, found?.lines);
    };
    this.node.addEventListener("pointermove", (event) => mark(event, locate(event)));
    this.node.addEventListener("pointerleave", (event) => event.pointerType === "mouse" && mark(event));
    this.node.addEventListener("pointerdown", (event) => {
      const found = locate(event);
      mark(event, found);
      // A finger has no other way to ask for the tooltip.
      if (found?.choice && event.pointerType === "mouse" && event.button === 0) choose(found.choice);
    });
  }
}
