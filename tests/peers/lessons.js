// Uses the students' page in Chromium with a real mouse and a real finger, and compares its numbers with the core's.
// Usage: node lessons.js FOLDER EASELINE-CLI
import assert from "node:assert/strict";
import { execFileSync, spawn } from "node:child_process";
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { elevated, levelsAt, lookUp, newton, pointAt, weightsAt } from "../../resources/pages/lessons_math.js";
import { chromiumCommand } from "./chromium.js";

const [folder, cli] = process.argv.slice(2);
mkdirSync(folder, { recursive: true });
const run = (...words) => execFileSync(cli, words, { encoding: "utf8" });
const construct = (points, t, ...more) => JSON.parse(run("construct", points.join(" "), "--t", String(t), ...more));

function near(actual, wanted, bound) {
  const [ours, theirs] = [[actual].flat(9), [wanted].flat(9)];
  assert.equal(ours.length, theirs.length);
  ours.forEach((value, index) => assert.ok(Math.abs(value - theirs[index]) <= bound, `${value} is not ${theirs[index]}`));
}

function checkMathematics() {
  let seed = 7;
  const random = () => Math.round(((seed = (seed * 48271) % 2147483647) / 2147483647) * 1000) / 1000;
  for (const degree of [1, 2, 3, 7, 31]) {
    const points = Array.from({ length: degree + 1 }, () => [random(), random()]);
    const t = random();
    const core = construct(points, t);
    near([levelsAt(points, t), weightsAt(degree, t)], [core.levels, core.weights], 1e-13);
    near(elevated(points), construct(points, t, "--elevate", "1").levels[0], 1e-13);
  }
  for (const [x1, y1, x2, y2] of [[1, 0, 0, 1], [0, 1, 0, 1], [random(), random(), random(), random()]]) {
    const points = [[0, 0], [x1, y1], [x2, y2], [1, 1]];
    const solvers = { newton: (x) => pointAt(points, newton(points, x, 1e-5).pop().t)[1], table: (x) => lookUp(points, x, 1001).y };
    for (const [name, solve] of Object.entries(solvers)) {
      const rows = run("eval", `cubic-bezier(${[x1, y1, x2, y2]})`, "--samples", "38", "--solver", name).trim().split("\n");
      assert.equal(rows.length, 38);
      near(rows.map((_, index) => solve(index / 37)), rows.map((row) => Number(row.split(/\s/).pop())), 1e-9);
    }
  }
}

/** Speaks the DevTools protocol over a pipe, so that no port is opened. */
async function startBrowser() {
  const browser = spawn(...chromiumCommand(folder, ["remote-debugging-pipe"]), { stdio: ["ignore", "ignore", "ignore", "pipe", "pipe"], timeout: 300_000 });
  const waiting = new Map();
  const events = [];
  let unread = "";
  let count = 0;
  browser.stdio[4].setEncoding("utf8").on("data", (text) => {
    const messages = (unread + text).split("\0");
    unread = messages.pop();
    for (const message of messages.map((json) => JSON.parse(json))) {
      if (message.method) events.push(message);
      waiting.get(message.id ?? message.method)?.(message);
    }
  });
  const awaited = (key) => new Promise((resolve) => waiting.set(key, resolve));
  const call = async (method, params, sessionId) => {
    browser.stdio[3].write(`${JSON.stringify({ id: ++count, method, params, sessionId })}\0`);
    const { result, error } = await awaited(count);
    assert.equal(error, undefined);
    return result;
  };
  const { targetId } = await call("Target.createTarget", { url: "about:blank" });
  const { sessionId } = await call("Target.attachToTarget", { targetId, flatten: true });
  const send = (method, params) => call(method, params, sessionId);
  for (const domain of ["Page", "Runtime", "Network"]) await send(`${domain}.enable`);
  return {
    send, events,
    stop: () => browser.kill(),
    open: (path) => Promise.all([awaited("Page.loadEventFired"), send("Page.navigate", { url: pathToFileURL(path).href })]),
    async ask(expression) {
      const { result, exceptionDetails } = await send("Runtime.evaluate", { expression, returnByValue: true });
      assert.equal(exceptionDetails, undefined);
      return result.value;
    },
  };
}

