/** The script of embed.html: one figure, with its attributes from the address, fitted to a frame. */
import { EMBED_ATTRIBUTES } from "./snippets.ts";

/** Below this, text cannot be read, and a scrollbar is the lesser evil. */
const SMALLEST_SCALE = 0.45;
/** Layout widths to try, as multiples of the frame's. A wider layout is usually less tall. */
const WIDENINGS = [1, 1.15, 1.35, 1.6, 2.2];

const main = document.body.appendChild(document.createElement("main"));
const figure = document.createElement("bcm-lab");
let reportedHeight = 0;

function readAddress(): void {
  const fields = new URLSearchParams(`${location.hash.slice(1)}&${location.search.slice(1)}`);
  for (const name of EMBED_ATTRIBUTES) {
    const value = fields.get(name);
    if (value === null) figure.removeAttribute(name);
    else figure.setAttribute(name, value);
  }
}

function heightAt(width: number): number {
  figure.style.width = `${width}px`;
  return figure.offsetHeight;
}

function reportHeight(height: number): void {
  if (height === reportedHeight) return;
  reportedHeight = height;
  // Canvas resizes a frame by itself when it hears this subject.
  parent.postMessage({ type: "bcm-lab:height", subject: "lti.frameResize", height }, "*");
}

/** Shrinks the figure as little as lets all of it show. */
function fit(): void {
  const { innerWidth, innerHeight } = window;
  if (innerWidth === 0) return;
  const natural = heightAt(innerWidth);
  reportHeight(natural);
  const needsRoom = parent !== window && natural > innerHeight;
  const layouts = (needsRoom ? WIDENINGS : []).map((widening) => {
    const width = innerWidth * widening;
    return { width, scale: Math.min(1 / widening, innerHeight / heightAt(width)) };
  });
  const [best] = layouts.sort((a, b) => b.scale - a.scale);
  const fitted = best && best.scale >= SMALLEST_SCALE ? best : undefined;
  const margin = fitted ? (innerWidth - fitted.width * fitted.scale) / 2 : 0;
  figure.style.width = fitted ? `${fitted.width}px` : "";
  figure.style.transform = fitted ? `translateX(${margin}px) scale(${fitted.scale})` : "";
  const scrolls = parent === window || (needsRoom && !fitted);
  document.documentElement.style.overflow = scrolls ? "auto" : "hidden";
  Object.assign(
    main.style,
    scrolls ? { height: "", overflow: "" } : { height: "100vh", overflow: "clip" },
  );
}

document.body.style.margin = "0";
figure.style.transformOrigin = "0 0";
readAddress();
main.append(figure);
addEventListener("hashchange", readAddress);
addEventListener("resize", fit);
new ResizeObserver(() => requestAnimationFrame(fit)).observe(figure);
