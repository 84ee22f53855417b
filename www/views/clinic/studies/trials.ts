/** The model's answers to the questions that clinical trials asked. */
import { type Interval, interval } from "../../../engine/index.ts";
import { type Comparison, readComparison } from "../comparison/document.ts";
import { readRegimen } from "../comparison/regimen.ts";
import { type Courses, runCourses } from "./courses.ts";
import { milestones } from "./measures.ts";
import { type StudyOptions } from "./study.ts";

export const ARMS = {
  patch2: { type: "patch", hours_per_day: 2 },
  patch6: { type: "patch", hours_per_day: 6 },
  // The manuscript takes the first trial's patch to have been worn a third of the day.
  patch8: { type: "patch", hours_per_day: 8 },
  daily: { type: "atropine" },
  weekend: { type: "atropine", days_per_week: 2 },
};
type Arm = keyof typeof ARMS;

export interface Trial {
  question: string;
  source: string;
  when: string;
  arms: [Arm, Arm];
  /** Published lines of acuity gained in each arm. */
  lines: [number, number];
  /** The model has no real clock, so these are the weeks at which it is read. */
  weeks: number[];
}

const PATCH_OR_ATROPINE = {
  question: "Patch against daily atropine",
  source: "PEDIG 2002",
  arms: ["patch8", "daily"],
} satisfies Partial<Trial>;

export const TRIALS: Trial[] = [
  { ...PATCH_OR_ATROPINE, when: "5 weeks", lines: [2.22, 1.37], weeks: [1] },
  { ...PATCH_OR_ATROPINE, when: "24 weeks", lines: [3.16, 2.84], weeks: [4] },
  {
    question: "Patch 6 h against 2 h a day",
    source: "PEDIG ATS2B",
    when: "4 months",
    arms: ["patch6", "patch2"],
    lines: [2.4, 2.4],
    weeks: [1, 2, 4],
  },
  {
    question: "Daily against weekend atropine",
    source: "PEDIG ATS4",
    when: "4 months",
    arms: ["daily", "weekend"],
    lines: [2.3, 2.3],
    weeks: [1, 2, 4],
  },
];

/** The share of children whom glasses alone cured (PEDIG 2006). */
export const RESOLVED_BY_GLASSES = 0.27;
/** Twice as long as the other arms, because glasses alone are slow. */
export const GLASSES_WEEKS = 8;
/** Gains known to 0.2 lines in about 2.4 leave a ratio uncertain by about this share. */
const TRIAL_MARGIN = 0.12;

export const publishedRatio = ({ lines: [a, b] }: Trial) => a / b;

export const agrees = (trial: Trial, { low, high }: Interval) =>
  low <= publishedRatio(trial) * (1 + TRIAL_MARGIN) &&
  high >= publishedRatio(trial) * (1 - TRIAL_MARGIN);

export interface TrialStudy {
  /** For each of `TRIALS`, at each of its weeks, the ratio of the two arms' gains. */
  ratios: Interval[][];
  /** In each repeat, the day on which glasses alone reached balance. */
  glasses: number[];
}

/** The trials are always set beside the manuscript's own deficit, whatever is being compared. */
export const standard = ({ seed }: Comparison) => readComparison({ kind: "comparison", seed });

export const divided = (a: number[], b: number[]) => a.map((value, at) => value / (b[at] ?? NaN));

function armsOf(comparison: Comparison): Comparison {
  const regimens = Object.values(ARMS).map((arm) => {
    const noise = arm.type === "patch" && { noise: comparison.trial_patch_noise };
    return readRegimen({ ...arm, ...noise }, "before", "arm");
  });
  return { ...standard(comparison), regimens };
}

export function ratiosOf(courses: Courses): Interval[][] {
  const repeatsOf = (arm: Arm) => courses[Object.keys(ARMS).indexOf(arm)] ?? [];
  // Acuity stops improving at balance, so overshooting it counts for nothing more.
  const gains = (arm: Arm, week: number) =>
    repeatsOf(arm).map(
      ({ day, odi }) => (odi[0] ?? NaN) - Math.max(0, odi[day.indexOf(7 * week)] ?? NaN),
    );
  return TRIALS.map(({ arms: [a, b], weeks }) =>
    weeks.map((week) => interval(divided(gains(a, week), gains(b, week)))),
  );
}

export async function studyTrials(
  comparison: Comparison,
  options: StudyOptions<TrialStudy>,
): Promise<TrialStudy> {
  const stage = (from: number, to: number) => ({
    ...options,
    onProgress: (done: number) => options.onProgress?.(from + (to - from) * done),
  });
  const arms = await runCourses(armsOf(comparison), stage(0, 0.7));
  const regimens = [readRegimen({ type: "glasses" }, "before", "arm")];
  const glassesAlone = { ...standard(comparison), weeks: GLASSES_WEEKS, regimens };
  const [repeats = []] = await runCourses(glassesAlone, stage(0.7, 1));
  const glasses = repeats.map(({ day, odi, hours }) => milestones(day, odi, hours).balance);
  return { ratios: ratiosOf(arms), glasses };
}
