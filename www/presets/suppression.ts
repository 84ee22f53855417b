import { DEFICITS } from "../generated/declarations.ts";
import { deficitPhase } from "./amblyopia.ts";
import type { Presets } from "./preset.ts";

const model = { suppression: 0.8 };
const controls = ["run", "new-seed", "time", "model.suppression"];

/** Suppression is BCM Lab's addition, so no preset of the manuscript's has it. */
export const suppressionPresets: Presets = {
  "suppression-squint": {
    title: "A squint with suppression",
    description:
      "Our addition. With suppression, a squint alone can make an eye amblyopic. Chance picks which.",
    experiment: { model, phases: [{ ...deficitPhase("strabismic"), name: "squint" }] },
    plots: ["odi", "dominance", "fields"],
    controls,
  },
  "suppression-turned-eye": {
    title: "A squint in the left eye, with suppression",
    description: "Our addition. A slightly fainter signal decides which eye is suppressed.",
    experiment: {
      model: { suppression: 0.3 },
      phases: [
        { name: "squint", duration: "8 d", left: { contrast: 0.8 }, ...DEFICITS.strabismic },
      ],
    },
    plots: ["odi", "dominance", "fields"],
    controls,
  },
  "suppression-glasses": {
    title: "Glasses that fail",
    description:
      "Our addition. With strong suppression glasses alone stall, and a patch still works.",
    experiment: {
      model,
      phases: [
        deficitPhase("refractive"),
        { name: "glasses", duration: "8 d" },
        { name: "patch", duration: "2 d", right: { contrast: 0, noise: 1 } },
      ],
    },
    plots: ["odi", "responses"],
    controls,
  },
};
