// Draws a lesson into SVG elements, and words its numbers. Text is only ever set as text.
import { bisection, clamp, convexHull, curvatureAt, derivative, distance, dot, evenSteps, flattened, lerp, levelsAt, lookUp,
  newton, plus, pointAt, spacedParameters, splitAt, tangentAt, textbookCardano, unit, weightsAt } from "./lessons_math.js";

/**
 * @typedef {object} Lesson A free curve, an easing if it has a duration, or a search for t if it has a method.
 * @property {string} name
 * @property {string} text
 * @property {string} task
 * @property {Point[]} points
 * @property {number} t The slider, which is the time x for an easing.
 * @property {number} levels How many levels or steps are shown.
 * @property {string[]} overlays
 * @property {string} spacing
 * @property {number} flatness
 * @property {number} tolerance
 * @property {number} tableSize
 * @property {string} [panel]
 * @property {import("./lessons_math.js").Join} [join]
 * @property {number} [duration]
 * @property {string} [method]
 * @property {Point[]} [samples] The graph of an easing that is no cubic.
 * @property {string} [easing] Its text.
 */
/** @typedef {import("./lessons_math.js").Point} Point */

/** An SVG element, emptied, with some points in view. */
export class Sheet {
  /** @param {Element} svg @param {Point[]} shown @param {number} margin @param {boolean} [mayStretch] */
  constructor(svg, shown, margin, mayStretch = false) {
    const size = [svg.clientWidth, svg.clientHeight];
    const ranges = [0, 1].map((axis) => shown.map((point) => point[axis])).map((all) => [Math.min(...all), Math.max(...all)]);
    const scales = ranges.map(([low, high], axis) => (size[axis] - 2 * margin) / (high - low || 1e-9));
    const even = Math.min(...scales, 1e6);
    this.svg = svg;
    this.scale = mayStretch ? [scales[0], -scales[1]] : [even, -even];
    this.origin = ranges.map(([low, high], axis) => size[axis] / 2 - (this.scale[axis] * (low + high)) / 2);
    svg.replaceChildren();
  }

  /** @param {Point} point @returns {Point} */
  pixel([x, y]) {
    return [this.origin[0] + this.scale[0] * x, this.origin[1] + this.scale[1] * y];
  }

  /** @param {string} tag @param {Record<string, string | number>} attributes */
  add(tag, attributes) {
    const element = this.svg.appendChild(document.createElementNS("http://www.w3.org/2000/svg", tag));
    for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, String(value));
    return element;
  }

  /** @param {Point[]} points @param {string} colour */
  line(points, colour, width = 1.5, more = {}) {
    const pixels = points.map((point) => this.pixel(point).map((value) => clamp(value, -1e7, 1e7)));
    this.add("polyline", { points: pixels.join(" "), fill: "none", stroke: `var(--${colour})`, "stroke-width": width, ...more });
  }

  /** @param {Point[]} points @param {string} colour */
  curve(points, colour, width = 3, more = {}) {
    this.line(evenSteps(120).map((t) => pointAt(points, t)), colour, width, more);
  }

  /** @param {Point} point @param {string} colour */
  dot(point, colour, radius = 4.5, more = {}) {
    const [cx, cy] = this.pixel(point);
    this.add("circle", { cx, cy, r: radius, fill: `var(--${colour})`, ...more });
  }

  /** @param {Point} point @param {string} text @param {string} colour @param {Point} offset In pixels. */
  label(point, text, colour, offset = [0, -18]) {
    const [x, y] = plus(this.pixel(point), offset);
    this.add("text", { x: clamp(x, 4.2 * text.length, this.svg.clientWidth - 4.2 * text.length), y, fill: `var(--${colour})` }).textContent = text;
  }
}

