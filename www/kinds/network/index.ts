import { html } from "lit";
import { segmented } from "../../ui/controls/index.ts";
import { readSetting, withSetting } from "../../data/settings.ts";
import type { NetworkResult } from "../../engine/index.ts";
import { eyes } from "../../ui/styles/colours.ts";
import type { PanelContext, Control, Presentation } from "../panel.ts";
import { formatSteps, HEIGHT, stepPaces, stepPlot, weightsPanel } from "../steps.ts";
import "./diagram.ts";

const SMOOTHING = 10;

const mean = (values: number[]) => values.reduce((sum, each) => sum + each, 0) / values.length;

function choice(title: string, path: string, labels: [unknown, string][]): Control {
  const choices = labels.map(([value, label]) => ({ value, label }));
  return {
    title,
    render: ({ document, experiment, edit }) =>
      segmented({
        label: title,
        value: readSetting(experiment, path),
        choices,
        onChange: (value) => edit(withSetting(document, path, value)),
      }),
  };
}

function diagram({ result, experiment, sample, frame }: PanelContext<NetworkResult>) {
  const series = result?.series;
  const groups = series && [series.activity_left, series.activity_right, series.activity_cortex];
  const activity = groups?.flatMap((group) => group[sample] ?? []) ?? [];
  return html`<bcm-network
    heading="The network"
    .height=${HEIGHT}
    .size=${Number(readSetting(result?.experiment ?? experiment, "neurons") ?? 0)}
    .weights=${frame ?? []}
    .activity=${[...activity, series?.activity_motor[sample] ?? 0]}
  ></bcm-network>`;
}

/** Each group's mean output, averaged over a few samples because single steps are mostly noise. */
function activity(context: PanelContext<NetworkResult>) {
  const series = context.result?.series;
  const line = (cells: number[][] = []) => ({
    x: series?.time ?? [],
    y: cells.map((_, last) =>
      mean(cells.slice(Math.max(0, last + 1 - SMOOTHING), last + 1).flat()),
    ),
  });
  const y = { label: "Output", unit: `mean of ${SMOOTHING} samples`, include: [0, 1] };
  return stepPlot(context, "Activity", y, [
    { ...line(series?.activity_left), ...eyes.left },
    { ...line(series?.activity_right), ...eyes.right },
    { ...line(series?.activity_cortex), label: "Cortex", colour: "series-2", width: 3 },
    {
      ...line(series?.activity_motor.map((each) => [each])),
      label: "Motor",
      colour: "series-5",
      dash: [1, 2],
    },
  ]);
}

/** The small recurrent network. */
export const networkKind: Presentation<NetworkResult> = {
  panels: {
    network: { title: "The network", width: 300, render: diagram },
    weights: weightsPanel({ label: "Mean weight to the cortex" }),
    activity: { title: "Activity over time", width: 700, render: activity },
  },
  controls: {
    rule: choice("Rule", "model.rule", [
      ["bcm-oja", "BCM–Oja"],
      ["bcm", "BCM"],
      ["oja", "Oja"],
    ]),
    threshold: choice("The threshold follows", "model.threshold_power", [
      [1, "The output"],
      [2, "Its square"],
    ]),
  },
  plots: ["network", "weights", "activity"],
  paces: stepPaces(3000, 600, 120, 20),
  formatTime: formatSteps,
};
