/** Running an experiment at every point of a grid, on the whole pool. */
import { planSweep, sweepPoint } from "../generated/bcm_lab.js";
import type { Images } from "./albums.ts";
import { Checkpoints } from "./checkpoints.ts";
import { checkNow, toText, type DocumentSource } from "./documents.ts";
import { InputError, messageOf } from "./errors.ts";
import { poolSize } from "./pool.ts";
import { Simulation } from "./simulation.ts";
import { summarize, trim, type SweepResult, type SweepRun } from "./sweep-result.ts";
import type { SweepPlan } from "./types.ts";
import { ready, refusable } from "./wasm.ts";

export interface SweepProgress {
  /** Runs that have ended, and runs in all. */
  done: number;
  total: number;
  /** Estimated from the runs so far; undefined until one has ended. */
  secondsLeft: number | undefined;
  /** The result so far, which grows in place. */
  result: SweepResult;
}

export interface SweepOptions {
  images?: Images | undefined;
  /** Stops the sweep. It then resolves with the finished runs, and `complete` false. */
  signal?: AbortSignal | undefined;
  /** Called at the start, and after each run. */
  onProgress?: ((progress: SweepProgress) => void) | undefined;
  /** The most runs at once; by default, as many as the device has room for. */
  workers?: number | undefined;
  /** Keep each run's means over time, as well as its phases' ends. */
  series?: boolean | undefined;
  /** An unfinished result of the same document, to complete without repeating its runs. */
  resume?: SweepResult | undefined;
  /** Share computed phases with other sweeps and runs. */
  checkpoints?: Checkpoints | undefined;
}

/** The plain experiment of one run of a sweep, as JSON. The engine must be `ready`. */
export function pointDocument(source: DocumentSource, values: number[], repeat = 0): string {
  return refusable(() => sweepPoint(toText(source), Float64Array.from(values), repeat));
}

/** Runs a document that has a `sweep`. Its numbers do not depend on the number of workers. */
export async function sweep(
  source: DocumentSource,
  options: SweepOptions = {},
): Promise<SweepResult> {
  const { images, signal, series = false, checkpoints = new Checkpoints() } = options;
  const { workers = Infinity } = options;
  if (!(workers >= 1)) throw new InputError(`workers is ${workers}, but must be at least 1.`);
  await ready();
  const document = toText(source);
  const plan = JSON.parse(refusable(() => planSweep(document))) as SweepPlan;
  const result = options.resume ?? emptyResult(document, plan);
  const everyJob = orderJobs(plan, result);
  const jobs = everyJob.filter(({ point, repeat }) =>
    point.runs.every(({ seed }) => seed !== result.experiment.seed + repeat),
  );

  const started = performance.now();
  let done = 0;
  const report = () => {
    const secondsEach = (performance.now() - started) / 1000 / done;
    const secondsLeft = done > 0 ? secondsEach * (jobs.length - done) : undefined;
    const total = everyJob.length;
    options.onProgress?.({ done: total - jobs.length + done, total, secondsLeft, result });
  };

  const attempt = async (values: number[], repeat: number): Promise<SweepRun> => {
    const seed = result.experiment.seed + repeat;
    try {
      const point = pointDocument(document, values, repeat);
      const run = await new Simulation(point, { images, signal, checkpoints, series }).start();
      result.images = run.images;
      return { seed, ...trim(run, series) };
    } catch (error) {
      return { seed, phases: [], error: messageOf(error) };
    }
  };

  const queue = jobs.values();
  const work = async () => {
    for (const { point, repeat } of queue) {
      if (signal?.aborted) return;
      const run = await attempt(point.values, repeat);
      if (signal?.aborted) return;
      point.runs = [...point.runs, run].sort((a, b) => a.seed - b.seed);
      point.phases = summarize(point.runs);
      result.complete = ++done === jobs.length;
      report();
    }
  };
  report();
  await Promise.all(Array.from({ length: Math.min(workers, poolSize()) }, work));
  return result;
}

function emptyResult(document: string, plan: SweepPlan): SweepResult {
  const experiment = checkNow(document);
  const inGridOrder = plan.points.toSorted(
    ({ indices: [a = 0, b = 0] }, { indices: [c = 0, d = 0] }) => a - c || b - d,
  );
  return {
    format: experiment.format,
    version: plan.version,
    document: JSON.parse(document.replace(/^\ufeff/, "")) as SweepResult["document"],
    experiment,
    images: [],
    axes: plan.values.map((values, axis) => ({
      setting: experiment.sweep?.axes[axis]?.setting ?? "",
      values,
    })),
    complete: false,
    points: inGridOrder.map(({ indices }) => ({
      indices,
      values: indices.map((index, axis) => plan.values[axis]?.[index] ?? NaN),
      runs: [],
      phases: [],
    })),
  };
}

/** Coarse to fine; within a level, one repeat after another, as each has masks of its own. */
function orderJobs(plan: SweepPlan, { points, experiment }: SweepResult) {
  const byIndices = new Map(points.map((point) => [point.indices.join(), point]));
  const repeats = Array.from({ length: experiment.sweep?.repeats ?? 1 }, (_, repeat) => repeat);
  return plan.points
    .flatMap(({ indices, level }) => {
      const point = byIndices.get(indices.join());
      return point ? repeats.map((repeat) => ({ point, repeat, level })) : [];
    })
    .sort((a, b) => a.level - b.level || a.repeat - b.repeat);
}