/** @type {(level: number) => string} */
const levelColour = (level) => `level${((level + 3) % 4) + 1}`;
/** @type {(degree: number, level: number, index: number) => string} */
const pointName = (degree, level, index) => {
  if (level === degree) return "B";
  return level === 0 || degree <= 7 ? "PQRSUVW"[level] + index : `L${level}[${index}]`;
};
/** @type {(value: number) => string} */
const brief = (value) => (value !== 0 && (Math.abs(value) < 1e-3 || Math.abs(value) >= 1e4) ? value.toExponential(1) : String(+value.toFixed(4)));
const dashed = { "stroke-dasharray": "3 5" };
const unitSquare = /** @type {Point[]} */ ([[0, 0], [1, 0], [1, 1], [0, 1], [0, 0]]);

/** The overlays on the canvas, in the order of drawing. @type {Record<string, (sheet: Sheet, lesson: Lesson, here: Point) => void>} */
const overlayPainters = {
  hull: (sheet, { points }) => sheet.line(convexHull(points), "accent", 1, { ...dashed, fill: "var(--accent)", "fill-opacity": 0.09 }),
  axes(sheet, _, [x, y]) {
    sheet.line(unitSquare, "border", 1);
    sheet.line([[x, 0], [x, y], [0, y]], "accent", 1.25, dashed);
    sheet.label([x, 0], `time ${x.toFixed(2)}`, "accent", [0, 20]);
    sheet.label([0, y], `progress ${y.toFixed(2)}`, "accent", [0, -12]);
  },
  comb(sheet, { points, join }) {
    for (const part of join ? [points, join.points] : [points]) {
      sheet.line(evenSteps(80).map((t) => {
        const [x, y] = tangentAt(part, t);
        const tip = plus(pointAt(part, t), [y, -x], (90 * Math.tanh((60 * curvatureAt(part, t)) / sheet.scale[0])) / sheet.scale[0]);
        sheet.line([pointAt(part, t), tip], "arriving", 1, { opacity: 0.35 });
        return tip;
      }), "arriving", 1);
    }
  },
  weights: (sheet, { points, t }, here) =>
    weightsAt(points.length - 1, t).forEach((weight, index) => sheet.line([points[index], here], levelColour(index + 1), 12 * weight, { opacity: 0.5 })),
  split: (sheet, { points, t }) => splitAt(points, t).forEach((half, index) => {
    sheet.curve(half, index ? "arriving" : "leaving", 4);
    sheet.line(half, index ? "arriving" : "leaving", 2);
  }),
  subdivision: (sheet, { points, flatness }) => flattened(points, flatness).forEach((corner, index, all) =>
    sheet.line([all[index - 1] ?? corner, corner], index % 2 ? "leaving" : "arriving", 3.5)),
  spacing(sheet, { points, spacing }) {
    const floor = Math.min(...points.map(([, y]) => y)) + 28 / sheet.scale[1];
    const colour = levelColour(["t", "distance", "x"].indexOf(spacing) + 1);
    for (const point of spacedParameters(points, spacing).map((t) => pointAt(points, t))) {
      sheet.line([point, [point[0], floor]], colour, 1, { opacity: 0.4 });
      sheet.dot([point[0], floor], colour, 2);
      sheet.dot(point, colour, 5, { class: "spaced" });
    }
  },
  tangent(sheet, { points, t }, here) {
    const [before, after] = [t - 1e-7, t + 1e-7].map((beside) => pointAt(derivative(points), beside));
    if (t > 0 && t < 1 && dot(before, after) < 0) return sheet.label(here, "cusp: no tangent", "leaving");
    const [x, y] = tangentAt(points, t);
    for (const [name, way, colour] of /** @type {[string, Point, string][]} */ ([["tangent", [x, y], "leaving"], ["normal", [-0.7 * y, 0.7 * x], "arriving"]])) {
      sheet.line([here, plus(here, way, 70 / sheet.scale[0])], colour, 2.5);
      sheet.label(plus(here, way, 88 / sheet.scale[0]), name, colour, [0, 0]);
    }
  },
};

