/** What the Clinic says of a result: one sentence, and then what it must be read with. */
import { sameJson } from "../../data/settings.ts";
import type { ComparisonResult, ScoredFact, ScoredTrial, Topic } from "../../engine/index.ts";
import type { Verdict } from "../comparison/parts/verdict.ts";
import { always, lines, weeksText } from "../comparison/wording/course.ts";
import {
  besideTheModel,
  factsOn,
  paragraph,
  published,
  SCORECARD,
} from "../comparison/wording/facts.ts";
import type { Sourced } from "../source-link.ts";
import { acuityInWords } from "./acuity.ts";
import type { GroupDesign } from "./group.ts";
import { isOfEarlierModel } from "./reading.ts";
import { errorOf, namesAt } from "./wording.ts";

type Sentences = (string | Sourced)[];

/** The topic of the detail that the page sets beside the headline. */
export const UNTESTED = "Untested";

/** These have sentences of their own. */
const SHOWN_SEPARATELY: Topic[] = ["reverse", "stopping"];

const ASSUMED =
  "Up to half a line of every gain comes from practice at reading the eye chart. Much of the difference between treatments rests on our assumption that a covered or dimmed eye sends more noise, which weakens its hold on the cortex.";

const rowsWhere = <Row>(rows: Row[], holds: (row: Row) => unknown) =>
  rows.flatMap((row, position) => (holds(row) ? [position] : []));

function headline(design: GroupDesign, { regimens, findings }: ComparisonResult): string {
  const { child, weeks } = design.comparison;
  const ends = regimens.map(({ acuity }) => acuity?.mean ?? NaN);
  const [start, worst, best] = [design.child.acuity, Math.max(...ends), Math.min(...ends)].map(
    (logMar) => acuityInWords(logMar, child.notation),
  );
  const opening = `In this model, the group’s amblyopic eye goes from ${start}`;
  const time = weeksText(weeks);
  if (regimens.length === 1)
    return `${opening} to about ${best} in ${time} with ${namesAt(design, [0])}.`;
  if (worst === best) return `${opening} to about ${best} in ${time}, whichever the regimen.`;
  return findings?.lines?.front.length === regimens.length
    ? `${opening} to between ${worst} and ${best} in ${time}, with no clear difference between the regimens.`
    : `${opening} to between ${worst} and ${best} in ${time}, depending on the regimen.`;
}

function untested(design: GroupDesign): string[] {
  const { is_group_tried, regimens } = design.child;
  const untried = rowsWhere(regimens, ({ is_tried }) => !is_tried);
  const names = namesAt(design, untried, "disjunction");
  const squint = design.has_squint
    ? ["The trials mixed all causes, so none tests what the model says of a squint."]
    : [];
  if (!is_group_tried) {
    return [
      "This is an extrapolation: no trial in our list had a group near this one in age, acuity and earlier glasses.",
      ...squint,
    ];
  }
  if (untried.length === 0) return squint;
  return [
    untried.length === 1
      ? `One curve is an extrapolation: no trial in our list gave a group like this ${names} for about this long.`
      : `Some curves are extrapolations: no trial in our list gave a group like this ${names} for about this long.`,
    ...squint,
  ];
}

function ranking(design: GroupDesign, result: ComparisonResult): string[] {
  const { winner, leads = [] } = result.findings?.lines ?? {};
  const error = lines(errorOf(result));
  const harmful = rowsWhere(
    result.regimens,
    ({ lines_gained: gain }) => gain && gain.mean <= -0.05,
  );
  const harm =
    harmful.length > 0
      ? [`With ${namesAt(design, harmful)}, the model’s amblyopia gets worse.`]
      : [];
  if (result.regimens.length === 1) return harm;
  const order = [
    ...(winner == null ? [] : [`The model does best with ${namesAt(design, [winner])}.`]),
    ...leads.map(
      ({ ahead, behind }) =>
        `The model does better with ${namesAt(design, ahead)} than with ${namesAt(design, behind, "disjunction")}.`,
    ),
  ];
  if (order.length === 0)
    return [
      `The regimens differ by no more than the model’s error of ${error} lines, so it cannot rank them.`,
      ...harm,
    ];
  return [
    ...order,
    `It ranks two regimens only if they differ by more than its error of ${error} lines.`,
    ...harm,
  ];
}

