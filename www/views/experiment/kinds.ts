import { networkKind } from "../tutorial/network";
import { twoInputsKind } from "../tutorial/two-inputs";
import type { Kind } from "./context";
import { imagesKind } from "./images";

/** By the `kind` of a document. */
export const kinds: Record<string, Kind> = {
  images: imagesKind,
  "two-inputs": twoInputsKind,
  network: networkKind,
};