const centreOf = (page, id) => page.ask(`{ const box = document.getElementById("${id}").getBoundingClientRect(); [box.x + box.width / 2, box.y + box.height / 2] }`);
const textOf = (page, id) => page.ask(`document.getElementById("${id}").textContent`);

async function dragWithMouse(page, from, to) {
  for (const [type, [x, y]] of [["mousePressed", from], ["mouseMoved", to], ["mouseReleased", to]]) {
    await page.send("Input.dispatchMouseEvent", { type, x, y, button: "left", buttons: Number(type !== "mouseReleased"), clickCount: 1 });
  }
}

async function dragWithFinger(page, from, to) {
  for (const [type, ...points] of [["touchStart", from], ["touchMove", to], ["touchEnd"]]) {
    await page.send("Input.dispatchTouchEvent", { type, touchPoints: points.map(([x, y]) => ({ x, y })) });
  }
}

async function checkDragging(page) {
  const words = `</script><img src=x onerror="document.title='run'"> <!-- &amp; %1 %4`;
  const points = [[0, 0], [0.2, 1], [0.9, 0.8], [1, 0]];
  const [file, path] = [join(folder, "class.easeline"), join(folder, "class.html")];
  writeFileSync(file, JSON.stringify({ format: "easeline", version: 1, curves: [{ name: words, text: words, try: words, points, t: 0.3 }] }));
  run("lessons", file, "-o", path);
  for (const [width, height, dragWith] of [[1200, 800, dragWithMouse], [360, 740, dragWithFinger]]) {
    await page.send("Emulation.setDeviceMetricsOverride", { width, height, deviceScaleFactor: 1, mobile: width < 500 });
    await page.open(path);
    assert.deepEqual([await textOf(page, "name"), await textOf(page, "text"), await textOf(page, "task")], [words, words, `Try: ${words}`]);
    assert.deepEqual(await page.ask("[document.title, document.images.length]"), ["class", 0]);
    const [origin, end] = [await centreOf(page, "P0"), await centreOf(page, "P3")];
    const pixel = ([x, y]) => [origin[0] + x * (end[0] - origin[0]), origin[1] - y * (end[0] - origin[0])];
    await dragWith(page, pixel(points[1]), pixel([0.5, 0.6]));
    const core = construct([points[0], [0.5, 0.6], ...points.slice(2)], 0.3);
    near(await centreOf(page, "point"), pixel(core.point), 0.01);
    const printed = (await textOf(page, "working")).match(/\([\d.]+, [\d.]+\)/g).map((pair) => pair.slice(1, -1).split(",").map(Number));
    near(printed, [...core.levels[2], core.point], 1e-3);
  }
}

async function checkBuiltInLessons(page) {
  const path = join(folder, "lessons.html");
  run("lessons", "-o", path);
  await page.open(path);
  const count = await page.ask(`document.getElementById("lessons").length`);
  for (let index = 0; index < count; ++index) {
    const name = await textOf(page, "name");
    await page.ask(`for (const button of document.querySelectorAll("main button:not(#play, #reset)")) if (button.offsetParent) button.click();`);
    assert.doesNotMatch(await page.ask(`document.querySelector("main").innerHTML`), /NaN|undefined|Infinity/, name);
    assert.ok(await page.ask("document.documentElement.scrollWidth <= 360"), `${name} is wider than a phone`);
    await page.ask(`document.getElementById("following").click()`);
  }
  return count;
}

checkMathematics();
const page = await startBrowser();
try {
  await checkDragging(page);
  const count = await checkBuiltInLessons(page);
  assert.deepEqual(page.events.filter(({ method }) => method === "Runtime.exceptionThrown"), []);
  const requests = page.events.filter(({ method }) => method === "Network.requestWillBeSent").map(({ params }) => params.request.url);
  assert.deepEqual(requests.filter((url) => !/^file:.*\.html$/.test(url)), []);
  console.log(`The lessons page agrees with the core, by mouse and by touch, and its ${count} lessons fit a phone.`);
} finally {
  page.stop();
}
