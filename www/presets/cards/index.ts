import { deficits } from "../amblyopia.ts";
import type { Presets } from "../preset.ts";
import { type Card, FIRST_VARIANT } from "./card.ts";
import { deprivationCards } from "./deprivation.ts";
import { treatmentCards } from "./treatments.ts";

export const cards = { ...treatmentCards, ...deprivationCards } satisfies Record<string, Card>;

export type CardName = keyof typeof cards;

const cardPresets = Object.entries(cards).map(([name, card]): [string, Presets[string]] => [
  `figure-${name}`,
  {
    title: card.title,
    description: card.claim,
    experiment: card.document(FIRST_VARIANT),
    view: "figure",
  },
]);

export const figurePresets: Presets = {
  ...Object.fromEntries(cardPresets),
  "figure-making-masks": {
    title: "How the masks are made",
    description: "Discs are scattered and smoothed. Each eye sees what the other does not.",
    experiment: {
      phases: [{ name: "masks", duration: "8 d", right: { contrast: 1 }, mask: { width: 10 } }],
    },
    plots: ["masks"],
    controls: ["phases[0].mask.width", "phases[0].right.contrast", "seed"],
  },
  "figure-making-jitter": {
    title: "How a squint is made",
    description: "The right eye’s patch is cut from a little to one side of the left eye’s.",
    experiment: {
      phases: [{ name: "squint", duration: "8 d", jitter: deficits.combined.settings.jitter }],
    },
    plots: ["jitter"],
    controls: ["phases[0].jitter.mean_columns", "phases[0].jitter.sd_columns", "seed"],
  },
};
