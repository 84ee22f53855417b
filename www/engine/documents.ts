/** Reading, checking and describing experiment documents. */
import * as wasm from "../generated/bcm_lab.js";
import { InputError, messageOf } from "./errors.ts";
import type { Experiment, ExperimentDocument, Interval, Kind } from "./types.ts";
import { ready, refusable } from "./wasm.ts";

/** An experiment as an object, as JSON text, or as the bytes of a file. */
export type DocumentSource = ExperimentDocument | Experiment | string | Uint8Array;

/** A document as JSON text, not yet checked. The engine must be `ready`. */
export function toText(source: DocumentSource): string {
  if (typeof source === "string") return source;
  if (source instanceof Uint8Array) return refusable(() => wasm.parseDocument(source));
  try {
    // JSON would turn NaN into null, which can mean "use the default". As text, it is refused.
    return JSON.stringify((source as unknown) ?? null, (_, value: unknown) =>
      typeof value === "number" && !Number.isFinite(value) ? String(value) : value,
    );
  } catch (error) {
    throw new InputError(`The document cannot be written as JSON: ${messageOf(error)}`);
  }
}

/** The JSON in some text or a file, however it was saved, with nothing checked or filled in. */
export async function parse(source: string | Uint8Array): Promise<unknown> {
  await ready();
  const bytes = typeof source === "string" ? new TextEncoder().encode(source) : source;
  return JSON.parse(toText(bytes));
}

/** The experiment with its defaults filled in. Rejects with an `InputError` if it is not valid. */
export async function check(source: DocumentSource): Promise<Experiment> {
  await ready();
  return checkNow(source);
}

/** `check`, for when the engine is `ready`. */
export function checkNow(source: DocumentSource): Experiment {
  return JSON.parse(refusable(() => wasm.check(toText(source)))) as Experiment;
}

/** The mean of one or more values, with its 95% interval. The engine must be `ready`. */
export function interval(values: readonly number[]): Interval {
  return JSON.parse(wasm.interval(Float64Array.from(values))) as Interval;
}

/** A setting, or a group or list of them, as Rust declares it. */
export interface Setting {
  type: "number" | "integer" | "boolean" | "string" | "object" | "array";
  title: string | undefined;
  description: string | undefined;
  /** "s" marks a time, which a document may also write as text such as "8 d". */
  unit: string | undefined;
  minimum: number | undefined;
  maximum: number | undefined;
  /** The range worth offering on a slider. */
  usual: [number, number] | undefined;
  logarithmic: boolean;
  default: unknown;
  choices: { value: string; description: string | undefined }[] | undefined;
  /** The names of a group's settings. */
  keys: string[];
}

interface SettingSchema {
  type?: Setting["type"] | Setting["type"][];
  title?: string;
  description?: string;
  minimum?: number;
  maximum?: number;
  default?: unknown;
  enum?: string[];
  oneOf?: { const: string; description?: string }[];
  properties?: object;
  "x-unit"?: string;
  "x-usual"?: [number, number];
  "x-scale"?: string;
}

const described = new Map<string, Setting>();

/** Describes the setting at a path such as `phases[0].left.blur`. The engine must be `ready`. */
export function describeSetting(document: { kind?: Kind | undefined }, path: string): Setting {
  const kind = document.kind ?? "images";
  const key = `${kind} ${path.replace(/\[\d+]/g, "[0]")}`;
  let setting = described.get(key);
  if (!setting) {
    setting = fromSchema(JSON.parse(refusable(() => wasm.settingSchema(kind, path))) as object);
    described.set(key, setting);
  }
  return setting;
}

function fromSchema(schema: SettingSchema): Setting {
  const documented = schema.oneOf?.map((one) => ({
    value: one.const,
    description: one.description,
  }));
  return {
    type: [schema.type].flat()[0] ?? "string",
    title: schema.title,
    description: schema.description,
    unit: schema["x-unit"],
    minimum: schema.minimum,
    maximum: schema.maximum,
    usual: schema["x-usual"],
    logarithmic: schema["x-scale"] === "log",
    default: schema.default,
    choices: documented ?? schema.enum?.map((value) => ({ value, description: undefined })),
    keys: Object.keys(schema.properties ?? {}),
  };
}
