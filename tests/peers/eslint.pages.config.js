// The rules for the scripts in resources/pages, which run in a reader's browser.
import common from "./eslint.config.js";

const browser = ["document", "window", "matchMedia", "setTimeout", "clearTimeout", "requestAnimationFrame",
  "cancelAnimationFrame", "addEventListener", "performance", "location", "history", "ResizeObserver", "DOMPoint"];

export default [...common, { languageOptions: { globals: Object.fromEntries(browser.map((name) => [name, "readonly"])) } }];
