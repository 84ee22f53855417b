import { html } from "lit";
import { hasSheet, readSetting } from "../../data/settings.ts";
import type { ImageResult } from "../../engine/index.ts";
import { bin } from "../../ui/plots/index.ts";
import { cyclic, dominance } from "../../ui/styles/colours.ts";
import { mosaic, SHEET_WIDTH } from "./sheet/panels.ts";
import type { ImagesContext, ImagesPanel } from "./types.ts";

/** Nine bins put the limits of binocularity, ±1/3, on edges. */
const ODI_BINS = 9;

/** Hubel and Wiesel judged each cell's group by hand. Equal steps of ODI are our convention. */
const GROUPS = 7;
/** Each bin holds three of the test gratings' orientations, and is centred on the middle one. */
const ORIENTATION_STEP = 22.5;

/** An axis for counts of neurons, which reaches at least to `most`. */
const neuronsAxis = (most: number) => ({
  label: "Neurons",
  include: [0, Math.max(1, most)],
  format: (count: number) => (Number.isInteger(count) ? String(count) : ""),
});

/** The textbooks' histogram. All such plots of one population have one scale. */
export function groupsPlot(result: ImageResult | undefined, sample: number, heading: string) {
  const odi = result?.series.odi.at(sample) ?? [];
  const { counts } = bin(odi, -1, 1, GROUPS);
  const groups = Array.from({ length: GROUPS }, (_, at) => at + 1);
  return html`<bcm-histogram
    .heading=${heading}
    summary="Groups 1 to 7 have ${Array.from(counts).join(", ")} neurons."
    height="210"
    .bins=${{ counts, edges: [0, ...groups].map((group) => group + 0.5) }}
    .x=${{ label: "Group", unit: "1 left eye only, 7 right eye only", ticks: groups, keepsTicks: true }}
    .y=${neuronsAxis(odi.length)}
    .colour=${(group: number) => dominance((group - 1) / (GROUPS - 1))}
  ></bcm-histogram>`;
}

/** `most` is the least share of the neurons that its scale reaches. */
export function orientationsPlot(
  result: ImageResult | undefined,
  sample: number,
  heading: string,
  most: number,
) {
  // A result of release 0.1.0 has no orientations.
  const angles =
    (result?.series as Partial<ImageResult["series"]> | undefined)?.preferred_orientation?.at(
      sample,
    ) ?? [];
  const from = -ORIENTATION_STEP / 2;
  const turned = angles.map((angle) => (angle < 180 + from ? angle : angle - 180));
  return html`<bcm-histogram
    .heading=${heading}
    height="210"
    .bins=${bin(turned, from, 180 + from, 180 / ORIENTATION_STEP)}
    .x=${{ label: "Preferred angle", unit: "0° is vertical", ticks: [0, 45, 90, 135], format: (angle: number) => `${angle}°` }}
    .y=${neuronsAxis(most * angles.length)}
    .colour=${(angle: number) => cyclic(angle / 180)}
  ></bcm-histogram>`;
}

/** Each neuron's weights at the moment on show. */
export function weightRows({ frame, result }: ImagesContext): Float32Array[] {
  if (!frame || !result) return [];
  const { neurons } = result.experiment;
  const inputs = frame.length / neurons;
  return Array.from({ length: neurons }, (_, row) =>
    frame.subarray(row * inputs, (row + 1) * inputs),
  );
}

export const populationPanels: Record<string, ImagesPanel> = {
  fields: {
    title: "Receptive fields",
    width: (document) => (hasSheet(document) ? SHEET_WIDTH : 460),
    render(context) {
      if (hasSheet(context.document)) return mosaic.render(context);
      const selectable = context.plots.includes("neuron");
      return html`<bcm-field-grid
        heading="Receptive fields"
        .height=${selectable ? 232 : 278}
        .fields=${weightRows(context)}
        .count=${Number(readSetting(context.experiment, "neurons") ?? 20)}
        .odi=${context.result?.series.odi[context.sample]}
        .selectable=${selectable}
        .selected=${selectable ? context.neuron : undefined}
        @neuron-select=${(event: CustomEvent<number>) => context.selectNeuron(event.detail)}
      ></bcm-field-grid>`;
    },
  },
  groups: {
    title: "The seven dominance groups",
    width: 260,
    render: ({ result, sample }) => groupsPlot(result, sample, "Neurons by dominance group"),
  },
  orientations: {
    title: "Preferred orientations",
    width: 220,
    render: ({ result, sample }) =>
      orientationsPlot(result, sample, "Neurons by orientation", 1 / 2),
  },
  dominance: {
    title: "Ocular dominance histogram",
    width: 240,
    render({ result, sample }) {
      const odi = result?.series.odi[sample] ?? [];
      return html`<bcm-histogram
        heading="Neurons by dominance"
        height="232"
        .bins=${bin(odi, -1, 1, ODI_BINS)}
        .x=${{ label: "ODI", unit: "−1 left eye, +1 right eye", ticks: [-1, -0.5, 0, 0.5, 1] }}
        .y=${neuronsAxis(odi.length / 2)}
        .colour=${(centre: number) => dominance((centre + 1) / 2)}
      ></bcm-histogram>`;
    },
  },
};
