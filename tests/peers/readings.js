// Gives the same code to a library and to Easeline's reader, and compares the two motions.
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { config, easings, Globals, SpringValue } from "@react-spring/core";
import * as anime4 from "animejs";
import anime3 from "animejs3";
import * as d3 from "d3-ease";
import { gsap } from "gsap";
import * as motion from "motion";
import * as svelteEasing from "svelte/easing";
import { spring as svelteSpring } from "svelte/motion";
import { animated, reanimated3, reanimated4 } from "./native.js";
import createTransitions from "./node_modules/@mui/material/styles/createTransitions.mjs";
import { raf } from "./node_modules/svelte/src/internal/client/timing.js";
import { valueOf } from "./snippets.js";

// Each is a whole number of frames at 60 a second, and none is at a jump of the steps below.
export const times = [50, 150, 300, 350, 450, 550, 650, 700, 850, 950];
export const far = 1000; // Over this distance, a library's rounding and its rule for rest do not show.

let seed = 7;
function random(low, high) {
  seed = (seed * 48271) % 2147483647;
  return Number((low + ((high - low) * seed) / 2147483647).toFixed(2));
}
const seeded = (write) => Array.from({ length: 20 }, write);
const physics = () => `mass: ${random(0.5, 3)}, stiffness: ${random(60, 500)}, damping: ${random(6, 60)}`;
const combined = (firsts, seconds) => firsts.flatMap((first) => seconds.map((second) => first + second));
const overOneSecond = (ease) => times.map((time) => ease(time / 1000));
const cubicIn = (text) => overOneSecond(reanimated4.Easing.bezierFn(...text.match(/[\d.]+/g).map(Number)));
const families = ["Quad", "Cubic", "Quart", "Quint", "Sine", "Expo", "Circ", "Back", "Bounce", "Elastic"];

export function seeking(start) {
  const thing = { x: 0 };
  const seek = start(thing);
  return times.map((time) => {
    seek(time);
    return thing.x / far;
  });
}

export function playMotion(_, __, options) {
  const generator = options.type === "spring"
    ? motion.spring({ ...options, duration: options.duration && options.duration * 1000, keyframes: [0, far] })
    : motion.keyframes({ ...options, duration: options.duration * 1000, keyframes: [0, far] });
  return times.map((time) => generator.next(time).value / far);
}

export function playReactSpring({ config: settings }) {
  Globals.assign({ frameLoop: "demand" });
  const value = new SpringValue(0);
  value.start({ to: far, config: { ...settings, precision: 1e-6 } });
  return times.map((time, index) => {
    value.advance(time - (times[index - 1] ?? 0));
    return value.get() / far;
  });
}

export function playSvelteSpring(start, options) {
  const waiting = [];
  let frame = 0;
  let value;
  Object.assign(raf, { now: () => (frame * 1000) / 60, tick: (step) => waiting.push(step) });
  const store = svelteSpring(start, options);
  store.subscribe((next) => { value = next; });
  store.set(far);
  const runTo = (time) => {
    while (frame < Math.round(time * 0.06)) {
      frame += 1;
      waiting.shift()?.();
    }
    return value / far;
  };
  const played = times.map(runTo);
  runTo(1e6); // Svelte has one loop for all springs, so this one must end before the next begins.
  return played;
}

const nativeEasings = [
  ...["linear", "ease", "quad", "cubic", "sin", "circle", "exp", "bounce", "poly(4)", "back(1.2)", "elastic(1.5)", "bezier(0.3, 0, 0.1, 1.2)"]
    .flatMap((name) => [`Easing.${name}`, ...["in", "out", "inOut"].map((way) => `Easing.${way}(Easing.${name.replace("bezier", "BEZIER")})`)]),
];

const reanimatedLibrary = (version, scope) => ({
  name: `Reanimated ${version}`,
  codes: [
    ...[...nativeEasings, "Easing.steps(3)", "Easing.steps(3, false)"].map((easing) => `withTiming(${far}, { duration: 1000, easing: ${easing.replace("BEZIER", "bezierFn")} })`),
    `withTiming(${far})`, `withSpring(${far})`,
    ...seeded(() => `withSpring(${far}, { ${physics()}, velocity: ${random(-3000, 3000)} })`),
    ...seeded(() => `withSpring(${far}, { duration: ${random(400, 1500)}, dampingRatio: ${random(0.3, 1)} })`),
  ],
  play: (code) => valueOf(code, scope)(times),
});

