/** The manuscript's calibration: which atropine works at half the speed of a patch? */
import { type Interval, interval } from "../../../engine/index.ts";
import type { Comparison } from "../comparison/document.ts";
import { briefTrial } from "./best-setting.ts";
import { crossing } from "./measures.ts";
import { falls, type StudyOptions, wholeSweep } from "./study.ts";
import { divided, standard } from "./trials.ts";

export const BLURS = [0, 0.5, 1, 1.5, 2, 4, 6];
export const NOISES = [0.1, 0.35, 0.6];
/** Per treated hour, the trial's atropine worked at about half the speed of its patch. */
export const TRIAL_SPEED = 0.5;

/** Atropine at one level of noise. */
export interface CalibrationCurve {
  noise: number;
  /** At each of `BLURS`, its speed as a share of the patch's. */
  speeds: Interval[];
  /** In each repeat, the blur at which that is `TRIAL_SPEED`; NaN if there is none. */
  matches: number[];
}

export async function calibrate(comparison: Comparison, options: StudyOptions<CalibrationCurve[]>) {
  const usual = standard(comparison);
  const { repeats } = usual;
  const patch = briefTrial(
    usual,
    { type: "patch", noise: comparison.trial_patch_noise },
    { repeats },
  );
  const patched = await wholeSweep(patch, { ...options, onProgress: undefined });
  const patchGains = patched.flatMap((point) => falls(point, "odi"));
  const axes = [
    { setting: "phases[1].right.blur", values: BLURS },
    { setting: "phases[1].right.noise", values: NOISES },
  ];
  const points = await wholeSweep(briefTrial(usual, { type: "atropine" }, { axes, repeats }), {
    ...options,
    onProgress: (done) => options.onProgress?.(done),
  });
  return NOISES.map((noise): CalibrationCurve => {
    const speeds = points
      .filter(({ values }) => values[1] === noise)
      .map((point) => divided(falls(point, "odi"), patchGains));
    const inRepeat = (repeat: number) => speeds.map((repeats) => repeats[repeat] ?? NaN);
    const matches = patchGains.map((_, repeat) => crossing(BLURS, inRepeat(repeat), TRIAL_SPEED));
    return { noise, speeds: speeds.map(interval), matches };
  });
}
