import { DEFICITS, PROTOCOL } from "../generated/declarations.ts";
import { deficitPhase, treatmentPhase } from "./amblyopia.ts";
import type { Presets } from "./preset.ts";

const duration = `${PROTOCOL.deficitDays} d`;
const squint = { ...deficitPhase("strabismic"), name: "squint" };
const ASTIGMATIC = { astigmatism: 1.5, axis: 0 };
const controls = ["run", "new-seed", "time"];

/** The sheet is BCM Lab's addition, so no preset of the manuscript's has it. */
export const sheetPresets: Presets = {
  "sheet-normal": {
    title: "A sheet: the orientation map",
    description: "Our addition. With two normal eyes, neighbours come to prefer like orientations.",
    experiment: { sheet: {}, phases: [{ name: "normal rearing", duration }] },
    plots: ["orientation-map", "fields", "map_smoothness", "bar"],
    controls,
  },
  "sheet-squint": {
    title: "A sheet: columns from a squint",
    description:
      "Our addition. Eyes that point apart share the sheet out between them, in columns.",
    experiment: { sheet: {}, phases: [squint] },
    plots: ["dominance-map", "orientation-map", "dominance", "electrode"],
    controls,
  },
  "sheet-deprivation": {
    title: "A sheet: closing an eye",
    description:
      "Our addition. Columns form under a squint; then the left eye is closed, and its columns shrink.",
    experiment: {
      sheet: {},
      phases: [
        squint,
        {
          name: "left eye closed",
          duration: "2 d",
          left: { contrast: 0, noise: 1 },
          ...DEFICITS.strabismic,
        },
      ],
    },
    plots: ["dominance-map", "orientation-map", "territory"],
    controls,
  },
  "sheet-astigmatism": {
    title: "A sheet: astigmatism",
    description:
      "Our addition. With astigmatism in both eyes, the sharp orientation takes over the map.",
    experiment: {
      sheet: {},
      phases: [{ name: "astigmatism", duration, left: ASTIGMATIC, right: ASTIGMATIC }],
    },
    plots: ["orientation-map", "orientations", "scene"],
    controls: [
      ...controls,
      ...["astigmatism", "axis"].map((key) => `phases[0].left.${key}+phases[0].right.${key}`),
    ],
  },
  "sheet-patching": {
    title: "A sheet: blur, then a patch",
    description:
      "Our addition. Blur gives the whole sheet to the right eye, and a patch begins to win it back.",
    experiment: { sheet: {}, phases: [deficitPhase("refractive"), treatmentPhase("patch", {})] },
    plots: ["dominance-map", "odi", "territory"],
    controls: ["run", "time", "treatment"],
  },
};
