import { segmented, slider } from "../../ui/controls/index.ts";
import { withSetting } from "../../data/settings.ts";
import type { TwoInputResult } from "../../engine/index.ts";
import { twoInputPresets } from "../../presets/two-inputs.ts";
import type { Control, Presentation } from "../panel.ts";
import { protocolControl } from "../protocol.ts";
import { formatSteps, stepPaces, weightsPanel } from "../steps.ts";
import { curvePanels } from "./curves.ts";
import { diagramPanel } from "./diagram.ts";
import { experimentOf } from "./moment.ts";
import { planePanels } from "./planes.ts";

const startingWeights: Control<TwoInputResult> = {
  title: "Starting weights",
  rows: 2,
  render(context) {
    const all = experimentOf(context)?.start?.weights ?? [[0.5, 0.5]];
    const [pair = []] = all;
    return ["Left weight", "Right weight"].map((label, eye) => {
      const set = (value: number) =>
        context.edit(
          withSetting(context.document, "start.weights", all.with(0, pair.with(eye, value))),
        );
      const value = pair[eye] ?? 0;
      return slider({ label, value, min: -2, max: 2, step: 0.05, onInput: set, onChange: set });
    });
  },
};

const tails: Control<TwoInputResult> = {
  title: "Structure or noise",
  render: (context) =>
    segmented({
      label: "Inputs",
      value: experimentOf(context)?.inputs.source,
      choices: [
        { value: "laplace", label: "Structure (Laplace)" },
        { value: "gaussian", label: "Noise (Gaussian)" },
      ],
      onChange: (source) => context.edit(withSetting(context.document, "inputs.source", source)),
    }),
};

/** Neurons with two inputs. */
export const twoInputsKind: Presentation<TwoInputResult> = {
  panels: {
    ...planePanels,
    ...curvePanels,
    weights: weightsPanel({ label: "Weight", include: [0, 1] }),
    neuron: diagramPanel,
  },
  controls: {
    weights: startingWeights,
    tails,
    protocol: protocolControl({
      normal: twoInputPresets["two-eyes-normal"],
      monocular: twoInputPresets["two-eyes-monocular"],
      binocular: twoInputPresets["two-eyes-binocular"],
      contrast: twoInputPresets["two-eyes-contrast"],
      recovery: twoInputPresets["two-eyes-recovery"],
      reverse: twoInputPresets["two-eyes-reverse"],
    }),
  },
  plots: ["plane", "weights", "outputs"],
  labPlots: ["plane", "weights", "outputs", "responses", "modification"],
  paces: stepPaces(1e6, 2e5, 4e4, 2e3),
  formatTime: formatSteps,
};