export const overlayNames = [...Object.keys(overlayPainters), "derivative", "graphs"];

/** How the newest point comes about, in the numbers as they are printed. @type {(lesson: Lesson) => string[]} */
function interpolation({ points, t, levels }) {
  const degree = points.length - 1;
  const level = Math.min(levels || degree, degree);
  const pair = (/** @type {Point} */ point) => `(${point.map((value) => value.toFixed(3)).join(", ")})`;
  const rounded = (/** @type {Point} */ [x, y]) => /** @type {Point} */ ([+x.toFixed(3), +y.toFixed(3)]);
  const [from, to] = levelsAt(points, t)[level - 1];
  const share = +t.toFixed(3);
  const sum = lerp(rounded(from), rounded(to), share);
  const sign = (/** @type {number} */ lost) => (lost < 1e-9 ? "=" : "≈");
  return [`${pointName(degree, level, 0)} = (1 − t)·${pointName(degree, level - 1, 0)} + t·${pointName(degree, level - 1, 1)}`,
    `  ${sign(Math.abs(share - t) + distance(from, rounded(from)) + distance(to, rounded(to)))} ${(1 - share).toFixed(3)}·${pair(from)}`,
    `  + ${share.toFixed(3)}·${pair(to)}`, `  ${sign(distance(sum, rounded(sum)))} ${pair(sum)}`];
}

/** Each of these three draws its kind of lesson, and returns the lines of its working. @type {(sheet: Sheet, lesson: Lesson) => string[]} */
export function drawConstruction(sheet, lesson) {
  const { points, t, join, overlays } = lesson;
  const degree = points.length - 1;
  const levels = levelsAt(points, t);
  const here = levels[degree][0];
  sheet.line(points, "muted", 1.25, { opacity: 0.7 });
  sheet.curve(points, join ? "leaving" : "text", join ? 3.5 : 2, { opacity: join ? 1 : 0.62 });
  if (join) {
    sheet.line(join.points, "arriving", 1.25, { opacity: 0.7 });
    sheet.curve(join.points, "arriving", 3.5);
  } else if (!overlays.includes("subdivision")) {
    sheet.curve(splitAt(points, t)[0], "text", 3.5);
  }
  levels.slice(1, Math.min(lesson.levels + 1, degree)).forEach((level, row) => {
    sheet.line(level, levelColour(row + 1), 1.5, { class: "level" });
    level.forEach((point, index) => {
      if (degree <= 12) sheet.dot(point, levelColour(row + 1));
      if (degree <= 3 || (degree <= 7 && index === 0)) sheet.label(point, pointName(degree, row + 1, index), levelColour(row + 1), [index ? 16 : -16, -12]);
    });
  });
  for (const [name, paint] of Object.entries(overlayPainters)) if (overlays.includes(name)) paint(sheet, lesson, here);
  sheet.dot(here, "accent", 7, { id: "point" });
  sheet.label(here, "B", "accent", [0, 20]);
  if (lesson.panel === "formula") return [`Elevating to degree ${degree + 1}:`, `P′ᵢ = (i/${degree + 1})·Pᵢ₋₁ + (1 − i/${degree + 1})·Pᵢ`];
  return overlays.includes("weights") ? weightsAt(degree, t).map((weight, index) => `P${index} × ${weight.toFixed(3)}`) : interpolation(lesson);
}

/** @type {(points: Point[], x: number) => number} */
const exactY = (points, x) => pointAt(points, bisection(points, x, 0).pop()?.t ?? 0)[1];
/** @type {(points: Point[]) => string} */
const cubicText = (points) => `cubic-bezier(${points.slice(1, 3).flat().join(", ")})`;

