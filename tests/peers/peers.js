// Plays our exports in their real consumers, and compares the motion with ours. Usage: peers.js FOLDER READER CLI
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { gsap } from "gsap";
import { CustomEase } from "gsap/CustomEase.js";
import * as motion from "motion";
import { compileString } from "sass";
import StyleDictionary from "style-dictionary";
import { compile } from "tailwindcss";
import { inChromium } from "./chromium.js";
import { animated, reanimated3, reanimated4 } from "./native.js";
import { inQml, inQt } from "./qt.js";
import { checkReadings } from "./readings.js";
import { checkRewrites } from "./rewrites.js";
import { constantIn } from "./snippets.js";

const [folder, reader, cli] = process.argv.slice(2);
const { cases, construction } = JSON.parse(readFileSync(join(folder, "cases.json"), "utf8"));
const tally = { passed: 0, failed: 0 };

function record(isGood, complaint) {
  tally[isGood ? "passed" : "failed"] += 1;
  if (!isGood && tally.failed <= 60) console.error(`FAIL ${complaint}`);
}

/** A peer may be off by the error that the export states, and by its own `slack` in y within a band of time. */
function compare(peer, target, chosen, results, band, slack) {
  let worst = 0;
  chosen.forEach((item, index) => {
    const played = results[index];
    const misses = Array.isArray(played)
      ? item[band].map(([low, high], at) => Math.max(low - played[at], played[at] - high) - item.exports[target].error)
      : [NaN];
    const miss = Math.max(0, ...misses);
    worst = Math.max(worst, miss);
    record(miss <= slack, `${peer} ${item.easing}: ${Array.isArray(played) ? `off by ${miss}` : played}`);
  });
  console.log(`${peer.padEnd(34)} ${String(chosen.length).padStart(4)} curves, beyond the stated error by ${worst.toExponential(1)}`);
}

const rule = (timing, duration) => `.box { transition: left ${duration} ${timing} }`;

function customProperties(code) {
  const name = code.match(/^--([^:]+):/)[1];
  return { css: `:root { ${code} } ${rule(`var(--${name})`, `var(--${name}-duration)`)}`, classes: "box" };
}

const sheets = {
  css: ["Chromium, CSS", customProperties],
  "css-linear": ["Chromium, CSS linear()", customProperties],
  "css-fallback": ["Chromium, CSS with fallback", (code) => ({ css: code, classes: code.match(/^\.(\S+)/)[1] })],
  "css-transition": ["Chromium, CSS transition", (code) => ({ css: code, classes: code.match(/^\.(\S+)/)[1] })],
  scss: ["Sass, then Chromium", (code) => {
    const name = code.match(/^(\$[^:]+):/)[1];
    return { css: compileString(`${code}\n${rule(name, `${name}-duration`)}`, { charset: false }).css, classes: "box" };
  }],
  tailwind: ["Tailwind, then Chromium", async (code) => {
    const classes = code.match(/class="([^"]+)"/)[1];
    return { css: (await compile(`${code}\n@tailwind utilities;`)).build(classes.split(" ")), classes };
  }],
  tokens: ["Style Dictionary, then Chromium", async (code, { duration }) => {
    const platforms = { css: { transformGroup: "css", files: [{ format: "css/variables" }] } };
    const dictionary = new StyleDictionary({ tokens: JSON.parse(code), platforms, log: { verbosity: "silent" } });
    const [{ output }] = await dictionary.formatPlatform("css");
    // Version 4 turns a cubicBezier into CSS, but not yet a duration with a unit of its own.
    return { css: `${output} ${rule(`var(${output.match(/(--\S*easing):/)[1]})`, `${duration}ms`)}`, classes: "box" };
  }],
};

