import type { ReactiveElement } from "lit";
import { outliveTranslation } from "./translation.ts";

type Component = CustomElementConstructor & Pick<typeof ReactiveElement, "addInitializer">;

/** Like Lit's `customElement`, but harmless when a page loads the script twice. */
export const define = (name: string) => (element: Component) => {
  if (customElements.get(name)) return;
  element.addInitializer(outliveTranslation);
  customElements.define(name, element);
};

/** Fires an event that crosses shadow roots. */
export function emit(source: EventTarget, name: string, detail?: unknown): void {
  source.dispatchEvent(new CustomEvent(name, { detail, bubbles: true, composed: true }));
}
