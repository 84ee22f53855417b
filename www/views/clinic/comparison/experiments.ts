/** Expands a comparison into ordinary experiments. */
import { DAY } from "../../../data/format.ts";
import type { Written } from "../../../engine/index.ts";
import { type Comparison, hasSquint } from "./document.ts";
import type { Regimen } from "./regimen.ts";

export const DEFICIT_DAYS = 8;
export const SAMPLES_A_DAY = 2;
const TREATMENT_ETA = 1e-6;
const OPEN_EYE = { contrast: 1, blur: 0, noise: 0.1 };
/** Every new blur costs a filtering of all the photographs. */
const BLUR_STAGES = 8;
const BALANCE = { odi_below: 0.1 };

export const totalDays = ({ weeks, follow_up_weeks }: Comparison) => 7 * (weeks + follow_up_weeks);

export const seedsOf = ({ seed, repeats }: Comparison) =>
  Array.from({ length: repeats }, (_, repeat) => seed + repeat);

const squintOf = (comparison: Comparison, remains: boolean) =>
  remains &&
  hasSquint(comparison) && {
    jitter: { mean_columns: comparison.squint_size, sd_columns: comparison.squint_variation },
  };

const lasting = (days: number, { learning_speed }: Comparison) => ({
  duration: `${days} d`,
  samples: days * SAMPLES_A_DAY,
  model: { eta: TREATMENT_ETA * learning_speed },
});

export const deficitPhase = (comparison: Comparison): Written.Phase => ({
  name: "deficit",
  duration: `${DEFICIT_DAYS} d`,
  samples: DEFICIT_DAYS,
  left: { blur: comparison.blur },
  ...squintOf(comparison, true),
});

function tapers(regimen: Regimen): Written.Taper[] {
  if (regimen.taper === "none") return [];
  if (regimen.taper === "hours") return [{ setting: "schedule.hours_per_day", to: 0 }];
  if (regimen.taper === "days") return [{ setting: "schedule.days_per_week", to: 0 }];
  return (["contrast", "blur", "noise"] as const)
    .filter((key) => regimen[key] !== OPEN_EYE[key])
    .map((key) => ({
      setting: `right.${key}`,
      to: OPEN_EYE[key],
      ...(key === "blur" && { steps: BLUR_STAGES }),
    }));
}

/** Glasses are worn throughout, so the amblyopic eye is left as normal. */
export function treatmentPhase(comparison: Comparison, regimen: Regimen): Written.Phase {
  const { type, contrast, blur, noise, hours_per_day, days_per_week } = regimen;
  return {
    name: "treatment",
    ...lasting(7 * comparison.weeks, comparison),
    ...(type !== "glasses" && {
      right: { contrast, blur, noise },
      schedule: { hours_per_day, days_per_week },
    }),
    ...(regimen.masks && { mask: { width: regimen.mask_width } }),
    ...(regimen.taper !== "none" && { taper: tapers(regimen) }),
    ...(regimen.stop_at_balance && { until: BALANCE }),
    ...squintOf(comparison, regimen.squint !== "before"),
  };
}

/**
 * One repeat of a regimen. The follow-up fills the time after `treatedDays`, so that regimens
 * which stop on different days are still judged on the same day.
 */
export function experimentOf(
  comparison: Comparison,
  regimen: Regimen,
  seed = comparison.seed,
  treatedDays = 7 * comparison.weeks,
): Written.ImageExperiment {
  const phases = [deficitPhase(comparison), treatmentPhase(comparison, regimen)];
  const daysLeft = totalDays(comparison) - treatedDays;
  if (daysLeft > 0) {
    phases.push({
      name: "follow-up",
      ...lasting(daysLeft, comparison),
      ...(regimen.afterwards === "no-glasses" && { left: { blur: comparison.blur } }),
      ...squintOf(comparison, regimen.squint === "never"),
    });
  }
  return { format: 1, seed, phases };
}

/** A run's time as days since treatment began. Samples fall on the half day, up to rounding. */
export const dayOf = (time: number) =>
  Math.round((time / DAY - DEFICIT_DAYS) * SAMPLES_A_DAY) / SAMPLES_A_DAY;
