// Plays the pages that `easeline-cli preview` writes in Chromium, and compares them with `easeline-cli eval`.
// Usage: node previews.js FOLDER EASELINE-CLI
import { execFileSync } from "node:child_process";
import { appendFileSync } from "node:fs";
import { join } from "node:path";
import { resultOfPage } from "./chromium.js";

const [folder, program] = process.argv.slice(2);
const cli = (...words) => execFileSync(program, words, { encoding: "utf8", stdio: ["ignore", "pipe", "ignore"] });
const shares = Array.from({ length: 40 }, (_, index) => (index + 0.37) / 40);

// This runs in the page. It clicks the stage as a reader would, and then holds the transitions at each time.
const probe = (selectors, times) => `<script type="module">
  const stage = document.getElementById("stage");
  stage.getBoundingClientRect();
  stage.click();
  const results = ${JSON.stringify(selectors)}.map((selector, lane) => {
    const layer = document.querySelector(selector);
    const transitions = layer.getAnimations().filter((animation) => animation instanceof CSSTransition);
    return ${JSON.stringify(times)}[lane].map((time) => {
      for (const transition of transitions) {
        transition.pause();
        transition.currentTime = time;
      }
      const { m41: x, m42: y } = new DOMMatrix(getComputedStyle(layer).transform);
      return { x, y };
    });
  });
  document.body.textContent = "BEG" + "IN" + encodeURIComponent(JSON.stringify(results)) + "END";
</script>`;

const sliding = { scene: "move", layer: 0, lag: 0, progress: ({ x }) => 1 + x / 360 };
const pages = [
  { ...sliding, lanes: [["cubic-bezier(0.56, -0.48, 0.46, 1.5)", 450, 2e-5], ["steps(5, jump-both)", 900, 2e-5]] },
  { ...sliding, lanes: [["easeOutBounce", 700, 2e-3], ["material-emphasized", 500, 2e-3]] },
  { scene: "drawer", layer: 1, lag: 0, progress: ({ y }) => 1 - y / 340, lanes: [["spring(1 100 10 0)", 1271, 2e-3], ["ease-in", 200, 2e-5]] },
  { scene: "list", layer: 5, lag: 250, progress: ({ y }) => 1 - y / 48, lanes: [["ease", 300, 2e-5], ["linear(0, 0.8 20%, 1)", 300, 2e-5]] },
];

let failures = 0;
for (const [number, { scene, layer, lag, progress, lanes }] of pages.entries()) {
  const page = join(folder, `preview${number}.html`);
  cli("preview", lanes[0][0], "--duration", `${lanes[0][1]}`, "--versus", lanes[1][0], "--versus-duration", `${lanes[1][1]}`, "--scene", scene, "-o", page);
  appendFileSync(page, probe(
    lanes.map((_, lane) => `#lane${lane} .layer${layer}`),
    lanes.map(([, duration]) => shares.map((share) => lag + share * duration)),
  ));
  const played = resultOfPage(page, folder);
  for (const [lane, [easing, , tolerance]] of lanes.entries()) {
    const ours = cli("eval", easing, `--at=${shares.join(",")}`).trim().split("\n").map((line) => Number(line.split("\t")[1]));
    const worst = Math.max(...ours.map((value, index) => Math.abs(value - progress(played[lane][index]))));
    const passes = worst <= tolerance;
    console.log(`${passes ? "ok  " : "FAIL"} a shared page plays ${easing} within ${worst.toExponential(1)}`);
    failures += passes ? 0 : 1;
  }
}
process.exit(failures === 0 ? 0 : 1);
