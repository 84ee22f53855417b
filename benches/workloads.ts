/** The experiments that the benchmark times. */
import type { Written } from "../www/engine/index.ts";

type Experiment = Written.ImageExperiment;

const DEFICIT_DAYS = 8;
const STEPS_PER_DAY = 432_000;
export const DEFICIT_STEPS = DEFICIT_DAYS * STEPS_PER_DAY;

/** Long enough for the receptive fields to form, which decides the size of a batch. */
export const SHEET_DAYS = 2;

export function deficit(phase: Partial<Written.Phase> = {}, neurons = 20): Experiment {
  return { neurons, phases: [{ duration: `${DEFICIT_DAYS} d`, left: { blur: 2.5 }, ...phase }] };
}

function treated(treatment: Partial<Written.Phase>): Experiment {
  return {
    phases: [...deficit().phases, { duration: "100 h", model: { eta: 1e-6 }, ...treatment }],
  };
}

export const DEFAULT_EXPERIMENT = treated({ right: { contrast: 0, noise: 1 } });

/** The default deficit, each with one thing changed. */
export const VARIANTS: Record<string, Experiment> = {
  "a new image patch at every step": deficit({ model: { hold: 1 } }),
  "1 neuron": deficit({}, 1),
  "a squint of 9 ± 9": deficit({ jitter: { mean_columns: 9, sd_columns: 9 } }),
  masks: deficit({ mask: { width: 10 } }),
  "a patched eye with noise 1": deficit({ left: {}, right: { contrast: 0, noise: 1 } }),
  "a schedule of 23 h a day": deficit({ schedule: { hours_per_day: 23 } }),
};

export function contrastByMask(contrasts: number, widths: number, duration = "100 h"): Experiment {
  const axes = [
    { setting: "phases[1].right.contrast", from: 0, to: 1, points: contrasts },
    { setting: "phases[1].mask.width", from: 10, to: 110, points: widths },
  ];
  return { ...treated({ duration }), sweep: { axes } };
}

export function patchNoises(points: number): Experiment {
  const axes = [{ setting: "phases[0].right.noise", from: 0, to: 1, points }];
  return { ...deficit({ duration: "100 h", right: { contrast: 0 } }), sweep: { axes } };
}

/** One step, so that preparing the images is nearly all there is to do. */
export function firstStep(
  blur: number,
  maskWidth: number | undefined,
  attempt: number,
): Experiment {
  // The eyes differ from each other and from earlier attempts, so nothing is shared or cached.
  const [left, right] = [1, 2].map((eye) => ({
    blur: Math.abs(blur - 0.001 * (2 * attempt + eye)),
  }));
  return deficit({ duration: 0.2, left, right, ...(maskWidth && { mask: { width: maskWidth } }) });
}
