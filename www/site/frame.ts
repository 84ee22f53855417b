/** The script of embed.html: one figure, with its attributes from the address, fitted to a frame. */
import { readFields } from "../data/address-fields.ts";
import { EMBED_ATTRIBUTES } from "../element/share/snippets.ts";
import { keepFitted } from "../ui/fitting.ts";

/** Below this, text cannot be read. */
const SMALLEST_SCALE = 0.45;
/** Layout widths, as multiples of the frame's. */
const WIDENINGS = [1, 1.15, 1.35, 1.6, 2];

const main = document.body.appendChild(document.createElement("main"));
const figure = document.createElement("bcm-lab");
let reportedHeight = 0;

function readAddress(): void {
  const fields = readFields(location, EMBED_ATTRIBUTES);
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

function fitToFrame(): void {
  keepFitted({
    figure,
    holder: main,
    room: () => ({
      widths: WIDENINGS.map((factor) => factor * main.clientWidth),
      width: main.clientWidth,
      height: innerHeight,
      smallestScale: SMALLEST_SCALE,
    }),
    onFit({ scrolls, naturalHeight }) {
      document.documentElement.style.overflow = scrolls ? "hidden auto" : "hidden";
      // A figure on the whole screen says nothing of the room that it needs in the page.
      if (naturalHeight && !document.fullscreenElement) reportHeight(naturalHeight);
    },
  });
}

document.body.style.margin = "0";
readAddress();
const heading = Object.assign(document.createElement("h1"), { textContent: document.title });
heading.style.cssText = "position: absolute; width: 1px; height: 1px; overflow: clip; margin: -1px";
main.append(heading, figure);
addEventListener("hashchange", readAddress);
if (parent !== window) fitToFrame();