/** @type {(sheet: Sheet, lesson: Lesson) => string[]} */
export function drawEasing(sheet, { points, samples, easing, t: x }) {
  const place = x * ((samples?.length ?? 1) - 1);
  const y = samples ? lerp(samples[Math.floor(place)], samples[Math.ceil(place)], place % 1)[1] : exactY(points, x);
  sheet.line(unitSquare, "border", 1);
  if (samples) {
    sheet.line(samples, "text", 3);
  } else {
    sheet.line(points.slice(0, 2), "leaving", 2);
    sheet.line(points.slice(2), "arriving", 2);
    sheet.curve(points, "text");
  }
  sheet.line([[1.25, 0], [1.25, 1]], "raised", 4);
  sheet.line([[x, 0], [x, y], [1.25, y]], "accent", 1.25, dashed);
  sheet.dot([x, y], "accent", 6);
  sheet.dot([1.25, y], "accent", 15);
  sheet.label([1, 0], "time", "muted", [-18, 16]);
  return [easing ?? cubicText(points), `time      ${x.toFixed(3)}`, `progress  ${y.toFixed(3)}`];
}

/** @type {(lesson: Lesson) => {steps: import("./lessons_math.js").Step[], y: number}} */
export function search({ points, t: x, method, tolerance, tableSize }) {
  if (method === "table") return lookUp(points, x, tableSize);
  const steps = method === "newton" ? newton(points, x, tolerance) : [{ how: "textbook", t: textbookCardano(points, x).t }];
  return { steps, y: pointAt(points, clamp(steps[steps.length - 1].t))[1] };
}

/** @type {(lesson: Lesson) => string[]} */
function cardanoWorking({ points, t: x }) {
  const { a, b, c, p, q, delta } = textbookCardano(points, x);
  const cubic = ["a·t³ + b·t² + c·t − x = 0", `a = ${brief(a)}  b = ${brief(b)}  c = ${brief(c)}`];
  if (a === 0) return [...cubic, "The formula divides by a = 0."];
  const roots = delta < 0 ? ["Δ < 0: three real roots", "s = 2·√(−p/3)·cos((θ + 2πk)/3)", "cos θ = −q/2 / √(−p/3)³,  k = 0, 1, 2"]
    : [delta > 0 ? "Δ > 0: one real root" : "Δ = 0: a repeated root", "s = ³√(−q/2 + √Δ) + ³√(−q/2 − √Δ)"];
  return [...cubic, "t = s − b/3a:  s³ + p·s + q = 0", `p = (3ac − b²)/3a² = ${brief(p)}`,
    "q = (2b³ − 9abc − 27a²x)/27a³", `  = ${brief(q)}`, `Δ = (q/2)² + (p/3)³ = ${brief(delta)}`, ...roots];
}

/** @type {(sheet: Sheet, lesson: Lesson) => string[]} */
export function drawSearch(sheet, lesson) {
  const { points, t: x, method } = lesson;
  const onGraph = (/** @type {number} */ t) => /** @type {Point} */ ([t, pointAt(points, t)[0]]);
  const { steps, y } = search(lesson);
  const shown = steps.slice(0, lesson.levels).filter(({ t }) => Number.isFinite(t));
  sheet.line(unitSquare, "border", 1);
  sheet.line(evenSteps(120).map((share) => onGraph(3 * share - 1)), "muted", 1, dashed);
  sheet.line(evenSteps(120).map(onGraph), "text", 3);
  sheet.line([[-1, x], [2, x]], "accent", 1.25);
  sheet.label([0.5, 0], "t", "muted", [0, 18]);
  sheet.label([0, 1], "x(t)", "muted", [20, 16]);
  if (method === "table") sheet.line(evenSteps(lesson.tableSize - 1).map(onGraph), "level3");
  shown.forEach(({ how, t }, index) => {
    if (how === "tangent") sheet.line([onGraph(shown[index - 1].t), [t, x]], "level1", 2);
    sheet.line([[t, x], onGraph(t)], "level1", 1, dashed);
    sheet.dot(onGraph(t), "level1");
    if (index === shown.length - 1 || Math.abs(t - shown[shown.length - 1].t) > 0.04) sheet.label(onGraph(t), String(index + 1), "level1", [-10, -14]);
  });
  const exact = exactY(points, x);
  return [cubicText(points), ...(method === "cardano" ? cardanoWorking(lesson) : []),
    ...shown.map(({ how, t }, index) => `${String(index + 1).padStart(2)} ${how.padEnd(12)} t = ${Math.abs(t) < 1e3 ? t.toFixed(7) : brief(t)}`),
    ...(Number.isFinite(y) ? [`y = ${y.toFixed(7)}, off by ${Math.abs(y - exact).toExponential(1)}`] : []), `true y = ${exact.toFixed(7)}`];
}

