/** What came of each regimen. Every list holds one value for each repeat; NaN is "not reached". */
import type { Comparison } from "../comparison/document.ts";
import { regimenNames } from "../comparison/names.ts";
import type { Regimen } from "../comparison/regimen.ts";
import type { Courses } from "./courses.ts";
import { milestones } from "./measures.ts";

export interface Outcome {
  name: string;
  regimen: Regimen;
  balance_day: number[];
  hours_to_balance: number[];
  reverse_day: number[];
  stop_day: number[];
  relapse_day: number[];
  odi_start: number[];
  odi_end: number[];
  binocular_start: number[];
  binocular_end: number[];
}

export function outcomesOf(comparison: Comparison, courses: Courses): Outcome[] {
  const names = regimenNames(comparison);
  return comparison.regimens.map((regimen, row) => {
    const repeats = courses[row] ?? [];
    const passed = repeats.map(({ day, odi, hours }) => milestones(day, odi, hours));
    const at = (measure: "odi" | "binocular", sample: number) =>
      repeats.map((course) => course[measure].at(sample) ?? NaN);
    return {
      name: names[row] ?? "",
      regimen,
      balance_day: passed.map(({ balance }) => balance),
      hours_to_balance: passed.map(({ hoursToBalance }) => hoursToBalance),
      reverse_day: passed.map(({ reverse }) => reverse),
      stop_day: repeats.map(({ stopped }) => stopped ?? NaN),
      relapse_day: passed.map(({ relapse }) => relapse),
      odi_start: at("odi", 0),
      odi_end: at("odi", -1),
      binocular_start: at("binocular", 0),
      binocular_end: at("binocular", -1),
    };
  });
}

export const reached = (values: number[]) => values.filter(Number.isFinite);
export const always = (values: number[]) => values.every(Number.isFinite);
export const ever = (values: number[]) => values.some(Number.isFinite);
