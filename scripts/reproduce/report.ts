/** The generated part of docs/reproduction.md. */
import { formatFixed, formatNumber } from "../../www/data/format.ts";
import type { Interval } from "../../www/engine/index.ts";
import { formatInterval, table } from "../markdown.ts";
import type { Bounds, Judgement, Outcome, Verdict } from "./evidence.ts";
import type { RateRow } from "./rates.ts";

const WORDS: Record<Verdict, string> = {
  holds: "yes",
  unresolved: "**unresolved**",
  fails: "**no**",
};

function intervalText(interval: Interval): string {
  if (Number.isNaN(interval.mean)) return "none: a run ran away, or never got there";
  return formatInterval(interval, Math.abs(interval.mean) < 2 ? 3 : 1);
}

function boundsText({ above, below }: Bounds): string {
  if (above === undefined) return `< ${formatNumber(below)}`;
  if (below === undefined) return `> ${formatNumber(above)}`;
  return `${formatNumber(above)} to ${formatNumber(below)}`;
}

const publishedText = (value?: number) => (value === undefined ? "" : formatFixed(value));

const testRow = (outcome: Outcome) => [
  outcome.aside ? `${outcome.what} (implied; not counted)` : outcome.what,
  boundsText(outcome),
  publishedText(outcome.published),
  intervalText(outcome.ours),
  WORDS[outcome.verdict],
];

function summaryRow({ name, text, outcomes, verdict }: Judgement): string[] {
  const counted = outcomes.filter(({ aside }) => !aside);
  const passed = counted.filter((outcome) => outcome.verdict === "holds");
  return [name, text, `${passed.length} of ${counted.length}`, WORDS[verdict]];
}

const testTable = (judgements: Judgement[]) =>
  table(
    ["Claim", "Quantity", "Must be", "Published", "Ours (95% interval)", "Holds"],
    judgements.flatMap(({ name, outcomes }) =>
      outcomes.map((outcome, index) => [index === 0 ? name : "", ...testRow(outcome)]),
    ),
  );

export interface Findings {
  seeds: number;
  treatments: Judgement[];
  rearing: Judgement[];
  rates: RateRow[];
}

export function tally(judgements: Judgement[]): string {
  const count = (wanted: Verdict) => judgements.filter(({ verdict }) => verdict === wanted).length;
  return `${count("holds")} of ${judgements.length} hold in full (unresolved: ${count("unresolved")}; failing a test: ${count("fails")})`;
}

export function report({ seeds, treatments, rearing, rates }: Findings): string {
  const rateRows = rates.map(({ condition, published, ours, sameNeuron }) => [
    condition,
    publishedText(published),
    intervalText(ours),
    sameNeuron ? intervalText(sameNeuron) : "",
  ]);
  return [
    "## Verdicts",
    `Over seeds 1 to ${seeds}. Of the claims about treatment, ${tally(treatments)}. Of the findings on rearing, ${tally(rearing)}.`,
    table(
      ["Claim", "Wording", "Tests passed", "Holds"],
      [...treatments, ...rearing].map(summaryRow),
    ),
    "## Amblyopia and its treatments",
    "A treatment's name stands for its recovery rate, in ODI per day.",
    testTable(treatments),
    "## Rearing and deprivation",
    "The manuscript shows these as curves, from which no values were read.",
    testTable(rearing),
    "## Recovery rates",
    table(["Condition", "Published", "Ours, as published", "Ours, same neuron for all"], rateRows),
  ].join("\n\n");
}
