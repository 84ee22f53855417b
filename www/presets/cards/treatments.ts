import { type Settings, withSetting } from "../../data/settings.ts";
import {
  type DeficitName,
  deficitPhase,
  type TreatmentName,
  treatmentPhase,
} from "../amblyopia.ts";
import {
  axis,
  type Band,
  type Card,
  NO_FIGURE,
  rerunOf,
  SAMPLES,
  spread,
  type Variant,
} from "./card.ts";
import { published, PUBLISHED_NEURON } from "./published.ts";

const FELLOW = {
  blur: "phases[1].right.blur",
  contrast: "phases[1].right.contrast",
  noise: "phases[1].right.noise",
};
const NOISES = [0, 0.1, 0.3, 0.5, 0.75, 1];
const CONTRASTS = [0, 0.1, 0.2, 0.3, 0.45, 0.6, 1];
const RATE = "recovery_rate";
const ODI_OVER_TIME = "odi-over-time";

const sampled = (phase: Settings) => ({ ...phase, samples: SAMPLES });

function treated(treatment: TreatmentName, deficit: DeficitName, axes: Settings[]): Settings {
  const first = deficitPhase(deficit);
  return { phases: [first, treatmentPhase(treatment, first)].map(sampled), sweep: { axes } };
}

/** The glasses or the patch card's sweep, after any deficit. */
export function bandDocument(treatment: Band, deficit: DeficitName, variant: Variant): Settings {
  const noise =
    treatment === "glasses"
      ? axis(["phases[1].left.noise", FELLOW.noise], spread(variant, NOISES, 1, 11))
      : axis([FELLOW.noise], spread(variant, NOISES, 1, 21));
  return treated(treatment, deficit, [noise]);
}

function dichoptic(treatment: TreatmentName, deficit: DeficitName, variant: Variant): Settings {
  const widths = variant.grid === "quick" ? [10, 50, 90] : [10, 30, 50, 70, 90];
  const document = treated(treatment, deficit, [
    axis([FELLOW.contrast], spread(variant, CONTRASTS, 1, 21)),
    ...(treatment === "contrast" ? [] : [axis(["phases[1].mask.width"], { values: widths })]),
  ]);
  return Object.entries(variant.neuron === "same" ? {} : PUBLISHED_NEURON).reduce(
    (changed, [key, value]) => withSetting(changed, `phases[1].model.${key}`, value),
    document,
  );
}

export const treatmentCards = {
  deficit: {
    title: "Blur causes a deficit",
    origin: NO_FIGURE,
    claims: ["01-deficit"],
    document: (variant) => ({
      phases: [sampled(deficitPhase("refractive"))],
      sweep: {
        axes: [axis(["phases[0].left.blur"], spread(variant, [0, 1, 1.5, 2.5, 4, 6], 6, 13))],
      },
    }),
    plots: [ODI_OVER_TIME, "odi"],
    settings: ["Left eye’s blur"],
    manuscriptGrid: false,
  },
  glasses: {
    title: "Glasses",
    origin: rerunOf("Glasses Treatment", "glasses_treatment"),
    claims: ["02-glasses"],
    document: (variant) => bandDocument("glasses", "refractive", variant),
    plots: [ODI_OVER_TIME, RATE],
    settings: ["Noise in both eyes"],
    published: published.glasses,
  },
  patch: {
    title: "Patch",
    origin: rerunOf("Patch Treatment", "patch_treatment"),
    claims: ["03-patch"],
    document: (variant) => bandDocument("patch", "refractive", variant),
    plots: [ODI_OVER_TIME, RATE],
    settings: ["Noise behind the patch"],
    published: published.patch,
    bands: { treatments: ["glasses"], deficit: "refractive" },
  },
  atropine: {
    title: "Atropine",
    origin: "This reruns the manuscript’s figure of atropine (fig:atropine_treatment).",
    claims: ["04-atropine"],
    document: (variant) =>
      treated("atropine", "refractive", [
        axis([FELLOW.blur], spread(variant, [0, 1.5, 3, 4.5, 6], 6, 21)),
        axis([FELLOW.noise], spread(variant, [0.1, 0.5, 1], 1, 11)),
      ]),
    plots: [RATE],
    settings: ["Right eye’s blur", "Noise"],
    published: published.atropine,
    bands: { treatments: ["glasses", "patch"], deficit: "refractive" },
  },
  contrast: {
    title: "Contrast",
    origin:
      "This reruns the manuscript’s sweep of contrast without masks, which goes with its figure “Contrast Treatment with Dichoptic Mask”.",
    claims: ["05-contrast"],
    document: (variant) => dichoptic("contrast", "refractive", variant),
    plots: [ODI_OVER_TIME, RATE],
    settings: ["Right eye’s contrast"],
    published: published.contrast,
    bands: { treatments: ["glasses", "patch"], deficit: "refractive" },
  },
  masks: {
    title: "Contrast and masks",
    origin: rerunOf("Contrast Treatment with Dichoptic Mask", "contrast_mask_treatment"),
    claims: ["06-masks-help", "07-masks-harm"],
    document: (variant) => dichoptic("contrast and masks", "refractive", variant),
    plots: [RATE],
    settings: ["Right eye’s contrast", "Mask width"],
    published: published.masks,
    bands: { treatments: ["glasses", "patch"], deficit: "refractive" },
  },
  "masks-jitter": {
    title: "Contrast and masks, with a squint",
    origin: rerunOf("Contrast Treatment with Dichoptic Mask with jitter"),
    claims: ["08-masks-jitter"],
    document: (variant) => dichoptic("contrast and masks", "combined", variant),
    plots: [RATE],
    settings: ["Right eye’s contrast", "Mask width"],
    published: published.masksWithJitter,
    bands: { treatments: ["glasses", "patch"], deficit: "combined" },
  },
  "reverse-amblyopia": {
    title: "Treating for too long",
    origin: NO_FIGURE,
    claims: ["09-reverse-amblyopia"],
    document(variant) {
      const noise = axis([FELLOW.noise], spread(variant, [0.1, 0.3, 0.5, 1], 1, 11));
      const document = treated("patch", "refractive", [noise]);
      return withSetting(document, "phases[1].duration", "28 d");
    },
    plots: [ODI_OVER_TIME, "odi"],
    settings: ["Noise behind the patch"],
    manuscriptGrid: false,
  },
  "threshold-memory": {
    title: "How much the settings matter",
    origin: NO_FIGURE,
    claims: ["10-settings"],
    document({ grid }) {
      const minutes =
        grid === "quick" ? [1.5, 5, 15, 45, 150] : [1.5, 3, 5, 10, 15, 30, 45, 60, 90, 120, 150];
      const values = minutes.map((count) => 60 * count);
      return treated("patch", "refractive", [axis(["model.tau"], { values })]);
    },
    plots: [ODI_OVER_TIME, RATE],
    settings: ["Threshold memory"],
    manuscriptGrid: false,
  },
} satisfies Record<string, Card>;
