/** The treatments that the claims speak of, and what is read from their runs. */
import { type Settings, withSetting } from "../../www/data/settings.ts";
import { THRESHOLDS } from "../../www/generated/declarations.ts";
import { type DeficitName, deficitPhase, treatmentPhase } from "../../www/presets/amblyopia.ts";
import { published, PUBLISHED_NEURON } from "../../www/presets/cards/published.ts";
import type { PublishedRates } from "../../www/presets/cards/published.ts";
import type { Bench, ImageResult } from "./bench.ts";
import { mean, type Quantity } from "./evidence.ts";

export const { balanced: BALANCED, amblyopic: AMBLYOPIC } = THRESHOLDS;

export const NEURONS = ["as published", "same neuron"] as const;
export type Neuron = (typeof NEURONS)[number];

export interface Treatment {
  settings: Settings;
  neuron?: Neuron;
  deficit?: DeficitName;
  published?: number | undefined;
}

function readOff(figure: PublishedRates[], value: number, line?: number): number | undefined {
  const curve = figure.find((each) => each.line === line);
  return curve?.rates[curve.at.indexOf(value)];
}

export const glasses = (noise: number): Treatment => ({
  settings: { left: { noise }, right: { noise } },
  published: readOff(published.glasses, noise),
});

export const patch = (noise: number): Treatment => ({
  settings: { right: { contrast: 0, noise } },
  published: readOff(published.patch, noise),
});

export const atropine = (blur: number, noise: number): Treatment => ({
  settings: { right: { blur, noise } },
  published: readOff(published.atropine, blur, noise),
});

export const faint = (contrast: number, neuron: Neuron): Treatment => ({
  settings: { right: { contrast } },
  neuron,
  published: neuron === "as published" ? readOff(published.contrast, contrast) : undefined,
});

export function masks(width: number, contrast: number, neuron: Neuron, squint = false): Treatment {
  const figure = squint ? published.masksWithJitter : published.masks;
  return {
    settings: { right: { contrast }, mask: { width } },
    neuron,
    deficit: squint ? "combined" : "refractive",
    published: neuron === "as published" ? readOff(figure, contrast, width) : undefined,
  };
}

export const withSquint = ({ settings }: Treatment): Treatment => ({
  settings,
  deficit: "combined",
});

export const deficit = (name: DeficitName = "refractive") => ({
  ...deficitPhase(name),
  samples: 1,
});

/** The deficit, then the treatment: for the manuscript's 100 h, or for `days`, measured daily. */
export function documentOf(treatment: Treatment, days?: number): Settings {
  const first = deficit(treatment.deficit);
  const length = days ? { duration: `${days} d`, samples: days } : { samples: 1 };
  const second = { ...treatmentPhase("glasses", first), ...treatment.settings, ...length };
  return Object.entries(
    treatment.neuron === "as published" ? PUBLISHED_NEURON : {},
  ).reduce<Settings>(
    (document, [key, value]) => withSetting(document, `phases[1].model.${key}`, value),
    { phases: [first, { ...second, name: "treatment" }] },
  );
}

/** One number from each seed's run. */
export async function measure(
  bench: Bench,
  document: Settings,
  read: (result: ImageResult) => number | Promise<number>,
): Promise<Quantity> {
  const results = await bench.run(document);
  const values = results.map(async (result) => (result.runaway ? NaN : read(result)));
  return { values: await Promise.all(values) };
}

export const finalOdi = ({ phases }: ImageResult) => mean(phases.at(-1)?.odi ?? []);

export async function rate(bench: Bench, treatment: Treatment): Promise<Quantity> {
  const read = ({ phases }: ImageResult) => mean(phases[1]?.recovery_rate ?? []);
  return { ...(await measure(bench, documentOf(treatment), read)), published: treatment.published };
}
