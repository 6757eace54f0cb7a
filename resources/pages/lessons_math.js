// The mathematics of the lessons page. It follows src/core, and tests/peers/lessons.js compares the two.

/** @typedef {[number, number]} Point */
/** @typedef {{points: Point[], at: number}} Join The second curve, and the first one's share of the time. */
/** @typedef {{how: string, t: number}} Step */

/** @type {(a: Point, b: Point, t: number) => Point} */
export const lerp = (a, b, t) => [(1 - t) * a[0] + t * b[0], (1 - t) * a[1] + t * b[1]];
/** @type {(a: Point, b: Point, factor?: number) => Point} */
export const plus = (a, b, factor = 1) => [a[0] + factor * b[0], a[1] + factor * b[1]];
/** @type {(a: Point, b?: Point) => number} */
export const distance = (a, b = [0, 0]) => Math.hypot(a[0] - b[0], a[1] - b[1]);
/** @type {(a: Point, b: Point) => number} */
export const dot = (a, b) => a[0] * b[0] + a[1] * b[1];
/** @type {(a: Point, b: Point) => number} */
const cross = (a, b) => a[0] * b[1] - a[1] * b[0];
/** @type {(a: Point) => Point} */
export const unit = (a) => plus([0, 0], a, 1 / (distance(a) || 1));
/** @type {(value: number, low?: number, high?: number) => number} */
export const clamp = (value, low = 0, high = 1) => Math.min(Math.max(value, low), high);
/** Even steps from 0 to 1. @type {(intervals: number) => number[]} */
export const evenSteps = (intervals) => Array.from({ length: intervals + 1 }, (_, index) => index / intervals);

/** De Casteljau's triangle, a row to a level. @type {(points: Point[], t: number) => Point[][]} */
export function levelsAt(points, t) {
  const next = points.slice(1).map((point, index) => lerp(points[index], point, t));
  return next.length ? [points, ...levelsAt(next, t)] : [points];
}

/** @type {(points: Point[], t: number) => Point} */
export const pointAt = (points, t) => levelsAt(points, t)[points.length - 1][0];

/** @type {(points: Point[]) => Point[]} */
export const derivative = (points) =>
  points.length < 2 ? [[0, 0]] : points.slice(1).map((point, index) => plus([0, 0], plus(point, points[index], -1), points.length - 1));

/** @type {(points: Point[], t: number) => Point[][]} */
export function splitAt(points, t) {
  const levels = levelsAt(points, t);
  return [levels.map((level) => level[0]), levels.map((level) => level[level.length - 1]).reverse()];
}

/** @type {(points: Point[]) => Point[]} */
export const elevated = (points) =>
  [...points.map((point, index) => lerp(point, points[index - 1] ?? point, index / points.length)), points[points.length - 1]];

/** The Bernstein weights. @type {(degree: number, t: number) => number[]} */
export const weightsAt = (degree, t) =>
  degree === 0 ? [1] : [...weightsAt(degree - 1, t), 0].map((weight, index, all) => (1 - t) * weight + t * (all[index - 1] ?? 0));

/** @type {(points: Point[], t: number) => number} */
export function curvatureAt(points, t) {
  const velocity = pointAt(derivative(points), t);
  const curvature = cross(velocity, pointAt(derivative(derivative(points)), t)) / distance(velocity) ** 3;
  return Number.isFinite(curvature) ? curvature : 0;
}

/** The direction of travel, also where the curve stands still. @type {(points: Point[], t: number) => Point} */
export function tangentAt(points, t) {
  const velocity = derivative(points);
  const direction = pointAt(velocity, t);
  if (distance(direction) > 1e-12 || velocity.length < 2) return unit(direction);
  return plus([0, 0], tangentAt(velocity, t), t >= 1 ? -1 : 1);
}

/** Andrew's monotone chain. @type {(points: Point[]) => Point[]} */
export function convexHull(points) {
  const sorted = [...points].sort((a, b) => a[0] - b[0] || a[1] - b[1]);
  return [sorted, [...sorted].reverse()].flatMap((side) => {
    const chain = /** @type {Point[]} */ ([]);
    for (const point of side) {
      while (chain.length > 1 && cross(plus(chain[chain.length - 1], chain[chain.length - 2], -1), plus(point, chain[chain.length - 1], -1)) <= 0) chain.pop();
      chain.push(point);
    }
    return chain;
  });
}

/** The corners of the chords that halving leaves. @type {(points: Point[], tolerance: number, halvings?: number) => Point[]} */
export function flattened(points, tolerance, halvings = 10) {
  const [first, last] = [points[0], points[points.length - 1]];
  const chord = plus(last, first, -1);
  const isNear = (/** @type {Point} */ point) =>
    distance(point, plus(first, chord, clamp(dot(plus(point, first, -1), chord) / (dot(chord, chord) || 1)))) <= tolerance;
  if (halvings === 0 || points.every(isNear)) return [first, last];
  const [before, after] = splitAt(points, 0.5).map((half) => flattened(half, tolerance, halvings - 1));
  return [...before, ...after.slice(1)];
}

/** The t of dots at equal "t", "distance" or "x". @type {(points: Point[], spacing: string) => number[]} */
export function spacedParameters(points, spacing) {
  const chords = 512;
  let covered = 0;
  const measures = evenSteps(chords).map((t) => pointAt(points, t)).map((point, index, all) => {
    covered += distance(point, all[index - 1] ?? point);
    return { distance: covered, x: point[0] }[spacing] ?? index / chords;
  });
  const [least, most] = [Math.min(...measures), Math.max(...measures)];
  if (most - least <= 1e-12 * Math.abs(most)) return [0, 1];
  const marks = evenSteps(16).slice(1, -1).map((share) => least + share * (most - least));
  return [0, 1, ...marks.flatMap((mark) => measures.slice(1).flatMap((to, index) => {
    const from = measures[index];
    return from < mark === to < mark ? [] : [(index + (mark - from) / (to - from)) / chords];
  }))];
}

