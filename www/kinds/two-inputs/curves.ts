/** The first neuron's output function, modification curve, responses and outputs. */
import { html } from "lit";
import { modifications, outputs } from "../../engine/tutorial.ts";
import { bin, extent, type Series } from "../../ui/plots/index.ts";
import { HEIGHT, stepPlot } from "../steps.ts";
import { cloudOf, dot, experimentOf, neuronOf, patternColour, patternName } from "./moment.ts";
import { patternsOf, THETA_COLOUR, type TwoInputContext, type TwoInputPanel } from "./moment.ts";

const POINTS = 120;
const BINS = 40;

const between = (low: number, high: number) =>
  Array.from({ length: POINTS + 1 }, (_, index) => low + ((high - low) * index) / POINTS);

const mark = (
  label: string,
  colour: string,
  x: ArrayLike<number>,
  y: ArrayLike<number>,
): Series => ({
  label,
  colour,
  x,
  y,
  style: "points",
  radius: 6,
});

const patternMark = (index: number, x: ArrayLike<number>, y: ArrayLike<number>) =>
  mark(`Pattern ${patternName(index)}`, patternColour(index), x, y);

function outputFunction(context: TwoInputContext): Series[] {
  const neuron = neuronOf(context, true);
  if (!neuron) return [];
  const drives = patternsOf(experimentOf(context)).map((each) => dot(each, neuron.weights));
  const [low, high] = extent([-4, 6, ...drives]);
  const x = between(Math.floor(low), Math.ceil(high));
  return [
    { label: "Output function", colour: "ink", x, y: outputs(x, neuron.model), quiet: true },
    ...drives.map((z, index) => patternMark(index, [z], outputs([z], neuron.model))),
  ];
}

function modificationCurve(context: TwoInputContext, reach: number): Series[] {
  const neuron = neuronOf(context);
  if (!neuron) return [];
  const { weights, model, theta } = neuron;
  const at = (drives: number[]) =>
    [outputs(drives, model), modifications(drives, model, theta)] as const;
  const [x, y] = at(between(0, 1.2 * reach));
  return [
    { label: "Modification", colour: "ink", x, y, quiet: true },
    { label: "θ", colour: THETA_COLOUR, x: [theta, theta], y: [-reach, reach], dash: [4, 3] },
    ...patternsOf(experimentOf(context)).map((pattern, index) =>
      patternMark(index, ...at([dot(pattern, weights)])),
    ),
  ];
}

/** The answer to each noiseless pattern, through that phase's eyes. */
function responses({ result }: TwoInputContext): Series[] {
  if (!result) return [];
  const { time: x, phase: phases, weights, theta } = result.series;
  const answers = patternsOf(result.experiment).map(([left = 0, right = 0], index): Series => {
    const y = result.experiment.phases.flatMap((phase, position) => {
      const seen = [left * phase.left.contrast, right * phase.right.contrast];
      const samples = weights.filter((_, sample) => phases[sample] === position);
      const drives = samples.map(([first = []]) => dot(seen, first));
      return [...outputs(drives, phase.model)];
    });
    return { label: `Output for ${patternName(index)}`, colour: patternColour(index), x, y };
  });
  const y = theta.map(([first]) => first);
  return [{ label: "θ", colour: THETA_COLOUR, x, y, dash: [4, 3], width: 1.25 }, ...answers];
}

export const curvePanels: Record<string, TwoInputPanel> = {
  "output-function": {
    title: "The output function",
    width: 280,
    still: true,
    render: (context) =>
      html`<bcm-line-plot
        heading="Output function"
        .height=${HEIGHT}
        .x=${{ label: "Drive z" }}
        .y=${{ label: "Output y", include: [-2] }}
        .references=${[{ y: 0, label: "spontaneous level" }]}
        .series=${outputFunction(context)}
      ></bcm-line-plot>`,
  },
  modification: {
    title: "The modification curve",
    width: 320,
    render(context) {
      const thetas = context.result?.series.theta.map(([first = 0]) => first) ?? [];
      const reach = Math.ceil(Math.max(2, ...thetas));
      const height = reach ** 2 / 4;
      return html`<bcm-line-plot
        heading="Modification curve"
        .height=${HEIGHT}
        .x=${{ label: "Output y", min: 0, max: reach }}
        .y=${{ label: "Weight change", unit: "per unit of input", min: -0.75 * height, max: height }}
        .references=${[
          { low: 0, high: height, label: "strengthen", colour: "good" },
          { low: -height, high: 0, colour: "bad" },
          { low: -0.7 * height, high: -0.7 * height, label: "weaken", colour: "bad" },
        ]}
        .series=${modificationCurve(context, Math.max(reach, height))}
      ></bcm-line-plot>`;
    },
  },
  responses: {
    title: "Responses and θ over time",
    width: 320,
    render: (context) =>
      stepPlot(
        context,
        "Over time",
        { label: "Output and θ", include: [0, 2] },
        responses(context),
      ),
  },
  outputs: {
    title: "The distribution of outputs",
    width: 240,
    render(context) {
      const neuron = neuronOf(context);
      const drives = neuron ? cloudOf(context).map((input) => dot(input, neuron.weights)) : [];
      const values = neuron ? outputs(drives, neuron.model) : [];
      // Rare large outputs are the point of a random source, and show only on a log scale.
      const log = patternsOf(experimentOf(context)).length === 0;
      const [low, high] = extent([...values, -1, log ? 12 : 3, neuron?.theta ?? 0]);
      const step = log ? 4 : 1;
      return html`<bcm-histogram
        heading="Outputs"
        .height=${HEIGHT}
        .bins=${bin(values, Math.floor(low), step * Math.ceil(high / step), BINS)}
        .x=${{ label: "Output y" }}
        .y=${{ label: "Count", ...(log ? { log, min: 0.5, max: drives.length || 1 } : {}) }}
        .markers=${neuron ? [{ x: neuron.theta, label: "θ", colour: THETA_COLOUR }] : []}
      ></bcm-histogram>`;
    },
  },
};
