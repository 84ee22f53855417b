/** Tells a result that can be drawn from one that has been cut down or edited by hand. */
import { isSettings, type Settings } from "../../data/settings.ts";
import type { Result, SweepResult } from "../../engine/index.ts";

const isListOf = (value: unknown, isItem: (item: unknown) => boolean): value is unknown[] =>
  Array.isArray(value) && value.every(isItem);

const hasList = (key: string) => (value: unknown) => isSettings(value) && Array.isArray(value[key]);

const COLUMNS = {
  images: ["time", "phase", "odi", "response_left", "response_right", "theta", "summary"],
  other: ["time", "phase", "mean_weight_left", "mean_weight_right", "theta"],
};

function isRun({ experiment, series, phases, state }: Settings): boolean {
  if (!isSettings(experiment) || !isSettings(series) || !isSettings(state)) return false;
  const samples = Array.isArray(series.time) ? series.time.length : 0;
  const isFull = (column: unknown) =>
    isListOf(column, (entry) => entry !== null) && column.length === samples;
  const names = COLUMNS[experiment.kind === "images" ? "images" : "other"];
  const hasColumns = samples > 0 && names.every((name) => isFull(series[name]));
  return hasColumns && isListOf(phases, isSettings) && isListOf(state.weights, Array.isArray);
}

function isSweep({ experiment, axes, points }: Settings): boolean {
  const isPoint = (point: unknown) =>
    ["indices", "values", "runs", "phases"].every((key) => hasList(key)(point));
  return isSettings(experiment) && isListOf(axes, hasList("values")) && isListOf(points, isPoint);
}

export function wholeResult(contents: Settings): Result | SweepResult | undefined {
  const isWhole = isRun(contents) || isSweep(contents);
  return isWhole ? (contents as unknown as Result | SweepResult) : undefined;
}