/** The small graphs beside a construction. @type {(box: Element, lesson: Lesson) => void} */
export function drawGraphs(box, { points, t, overlays }) {
  const degree = points.length - 1;
  const graph = (/** @type {string} */ title, /** @type {Point[]} */ shown, mayStretch = true) => {
    const sheet = new Sheet(box.appendChild(document.createElementNS("http://www.w3.org/2000/svg", "svg")), shown, 22, mayStretch);
    sheet.add("text", { x: "50%", y: 12, fill: "var(--muted)" }).textContent = title;
    return sheet;
  };
  if (overlays.includes("weights")) {
    const sheet = graph("Bernstein weights", unitSquare);
    const rows = evenSteps(60).map((at) => weightsAt(degree, at));
    weightsAt(degree, t).forEach((weight, index) => {
      sheet.line(rows.map((row, step) => [step / 60, row[index]]), levelColour(index + 1));
      sheet.dot([t, weight], levelColour(index + 1));
      if (degree <= 8) sheet.label([index / degree, 0], `P${index}`, levelColour(index + 1), [0, 13]);
    });
  }
  for (const axis of overlays.includes("graphs") ? [0, 1] : []) {
    const values = points.map((point, index) => /** @type {Point} */ ([index / degree, point[axis]]));
    const sheet = graph(axis ? "y(t)" : "x(t)", values);
    sheet.curve(values, "text", 2);
    sheet.dot(pointAt(values, t), "accent");
  }
  if (overlays.includes("derivative")) {
    const velocity = derivative(points);
    const sheet = graph("derivative", [[0, 0], ...evenSteps(40).map((at) => pointAt(velocity, at))], false);
    sheet.curve(velocity, "text", 2);
    sheet.line([[0, 0], pointAt(velocity, t)], "leaving", 2);
    sheet.dot(pointAt(velocity, t), "leaving");
  }
}

/** The points that can be dragged, each with its name. @type {(lesson: Lesson) => {list: Point[], index: number, name: string}[]} */
export function handlesOf({ points, join, duration, method }) {
  const named = (/** @type {Point[]} */ list, /** @type {string} */ letter) => list.map((_, index) => ({ list, index, name: letter + index }));
  if (duration) return method ? [] : named(points, "P").slice(1, 3);
  return [...named(points, "P"), ...named(join?.points ?? [], "J")];
}

/** @type {(sheet: Sheet, lesson: Lesson, selected: number) => void} */
export function drawHandles(sheet, lesson, selected) {
  handlesOf(lesson).forEach(({ list, index, name }, number) => {
    const point = list[index];
    const colour = name[0] === "J" ? "arriving" : "text";
    const [x, y] = unit(plus(unit(plus(point, list[index - 1] ?? point, -1)), unit(plus(point, list[index + 1] ?? point, -1))));
    sheet.dot(point, "canvas", list.length > 13 ? 5 : 8, { id: name, stroke: `var(--${number === selected ? "accent" : colour})`, "stroke-width": 2.5 });
    const isJoint = lesson.join && index === (name[0] === "J" ? 0 : list.length - 1);
    if (list.length <= 9) sheet.label(point, name, colour, isJoint ? [-12 * x, 22] : [22 * x, -22 * (x || y ? y : 1)]);
  });
}
