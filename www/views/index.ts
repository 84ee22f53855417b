import { CardView } from "./card/view.ts";
import { LabView } from "./lab/view.ts";
import { plainViews } from "./plain.ts";
import type { View } from "./view.ts";

/** What the `view` attribute may name. */
export const views: Record<string, new () => View> = {
  ...plainViews,
  figure: CardView,
  lab: LabView,
};
