/** One way of treating. Links leave defaults out, so those of format 1 must never change. */
import type { Settings } from "../../../data/settings.ts";
import { asGroup, checkGroup, checkValue, type Field, type ValuesOf } from "./fields.ts";

export const SQUINT_TIMING = {
  label: "Squint corrected",
  choices: { before: "Before treatment", after: "After treatment", never: "Never" },
} satisfies Field;

export const REGIMEN_FIELDS = {
  type: {
    label: "Treatment",
    choices: {
      glasses: "Glasses alone",
      patch: "Patch",
      atropine: "Atropine",
      dichoptic: "Dichoptic",
      own: "Your own",
    },
  },
  hours_per_day: { label: "Hours a day", min: 0, max: 24, step: 0.5 },
  days_per_week: { label: "Days a week", min: 0, max: 7, step: 1 },
  contrast: {
    label: "Fellow eye’s contrast",
    hint: "1 is normal; 0 is a patch.",
    min: 0,
    max: 1,
    step: 0.05,
  },
  blur: {
    label: "Fellow eye’s blur",
    hint: "In pixels of the scene, not dioptres.",
    min: 0,
    max: 8,
    step: 0.25,
  },
  noise: {
    label: "Fellow eye’s background activity",
    hint: "Random firing. An open eye has 0.1.",
    min: 0,
    max: 1,
    step: 0.05,
  },
  masks: { label: "Show each eye different parts of the scene", flag: true },
  mask_width: {
    label: "Mask width",
    hint: "Narrow edges part the eyes’ views; wide ones overlap them.",
    min: 1,
    max: 100,
    step: 1,
  },
  taper: {
    label: "Taper to nothing",
    hint: "Steadily, over the weeks of treatment.",
    choices: {
      none: "No taper",
      hours: "Fewer hours a day",
      days: "Fewer days a week",
      strength: "Milder blur and contrast",
    },
  },
  stop_at_balance: { label: "Stop when the eyes are balanced", flag: true },
  afterwards: {
    label: "In the follow-up",
    choices: { glasses: "Glasses stay on", "no-glasses": "No glasses" },
  },
  squint: SQUINT_TIMING,
  name: { label: "Name", longest: 40 },
} satisfies Record<string, Field>;

export type Regimen = ValuesOf<typeof REGIMEN_FIELDS>;
export type RegimenKey = keyof Regimen;

const UNTREATED = {
  hours_per_day: 24,
  days_per_week: 7,
  contrast: 1,
  blur: 0,
  noise: 0.1,
  masks: false,
  mask_width: 10,
  taper: "none",
  stop_at_balance: false,
  afterwards: "glasses",
  name: "",
} as const;

const COURSE: RegimenKey[] = ["stop_at_balance", "afterwards", "squint", "name"];
const dosed = (...keys: RegimenKey[]): RegimenKey[] => [
  "hours_per_day",
  "days_per_week",
  ...keys,
  "noise",
  "taper",
  ...COURSE,
];

/** Each treatment's defaults, and the settings that apply to it. */
export const TREATMENTS: Record<
  Regimen["type"],
  { defaults: Partial<Regimen>; keys: RegimenKey[] }
> = {
  glasses: { defaults: {}, keys: COURSE },
  patch: { defaults: { hours_per_day: 6, contrast: 0, noise: 0.8 }, keys: dosed() },
  atropine: { defaults: { blur: 4 }, keys: dosed("blur") },
  dichoptic: {
    defaults: { hours_per_day: 1, contrast: 0.3, masks: true },
    keys: dosed("contrast", "mask_width"),
  },
  own: {
    defaults: { hours_per_day: 6, contrast: 0.5, blur: 2 },
    keys: dosed("contrast", "blur", "masks", "mask_width"),
  },
};

/** The regimens offered by name. */
export const USUAL_REGIMENS: Settings[] = [
  { type: "glasses" },
  { type: "patch", hours_per_day: 2 },
  { type: "patch", hours_per_day: 6 },
  { type: "patch", hours_per_day: 24 },
  { type: "atropine" },
  { type: "atropine", days_per_week: 2 },
  { type: "dichoptic", hours_per_day: 1 },
  { type: "dichoptic", hours_per_day: 2 },
  { type: "dichoptic", hours_per_day: 6 },
  { type: "own" },
];

/** Checks a regimen and fills in its defaults. */
export function readRegimen(written: unknown, squint: Regimen["squint"], path: string): Regimen {
  const group = asGroup(written, path);
  checkValue(REGIMEN_FIELDS.type, group.type, `${path}.type`);
  const type = group.type as Regimen["type"];
  const { defaults, keys } = TREATMENTS[type];
  const fields = Object.fromEntries(keys.map((key) => [key, REGIMEN_FIELDS[key]]));
  const where = { prefix: `${path}.`, others: ["type"] };
  const chosen = checkGroup<typeof REGIMEN_FIELDS>(group, fields, where);
  return { type, ...UNTREATED, squint, ...defaults, ...chosen };
}
