import type { Settings } from "../data/settings.ts";
import type { Preset, Presets } from "./preset.ts";

const SLOW = { eta: 1e-5, tau: 200 };
const CLOSED = { contrast: 0 };

const bothEyes = (eye: Settings) => ({ left: eye, right: eye });
const phase = (name: string, settings: Settings = {}) => ({
  name,
  duration: "2e6 steps",
  ...settings,
});
const bothNoises = (index: number) => `phases[${index}].left.noise+phases[${index}].right.noise`;

function independent(source: string) {
  return {
    kind: "two-inputs",
    model: SLOW,
    inputs: { source },
    start: { weights: [[0.5, 0.4]] },
    phases: [phase("learning", bothEyes({ noise: 0 }))],
  };
}

/** Two eyes on one scene, which begin with unequal weights. */
function twoEyes(title: string, description: string, phases: Settings[], dial: string): Preset {
  const experiment = {
    kind: "two-inputs",
    model: { eta: 1e-4, tau: 200 },
    inputs: { source: "shared-laplace", scale: 0.5 },
    start: { weights: [[0.33, 0.86]] },
    phases,
  };
  return { title, description, experiment, controls: ["run", "time", dial], pace: 1e6 };
}

const normal = phase("normal rearing");
const monocular = phase("left eye closed", { left: CLOSED });

const hidden = twoEyes(
  "A source hidden in noise",
  "Two eyes share a source, under noise that is stronger than it. The weights still find it.",
  [phase("learning", bothEyes({ noise: 2 }))],
  bothNoises(0),
);

export const twoInputPresets = {
  "two-patterns": {
    title: "Two patterns",
    description: "A neuron sees two patterns in random order, and comes to answer only one.",
    experiment: {
      kind: "two-inputs",
      model: { eta: 2e-4, tau: 100 },
      inputs: {
        patterns: [
          [1, 2],
          [2, 1],
        ],
      },
      start: { weights: [[0.38, 0.42]] },
      phases: [{ name: "learning", duration: "2e5 steps" }],
    },
    plots: ["plane", "responses", "outputs"],
    pace: 4e4,
  },
  "laplace-inputs": {
    title: "Structure",
    description: "Two independent inputs with heavy tails. The weights settle on one of them.",
    experiment: independent("laplace"),
    pace: 5e5,
  },
  "gaussian-inputs": {
    title: "Noise",
    description: "Two Gaussian inputs of the same variance. No direction stands out.",
    experiment: independent("gaussian"),
    pace: 5e5,
  },
  "hidden-source": {
    ...hidden,
    experiment: { ...hidden.experiment, model: SLOW, inputs: { source: "shared-laplace" } },
  },
  "two-eyes-noiseless": twoEyes(
    "Two eyes without noise",
    "With identical inputs, the first difference between the weights is kept for ever.",
    [phase("no noise", bothEyes({ noise: 0 }))],
    bothNoises(0),
  ),
  "two-eyes-normal": twoEyes(
    "Two eyes: normal rearing",
    "A little noise in each eye evens out the weights.",
    [normal],
    bothNoises(0),
  ),
  "two-eyes-monocular": twoEyes(
    "Two eyes: monocular deprivation",
    "After normal rearing the left eye is closed, and sends only noise.",
    [normal, monocular],
    "phases[1].left.noise",
  ),
  "two-eyes-recovery": twoEyes(
    "Two eyes: binocular recovery",
    "After monocular deprivation both eyes are open again.",
    [normal, monocular, phase("both eyes open")],
    bothNoises(2),
  ),
  "two-eyes-reverse": twoEyes(
    "Two eyes: reverse occlusion",
    "After a short deprivation the closed eye is opened and the open eye is closed.",
    [normal, { ...monocular, duration: "4e5 steps" }, phase("right eye closed", { right: CLOSED })],
    "phases[1].duration",
  ),
  "two-eyes-binocular": twoEyes(
    "Two eyes: binocular deprivation",
    "After normal rearing both eyes are closed.",
    [normal, phase("both eyes closed", bothEyes(CLOSED))],
    bothNoises(1),
  ),
  "two-eyes-contrast": twoEyes(
    "Two eyes: contrast deprivation",
    "After normal rearing the left eye’s signal is fainter.",
    [normal, phase("left eye faint", { left: { contrast: 0.3 } })],
    "phases[1].left.contrast",
  ),
} satisfies Presets;
