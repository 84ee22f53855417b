/** Numbers with their uncertainty, as table cells and as words. */
import { html } from "lit";
import { formatFixed } from "../../../data/format.ts";
import { type Interval, interval } from "../../../engine/index.ts";
import { always, reached } from "../studies/outcomes.ts";

export interface Style {
  format: (value: number) => string;
  unit?: string;
  /** Student's interval knows no bounds, so it is cut to what is possible. */
  least?: number;
  most?: number;
}

export const TWO_DECIMALS: Style = { format: (value) => formatFixed(value) };

export function rangeText({ low, high }: Interval, style: Style): string {
  const { format, least = -Infinity, most = Infinity } = style;
  const [from, to] = [format(Math.max(least, low)), format(Math.min(most, high))];
  return from === to ? "in every repeat" : `${from} to ${to}`;
}

export const estimateText = (estimate: Interval, style: Style) =>
  `${style.format(estimate.mean)} (${rangeText(estimate, style)})`;

/** A value with a smaller remark. */
export const remarked = (value: string, remark: string) =>
  html`<b>${value}</b> <small>${remark}</small>`;

export const estimate = (value: Interval, style: Style) =>
  remarked(style.format(value.mean) + (style.unit ?? ""), `(${rangeText(value, style)})`);

/** Something that may not have happened in time. Only if it always did is there a mean. */
export function onset(values: number[], style: Style, never: ReturnType<typeof html>) {
  const seen = reached(values).sort((a, b) => a - b);
  if (seen.length === 0) return never;
  if (always(values)) return estimate(interval(values), style);
  const ends = new Set([seen[0] ?? NaN, seen.at(-1) ?? NaN].map(style.format));
  const when = `at ${[...ends].join(" to ")}${style.unit ?? ""}`;
  return remarked(`${seen.length} of ${values.length} repeats`, when);
}
