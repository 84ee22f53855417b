/** Like Lit's `customElement`, but harmless when a page loads the script twice. */
export const define = (name: string) => (element: CustomElementConstructor) => {
  if (!customElements.get(name)) customElements.define(name, element);
};

/** Fires an event that crosses shadow roots. */
export function emit(source: EventTarget, name: string, detail?: unknown): void {
  source.dispatchEvent(new CustomEvent(name, { detail, bubbles: true, composed: true }));
}
