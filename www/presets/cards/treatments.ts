import { type Settings, withSetting } from "../../data/settings.ts";
import {
  type DeficitName,
  deficitPhase,
  type TreatmentName,
  treatmentPhase,
} from "../amblyopia.ts";
import { axis, type Band, type Card, SAMPLES, spread, type Variant } from "./card.ts";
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
    claim: "Blur in one eye gives a robust deficit.",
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
    claim:
      "Recovery with glasses grows with the noise in the open eyes, and cannot overshoot into reverse amblyopia.",
    document: (variant) => bandDocument("glasses", "refractive", variant),
    plots: [ODI_OVER_TIME, RATE],
    settings: ["Noise in both eyes"],
    published: published.glasses,
  },
  patch: {
    title: "Patch",
    claim:
      "A patch is faster with more noise in the closed eye, and above a noise of about 0.4 it beats glasses.",
    document: (variant) => bandDocument("patch", "refractive", variant),
    plots: [ODI_OVER_TIME, RATE],
    settings: ["Noise behind the patch"],
    published: published.patch,
    bands: { treatments: ["glasses"], deficit: "refractive" },
  },
  atropine: {
    title: "Atropine",
    claim:
      "Atropine is faster with more noise. With enough blur it is comparable to a patch: it peaks near blur 3, a little above the patch.",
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
    claim: "Reduced contrast alone is slower than a noisy patch.",
    document: (variant) => dichoptic("contrast", "refractive", variant),
    plots: [ODI_OVER_TIME, RATE],
    settings: ["Right eye’s contrast"],
    published: published.contrast,
    bands: { treatments: ["glasses", "patch"], deficit: "refractive" },
  },
  masks: {
    title: "Contrast and masks",
    claim:
      "Narrow masks with a contrast near 0.3 beat every monocular treatment, and wider masks do less. At high contrast, narrow masks make the amblyopia worse.",
    document: (variant) => dichoptic("contrast and masks", "refractive", variant),
    plots: [RATE],
    settings: ["Right eye’s contrast", "Mask width"],
    published: published.masks,
    bands: { treatments: ["glasses", "patch"], deficit: "refractive" },
  },
  "masks-jitter": {
    title: "Contrast and masks, with a squint",
    claim:
      "The benefit of narrow masks at low contrast, and their harm at high contrast, both survive a jitter of 9 ± 9 columns.",
    document: (variant) => dichoptic("contrast and masks", "combined", variant),
    plots: [RATE],
    settings: ["Right eye’s contrast", "Mask width"],
    published: published.masksWithJitter,
    bands: { treatments: ["glasses", "patch"], deficit: "combined" },
  },
  "reverse-amblyopia": {
    title: "Treating for too long",
    claim: "A treatment that favours the weak eye, run too long, causes reverse amblyopia.",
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
    claim:
      "The results hardly depend on the threshold’s memory, which can be changed a hundredfold.",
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
