import type { Table } from "../data/csv.ts";
import type { SweepResult } from "./sweep-result.ts";

/**
 * A sweep as tidy data: a row for each point, repeat, phase and measure, with the mean over the
 * neurons and its 95% interval. A run that failed also has a row that holds only its error.
 */
export function sweepTable({ axes, points }: SweepResult): Table {
  const settings = axes.map(({ setting }) => setting);
  const rows = points.flatMap(({ values, runs }) =>
    runs.flatMap(({ seed, phases, error }) => [
      ...phases.flatMap(({ name, measures }, phase) =>
        Object.entries(measures).map(([measure, { mean, low, high }]) => {
          return [...values, seed, phase, name, measure, mean, low, high, null];
        }),
      ),
      ...(error ? [[...values, seed, phases.length, null, null, null, null, null, error]] : []),
    ]),
  );
  const columns = ["seed", "phase", "phase_name", "measure", "mean", "low", "high", "error"];
  return { columns: [...settings, ...columns], rows };
}