const batches = [];
for (const [target, [peer, toSheet]] of Object.entries(sheets)) {
  const chosen = cases.filter((item) => item.exports[target]);
  const jobs = [];
  for (const item of chosen) jobs.push({ player: "sheet", ...(await toSheet(item.exports[target].code, item)) });
  // Chromium prints a style's numbers with 6 digits, and stops solving a cubic at 1e-7 in x.
  batches.push({ peer, target, chosen, jobs, slack: 2e-5, band: "tight" });
}
batches.push({
  peer: "Chromium, Web Animations", target: "waapi", chosen: cases, slack: 2e-5, band: "tight",
  jobs: cases.map((item) => ({ player: "options", options: constantIn(item.exports.waapi.code) })),
});
batches.push({
  peer: "Chromium, SVG", target: "svg", chosen: cases, slack: 2e-3, band: "loose",
  jobs: cases.map((item) => ({ player: "smil", element: item.exports.svg.code })),
});

batches.push({
  peer: "Chromium, CSS keyframes", target: "css-keyframes", chosen: cases, slack: 2e-5, band: "tight",
  jobs: cases.map((item) => ({ player: "keyframes", css: item.exports["css-keyframes"].code })),
});
batches.push({
  peer: "lottie-web", target: "lottie", chosen: cases, slack: 2e-3, band: "loose",
  jobs: cases.map((item) => ({ player: "lottie", property: JSON.parse(item.exports.lottie.code) })),
});

const withTimes = ({ chosen, jobs }) => jobs.map((job, index) => ({ ...job, times: chosen[index].times, duration: chosen[index].duration }));
const results = inChromium([...batches.flatMap(withTimes), { player: "construction", markup: construction.svg, seconds: 1 }], folder);
for (const { peer, target, chosen, band, slack } of batches) compare(peer, target, chosen, results.splice(0, chosen.length), band, slack);
// At t = 0.25 the parabola is at (2, 3), with 50 pixels to a unit and y down.
record(Math.hypot(results[0][0] - 100, results[0][1] - 250) < 0.2, `the animated construction is at ${results[0]}`);

compare("Motion", "motion", cases, cases.map(({ exports, times, duration }) => {
  const options = constantIn(exports.motion.code, motion);
  const generator = options.type === "spring"
    ? motion.spring({ ...options, keyframes: [0, 1], restDelta: 1e-9, restSpeed: 1e-9 })
    : motion.keyframes({ ...options, keyframes: [0, 1], duration: options.duration * 1000 });
  return times.map((time) => generator.next(time * duration).value);
}), "loose", 2e-3);

compare("GSAP", "gsap", cases, cases.map(({ exports, times }) => {
  const thing = { value: 0 };
  const tween = gsap.to(thing, { value: 1, paused: true, ...constantIn(exports.gsap.code, { gsap, CustomEase }) });
  return times.map((time) => {
    tween.progress(time);
    return thing.value;
  });
}), "loose", 5e-3);
gsap.ticker.sleep();

const nativePlayers = {
  "React Native's Animated": [animated, (isSpring, config) => animated.Animated[isSpring ? "spring" : "timing"](null, { ...config, toValue: 1 })],
  "Reanimated 3": [reanimated3, (isSpring, config) => reanimated3[isSpring ? "withSpring" : "withTiming"](1, config)],
  "Reanimated 4": [reanimated4, (isSpring, config) => reanimated4[isSpring ? "withSpring" : "withTiming"](1, config)],
};
for (const [peer, [scope, start]] of Object.entries(nativePlayers)) {
  compare(peer, "react-native", cases, cases.map(({ exports, times, duration }) => {
    const config = constantIn(exports["react-native"].code, scope);
    return start("stiffness" in config, config)(times.map((time) => time * duration));
  }), "loose", 2e-3);
}

compare("Qt", "qt", cases, inQt(cases, folder), "loose", 5e-3);
compare("QML", "qml", cases, inQml(cases, folder), "loose", 5e-3);

checkReadings(reader, record);
await checkRewrites({ cli, reader, folder }, record);

console.log(`${tally.passed} passed, ${tally.failed} failed`);
process.exit(tally.failed === 0 ? 0 : 1);
