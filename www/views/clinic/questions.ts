/** What parents ask. Each question is the regimen in focus, with one thing changed. */
import type { Settings } from "../../data/settings.ts";
import type { Comparison, RegimenResult } from "../../engine/index.ts";
import { lines, weeksText } from "../comparison/wording/course.ts";
import { besideTheModel, factsOn, paragraph } from "../comparison/wording/facts.ts";
import type { Sourced } from "../source-link.ts";
import type { GroupDesign } from "./group.ts";
import { besideLoss } from "./verdict.ts";
import { change } from "./wording.ts";

export type QuestionName = "age" | "wear" | "stop";

export interface WhatIf {
  name: QuestionName;
  question: string;
  /** What its curve is called. */
  label: string;
  /** The comparison that answers it. Missing where the question makes no sense. */
  document: Settings | undefined;
  /** From the lines gained at each week, with the change and without it. */
  answer: (
    changed: number[],
    usual: number[],
  ) => { finding: string[]; evidence: (string | Sourced)[] };
}

const [EARLY, LATE] = [4, 9];

/** In lines. Less than this is the neurons' own noise. */
const LEAST_LAG = 0.25;

/** Two curves that end alike may part on the way, which the last week alone would hide. */
function lagOnTheWay(changed: number[], usual: number[], weeks: number): string[] {
  const lags = usual.slice(0, weeks + 1).map((gain, week) => gain - (changed[week] ?? NaN));
  const most = Math.max(...lags);
  return most - Math.max(0, lags[weeks] ?? NaN) >= LEAST_LAG
    ? [
        `With half as much, the gain comes more slowly: the group is ${lines(most)} lines behind at week ${lags.indexOf(most)}.`,
      ]
    : [];
}

export function whatIfs(design: GroupDesign, row: number, now: number): WhatIf[] {
  const { comparison } = design;
  const { weeks, child } = comparison;
  const [regimen, own] = [comparison.regimens[row], design.child.regimens[row]];
  if (!regimen || !own) return [];
  const documentWith = (changes: Partial<Comparison>) => {
    return { ...comparison, trial: undefined, regimens: [regimen], ...changes };
  };
  const age = child.age < LATE - 1 ? LATE : EARLY;
  const stop = Math.max(1, Math.min(now, weeks - 1));
  const time = weeksText(weeks);
  // A taper is spread over the weeks of treatment, so fewer weeks would be another taper.
  const canStop = own.half_as_much && weeks > 1 && regimen.taper === "none";
  return [
    {
      name: "age",
      question: `What if we start at ${age}, not ${child.age}?`,
      label: `Starting at ${age}`,
      document: documentWith({ child: { ...child, age } }),
      answer({ [weeks]: changed = NaN }, { [weeks]: usual = NaN }) {
        const [younger, older] = age < child.age ? [changed, usual] : [usual, changed];
        const gains = `Starting at ${age} from the same acuity, the group ${change(changed)} in ${time}. Starting at ${child.age}, it ${change(usual)}.`;
        const harm =
          "That is no reason to wait. The older group does better only because this regimen harms the model’s neurons, and fewer of an older child’s neurons can change.";
        return {
          finding: older - younger >= 0.005 ? [gains, harm] : [gains],
          evidence: factsOn(["age"]).slice(0, 1).map(besideTheModel),
        };
      },
    },
    {
      name: "wear",
      question: own.half_as_much ?? "What if it is used half as much?",
      label: "Half as much",
      document: own.half_as_much
        ? documentWith({ regimens: [{ ...regimen, adherence: regimen.adherence / 2 }] })
        : undefined,
      answer: (changed, usual) => ({
        finding: [
          `With half as much, the group ${change(changed[weeks] ?? NaN)} in ${time}. With the regimen unchanged, it ${change(usual[weeks] ?? NaN)}.`,
          ...lagOnTheWay(changed, usual, weeks),
        ],
        evidence: factsOn([own.dose_topic]).map(besideTheModel),
      }),
    },
    {
      name: "stop",
      question: `What if we stop at week ${stop}?`,
      label: `Stopping at week ${stop}`,
      document: canStop ? documentWith({ weeks: stop, follow_up_weeks: weeks - stop }) : undefined,
      answer: ({ [stop]: stopped = NaN, [weeks]: changed = NaN }, { [weeks]: usual = NaN }) => ({
        finding: [
          `Stopping at week ${stop}, the group ${change(changed)} in all by week ${weeks}. Going on, it ${change(usual)}.`,
          ...(stopped - changed >= 0.05
            ? [`It gives back ${lines(stopped - changed)} lines after stopping.`]
            : []),
        ],
        evidence: besideLoss(stopped - changed),
      }),
    },
  ];
}

/** The answer's two paragraphs: what the model finds, and what has been published. */
export function answerTo(
  { answer }: WhatIf,
  changed: RegimenResult,
  usual: RegimenResult,
  { comparison: { weeks, child } }: GroupDesign,
): Sourced[] {
  const gainsOf = ({ curve }: RegimenResult) => curve.lines?.map(({ mean }) => mean) ?? [];
  const [gains, before] = [gainsOf(changed), gainsOf(usual)];
  const { finding, evidence } = answer(gains, before);
  const weight =
    Math.abs((gains[weeks] ?? NaN) - (before[weeks] ?? NaN)) > child.model.error
      ? "The two differ by more than the model’s error."
      : "The two are within the model’s error.";
  return [finding.toSpliced(1, 0, weight), evidence].map(paragraph).filter(({ text }) => text);
}
