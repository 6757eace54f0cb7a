import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";

/** Hands jobs to the players of page.js in a headless Chromium, and returns their results. */
export function inChromium(jobs, folder) {
  const page = join(folder, "page.html");
  const players = readFileSync(new globalThis.URL("page.js", import.meta.url), "utf8");
  const lottie = new globalThis.URL("node_modules/lottie-web/build/player/lottie_svg.js", import.meta.url);
  const data = JSON.stringify(jobs).replaceAll("<", "\\u003c");
  writeFileSync(
    page,
    `<!doctype html><meta charset="utf-8"><body><script src="${lottie}"></script><script type="module">${players}
     addEventListener("load", () => setTimeout(() => playAll(${data})));</script>`,
  );
  return resultOfPage(page, folder);
}

/** The program and the arguments that start a headless Chromium with no network, and with these further flags. */
export function chromiumCommand(folder, more) {
  const flags = ["headless", "disable-gpu", "disable-quic", "no-first-run", "disable-background-networking",
    "disable-component-update", "disable-sync", "host-resolver-rules=MAP * ~NOTFOUND",
    `user-data-dir=${join(folder, "profile")}`, ...more];
  if (process.getuid?.() === 0) flags.push("no-sandbox"); // Chromium will not start as root otherwise.
  return [process.env.CHROMIUM ?? "chromium", flags.map((flag) => `--${flag}`)];
}

/** Opens a page in a headless Chromium. The page leaves its result as encoded JSON between BEGIN and END. */
export function resultOfPage(page, folder) {
  const [program, flags] = chromiumCommand(folder, ["virtual-time-budget=5000", "dump-dom"]);
  const dom = execFileSync(program, [...flags, pathToFileURL(page).href], {
    encoding: "utf8", maxBuffer: 1 << 28, timeout: 300_000, stdio: ["ignore", "pipe", "ignore"],
  });
  return JSON.parse(decodeURIComponent(dom.match(/BEGIN([^$<]*)END/)[1]));
}
