/** The comparison document. Links leave defaults out, so those of format 1 must never change. */
import type { Settings } from "../../../data/settings.ts";
import { checkGroup, type Field, mismatch, type ValuesOf } from "./fields.ts";
import { readRegimen, type Regimen, SQUINT_TIMING } from "./regimen.ts";

export const FORMAT = 1;
export const MOST_REGIMENS = 4;

export const COMPARISON_FIELDS = {
  cause: {
    label: "Cause",
    choices: { anisometropic: "Anisometropic", strabismic: "Strabismic", both: "Both" },
  },
  severity: {
    label: "Severity",
    choices: { mild: "Mild", moderate: "Moderate", severe: "Severe" },
  },
  squint: SQUINT_TIMING,
  weeks: { label: "Model weeks of treatment", min: 1, max: 16, step: 1 },
  follow_up_weeks: { label: "Model weeks of follow-up", min: 0, max: 12, step: 1 },
  repeats: {
    label: "Repeats",
    hint: "Each grows new neurons. More take longer, and settle close calls.",
    min: 3,
    max: 12,
    step: 1,
  },
  blur: {
    label: "Amblyopic eye’s blur",
    hint: "Without glasses. In pixels of the scene, not dioptres.",
    min: 0,
    max: 8,
    step: 0.25,
  },
  squint_size: {
    label: "Size of the squint",
    hint: "In pixels. A neuron sees 19 across.",
    min: 0,
    max: 30,
    step: 1,
  },
  squint_variation: { label: "How much the squint varies", min: 0, max: 15, step: 1 },
  learning_speed: {
    label: "Speed of learning in treatment",
    hint: "1 is half the speed at which the amblyopia arose.",
    min: 0.25,
    max: 2,
    step: 0.25,
  },
  trial_patch_noise: {
    label: "Background activity behind the patch",
    hint: "Nobody has measured it. The manuscript takes 0.8.",
    min: 0,
    max: 1,
    step: 0.05,
  },
  seed: { label: "Number of the first repeat", min: 0, max: 1e9, step: 1 },
} satisfies Record<string, Field>;

/** A checked comparison, with its defaults filled in. */
export type Comparison = ValuesOf<typeof COMPARISON_FIELDS> & { regimens: Regimen[] };
export type ComparisonKey = keyof typeof COMPARISON_FIELDS;

/** The settings that a cause and its severity stand for. */
export const DEFICIT_KEYS = ["blur", "squint_size", "squint_variation"] as const;

const DEFICITS = {
  anisometropic: { mild: [1.5, 0, 0], moderate: [2.5, 0, 0], severe: [4, 0, 0] },
  strabismic: { mild: [0, 15, 2], moderate: [0, 17, 2], severe: [0, 20, 2] },
  both: { mild: [2, 8, 8], moderate: [2.5, 9, 9], severe: [4, 12, 12] },
} as const;

const DEFAULT_REGIMENS: Settings[] = [
  { type: "glasses" },
  { type: "patch", hours_per_day: 6 },
  { type: "atropine" },
  { type: "dichoptic", hours_per_day: 1 },
];

export const hasSquint = ({ cause }: Pick<Comparison, "cause">) => cause !== "anisometropic";
export const hasBlur = ({ cause }: Pick<Comparison, "cause">) => cause !== "strabismic";

/** Whether a setting means anything for a cause. */
export function applies(key: string, comparison: Pick<Comparison, "cause">): boolean {
  if (key.startsWith("squint")) return hasSquint(comparison);
  return key === "blur" || key === "afterwards" ? hasBlur(comparison) : true;
}

/** The regimens as a document has them. */
export const writtenRegimens = (document: Settings) =>
  (document.regimens === undefined ? DEFAULT_REGIMENS : document.regimens) as Settings[];

/** Checks a document and fills in its defaults, or throws an `InputError`. */
export function readComparison(document: Settings): Comparison {
  const { format = FORMAT, kind } = document;
  if (format !== FORMAT) {
    const newer = typeof format === "number" && format > FORMAT;
    throw mismatch("format", format, `${FORMAT}${newer ? ": open it with a newer BCM Lab" : ""}`);
  }
  if (kind !== "comparison") throw mismatch("kind", kind, "“comparison”");
  const others = ["format", "kind", "regimens"];
  const chosen = checkGroup<typeof COMPARISON_FIELDS>(document, COMPARISON_FIELDS, { others });
  const { cause = "anisometropic", severity = "moderate", squint = "before" } = chosen;
  for (const key of DEFICIT_KEYS) {
    if (key in chosen && !applies(key, { cause })) {
      throw mismatch(key, chosen[key], `left out when the cause is ${cause}`);
    }
  }

  const written = writtenRegimens(document);
  if (!Array.isArray(written) || written.length < 1 || written.length > MOST_REGIMENS) {
    throw mismatch("regimens", written, `a list of 1 to ${MOST_REGIMENS}`);
  }
  const regimens = written.map((each, index) => readRegimen(each, squint, `regimens[${index}]`));
  const needsFollowUp =
    hasSquint({ cause }) ||
    regimens.some((regimen) => regimen.stop_at_balance || regimen.afterwards !== "glasses");
  const [blur, squint_size, squint_variation] = DEFICITS[cause][severity];
  return {
    cause,
    severity,
    squint,
    blur,
    squint_size,
    squint_variation,
    weeks: 4,
    follow_up_weeks: needsFollowUp ? 2 : 0,
    repeats: 3,
    learning_speed: 1,
    trial_patch_noise: 0.8,
    seed: 1,
    ...chosen,
    regimens,
  };
}
