/** The scorecard's published facts in words. */
import stored from "../../../../data/scorecard.json";
import { formatFixed, formatNumber } from "../../../data/format.ts";
import type { Scorecard, ScoredFact, TestVerdict, Topic } from "../../../engine/index.ts";

/** Words, and where their published figures come from. */
export interface Sourced {
  text: string;
  sources?: string[];
}

/** Sentences as one paragraph. */
export function paragraph(sentences: (string | Sourced)[]): Sourced {
  const parts = sentences.map((each): Sourced =>
    typeof each === "string" ? { text: each } : each,
  );
  return {
    text: parts.map(({ text }) => text).join(" "),
    sources: [...new Set(parts.flatMap(({ sources = [] }) => sources))],
  };
}

/** As `./build.sh fit` wrote it. */
export const SCORECARD = stored as unknown as Scorecard;

export const factsOn = (topics: (Topic | null | undefined)[]) =>
  SCORECARD.facts.filter(({ topic }) => topics.includes(topic));

export const VERDICTS: Record<TestVerdict, string> = {
  holds: "Passes",
  unresolved: "Borderline",
  fails: "Misses",
};

export const boundsText = ({ above, below }: ScoredFact) =>
  below == null
    ? `above ${formatNumber(above)}`
    : `${formatNumber(above)} to ${formatNumber(below)}`;

export const counterpartText = ({ counterpart, model }: ScoredFact, decimals = 1) =>
  counterpart.replace("{}", formatFixed(model?.mean, decimals));

export const published = ({ statement, sources }: ScoredFact): Sourced => {
  return { text: `Published: ${statement}`, sources };
};

/** The fact, and what the model gives for the group that it was found in. */
export const besideTheModel = (fact: ScoredFact): Sourced => {
  return { ...published(fact), text: `${published(fact).text} ${counterpartText(fact)}` };
};
