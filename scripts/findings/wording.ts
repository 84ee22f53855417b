/** Numbers as text, and words that are written only while the numbers bear them out. */
import { formatInterval } from "../markdown.ts";
import { type Bounds, minus, type Quantity, verdictOf } from "../reproduce/evidence.ts";
import { api } from "../api.ts";

const intervalOf = ({ values }: Quantity) => api.interval(values);

export const shown = (quantity: Quantity, decimals = 2, unit = "") =>
  formatInterval(intervalOf(quantity), decimals, unit);

export function shownAsShare(percent: Quantity): string {
  const { mean, low, high } = intervalOf(percent);
  return formatInterval({ mean, low: Math.max(low, 0), high: Math.min(high, 100) }, 0, "%");
}

/** The whole 95% interval is within the bounds. */
export const surely = (quantity: Quantity, bounds: Bounds) =>
  verdictOf(bounds, intervalOf(quantity)) === "holds";

/** Each quantity is surely less than the one before it. */
export const descending = (...quantities: Quantity[]) =>
  quantities.every((quantity, index) => {
    const next = quantities[index + 1];
    return !next || surely(minus(quantity, next), { above: 0 });
  });

export const tooCloseToCall = (a: Quantity, b: Quantity) => !descending(a, b) && !descending(b, a);

/** The claims so far that the runs do not bear out. All are told at once, as the runs take minutes. */
export const unsupported: string[] = [];

export function claim(words: string, ...conditions: boolean[]): string {
  const failed = conditions.indexOf(false);
  if (failed >= 0) unsupported.push(`"${words}" (its condition ${failed + 1} fails)`);
  return words;
}