const theme = { transitions: createTransitions({}) };
const tailwindTheme = readFileSync(new globalThis.URL("node_modules/tailwindcss/theme.css", import.meta.url), "utf8");

/** `slack` is how far the library's own arithmetic may be from the exact curve; the reason stands beside it. */
const libraries = () => [
  {
    name: "GSAP",
    codes: [
      ...combined(["power1", "power2", "power3", "power4", "quad", "cubic", "quart", "quint", "strong", "sine", "expo", "circ", "back", "elastic", "bounce"], ["", ".in", ".out", ".inOut"]),
      ...combined(["Power2", "Sine", "Back", "Elastic"], [".easeIn", ".easeOut", ".easeInOut"]),
      ...combined(["back.in", "back.out", "back.inOut"], ["(0.8)", "(3)"]),
      ...combined(["elastic.in", "elastic.out", "elastic.inOut"], ["(1.5, 0.4)", "(0.5, 0.3)", "(2)"]),
      "none", "linear", "power0.out", "steps(6)", "steps(3, true)",
    ].map((ease) => `gsap.to(thing, { x: ${far}, duration: 1, ease: "${ease}" })`).concat(`gsap.to(thing, { x: ${far} })`),
    play: (code) => seeking((thing) => {
      const tween = valueOf(code, { gsap, thing }).pause();
      return (time) => tween.time(time / 1000);
    }),
  },
  {
    name: "Motion",
    slack: 2e-3, // It halves its way along a cubic 12 times.
    codes: [
      ...["linear", "anticipate", ...combined(["ease", "circ", "back"], ["In", "Out", "InOut"])].map((ease) => `duration: 1, ease: "${ease}"`),
      ...["steps(3)", 'steps(3, "start")', "reverseEasing(cubicBezier(0.3, 0, 0.2, 1))", "mirrorEasing(circIn)"].map((ease) => `duration: 1, ease: ${ease}`),
      ...seeded(() => `type: "spring", ${physics()}`),
      ...seeded(() => `type: "spring", visualDuration: ${random(0.2, 1)}, bounce: ${random(0, 0.7)}`),
      ...seeded(() => `type: "spring", duration: ${random(0.4, 1.5)}, bounce: ${random(0, 0.7)}`),
    ].map((options) => `import { animate } from "motion";\nanimate(0, 1, { ${options} })`),
    play: (code) => valueOf(code, { ...motion, animate: playMotion }),
  },
  {
    name: "anime.js 3",
    codes: [
      ...combined(["easeIn", "easeOut", "easeInOut", "easeOutIn"], [...families, "Elastic(2, 0.3)"]),
      "linear", "steps(3)", "cubicBezier(0.5, 0.05, 0.1, 0.3)",
      ...seeded(() => `spring(${random(1, 3)}, ${random(40, 100)}, ${random(5, 30)}, ${random(0, 5)})`),
    ].map((easing) => `anime({ targets: thing, x: ${far}, duration: 1000, easing: "${easing}", autoplay: false })`),
    play: (code) => seeking((thing) => valueOf(code, { anime: anime3, thing }).seek),
  },
  {
    name: "anime.js 4",
    codes: [
      ...["linear", ...combined(["in", "out", "inOut", "outIn"], [...families, "", "(3)", "Back(2.5)", "Elastic(2, 0.4)"])].map((name) => `"${name}"`),
      "steps(3)", "steps(3, true)", "cubicBezier(0.5, 0.05, 0.1, 0.3)",
      ...seeded(() => `spring({ ${physics()}, velocity: ${random(0, 5)} })`),
      ...seeded(() => `spring({ duration: ${random(300, 900)}, bounce: ${random(-0.4, 0.7)} })`),
    ].map((ease) => `import { animate } from "animejs";\nanimate(thing, { x: ${far}, duration: 1000, ease: ${ease}, autoplay: false })`),
    play: (code) => seeking((thing) => {
      const animation = valueOf(code, { ...anime4, thing });
      return (time) => animation.seek(time);
    }),
  },
  {
    name: "react-spring",
    slack: 0.015, // It steps a spring by Euler's method, a millisecond at a time.
    codes: [
      ...Object.keys(config).map((name) => `config.${name}`),
      ...Object.keys(easings).map((name) => `{ duration: 1000, easing: easings.${name.replace("steps", "steps(3)")} }`),
      ...seeded(() => `{ mass: ${random(1, 5)}, tension: ${random(80, 400)}, friction: ${random(10, 60)} }`),
    ].map((settings) => `useSpring({ x: 1, config: ${settings} })`),
    play: (code) => valueOf(code, { config, easings, useSpring: playReactSpring }),
  },
  {
    name: "Svelte",
    codes: [
      ...Object.keys(svelteEasing).map((name) => `tweened(0, { duration: 1000, easing: ${name} })`),
      ...seeded(() => `spring(0, { stiffness: ${random(0.03, 0.3)}, damping: ${random(0.2, 0.9)} })`),
    ],
    play: (code) => valueOf(code, { ...svelteEasing, spring: playSvelteSpring, tweened: (_, { easing }) => overOneSecond(easing) }),
  },
  {
    name: "d3",
    codes: [...Object.keys(d3), "easePolyOut.exponent(1.5)", "easeBackIn.overshoot(3)", "easeElastic.amplitude(2).period(0.5)"]
      .map((name) => `dots.transition().duration(1000).ease(d3.${name})`),
    play: (code) => overOneSecond(valueOf(code.match(/\.ease\((.*)\)/)[1], { d3 })),
  },
  {
    name: "MUI",
    codes: Object.keys(theme.transitions.easing)
      .map((name) => `theme.transitions.create("top", { duration: 1000, easing: theme.transitions.easing.${name} })`),
    play: (code) => cubicIn(valueOf(code, { theme }).match(/\(.*\)/)[0]),
  },
  {
    name: "Tailwind",
    codes: [...tailwindTheme.matchAll(/--(ease-[a-z-]+):/g)].map(([, name]) => `transition duration-1000 ${name}`),
    play: (code) => cubicIn(tailwindTheme.match(`--${code.split(" ")[2]}: (.*)`)[1]),
  },
  {
    name: "React Native",
    codes: [
      ...nativeEasings.map((easing) => `timing(value, { duration: 1000, easing: ${easing.replace("BEZIER", "bezier")},`),
      "timing(value, {", "spring(value, {",
      ...seeded(() => `spring(value, { ${physics()}, velocity: ${random(-3000, 3000)},`),
      ...seeded(() => `spring(value, { tension: ${random(10, 200)}, friction: ${random(3, 15)},`),
      ...seeded(() => `spring(value, { speed: ${random(1, 30)}, bounciness: ${random(0, 18)},`),
    ].map((start) => `Animated.${start} toValue: ${far}, useNativeDriver: false })`),
    play: (code) => valueOf(code, { ...animated, value: null })(times),
  },
  reanimatedLibrary(3, reanimated3),
  reanimatedLibrary(4, reanimated4),
];

