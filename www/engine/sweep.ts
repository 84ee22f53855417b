/** Running an experiment at every point of a grid. */
import * as wasm from "../generated/bcm_studies.js";
import { type DocumentSource, forEngine } from "./documents.ts";
import { poolSize, workDone } from "./pool.ts";
import { study, type StudyProgress, type SweepOptions, withTracker } from "./study.ts";
import type { SweepResult, Workload } from "./types.ts";
import { fromWasm } from "./wasm.ts";

export type SweepProgress = StudyProgress<SweepResult>;

/**
 * Runs a document that has a `sweep`. Its numbers do not depend on the number of workers. If it is
 * aborted, it resolves with the finished runs, and `complete` false.
 */
export const sweep = (source: DocumentSource, options: SweepOptions = {}): Promise<SweepResult> =>
  study(source, "sweep", options);

/** A sweep's grid before any run, or with those of a saved result. The engine must be `ready`. */
export const layOut = (source: DocumentSource, resume?: SweepResult) =>
  withTracker(source, "sweep", (tracker) => tracker.facts() as SweepResult, { resume });

/** The plain experiment of one run of a sweep, as JSON. The engine must be `ready`. */
export function pointDocument(source: DocumentSource, values: number[], repeat = 0): string {
  const point = () =>
    wasm.sweepPoint(forEngine(source), Float64Array.from(values), repeat) as unknown;
  return JSON.stringify(fromWasm(point));
}

/** The runs in sweeps that share their first phases, and how long this device would take. */
export function forecast(sources: DocumentSource[]): { runs: number; seconds: number } {
  const loads = sources.map(
    (source) => fromWasm(() => wasm.workload(forEngine(source))) as Workload,
  );
  const effort = loads.reduce((sum, { effort }) => sum + effort, loads[0]?.shared_effort ?? 0);
  return {
    runs: loads.reduce((sum, { runs }) => sum + runs, 0),
    seconds: (effort * workDone.seconds) / workDone.effort / poolSize(),
  };
}
