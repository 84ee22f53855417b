/** The script of embed.html: one figure, with its attributes from the address. */
import { readFields } from "../data/address-fields.ts";
import { EMBED_ATTRIBUTES } from "../element/share/snippets.ts";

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

/** The figure is never shrunk to fit, so that it follows the reader's zoom. A short frame scrolls. */
function reportHeight(): void {
  const height = Math.ceil(figure.getBoundingClientRect().height);
  // A figure on the whole screen says nothing of the room that it needs in the page.
  if (height === reportedHeight || document.fullscreenElement) return;
  reportedHeight = height;
  // Canvas resizes a frame by itself when it hears this subject.
  parent.postMessage({ type: "bcm-lab:height", subject: "lti.frameResize", height }, "*");
}

document.body.style.margin = "0";
readAddress();
const heading = Object.assign(document.createElement("h1"), { textContent: document.title });
heading.style.cssText = "position: absolute; width: 1px; height: 1px; overflow: clip; margin: -1px";
main.append(heading, figure);
addEventListener("hashchange", readAddress);
if (parent !== window) new ResizeObserver(reportHeight).observe(figure);
