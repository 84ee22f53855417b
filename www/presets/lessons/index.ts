import { deprivation } from "./deprivation.ts";
import type { Lesson } from "./lesson.ts";
import { recovery } from "./recovery.ts";
import { orientation } from "./orientation.ts";

export type { Lesson };

/** The lessons under the headings of the Classics page, by the names of their claims. */
export const lessonGroups: Record<string, Record<string, Lesson>> = {
  "Depriving an eye": deprivation,
  Recovery: recovery,
  Orientation: orientation,
};

export const lessons: Record<string, Lesson> = { ...deprivation, ...recovery, ...orientation };
