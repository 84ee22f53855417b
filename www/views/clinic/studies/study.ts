/** What the Clinic's computations share. */
import {
  type Checkpoints,
  type GridPoint,
  type Images,
  sweep,
  type Written,
} from "../../../engine/index.ts";

export interface StudyOptions<Value> {
  images?: Images | undefined;
  signal?: AbortSignal | undefined;
  checkpoints: Checkpoints;
  /** Called with the share that is done, and the value so far if there is one. */
  onProgress?: ((fraction: number, value?: Value) => void) | undefined;
}

export const UNSTABLE =
  "The neurons became unstable, so there is no result. Try a lower speed of learning.";

/** Runs a sweep to its end. Unlike `sweep`, it rejects if cancelled or if any run fails. */
export async function wholeSweep(
  document: Written.ImageExperiment,
  { images, signal, checkpoints, onProgress }: StudyOptions<GridPoint[]>,
): Promise<GridPoint[]> {
  const { points } = await sweep(document, {
    images,
    signal,
    checkpoints,
    onProgress: ({ done, total, result }) => onProgress?.(done / total, result.points),
  });
  signal?.throwIfAborted();
  const failure = points.flatMap(({ runs }) => runs).find((run) => run.error)?.error;
  if (failure)
    throw new Error("A run failed, so there is no result. Try again.", { cause: failure });
  return points;
}

/** In each repeat of a point, how far a measure fell between the deficit and the treatment's end. */
export const falls = ({ runs }: GridPoint, measure: "odi" | "absolute_odi") =>
  runs.map(({ phases: [before, after] }) => {
    return (before?.measures[measure]?.mean ?? NaN) - (after?.measures[measure]?.mean ?? NaN);
  });
