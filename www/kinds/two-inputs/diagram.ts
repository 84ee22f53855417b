import { html } from "lit";
import { property } from "lit/decorators.js";
import type { Table } from "../../data/csv.ts";
import { formatFixed } from "../../data/format.ts";
import { define } from "../../ui/define.ts";
import { outputs } from "../../engine/tutorial.ts";
import { Plot, type Point, type Surface } from "../../ui/plots/index.ts";
import { HEIGHT } from "../steps.ts";
import {
  dot,
  experimentOf,
  neuronOf,
  type Pair,
  patternsOf,
  type TwoInputPanel,
} from "./moment.ts";

const EYES = ["left", "right"] as const;
const RADIUS = 23;

/** One input passing through one neuron, with every number on the way. @element */
@define("bcm-neuron-diagram")
export class NeuronDiagram extends Plot {
  @property({ attribute: false }) input: Pair = [];
  @property({ attribute: false }) weights: Pair = [];
  @property({ attribute: false }) output?: number;

  protected draw(surface: Surface): void {
    const width = Math.min(surface.width, 340);
    const at = (across: number, down: number): Point => [
      (surface.width - width) / 2 + across * width,
      down * surface.height,
    ];
    const node = ([x, y]: Point, title: string, value: number | undefined, colour = "ink") => {
      surface.dot(x, y, RADIUS, { colour, width: 2, hollow: true });
      const lettering = { align: "center", size: 13, weight: 650 } as const;
      surface.text(formatFixed(value), x, y + 1, { ...lettering, colour: "ink" });
      surface.text(title, x, y + RADIUS + 12, { align: "center", size: 12, halo: true });
    };
    const [body, end] = [at(0.58, 0.46), at(0.88, 0.46)];
    surface.line([body, end], { width: 2 });
    EYES.forEach((colour, eye) => {
      const [from, weight] = [at(0.12, 0.17 + 0.58 * eye), this.weights[eye] ?? 0];
      const pen = { colour, width: 0.5 + 4 * Math.min(3, Math.abs(weight)) };
      surface.line([from, body], { ...pen, opacity: weight < 0 ? 0.4 : 1 });
      node(from, `${colour} input`, this.input[eye], colour);
      const [x, y] = at(0.33, 0.21 + 0.5 * eye);
      surface.text(`× ${formatFixed(weight)}`, x, y, { colour, size: 13, weight: 650 });
    });
    node(body, "drive z", dot(this.input, this.weights));
    node(end, "output y", this.output, "series-1");
  }

  protected override describe(): string {
    const terms = EYES.map((_, eye) =>
      [this.input[eye], this.weights[eye]].map((v) => formatFixed(v)),
    );
    const [drive, output] = [dot(this.input, this.weights), this.output].map((v) => formatFixed(v));
    return `${terms.map((term) => term.join(" × ")).join(" + ")} is a drive of ${drive}, and an output of ${output}.`;
  }

  table(): Table {
    const { input, weights, output } = this;
    return {
      columns: ["left input", "right input", "left weight", "right weight", "drive", "output"],
      rows: [[...input, ...weights, dot(input, weights), output]],
    };
  }
}

export const diagramPanel: TwoInputPanel = {
  title: "The neuron before learning",
  width: 280,
  still: true,
  render(context) {
    const neuron = neuronOf(context, true);
    const [input = []] = patternsOf(experimentOf(context));
    return html`<bcm-neuron-diagram
      heading="The neuron"
      .height=${HEIGHT}
      .input=${input}
      .weights=${neuron?.weights ?? []}
      .output=${neuron && outputs([dot(input, neuron.weights)], neuron.model)[0]}
    ></bcm-neuron-diagram>`;
  },
};
