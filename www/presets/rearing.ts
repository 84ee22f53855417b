import type { Settings } from "../data/settings.ts";
import type { Preset, Presets } from "./preset.ts";

const CLOSED = { contrast: 0, noise: 1 };

const normal = { name: "normal rearing", duration: "8 d" };
const monocular = { name: "left eye closed", duration: "4 d", left: CLOSED };

function protocol(title: string, description: string, phases: Settings[], dial: string): Preset {
  return { title, description, experiment: { phases }, controls: ["run", "time", dial] };
}

const bothNoises = (phase: number) => `phases[${phase}].left.noise+phases[${phase}].right.noise`;

export const rearingPresets: Presets = {
  "normal-rearing": protocol(
    "Normal rearing",
    "Both eyes are open from birth.",
    [normal],
    bothNoises(0),
  ),
  "monocular-deprivation": protocol(
    "Monocular deprivation",
    "After normal rearing the left eye is closed, and sends only noise.",
    [normal, monocular],
    "phases[1].left.noise",
  ),
  "binocular-deprivation": protocol(
    "Binocular deprivation",
    "After normal rearing both eyes are closed.",
    [normal, { name: "both eyes closed", duration: "8 d", left: CLOSED, right: CLOSED }],
    bothNoises(1),
  ),
  "contrast-deprivation": protocol(
    "Contrast deprivation",
    "After normal rearing the left eye sees a fainter picture.",
    [normal, { name: "left eye faint", duration: "8 d", left: { contrast: 0.3 } }],
    "phases[1].left.contrast",
  ),
  "reverse-suture": protocol(
    "Reverse suture",
    "After monocular deprivation the closed eye is opened and the open eye is closed.",
    [normal, monocular, { name: "right eye closed", duration: "16 d", right: CLOSED }],
    "phases[2].right.noise",
  ),
  "binocular-recovery": protocol(
    "Binocular recovery",
    "After monocular deprivation both eyes are open again.",
    [normal, monocular, { name: "both eyes open", duration: "8 d" }],
    bothNoises(2),
  ),
  "log-retina": {
    title: "Normal rearing with a log retina",
    description:
      "The older manuscript’s first example: five neurons behind logarithmic photoreceptors.",
    experiment: {
      neurons: 5,
      model: { initial_weight: 0.01 },
      retina: { photoreceptors: "log" },
      phases: [{ ...normal, duration: "4 d", left: { noise: 0.5 }, right: { noise: 0.5 } }],
    },
    plots: ["fields", "theta", "neuron"],
  },
};
