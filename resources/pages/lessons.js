// The controls of the lessons page: turning lessons, dragging points and moving t.
import { Sheet, drawConstruction, drawEasing, drawGraphs, drawHandles, drawSearch, handlesOf, overlayNames, search } from "./lessons_drawing.js";
import { clamp, continuities, distance, elevated, flattened, mended } from "./lessons_math.js";

/** @typedef {import("./lessons_drawing.js").Lesson} Lesson */
/** @typedef {import("./lessons_math.js").Point} Pair */

const element = (/** @type {string} */ id) => /** @type {HTMLInputElement} */ (document.getElementById(id));
const buttonsIn = (/** @type {string} */ id) => [...element(id).querySelectorAll("button")];
const course = /** @type {Partial<Lesson>[]} */ (JSON.parse(element("course").textContent ?? "[]"));
const canvas = element("canvas");
const flatnesses = [0.5, 0.2, 0.1, 0.05, 0.02, 0.01, 0.005, 0.002, 0.001];
const allLevels = 99;
const mostPoints = 33;

/** @type {Lesson} */
let lesson;
/** The points that the view holds. A drag does not change them, so the view stands still. @type {Pair[]} */
let inView = [];
/** @type {Sheet} */
let sheet;
/** @type {{pointer: number, start: Pair, pressedAt: Pair} | undefined} */
let drag;
let selected = -1;
let playRequest = 0;

/** How many levels or steps there are to go through. */
const stepCount = () => (lesson.method ? search(lesson).steps.length : lesson.points.length - 1);

function fit() {
  const frame = /** @type {Pair[]} */ (lesson.method ? [[-0.15, -0.1], [1.15, 1.05]] : [[0, 0], [1.25, 1]]);
  const own = lesson.method ? [] : [...lesson.points, ...(lesson.join?.points ?? []), ...(lesson.samples ?? [])];
  inView = lesson.duration ? [...own, ...frame] : own;
}

function showControls() {
  const { overlays, join, duration, method } = lesson;
  element("time").value = String(lesson.t);
  element("timeValue").value = `${duration ? "x" : "t"} = ${lesson.t.toFixed(3)}`;
  element("play").textContent = playRequest ? "Pause" : "Play";
  element("overlays").hidden = element("elevate").hidden = Boolean(duration);
  element("back").hidden = element("next").hidden = Boolean(duration && !method);
  element("back").disabled = lesson.levels === 0;
  element("elevate").disabled = lesson.points.length === mostPoints;
  element("spacings").hidden = !overlays.includes("spacing");
  element("subdivision").hidden = !overlays.includes("subdivision");
  element("continuities").hidden = !join;
  for (const button of buttonsIn("overlays")) button.setAttribute("aria-pressed", String(overlays.includes(button.value)));
  for (const button of buttonsIn("spacings")) button.setAttribute("aria-pressed", String(lesson.spacing === button.value));
  if (overlays.includes("subdivision")) {
    const lines = flattened(lesson.points, lesson.flatness).length - 1;
    element("flatness").value = String(flatnesses.filter((flatness) => flatness > lesson.flatness).length);
    element("lines").value = String(lesson.flatness).padEnd(6) + (lines === 1 ? "1 line" : `${lines} lines`).padStart(9);
  }
  (join ? continuities(lesson.points, join) : []).forEach((holds, index) => {
    const button = buttonsIn("continuities")[index];
    button.textContent = `${["Position", "Tangent", "Velocity", "Curvature"][index]} ${holds ? "holds" : "breaks"}`;
    button.setAttribute("aria-pressed", String(holds));
  });
}

function show() {
  const drawOnTime = lesson.method ? drawSearch : drawEasing;
  showControls();
  sheet = new Sheet(canvas, inView, clamp(canvas.clientWidth / 10, 36, 70), Boolean(lesson.method));
  element("working").textContent = (lesson.duration ? drawOnTime : drawConstruction)(sheet, lesson).join("\n");
  drawHandles(sheet, lesson, selected);
  element("graphs").replaceChildren();
  drawGraphs(element("graphs"), lesson);
}

function pause() {
  cancelAnimationFrame(playRequest);
  playRequest = 0;
}

/** @param {number} [before] The time of the frame before. */
function play(before) {
  playRequest = requestAnimationFrame((now) => {
    lesson.t = (lesson.t + (now - (before ?? now)) / (lesson.method ? 8000 : (lesson.duration ?? 5000))) % 1;
    play(now);
    show();
  });
}

/** @param {number} index */
function openLesson(index) {
  const usual = { points: [], overlays: [], levels: allLevels, spacing: "t", flatness: 0.05 };
  lesson = /** @type {Lesson} */ ({ ...usual, ...JSON.parse(JSON.stringify(course[index])) });
  selected = -1;
  drag = undefined;
  element("lessons").value = String(index);
  element("previous").disabled = index === 0;
  element("following").disabled = index === course.length - 1;
  element("name").textContent = lesson.name;
  element("text").textContent = lesson.text;
  element("task").textContent = lesson.task && `Try: ${lesson.task}`;
  pause();
  fit();
}

