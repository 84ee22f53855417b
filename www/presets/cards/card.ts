import type { Settings } from "../../data/settings.ts";
import type { DeficitName } from "../amblyopia.ts";
import type { PublishedRates } from "./published.ts";

/** The ways in which a card can be run. Each makes a plain sweep document. */
export interface Variant {
  grid: "quick" | "full";
  /** Only the contrast and mask cards tell these apart. */
  neuron: "as-published" | "same";
}

export const FIRST_VARIANT: Variant = { grid: "quick", neuron: "as-published" };

export const VARIANTS = (["quick", "full"] as const).flatMap((grid) =>
  (["as-published", "same"] as const).map((neuron): Variant => ({ grid, neuron })),
);

/** With these, a card is in the store of answers computed ahead. */
export const USUAL_REPEATS = { quick: 1, full: 3 };

export type Band = "glasses" | "patch";

/** One result of the manuscript. */
export interface Card {
  title: string;
  /** Which part of the manuscript it reruns, in a sentence. */
  origin: string;
  /** What the manuscript says that this shows: names of files in data/claims/manuscript/. */
  claims: string[];
  document(variant: Variant): Settings;
  /** A measure's name plots it across the sweep; with "-over-time", one line for each value. */
  plots: string[];
  /** The name of each swept setting, in the order of the sweep's axes. */
  settings: [string] | [string, string];
  /** False where the full grid is only a finer one, not the manuscript's. */
  manuscriptGrid?: false;
  published?: PublishedRates[];
  /** Treatments whose best points lie behind the curves, and the deficit that they start from. */
  bands?: { treatments: Band[]; deficit: DeficitName };
}

export const NO_FIGURE =
  "The manuscript makes this claim without a figure of results, so the sweep is ours.";

/** The manuscript's figures have no fixed numbers, so they go by their titles and labels. */
export const rerunOf = (title: string, label?: string) =>
  `This reruns the manuscript’s figure “${title}”${label ? ` (fig:${label})` : ""}.`;

/** Enough for a smooth line. Measuring more often would slow a sweep, and change no number. */
export const SAMPLES = 20;

/** An axis over one or more settings that move together. */
export const axis = ([setting, ...also]: string[], values: Settings) => ({
  setting,
  ...(also.length > 0 && { also }),
  ...values,
});

/** The listed values on the quick grid; evenly spaced ones from 0 on the full grid. */
export const spread = ({ grid }: Variant, values: number[], to: number, points: number) =>
  grid === "quick" ? { values } : { from: 0, to, points };
