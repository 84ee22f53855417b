import type { Presets } from "./preset.ts";

const WEAK = { bias: -0.1 };
const CLOSED = { contrast: 0 };

export const networkPresets = {
  "network-balance": {
    title: "A network: treatment and ageing",
    description:
      "The left eye is weak. The right eye is covered until the weights meet; then learning all but stops.",
    experiment: {
      kind: "network",
      phases: [
        { name: "before treatment", duration: 1000, left: WEAK, samples: 20 },
        { name: "treatment", duration: 10_000, left: WEAK, right: { contrast: 0.01 } },
        { name: "adulthood", duration: 3000, left: WEAK, model: { eta: 1e-10 }, samples: 60 },
      ],
    },
    pace: 3000,
  },
  "network-deprivation": {
    title: "A network: deprivation and recovery",
    description: "Five rearing conditions, one after another, in a network of seven cells.",
    experiment: {
      kind: "network",
      neurons: 2,
      model: { eta: 0.01, fluctuation: 0.2 },
      inputs: { sd: 0 },
      phases: [
        { name: "normal rearing", duration: 100 },
        { name: "monocular deprivation", duration: 100, left: CLOSED },
        { name: "binocular deprivation", duration: 100, left: CLOSED, right: CLOSED },
        { name: "reverse suture", duration: 150, right: CLOSED },
        { name: "binocular recovery", duration: 150 },
      ],
    },
    pace: 120,
  },
} satisfies Presets;