/** Puts the selected point there, on a hundredth. An easing's x stays within 0..1. @param {Pair} target */
function moveSelected(target) {
  const { list, index } = handlesOf(lesson)[selected];
  const [x, y] = target.map((value) => Math.round(value * 100) / 100);
  list[index] = [lesson.duration ? clamp(x) : x, y];
}

/** @type {(event: PointerEvent) => Pair} */
function pixelOf(event) {
  const box = canvas.getBoundingClientRect();
  return [clamp(event.clientX - box.left, 10, box.width - 10), clamp(event.clientY - box.top, 10, box.height - 10)];
}

/** The number of the nearest point within reach, which is wider for a finger, or -1. @param {PointerEvent} event */
function handleAt(event) {
  const gaps = handlesOf(lesson).map(({ list, index }) => distance(sheet.pixel(list[index]), pixelOf(event)));
  return gaps.indexOf(Math.min(...gaps, event.pointerType === "mouse" ? 18 : 32));
}

/** Runs `change` on each such event, and then redraws. @type {(target: EventTarget, type: string, change: () => unknown) => void} */
const on = (target, type, change) => target.addEventListener(type, () => {
  change();
  show();
});

canvas.addEventListener("pointerdown", (event) => {
  if (drag || event.button !== 0) return;
  selected = handleAt(event);
  if (selected >= 0) {
    const { list, index } = handlesOf(lesson)[selected];
    drag = { pointer: event.pointerId, start: list[index], pressedAt: pixelOf(event) };
    canvas.setPointerCapture(event.pointerId);
  }
  show();
});
canvas.addEventListener("pointermove", (event) => {
  canvas.style.cursor = drag || handleAt(event) >= 0 ? "grab" : "";
  if (drag?.pointer !== event.pointerId) return;
  const { start, pressedAt } = drag;
  moveSelected(/** @type {Pair} */ (pixelOf(event).map((pixel, axis) => start[axis] + (pixel - pressedAt[axis]) / sheet.scale[axis])));
  show();
});
on(canvas, "lostpointercapture", () => (drag = undefined));
canvas.addEventListener("keydown", (event) => {
  const handles = handlesOf(lesson);
  const turn = { "[": handles.length - 1, "]": 1 }[event.key];
  const step = { ArrowLeft: [-0.01, 0], ArrowRight: [0.01, 0], ArrowUp: [0, 0.01], ArrowDown: [0, -0.01] }[event.key];
  if (turn && handles.length) selected = (selected + turn) % handles.length;
  if (step && selected >= 0) {
    const [x, y] = handles[selected].list[handles[selected].index];
    moveSelected([x + step[0], y + step[1]]);
    event.preventDefault();
  }
  show();
});
document.addEventListener("keydown", (event) => {
  const button = [...document.querySelectorAll("button")].find(({ dataset }) => dataset.key === event.key);
  // Space presses the button that has the focus, and a list has its own keys.
  const isTaken = /** @type {Element} */ (event.target).matches(event.key === " " ? "button, select" : "select");
  if (button?.offsetParent && !isTaken && !event.ctrlKey && !event.metaKey && !event.altKey) {
    event.preventDefault();
    button.click();
  }
});

course.forEach(({ name }, index) => element("lessons").append(new window.Option(`${index + 1}. ${name}`, String(index))));
for (const name of overlayNames) {
  const button = Object.assign(document.createElement("button"), { value: name, textContent: name[0].toUpperCase() + name.slice(1) });
  on(element("overlays").appendChild(button), "click", () => {
    lesson.overlays = overlayNames.filter((other) => lesson.overlays.includes(other) !== (other === name));
  });
}
for (const button of buttonsIn("spacings")) on(button, "click", () => (lesson.spacing = button.value));
buttonsIn("continuities").forEach((button, which) => on(button, "click", () => {
  if (lesson.join && !continuities(lesson.points, lesson.join)[which]) lesson.join.points = mended(lesson.points, lesson.join, which);
  fit();
}));
for (const [id, type, offset] of /** @type {const} */ ([["lessons", "change", 0], ["reset", "click", 0], ["previous", "click", -1], ["following", "click", 1]])) {
  on(element(id), type, () => openLesson(Number(element("lessons").value) + offset));
}
on(element("time"), "input", () => {
  pause();
  lesson.t = Number(element("time").value);
});
on(element("flatness"), "input", () => (lesson.flatness = flatnesses[Number(element("flatness").value)]));
on(element("play"), "click", () => (playRequest ? pause() : play()));
on(element("next"), "click", () => {
  const level = lesson.levels >= stepCount() ? Number(Boolean(lesson.method)) : lesson.levels + 1;
  lesson.levels = level >= stepCount() ? allLevels : level;
});
on(element("back"), "click", () => (lesson.levels = Math.min(lesson.levels, stepCount()) - 1));
on(element("elevate"), "click", () => (lesson.points = elevated(lesson.points)));
on(window, "resize", () => undefined);
openLesson(0);
show();
