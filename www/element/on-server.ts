/** What `import "bcm-lab/element"` gives in Node: the element only if a page is being imitated. */

const element = new URL("bcm-lab.js", import.meta.url).href;

export const { BcmLab } =
  "customElements" in globalThis ? ((await import(element)) as { BcmLab?: unknown }) : {};
