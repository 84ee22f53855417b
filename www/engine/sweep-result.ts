/** What a sweep gives back. */
import { interval } from "./documents.ts";
import type { Experiment, ExperimentDocument, Interval, PhotographId, Result } from "./types.ts";

export interface SweepResult {
  format: number;
  version: string;
  /** The document as written. Only it tells which phases inherit a swept `model` setting. */
  document: ExperimentDocument;
  /** The same, with its defaults filled in. */
  experiment: Experiment;
  images: PhotographId[];
  axes: { setting: string; values: number[] }[];
  /** False until every run has ended, and so after a cancellation. */
  complete: boolean;
  /** The whole grid, the last axis changing fastest. A point not yet reached has no runs. */
  points: GridPoint[];
}

export interface GridPoint {
  /** The point's position and value along each axis. */
  indices: number[];
  values: number[];
  /** The repeats that have ended, by seed. */
  runs: SweepRun[];
  /** Each phase that some repeat got to the end of. */
  phases: PhaseMeasures[];
}

export interface SweepRun {
  seed: number;
  /** Each measure's mean over the neurons, at the end of each phase that was completed. */
  phases: PhaseMeasures[];
  /** The means over time, if they were asked for. */
  series?: { time: number[]; phase: number[]; measures: Record<string, Interval[]> };
  /** Why the run did not reach its end: runaway weights, a refusal or a crash. */
  error?: string;
}

export interface PhaseMeasures {
  name: string;
  /** What the intervals are over: the repeats where there are several, else the neurons. */
  over: "neurons" | "repeats";
  /** By the names of a result's phase, such as `odi` and `recovery_rate`; also `end`, its time. */
  measures: Record<string, Interval>;
}

const isNumber = (value: unknown): value is number => typeof value === "number";

/** Every number, and every list of one number per neuron, in a phase's end or a sample. */
function measuresOf(fields: Record<string, unknown>): Record<string, Interval> {
  const measures: Record<string, Interval> = {};
  for (const [name, value] of Object.entries(fields)) {
    const values = [value].flat();
    if (values.length > 0 && values.every(isNumber)) measures[name] = interval(values);
  }
  return { ...measures, ...(fields.summary as Record<string, Interval> | undefined) };
}

/** Reduces a result to its means, so that thousands of them fit in memory. */
export function trim(result: Result, keepSeries: boolean): Omit<SweepRun, "seed"> {
  const phases = result.phases.map((phase): PhaseMeasures => {
    return { name: phase.name, over: "neurons", measures: measuresOf({ ...phase }) };
  });
  const error = result.runaway && { error: result.runaway.message };
  return { phases, ...(keepSeries && { series: meansOverTime(result) }), ...error };
}

function meansOverTime({ series }: Result): NonNullable<SweepRun["series"]> {
  const { time, phase, ...columns } = series;
  const measures: Record<string, Interval[]> = {};
  time.forEach((_, sample) => {
    const row = Object.entries<unknown[]>(columns).map(([name, column]) => [name, column[sample]]);
    const fields = Object.fromEntries(row) as Record<string, unknown>;
    for (const [name, value] of Object.entries(measuresOf(fields))) {
      (measures[name] ??= []).push(value);
    }
  });
  return { time, phase, measures };
}

/** Combines a point's repeats, phase by phase. */
export function summarize(runs: SweepRun[]): PhaseMeasures[] {
  const longest = runs.reduce<PhaseMeasures[]>(
    (most, { phases }) => (phases.length > most.length ? phases : most),
    [],
  );
  return longest.map((phase, index) => {
    const repeats = runs.flatMap(({ phases }) => phases[index] ?? []);
    if (repeats.length < 2) return phase;
    const combined = Object.keys(phase.measures).map((name): [string, Interval] => [
      name,
      interval(repeats.flatMap(({ measures }) => measures[name]?.mean ?? [])),
    ]);
    return { name: phase.name, over: "repeats", measures: Object.fromEntries(combined) };
  });
}
