// Runs inside Chromium. Each player gives the progress at each time, or throws.

function playEffect(options, times) {
  const effect = new KeyframeEffect(null, null, { ...options, duration: 1e9, fill: "both" });
  const animation = new Animation(effect);
  return times.map((time) => {
    animation.currentTime = time * 1e9;
    return effect.getComputedTiming().progress;
  });
}

function addSvg(markup) {
  const parsed = new DOMParser().parseFromString(markup, "image/svg+xml");
  const svg = document.body.appendChild(document.importNode(parsed.documentElement, true));
  svg.pauseAnimations();
  return svg;
}

const players = {
  // A real transition, started by a style sheet that gives the element's class its timing.
  sheet({ css, classes, times, duration }) {
    const style = document.head.appendChild(document.createElement("style"));
    const box = document.body.appendChild(document.createElement("div"));
    style.textContent = `div { position: absolute; left: 0 } ${css}`;
    box.className = classes;
    box.getBoundingClientRect();
    box.style.left = "100px";
    const [animation] = box.getAnimations();
    if (Math.abs(animation.effect.getTiming().duration - duration) > 1e-6) throw new Error("wrong duration");
    animation.pause();
    const played = times.map((time) => {
      animation.currentTime = time * duration;
      return animation.effect.getComputedTiming().progress;
    });
    style.remove();
    box.remove();
    return played;
  },

  options: ({ options, times }) => playEffect(options, times),

  smil({ element, times, duration }) {
    const svg = addSvg(`<svg xmlns="http://www.w3.org/2000/svg"><rect>${element.replace("opacity", "x")}</rect></svg>`);
    const played = times.map((time) => {
      svg.setCurrentTime((time * duration) / 1000);
      return svg.firstChild.x.animVal.value;
    });
    svg.remove();
    return played;
  },

  construction({ markup, seconds }) {
    const svg = addSvg(markup);
    svg.setCurrentTime(seconds);
    const point = svg.querySelector("#level2").animatedPoints.getItem(0);
    return [point.x, point.y];
  },
};

export function playAll(jobs) {
  const results = jobs.map((job) => {
    try {
      return players[job.player](job);
    } catch (error) {
      return String(error);
    }
  });
  document.body.textContent = `BEGIN${encodeURIComponent(JSON.stringify(results))}END`;
}