/**
 * @param {string} reader The path of easeline-peer-reader.
 * @param {(isGood: boolean, complaint: string) => void} record
 */
export function checkReadings(reader, record) {
  // anime.js 3 asks for these even when it animates a plain object.
  Object.assign(globalThis, { window: {}, SVGElement: class {}, NodeList: class {}, HTMLCollection: class {} });
  for (const { name, codes, play, slack = 0 } of libraries()) {
    const results = JSON.parse(execFileSync(reader, { input: JSON.stringify(codes.map((code) => ({ code, times }))), maxBuffer: 1 << 26 }));
    let worst = 0;
    codes.forEach((code, index) => {
      const { error, readings } = results[index];
      const reading = readings.find(({ platform }) => platform === name) ?? readings[0];
      if (!reading) return record(false, `${name} ${code}: ${error}`);
      const stated = Number(reading.note.match(/within ([\d.]+\d)/)?.[1] ?? 0);
      const miss = Math.max(...play(code).map((value, at) => Math.abs(value - reading.values[at]))) - stated;
      worst = Math.max(worst, miss);
      // Our springs end once they stay within 0.001 of the target.
      return record(miss <= slack + 1e-3, `${name} ${code}: off by ${miss}`);
    });
    console.log(`${`Reading ${name}`.padEnd(34)} ${String(codes.length).padStart(4)} curves, beyond the stated error by ${worst.toExponential(1)}`);
  }
}