/** For each regimen, the nearby trial that the model misses most, unless a fact already mentions it. */
function missedTrials(design: GroupDesign, shown: ScoredFact[], error: number): Sourced[] {
  const sources = shown.flatMap((fact) => fact.sources);
  const miss = ({ trial, model }: ScoredTrial) => Math.abs((model ?? NaN) - trial.lines_gained);
  const missed = SCORECARD.rows
    .filter((row) => miss(row) > error && !sources.includes(row.trial.source))
    .sort((a, b) => miss(b) - miss(a));
  const worst = design.regimens.flatMap(
    ({ trials }) => missed.find(({ trial }) => trials.some((near) => sameJson(near, trial))) ?? [],
  );
  return [...new Set(worst)].map(({ trial, model }) => ({
    text: `Published: With ${trial.arm.toLowerCase()}, a similar group gains ${lines(trial.lines_gained)} lines in ${weeksText(trial.weeks)}. In the model, it gains ${lines(model ?? NaN)}.`,
    sources: [trial.source],
  }));
}

function reverseAmblyopia(design: GroupDesign, { regimens }: ComparisonResult): Sentences {
  const crossed = rowsWhere(regimens, ({ overshoot_day }) => overshoot_day?.when);
  const facts = [
    ...factsOn(["reverse"]).map(published),
    "That does not show that a heavier dose is safe.",
  ];
  if (crossed.length > 0)
    return [
      `With ${namesAt(design, crossed)}, the amblyopic eye becomes the stronger in some of the model’s repeats.`,
      ...facts,
    ];
  return design.child.topics.includes("reverse")
    ? [
        "The fellow eye stays the stronger in this model, but a group’s average cannot show whether a few children get reverse amblyopia.",
        ...facts,
      ]
    : [];
}

/** The published loss after stopping, to stand beside the model's. */
export function besideLoss(lost: number): Sentences {
  const [fact] = factsOn(["stopping"]);
  if (!fact) return [];
  const isWrong = lost > (fact.below ?? Infinity);
  return [
    published(fact),
    isWrong
      ? "The model loses more than that, and is probably wrong."
      : "After treatment stops, the model loses its gains more readily than children do.",
  ];
}

function afterwards(design: GroupDesign, { regimens }: ComparisonResult): Sentences {
  const { weeks, follow_up_weeks, child } = design.comparison;
  const stops = regimens.flatMap(({ stop_day: stop }, row) => {
    if (!design.regimens[row]?.regimen.stop_at_balance) return [];
    const [name, first] = [namesAt(design, [row]), (stop.when?.earliest ?? Infinity) / 7];
    if (first >= weeks)
      return [`With ${name}, the eyes did not balance before the end, so it was not stopped.`];
    return always(stop) && (stop.when?.latest ?? Infinity) < 7 * weeks
      ? [`With ${name}, the eyes balanced and treatment stopped, from week ${first}.`]
      : [
          `With ${name}, the eyes balanced and treatment stopped in only some repeats, from week ${first}.`,
        ];
  });
  if (follow_up_weeks === 0) return stops;
  const ends = regimens.map(
    ({ curve }, row) =>
      `${acuityInWords(curve.acuity?.at(-1) ?? NaN, child.notation)} after ${namesAt(design, [row])}`,
  );
  const losses = regimens.map(
    ({ lines_gained, curve }) => (lines_gained?.mean ?? NaN) - (curve.lines?.at(-1)?.mean ?? NaN),
  );
  return [
    ...stops,
    `At week ${weeks + follow_up_weeks}, the amblyopic eye is ${ends.join("; ")}.`,
    ...(design.child.topics.includes("stopping") ? besideLoss(Math.max(...losses)) : []),
  ];
}

/** The published facts on how these regimens compare, and on their gains. */
export const factsBeside = ({ child }: GroupDesign) =>
  factsOn(child.topics.filter((topic) => !SHOWN_SEPARATELY.includes(topic)));

function detailsOf(design: GroupDesign, result: ComparisonResult): Record<string, Sentences> {
  if (isOfEarlierModel(result)) {
    return {
      [UNTESTED]: [
        `These numbers were saved by release ${result.version}, whose model of a child has since been replaced. Change anything to run today’s.`,
      ],
    };
  }
  const facts = factsBeside(design);
  const missed = facts.filter(({ verdict }) => verdict === "fails");
  const others = facts.filter((fact) => !missed.includes(fact));
  return {
    [UNTESTED]: untested(design),
    Ranking: ranking(design, result),
    "Known misses": [
      ...missed.map(besideTheModel),
      ...missedTrials(design, missed, errorOf(result)),
    ],
    "Within half a line of the trials": others.map(besideTheModel),
    "Reverse amblyopia": reverseAmblyopia(design, result),
    Afterwards: afterwards(design, result),
    Assumed: [ASSUMED],
  };
}

export function clinicVerdict(design: GroupDesign, result: ComparisonResult): Verdict | undefined {
  if (!result.findings) return undefined;
  const details = Object.entries(detailsOf(design, result)).map(([topic, sentences]) => {
    return { topic, ...paragraph(sentences) };
  });
  return { headline: headline(design, result), details: details.filter(({ text }) => text) };
}
