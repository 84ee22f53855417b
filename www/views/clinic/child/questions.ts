/** What parents ask. Each question is the regimen in focus, with one thing changed. */
import type { Settings } from "../../../data/settings.ts";
import type { Child, Comparison, Regimen } from "../../../engine/index.ts";
import { lines, weeksText } from "./wording.ts";

export type QuestionName = "age" | "wear" | "stop";

export interface WhatIf {
  name: QuestionName;
  question: string;
  /** What its curve is called. */
  label: string;
  /** Missing where the question makes no sense. */
  changes?: { child?: Child; regimen?: Partial<Regimen>; weeks?: number; follow_up_weeks?: number };
  answer: (changed: string, usual: string) => string;
}

const [EARLY, LATE] = [4, 9];

export function whatIfs(
  { weeks }: Comparison,
  child: Child,
  regimen: Regimen,
  now: number,
): WhatIf[] {
  const age = child.age < LATE - 1 ? LATE : EARLY;
  const stop = Math.max(1, Math.min(now, weeks - 1));
  const [isTreated, time] = [regimen.type !== "glasses", weeksText(weeks)];
  // A taper is spread over the weeks of treatment, so fewer weeks would be another taper.
  const canStop = isTreated && weeks > 1 && regimen.taper === "none";
  const halved = {
    patch: "What if the patch is worn half as much?",
    atropine: "What if half the drops are missed?",
  };
  return [
    {
      name: "age",
      question: `What if we start at ${age}, not ${child.age}?`,
      label: `Starting at ${age}`,
      changes: { child: { ...child, age } },
      answer: (changed, usual) =>
        `Starting at ${age}, the gain in ${time} is ${changed} lines, against ${usual}.`,
    },
    {
      name: "wear",
      question:
        regimen.type === "dichoptic" || regimen.type === "own"
          ? "What if it is used half as much?"
          : halved[regimen.type === "atropine" ? "atropine" : "patch"],
      label: "Half as much",
      ...(isTreated && { changes: { regimen: { adherence: regimen.adherence / 2 } } }),
      answer: (changed, usual) =>
        `With half as much, the gain in ${time} is ${changed} lines, against ${usual}.`,
    },
    {
      name: "stop",
      question: `What if we stop now, at week ${stop}?`,
      label: `Stopping at week ${stop}`,
      ...(canStop && { changes: { weeks: stop, follow_up_weeks: weeks - stop } }),
      answer: (changed, usual) =>
        `Stopping at week ${stop}, the gain by week ${weeks} is ${changed} lines, against ${usual} for going on.`,
    },
  ];
}

/** The comparison that answers a question. The blur is left out, as it follows from the child. */
export function documentFor(
  comparison: Comparison,
  regimen: Regimen,
  { changes }: WhatIf,
): Settings {
  const { regimen: changed, ...others } = changes ?? {};
  return { ...comparison, blur: undefined, regimens: [{ ...regimen, ...changed }], ...others };
}

export function answerTo(
  { answer }: WhatIf,
  changed: number,
  usual: number,
  error: number,
): string {
  const weight =
    Math.abs(changed - usual) > error
      ? "That is more than the model’s error."
      : "That is within the model’s error.";
  return `${answer(lines(changed), lines(usual))} ${weight}`;
}