/** Whether position, tangent, velocity and curvature hold. @type {(first: Point[], join: Join) => boolean[]} */
export function continuities(first, { points: second, at }) {
  const noise = 1e-7;
  const arriving = plus([0, 0], pointAt(derivative(first), 1), 1 / at);
  const leaving = plus([0, 0], derivative(second)[0], 1 / (1 - at));
  const position = distance(first[first.length - 1], second[0]) <= noise;
  const tangent = position && distance(tangentAt(first, 1), tangentAt(second, 0)) <= noise;
  const bend = curvatureAt(first, 1);
  return [position, tangent, position && distance(arriving, leaving) <= noise * (1 + distance(arriving)),
    tangent && Math.abs(curvatureAt(second, 0) - bend) <= noise * (1 + Math.abs(bend))];
}

/** The second curve, moved so that one of those four holds. @type {(first: Point[], join: Join, which: number) => Point[]} */
export function mended(first, { points, at }, which) {
  const second = [first[first.length - 1], ...points.slice(1)];
  const degree = second.length - 1;
  const along = tangentAt(first, 1);
  const even = (distance(pointAt(derivative(first), 1)) * (1 - at)) / at / degree;
  const leg = which === 2 ? even : distance(second[1], second[0]) || even;
  if (which > 0) second[1] = plus(second[0], along, leg);
  if (which === 3 && degree > 1) {
    const height = (curvatureAt(first, 1) * leg * leg * degree) / (degree - 1);
    second[2] = plus(second[2], [-along[1], along[0]], height - cross(along, plus(second[2], second[1], -1)));
  }
  return second;
}

/** Halves 0..1 until x(t) is within the tolerance. @type {(points: Point[], x: number, tolerance: number) => Step[]} */
export function bisection(points, x, tolerance) {
  const steps = [];
  for (let low = 0, high = 1, miss = Infinity; Math.abs(miss) > tolerance && steps.length < 72; ) {
    const t = (low + high) / 2;
    miss = pointAt(points, t)[0] - x;
    steps.push({ how: "halve", t });
    [low, high] = miss < 0 ? [t, high] : [low, t];
  }
  return steps;
}

/** Up to 8 plain steps from t = x, and then bisection afresh. @type {(points: Point[], x: number, tolerance: number) => Step[]} */
export function newton(points, x, tolerance) {
  const steps = [{ how: "guess", t: x }];
  for (let t = x; ; ) {
    const miss = pointAt(points, t)[0] - x;
    const [slope] = pointAt(derivative(points), t);
    if (Math.abs(miss) <= tolerance && t === clamp(t)) return steps;
    if (steps.length > 8 || Math.abs(slope) < 1e-6) return [...steps, ...bisection(points, x, tolerance)];
    t -= miss / slope;
    steps.push({ how: "tangent", t });
  }
}

/** A binary search among samples at even t. @type {(points: Point[], x: number, size: number) => {steps: Step[], y: number}} */
export function lookUp(points, x, size) {
  const sample = (/** @type {number} */ index) => pointAt(points, index / (size - 1));
  const steps = [];
  let [low, high] = [0, size - 1];
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    steps.push({ how: `sample ${middle}`, t: middle / (size - 1) });
    [low, high] = sample(middle)[0] <= x ? [middle, high] : [low, middle];
  }
  const share = (x - sample(low)[0]) / (sample(high)[0] - sample(low)[0] || 1);
  return { steps: [...steps, { how: "interpolate", t: (low + share) / (size - 1) }], y: lerp(sample(low), sample(high), share)[1] };
}

/** Cardano's formula as books print it. @type {(points: Point[], x: number) => Record<"a" | "b" | "c" | "p" | "q" | "delta" | "t", number>} */
export function textbookCardano(points, x) {
  const c = 3 * points[1][0];
  const b = 3 * (points[2][0] - points[1][0]) - c;
  const a = 1 - c - b;
  const p = (3 * a * c - b * b) / (3 * a * a);
  const q = (2 * b * b * b - 9 * a * b * c - 27 * a * a * x) / (27 * a * a * a);
  const delta = (q * q) / 4 + (p * p * p) / 27;
  const radius = 2 * Math.sqrt(-p / 3);
  const roots = delta > 0 || p >= 0
    ? [Math.cbrt(-q / 2 + Math.sqrt(delta)) + Math.cbrt(-q / 2 - Math.sqrt(delta))]
    : [0, 1, 2].map((k) => radius * Math.cos((Math.acos(clamp((3 * q) / (p * radius), -1)) + 2 * Math.PI * k) / 3));
  const [t] = roots.map((s) => s - b / (3 * a)).sort((one, other) => Math.abs(one - 0.5) - Math.abs(other - 0.5));
  // Δ itself is shown from a form that keeps its digits, so that its sign is right. The book's does unless p < 0.
  const discriminant = c * c * (b * b - 4 * a * c) + x * (4 * b * b * b - 18 * a * b * c - 27 * a * a * x);
  return { a, b, c, p, q, delta: p >= 0 ? delta : -discriminant / (108 * a ** 4), t };
}
