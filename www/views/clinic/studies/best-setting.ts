/** Searches contrast × mask width for the dichoptic setting that does most for one deficit. */
import { type GridPoint, interval, type Written } from "../../../engine/index.ts";
import { type Comparison, hasBlur } from "../comparison/document.ts";
import { deficitPhase, treatmentPhase } from "../comparison/experiments.ts";
import { readRegimen } from "../comparison/regimen.ts";
import { exceeds, RESOLUTION } from "./measures.ts";
import { falls, type StudyOptions, wholeSweep } from "./study.ts";

export const CONTRASTS = [0, 0.1, 0.2, 0.3, 0.45, 0.6, 0.8, 1];
export const WIDTHS = [3, 10, 30, 90];
export const VIEWING_HOURS = 100;
const MAP_REPEATS = 3;
export const FRESH_REPEATS = 5;
/** The map's share of the runs. */
const MAP_SHARE = 0.85;
/** A sweep needs an axis. This one changes nothing, for when only repeats are wanted. */
const ONE_POINT = { setting: "phases[1].left.blur", values: [0] };

export interface Cell {
  column: number;
  row: number;
  contrast: number;
  width: number;
  /** The recovery in each repeat so far. */
  gains: number[];
}

export interface Search {
  cells: Cell[];
  /** Present once the map is complete. */
  regions?: Regions;
  /** The gains of the top cell and of its rivals, on seeds that played no part in choosing it. */
  fresh?: Record<"best" | "patch" | "glasses", number[]>;
}

export interface Regions {
  top: Cell;
  /** Cells that surely help, and that the top cell does not surely beat. */
  best: Cell[];
  /** Cells that surely leave the eyes worse than before. */
  harm: Cell[];
}

const none = (gains: number[]) => gains.map(() => 0);
export const helps = (gains: number[]) => exceeds(gains, none(gains), RESOLUTION.odi);

export function regionsOf(cells: Cell[]): Regions {
  const top = cells.reduce((a, b) => (interval(b.gains).mean > interval(a.gains).mean ? b : a));
  return {
    top,
    best: cells.filter(({ gains }) => helps(gains) && !exceeds(top.gains, gains, RESOLUTION.odi)),
    harm: cells.filter(({ gains }) => exceeds(none(gains), gains, RESOLUTION.odi)),
  };
}

/** A regimen worn without a break for the manuscript's 100 hours, as a sweep. */
export function briefTrial(
  comparison: Comparison,
  written: object,
  sweep: Partial<Written.Sweep>,
  seed = comparison.seed,
): Written.ImageExperiment {
  const regimen = { ...readRegimen(written, comparison.squint, "regimen"), hours_per_day: 24 };
  const treatment = { ...treatmentPhase(comparison, regimen), duration: `${VIEWING_HOURS} h` };
  const phases = [deficitPhase(comparison), treatment];
  return { format: 1, seed, phases, sweep: { axes: sweep.axes ?? [ONE_POINT], ...sweep } };
}

export const mapExperiment = (comparison: Comparison) =>
  briefTrial(
    comparison,
    { type: "dichoptic" },
    {
      axes: [
        { setting: "phases[1].mask.width", values: WIDTHS },
        { setting: "phases[1].right.contrast", values: CONTRASTS },
      ],
      repeats: MAP_REPEATS,
    },
  );

export async function findBestSetting(
  comparison: Comparison,
  options: StudyOptions<Search>,
): Promise<Search> {
  // A squint alone leaves the mean ODI at 0: what can recover is each neuron's one-sidedness.
  const gainsAt = (point: GridPoint) => falls(point, hasBlur(comparison) ? "odi" : "absolute_odi");
  const cellOf = (point: GridPoint): Cell => {
    const [[row = 0, column = 0], [width = 0, contrast = 0]] = [point.indices, point.values];
    return { column, row, contrast, width, gains: gainsAt(point) };
  };
  const points = await wholeSweep(mapExperiment(comparison), {
    ...options,
    onProgress: (done, soFar = []) =>
      options.onProgress?.(MAP_SHARE * done, { cells: soFar.map(cellOf) }),
  });
  const cells = points.map(cellOf);
  const regions = regionsOf(cells);

  let stage = 0;
  const confirm = async (regimen: object) => {
    const repeated = { repeats: FRESH_REPEATS };
    const experiment = briefTrial(comparison, regimen, repeated, comparison.seed + MAP_REPEATS);
    const onProgress = (done: number) =>
      options.onProgress?.(MAP_SHARE + ((1 - MAP_SHARE) * (stage + done)) / 3, { cells, regions });
    const repeats = await wholeSweep(experiment, { ...options, onProgress });
    stage++;
    return repeats.flatMap(gainsAt);
  };
  const { contrast, width } = regions.top;
  const fresh = {
    best: await confirm({ type: "dichoptic", contrast, mask_width: width }),
    patch: await confirm({ type: "patch" }),
    glasses: await confirm({ type: "glasses" }),
  };
  return { cells, regions, fresh };
}
