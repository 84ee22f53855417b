/** Every published recovery rate, beside ours. */
import type { Interval } from "../../www/engine/index.ts";
import { published, type PublishedRates } from "../../www/presets/cards/published.ts";
import type { Bench } from "./bench.ts";
import { atropine, faint, glasses, masks, type Neuron, patch, rate } from "./conditions.ts";
import type { Treatment } from "./conditions.ts";
import { intervalOf } from "./evidence.ts";

export interface RateRow {
  condition: string;
  published: number | undefined;
  ours: Interval;
  /** Only where the manuscript used another neuron. */
  sameNeuron: Interval | undefined;
}

type Figure = [
  curves: PublishedRates[],
  name: (at: number, line: number) => string,
  treatment: (at: number, line: number, neuron: Neuron) => Treatment,
];

const FIGURES: Figure[] = [
  [published.glasses, (noise) => `Glasses, noise ${noise}`, glasses],
  [published.patch, (noise) => `Patch, noise ${noise}`, patch],
  [published.atropine, (blur, noise) => `Atropine, noise ${noise}, blur ${blur}`, atropine],
  [published.contrast, (at) => `No mask, contrast ${at}`, (at, _, neuron) => faint(at, neuron)],
  [
    published.masks,
    (at, width) => `Mask ${width}, contrast ${at}`,
    (at, width, neuron) => masks(width, at, neuron),
  ],
  [
    published.masksWithJitter,
    (at, width) => `Mask ${width} with jitter, contrast ${at}`,
    (at, width, neuron) => masks(width, at, neuron, true),
  ],
];

export function compareRates(bench: Bench): Promise<RateRow[]> {
  const ours = async (treatment: Treatment) => intervalOf(bench, await rate(bench, treatment));
  const rows = FIGURES.flatMap(([curves, name, treatmentAt]) =>
    curves.flatMap(({ at, line = 0 }) =>
      at.map(async (value): Promise<RateRow> => {
        const treatment = treatmentAt(value, line, "as published");
        return {
          condition: name(value, line),
          published: treatment.published,
          ours: await ours(treatment),
          sameNeuron: treatment.neuron && (await ours(treatmentAt(value, line, "same neuron"))),
        };
      }),
    ),
  );
  return Promise.all(rows);
}
