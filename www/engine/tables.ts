/** Results as tidy data: one observation a row. */
import type { Table } from "../data/csv.ts";
import { digest } from "../generated/bcm_lab.js";
import type { ComparisonResult, Result, SweepResult, SweepRun } from "./types.ts";

/** The part of a result from which the engine reads its means. The rest would be slow to hand over. */
export function meansOf({ experiment: { kind, seed }, images, series, phases, runaway }: Result) {
  const { time, phase } = series;
  const columns = "summary" in series ? { time, phase, summary: series.summary } : series;
  return { experiment: { kind, seed }, images, series: columns, phases, runaway };
}

/**
 * A row for each point, repeat, phase and measure, with the mean over the
 * neurons and its 95% interval. A run that failed also has a row that holds only its error.
 */
export function sweepTable({ axes, points }: SweepResult): Table {
  // A swept seed is that of a point's first repeat, and each run has a seed of its own.
  const settings = axes.map(({ setting }) => (setting === "seed" ? "first_seed" : setting));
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

/** A row for each sample and measure, with the mean over the neurons and its 95% interval. The engine must be `ready`. */
export function resultTable(result: Result): Table {
  const {
    time = [],
    phase = [],
    measures = {},
  } = (digest(meansOf(result)) as SweepRun).series ?? {};
  const rows = phase.flatMap((position, sample) =>
    Object.entries(measures).map(([measure, means]) => {
      const { mean, low, high } = means[sample] ?? {};
      return [
        time[sample],
        position,
        result.experiment.phases[position]?.name,
        measure,
        mean,
        low,
        high,
      ];
    }),
  );
  return { columns: ["time", "phase", "phase_name", "measure", "mean", "low", "high"], rows };
}

/** A row for each regimen, repeat and outcome. The value is missing where it was not reached. */
export function comparisonTable({ comparison, outcomes }: ComparisonResult): Table {
  const rows = outcomes.flatMap((outcome, regimen) =>
    Object.entries(outcome).flatMap(([measure, values]) =>
      (Array.isArray(values) ? (values as number[]) : []).map((value, repeat) => {
        return [regimen, outcome.name, comparison.seed + repeat, measure, value];
      }),
    ),
  );
  return { columns: ["regimen", "name", "seed", "measure", "value"], rows };
}

/** A row for each regimen, repeat and sample of a comparison. Only a child has the last two columns. */
export function courseTable({ comparison, regimens, courses }: ComparisonResult): Table {
  const rows = courses.flatMap((repeats, regimen) =>
    repeats.flatMap(({ day, odi, binocular, hours, child }, repeat) => {
      const course = [regimen, regimens[regimen]?.name, comparison.seed + repeat];
      return day.map((today, at) => [
        ...course,
        today,
        odi[at],
        binocular[at],
        hours[at],
        child?.lines[at],
        child?.match[at],
      ]);
    }),
  );
  return {
    columns: [
      "regimen",
      "name",
      "seed",
      "day",
      "odi",
      "binocular",
      "hours",
      "lines_gained",
      "match",
    ],
    rows,
  };
}
