import { html } from "lit";
import { hasSheet, readSetting } from "../../data/settings.ts";
import { bin } from "../../ui/plots/index.ts";
import { dominance } from "../../ui/styles/colours.ts";
import { mosaic, SHEET_WIDTH } from "./sheet/panels.ts";
import type { ImagesContext, ImagesPanel } from "./types.ts";

/** Nine bins put the limits of binocularity, ±1/3, on edges. */
const ODI_BINS = 9;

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
  dominance: {
    title: "Ocular dominance histogram",
    width: 240,
    render({ result, sample }) {
      const odi = result?.series.odi[sample] ?? [];
      const format = (count: number) => (Number.isInteger(count) ? String(count) : "");
      return html`<bcm-histogram
        heading="Neurons by dominance"
        height="232"
        .bins=${bin(odi, -1, 1, ODI_BINS)}
        .x=${{ label: "ODI", unit: "−1 left eye, +1 right eye", ticks: [-1, -0.5, 0, 0.5, 1] }}
        .y=${{ label: "Neurons", include: [0, Math.max(1, odi.length / 2)], format }}
        .colour=${(centre: number) => dominance((centre + 1) / 2)}
      ></bcm-histogram>`;
    },
  },
};
