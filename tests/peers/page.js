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

/** A real transition, started by a style sheet that gives the element's class its timing. Times are milliseconds. */
function playTransition(css, classes, times, duration) {
  const style = document.head.appendChild(document.createElement("style"));
  const box = document.body.appendChild(document.createElement("div"));
  try {
    style.textContent = `div { position: absolute; left: 0 } ${css}`;
    box.className = classes;
    box.getBoundingClientRect();
    box.style.left = "100px";
    const [animation] = box.getAnimations();
    if (duration && Math.abs(animation.effect.getTiming().duration - duration) > 1e-6) throw new Error("wrong duration");
    animation.pause();
    return times.map((time) => {
      animation.currentTime = time;
      return animation.effect.getComputedTiming().progress ?? 1;
    });
  } finally {
    style.remove();
    box.remove();
  }
}

const players = {
  // The times are shares of the duration, which must be the transition's.
  sheet: ({ css, classes, times, duration }) => playTransition(css, classes, times.map((time) => time * duration), duration),

  transition: ({ css, classes, times }) => playTransition(css, classes, times),

  options: ({ options, times }) => playEffect(options, times),

  smil({ element, times, duration }) {
    const svg = addSvg(`<svg xmlns="http://www.w3.org/2000/svg"><rect>${element}</rect></svg>`);
    const played = times.map((time) => {
      svg.setCurrentTime((time * duration) / 1000);
      return svg.firstChild.transform.animVal.getItem(0).matrix.a;
    });
    svg.remove();
    return played;
  },

  keyframes({ css, times, duration }) {
    const style = document.head.appendChild(document.createElement("style"));
    const box = document.body.appendChild(document.createElement("div"));
    style.textContent = css;
    box.className = css.match(/^\.(\S+)/m)[1];
    const [animation] = box.getAnimations();
    animation.pause();
    const played = times.map((time) => {
      animation.currentTime = time * duration;
      return box.computedStyleMap().get("transform").toMatrix().a;
    });
    style.remove();
    box.remove();
    return played;
  },

  // The property drives a layer's rotation, in a composition that lasts longer than it does.
  lottie({ property, times, duration }) {
    const still = (k) => ({ a: 0, k });
    const frames = { ip: 0, op: 1e4, st: 0 };
    const ks = { r: property, o: still(100), p: still([0, 0, 0]), a: still([0, 0, 0]), s: still([100, 100, 100]) };
    const layers = [{ ...frames, ty: 1, sw: 9, sh: 9, sc: "#000000", sr: 1, ks }];
    const container = document.body.appendChild(document.createElement("div"));
    const animation = lottie.loadAnimation({ container, autoplay: false, animationData: { ...frames, v: "5.7.0", fr: property.fr, w: 9, h: 9, layers } });
    const played = times.map((time) => {
      animation.goToAndStop(time * duration);
      return (animation.renderer.elements[0].finalTransform.mProp.r.v * 180) / Math.PI / 100;
    });
    animation.destroy();
    container.remove();
    return played;
  },

  // The layer moves from 0 to 100 in the second second. The first is played before it, as a viewer would see it.
  lottiePath({ data, times }) {
    const container = document.body.appendChild(document.createElement("div"));
    const animation = lottie.loadAnimation({ container, autoplay: false, animationData: data });
    animation.goToAndStop(500);
    const played = times.map((time) => {
      animation.goToAndStop(1000 + time);
      return animation.renderer.elements[0].finalTransform.mProp.p.v[0] / 100;
    });
    animation.destroy();
    container.remove();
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
