/** A setting of a comparison is declared once, for both its control and the check of a link. */
import { isSettings, type Settings } from "../../../data/settings.ts";
import { InputError } from "../../../engine/errors.ts";

interface Labelled {
  label: string;
  hint?: string;
}

export interface NumberField extends Labelled {
  min: number;
  max: number;
  /** 1 allows whole numbers only. */
  step: number;
}

export interface ChoiceField extends Labelled {
  /** Each choice's label, by the word that a document uses. */
  choices: Record<string, string>;
}

export type Field =
  NumberField | ChoiceField | (Labelled & { longest: number }) | (Labelled & { flag: true });

/** The values that a table of fields allows. */
export type ValuesOf<Fields> = {
  -readonly [Key in keyof Fields]: Fields[Key] extends { choices: infer Choices }
    ? keyof Choices
    : Fields[Key] extends NumberField
      ? number
      : Fields[Key] extends { flag: true }
        ? boolean
        : string;
};

const shorten = (text: string) => (text.length > 40 ? `${text.slice(0, 40)}…` : text);

/** A value as its author wrote it. Groups and lists are not opened, as they may be huge. */
function show(value: unknown): string {
  if (value === undefined) return "missing";
  if (typeof value === "string") return `“${shorten(value)}”`;
  if (Array.isArray(value)) return `a list of ${value.length}`;
  if (typeof value === "number" || typeof value === "boolean") return String(value);
  return value === null ? "empty" : "a group of settings";
}

export const mismatch = (path: string, value: unknown, allowed: string) =>
  new InputError(`In this comparison, ${path} is ${show(value)}, but must be ${allowed}.`, path);

/** What the value should have been, if it is not allowed. */
function objection(field: Field, value: unknown): string | undefined {
  if ("choices" in field) {
    const known = typeof value === "string" && Object.hasOwn(field.choices, value);
    return known ? undefined : `one of ${Object.keys(field.choices).join(", ")}`;
  }
  if ("flag" in field) return typeof value === "boolean" ? undefined : "true or false";
  if ("longest" in field) {
    const fits = typeof value === "string" && value.length <= field.longest;
    return fits ? undefined : `text of up to ${field.longest} characters`;
  }
  const whole = field.step === 1;
  const inRange = typeof value === "number" && value >= field.min && value <= field.max;
  if (inRange && (!whole || Number.isInteger(value))) return undefined;
  return `a ${whole ? "whole " : ""}number from ${field.min} to ${field.max}`;
}

export function checkValue(field: Field, value: unknown, path: string): void {
  const allowed = objection(field, value);
  if (allowed) throw mismatch(path, value, allowed);
}

export function asGroup(value: unknown, path: string): Settings {
  if (isSettings(value)) return value;
  throw mismatch(path, value, "a group of settings in braces");
}

/** Checks every setting of a group. `others` are keys that the caller checks itself. */
export function checkGroup<Fields extends Record<string, Field>>(
  group: Settings,
  fields: Partial<Fields>,
  { prefix = "", others = [] as string[] },
): Partial<ValuesOf<Fields>> {
  const entries = Object.entries(group).filter(([key]) => !others.includes(key));
  for (const [key, value] of entries) {
    const path = prefix + shorten(key);
    const field = Object.hasOwn(fields, key) ? fields[key] : undefined;
    if (field) checkValue(field, value, path);
    else {
      const known = [...others, ...Object.keys(fields)].join(", ");
      const message = `In this comparison, ${path} is not a setting. Allowed there: ${known}.`;
      throw new InputError(message, path);
    }
  }
  return Object.fromEntries(entries) as Partial<ValuesOf<Fields>>;
}
