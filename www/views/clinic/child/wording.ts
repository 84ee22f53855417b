/** A child's course in a clinician's words. */
import { formatFixed, formatList, sentenceCase } from "../../../data/format.ts";
import type { Child, ComparisonResult, Outline, RegimenResult } from "../../../engine/index.ts";
import { always, inSentence } from "../wording/course.ts";
import type { Verdict } from "../wording/verdict.ts";

export const lines = (count: number | undefined) => formatFixed(count, 1);
export const weeksText = (count: number) => (count === 1 ? "1 week" : `${count} weeks`);
const weekIn = (day = NaN) => Math.max(1, Math.round(day / 7));

const CAUSES = {
  anisometropic: "anisometropic",
  strabismic: "strabismic",
  both: "anisometropic and strabismic",
};

export function groupName(
  { comparison: { cause } }: Outline,
  { age, gap, glasses_weeks }: Child,
): string {
  const group = `Age ${age}, ${CAUSES[cause]} amblyopia, a gap of ${gap} ${gap === 1 ? "line" : "lines"}`;
  return glasses_weeks > 0
    ? `${group}, after ${weeksText(glasses_weeks)} of glasses.`
    : `${group}, no glasses before.`;
}

type Row = RegimenResult & { isGlasses: boolean };

function headline(rows: Row[], { comparison, findings }: ComparisonResult): string {
  const names = (positions: number[]) => formatList(positions.map((row) => rows[row]?.name ?? ""));
  const gains = rows.map(({ lines_gained }) => lines_gained?.mean ?? NaN);
  const [time, least, most] = [
    weeksText(comparison.weeks),
    lines(Math.min(...gains)),
    lines(Math.max(...gains)),
  ];
  const { winner, leads = [] } = findings?.lines ?? {};
  if (rows.length === 1)
    return `In ${time}, such a group gains about ${most} lines with ${names([0])}.`;
  if (winner != null)
    return `In ${time}, such a group gains most with ${names([winner])}: about ${most} lines.`;
  const range =
    least === most
      ? `In ${time}, such a group gains about ${most} lines.`
      : `In ${time}, such a group gains ${least} to ${most} lines.`;
  const [widest] = leads.toSorted((a, b) => b.behind.length - a.behind.length);
  return widest
    ? `${range} It gains more with ${names(widest.ahead)} than with ${names(widest.behind)}.`
    : `${range} These regimens are too close for the model to rank.`;
}

function ranking(rows: Row[], { findings }: ComparisonResult, error: number): string[] {
  const names = (positions: number[]) => formatList(positions.map((row) => rows[row]?.name ?? ""));
  const { leads = [], winner } = findings?.lines ?? {};
  const told = winner == null && leads.length < 2 ? [] : leads;
  const rule = `The model misses the trials that it was tested on by ${lines(error)} lines, typically, so it ranks nothing on less.`;
  return [
    ...told.map(
      ({ ahead, behind }) => `More is gained with ${names(ahead)} than with ${names(behind)}.`,
    ),
    rule,
  ];
}

function overshoot(rows: Row[]): string[] {
  return rows.flatMap(({ name, isGlasses, overshoot_day: crossed, reverse_day: reversed }) => {
    if (isGlasses || !crossed?.when) return [];
    const [first, last] = [crossed.when.earliest, crossed.when.latest].map(weekIn);
    const level = !always(crossed)
      ? `With ${name}, some of the group have gained all they can by week ${last}.`
      : first === last
        ? `With ${name}, the gain is complete by week ${last}, where a trial would stop.`
        : `With ${name}, the gain is complete between weeks ${first} and ${last}, where a trial would stop.`;
    return reversed.when
      ? [
          level,
          `Kept up past that, the model tips into reverse amblyopia, from about week ${weekIn(reversed.when.earliest)}.`,
        ]
      : [level, "Going on risks reverse amblyopia."];
  });
}

function followUp(
  rows: Row[],
  { comparison: { weeks, follow_up_weeks, regimens } }: ComparisonResult,
): string[] {
  return rows.flatMap(({ name, curve, stop_day }, row) => {
    const hasStopped =
      regimens[row]?.stop_at_balance && (stop_day.when?.earliest ?? Infinity) < 7 * weeks;
    const kept = `With ${name}, the gain is ${lines(curve.lines?.at(-1)?.mean)} lines at week ${weeks + follow_up_weeks}.`;
    return [
      ...(hasStopped
        ? [`${sentenceCase(name)} stopped at about week ${weekIn(stop_day.when?.mean)}.`]
        : []),
      ...(follow_up_weeks > 0 ? [kept] : []),
    ];
  });
}

export function childVerdict(result: ComparisonResult): Verdict | undefined {
  const { child, regimens } = result.comparison;
  if (!result.findings || !child) return undefined;
  const rows = result.regimens.map((regimen, row) => {
    return {
      ...regimen,
      name: inSentence(regimen.name, regimens[row]),
      isGlasses: regimens[row]?.type === "glasses",
    };
  });
  const details = [
    { topic: "Ranking", text: ranking(rows, result, child.model.error).join(" ") },
    {
      topic: "Levelling off",
      text: "Trial groups level off short of equal eyes, and the model has been fitted to do the same.",
    },
    { topic: "Going too far", text: overshoot(rows).join(" ") },
    { topic: "Afterwards", text: followUp(rows, result).join(" ") },
  ];
  return { headline: headline(rows, result), details: details.filter(({ text }) => text) };
}
