import { networkKind } from "./network/index.ts";
import { twoInputsKind } from "./two-inputs/index.ts";
import type { Presentation } from "./panel.ts";
import { imagesKind } from "./images/index.ts";

/** By the `kind` of a document. */
export const kinds: Record<string, Presentation> = {
  images: imagesKind,
  "two-inputs": twoInputsKind,
  network: networkKind,
};
