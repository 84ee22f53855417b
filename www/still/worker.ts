/** The thread in which Node draws a still. It gives the page's own views a DOM to live in. */
import { Window } from "happy-dom";
import { parentPort } from "node:worker_threads";
import type { StillRequest } from "../engine/still-thread.ts";

// With reduced motion, a view runs no preview while the photographs load.
const window = new Window({ settings: { device: { prefersReducedMotion: "reduce" } } });
const BORROWED =
  "document customElements location matchMedia getComputedStyle addEventListener removeEventListener Document ShadowRoot Node Text Element HTMLElement CSSStyleSheet CustomEvent MutationObserver ResizeObserver devicePixelRatio";

for (const name of BORROWED.split(" ")) {
  const value: unknown = Reflect.get(window, name);
  const isMethod = typeof value === "function" && /^[a-z]/.test(name);
  Reflect.set(globalThis, name, isMethod ? value.bind(window) : value);
}

// There is no screen, so no frame ever comes, and no plot is painted.
globalThis.requestAnimationFrame = () => 0;

// A browser lets `style` be assigned a text, as the views do.
for (const { prototype } of [window.HTMLElement, window.SVGElement]) {
  Object.defineProperty(prototype, "style", {
    ...Object.getOwnPropertyDescriptor(prototype, "style"),
    set(this: Element, text: string) {
      this.setAttribute("style", text);
    },
  });
}

// Imported late, because elements are defined as their modules load.
const { drawStill } = await import("./draw.ts");
parentPort?.on("message", (request: StillRequest) => {
  void drawStill(request).then((reply) => parentPort?.postMessage(reply));
});
