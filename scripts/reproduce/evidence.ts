/** Quantities measured over seeds, and the rule by which they pass or fail a test. */
import type { Interval } from "../../www/engine/index.ts";
import type { Bench } from "./bench.ts";

export interface Quantity {
  /** One value for each seed. NaN where a run's weights ran away. */
  values: number[];
  /** The same quantity, from the rates read off the manuscript's figures. */
  published?: number | undefined;
}

/** The whole 95% interval must lie within these bounds. */
export interface Bounds {
  above?: number;
  below?: number;
}

export interface Test extends Bounds {
  what: string;
  /** Of several quantities, all must pass, and the one that does worst is reported. */
  of: Quantity | Quantity[];
  /** Suggested by the claim but not stated in it, so shown without counting. */
  aside?: true;
}

export interface Claim {
  name: string;
  text: string;
  tests(bench: Bench): Promise<Test[]>;
}

/** "unresolved" is a failure in which the mean is within the bounds, but not its whole interval. */
export type Verdict = "holds" | "unresolved" | "fails";

export interface Outcome extends Omit<Test, "of"> {
  ours: Interval;
  published: number | undefined;
  verdict: Verdict;
}

export interface Judgement extends Omit<Claim, "tests"> {
  outcomes: Outcome[];
  verdict: Verdict;
}

export const mean = (values: readonly number[]) =>
  values.reduce((sum, value) => sum + value, 0) / values.length;

/** Seed by seed, so that what two conditions share, such as their deficit, cancels. */
const paired =
  (combine: (a: number, b: number) => number) =>
  (a: Quantity, b: Quantity): Quantity => ({
    values: a.values.map((value, seed) => combine(value, b.values[seed] ?? NaN)),
    published:
      a.published === undefined || b.published === undefined
        ? undefined
        : combine(a.published, b.published),
  });

export const minus = paired((a, b) => a - b);
export const over = paired((a, b) => a / b);

/** The one with the greatest mean, beside the greatest of the published values. */
export function best(quantities: Quantity[]): Quantity {
  const [{ values } = { values: [] }] = quantities.toSorted(
    (a, b) => mean(b.values) - mean(a.values),
  );
  const published = quantities.flatMap(({ published }) => published ?? []);
  return { values, published: published.length > 0 ? Math.max(...published) : undefined };
}

/** How far a stretch of values lies inside the bounds; negative if it pokes out, or is NaN. */
function margin({ above = -Infinity, below = Infinity }: Bounds, low: number, high: number) {
  const room = Math.min(low - above, below - high);
  return Number.isNaN(room) ? -Infinity : room;
}

export function verdictOf(bounds: Bounds, { mean, low, high }: Interval): Verdict {
  if (margin(bounds, low, high) > 0) return "holds";
  return margin(bounds, mean, mean) > 0 ? "unresolved" : "fails";
}

export function intervalOf({ api }: Bench, { values }: Quantity): Interval {
  return values.every(Number.isFinite) ? api.interval(values) : { mean: NaN, low: NaN, high: NaN };
}

const WORST_FIRST: Verdict[] = ["fails", "unresolved", "holds"];

function outcomeOf(bench: Bench, { of, ...test }: Test): Outcome {
  const outcomes = [of].flat().map((quantity) => {
    const ours = intervalOf(bench, quantity);
    return { ...test, ours, published: quantity.published, verdict: verdictOf(test, ours) };
  });
  const rank = ({ verdict }: Outcome) => WORST_FIRST.indexOf(verdict);
  const room = ({ ours }: Outcome) => margin(test, ours.low, ours.high);
  return outcomes.reduce((a, b) => ((rank(a) - rank(b) || room(a) - room(b)) <= 0 ? a : b));
}

/** A claim is only as good as its worst test. */
export async function judge(bench: Bench, claim: Claim): Promise<Judgement> {
  const outcomes = (await claim.tests(bench)).map((test) => outcomeOf(bench, test));
  const counted = outcomes.filter(({ aside }) => !aside).map(({ verdict }) => verdict);
  const verdict = WORST_FIRST.find((each) => counted.includes(each)) ?? "fails";
  return { name: claim.name, text: claim.text, outcomes, verdict };
}
