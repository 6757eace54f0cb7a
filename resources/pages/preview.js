// Starts the transitions of a shared preview. All of the motion is in the page's CSS.

const stage = /** @type {HTMLElement} */ (document.getElementById("stage"));
const loop = /** @type {HTMLInputElement} */ (document.getElementById("loop"));
const startRest = Number(stage.dataset.startRest);
const runAndRest = Number(stage.dataset.run) + Number(stage.dataset.endRest);
let timer = 0;

/** Goes to the other end. In mid-flight the browser reverses the transition. */
function send() {
  stage.classList.toggle("there");
}

/** Jumps to the start with no transition. */
function rewind() {
  stage.classList.add("rewinding");
  stage.classList.remove("there");
  stage.getBoundingClientRect(); // This makes the browser apply both changes now.
  stage.classList.remove("rewinding");
}

/** Plays one run after a rest, and then the next. */
function playOn() {
  if (!("returns" in stage.dataset)) rewind();
  timer = setTimeout(() => {
    send();
    timer = setTimeout(playOn, runAndRest);
  }, startRest);
}

/** @param {boolean} loops */
function setLooping(loops) {
  clearTimeout(timer);
  loop.checked = loops;
  if (loops) playOn();
}

stage.addEventListener("click", () => {
  setLooping(false);
  send();
});
stage.addEventListener("keydown", (event) => {
  if (event.key === " " || event.key === "Enter") {
    event.preventDefault();
    stage.click();
  }
});
loop.addEventListener("change", () => setLooping(loop.checked));
setLooping(!matchMedia("(prefers-reduced-motion: reduce)").matches);
