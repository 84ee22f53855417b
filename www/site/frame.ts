/** The script of embed.html: one figure, with its attributes from the address, fitted to a frame. */
import { EMBED_ATTRIBUTES } from "../element/share/snippets.ts";

/** Below this, text cannot be read, and a scrollbar is the lesser evil. */
const SMALLEST_SCALE = 0.45;
/** Layout widths to try, as multiples of the frame's. A wider layout is usually less tall. */
const WIDENINGS = [1.15, 1.35, 1.6, 2];
/** How long a parent has to make room before the layout is changed to suit the frame. */
const PATIENCE_MILLISECONDS = 120;

const main = document.body.appendChild(document.createElement("main"));
const figure = document.createElement("bcm-lab");
let reportedHeight = 0;
let widening = 1;
let timer: ReturnType<typeof setTimeout> | undefined;

function readAddress(): void {
  const fields = new URLSearchParams(`${location.hash.slice(1)}&${location.search.slice(1)}`);
  for (const name of EMBED_ATTRIBUTES) {
    const value = fields.get(name);
    if (value === null) figure.removeAttribute(name);
    else figure.setAttribute(name, value);
  }
}

function reportHeight(height: number): void {
  if (height === reportedHeight) return;
  reportedHeight = height;
  // Canvas resizes a frame by itself when it hears this subject.
  parent.postMessage({ type: "bcm-lab:height", subject: "lti.frameResize", height }, "*");
}

/** Shrinks the figure as little as lets all of it show. */
function fit(): void {
  const height = figure.offsetHeight;
  if (height === 0) return;
  if (widening === 1) reportHeight(height);
  const scale = Math.min(1 / widening, innerHeight / height);
  const fits = scale >= SMALLEST_SCALE;
  const shown = fits ? scale : 1 / widening;
  const margin = (main.clientWidth * (1 - widening * shown)) / 2;
  figure.style.transform = shown < 1 ? `translateX(${margin}px) scale(${shown})` : "";
  main.style.height = `${height * shown}px`;
  document.documentElement.style.overflow = fits ? "hidden" : "hidden auto";

  // Widening only ever goes one way, so a figure whose height follows its width cannot oscillate.
  const wider = WIDENINGS.find((next) => next > widening);
  clearTimeout(timer);
  if (wider && 1 / wider > scale) timer = setTimeout(() => widen(wider), PATIENCE_MILLISECONDS);
}

function widen(factor: number): void {
  widening = factor;
  figure.style.width = `${100 * factor}%`;
  fit();
}

document.body.style.margin = "0";
readAddress();
const heading = Object.assign(document.createElement("h1"), { textContent: document.title });
heading.style.cssText = "position: absolute; width: 1px; height: 1px; overflow: clip; margin: -1px";
main.append(heading, figure);
addEventListener("hashchange", readAddress);
if (parent !== window) {
  main.style.overflow = "clip";
  figure.style.transformOrigin = "0 0";
  addEventListener("resize", () => widen(1));
  new ResizeObserver(() => requestAnimationFrame(fit)).observe(figure);
}
