/** Runs a document of docs/experiments/, and reads its measures seed by seed. */
import { readFileSync } from "node:fs";
import { DAY } from "../../www/data/format.ts";
import {
  asDocument,
  readSetting,
  sameJson,
  type Settings,
  withSetting,
} from "../../www/data/settings.ts";
import type { GridPoint } from "../../www/engine/index.ts";
import { THRESHOLDS } from "../../www/generated/declarations.ts";
import { minus, type Quantity } from "../reproduce/evidence.ts";
import { announce, BuildError } from "../shell.ts";
import { api } from "../api.ts";

export const DOCUMENTS = "docs/experiments";
export const BALANCE = THRESHOLDS.balanced;

/** Settings that the introduction states for every section. */
export const USUAL = {
  "phases[0].duration": "8 d",
  "phases[0].left.blur": 2.5,
  "sweep.repeats": 5,
};
export const PATCHED = { ...USUAL, "phases[1].right": { contrast: 0, noise: 0.8 } };
export const TO_BALANCE = { ...PATCHED, "phases[1].until.odi_below": BALANCE };

const checkpoints = new api.Checkpoints();

export const readDocument = (name: string) =>
  JSON.parse(readFileSync(`${DOCUMENTS}/${name}.json`, "utf8")) as Settings;

interface Options {
  series?: boolean;
  /** In place of the document's second phase. */
  treatment?: Settings;
}

/** `stated` holds the settings that the text puts into words, so the document must have them. */
export async function study(
  name: string,
  stated: Settings,
  { series = false, treatment }: Options = {},
) {
  const written = readDocument(name);
  const document = treatment ? withSetting(written, "phases[1]", treatment) : written;
  for (const [path, value] of Object.entries(stated)) {
    if (sameJson(readSetting(document, path), value)) continue;
    throw new BuildError(`The text says ${path} is ${JSON.stringify(value)}, unlike ${name}.json.`);
  }
  announce(`Running ${name}.json.`);
  const { axes, points } = await api.sweep(asDocument(document), { checkpoints, series });
  const error = points.flatMap(({ runs }) => runs).find((run) => run.error)?.error;
  if (error) throw new BuildError(`A run of ${name}.json failed: ${error}`);
  return {
    link: `[${name}.json](experiments/${name}.json)`,
    axes: axes.map(({ values }) => values),
    points,
    /** The point with these values along the axes. */
    at: (...values: number[]): GridPoint => {
      const point = points.find((each) => sameJson(each.values, values));
      if (!point) throw new BuildError(`${name}.json has no point at ${values.join(", ")}.`);
      return point;
    },
  };
}

const atEnd =
  (measure: string, scale = 1) =>
  ({ runs }: GridPoint, phase: number): Quantity => ({
    values: runs.map(({ phases }) => scale * (phases[phase]?.measures[measure]?.mean ?? NaN)),
  });

export const odi = atEnd("odi");
export const recoveryRate = atEnd("recovery_rate");
export const percentLeftTerritory = atEnd("territory_left", 100);
export const percentBinocular = atEnd("binocular", 100);
const day = atEnd("end", 1 / DAY);

/** The length of the phase after the deficit, which must have ended by reaching balance. */
export function daysToBalance(point: GridPoint): Quantity {
  if (odi(point, 1).values.every((value) => value <= BALANCE)) {
    return minus(day(point, 1), day(point, 0));
  }
  throw new BuildError(`A run at ${point.values.join(", ")} no longer reaches balance.`);
}
