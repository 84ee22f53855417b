/** The outcomes in words. docs/clinic.md gives the rules. */

import { interval } from "../../../engine/index.ts";
import { type Comparison, hasBlur, hasSquint } from "../comparison/document.ts";
import { totalDays } from "../comparison/experiments.ts";
import { capitalised, listed, percent, roughly } from "../comparison/names.ts";
import { exceeds, limits, RESOLUTION } from "./measures.ts";
import { always, ever, type Outcome, reached } from "./outcomes.ts";

export interface Verdict {
  headline: string;
  details: { topic: string; text: string }[];
}

const mean = (values: number[]) => interval(reached(values)).mean;
const about = (values: number[]) => roughly(mean(values));
const names = (outcomes: Outcome[]) => listed(outcomes.map(({ name }) => name));
const share = (values: number[]) => `${reached(values).length} of ${values.length} repeats`;
const sometimes = (values: number[]) => (always(values) ? "" : ` in ${share(values)}`);

type Beats = (a: Outcome, b: Outcome) => boolean;

/** Those that nothing beats. */
const unbeaten = (outcomes: Outcome[], beats: Beats) =>
  outcomes.filter((outcome) => !outcomes.some((other) => beats(other, outcome)));

/** Every pair's order or tie, among those given. */
function pairs(outcomes: Outcome[], beats: Beats, better: string): string[] {
  const beatenBy = (winner: Outcome) => names(outcomes.filter((other) => beats(winner, other)));
  const wins = [...new Set(outcomes.map(beatenBy))].filter(Boolean).map((beaten) => {
    const winners = outcomes.filter((outcome) => beatenBy(outcome) === beaten);
    return `${names(winners)} ${better} ${beaten}.`;
  });
  const ties = outcomes.flatMap((a, index) =>
    outcomes
      .slice(index + 1)
      .filter((b) => !beats(a, b) && !beats(b, a))
      .map((b) => `${a.name} against ${b.name}`),
  );
  if (ties.length > 1) return [...wins, "The remaining pairs are too close to call."];
  return [...wins, ...ties.map((tie) => `Too close to call: ${tie}.`)];
}

/** The one that beats all the others, if there is one; and how the rest stand. */
function contest(outcomes: Outcome[], beats: Beats, better: string) {
  const winner = outcomes.find((a) => outcomes.every((b) => a === b || beats(a, b)));
  const rest = outcomes.filter((outcome) => outcome !== winner);
  const anyOrder = rest.some((a) => rest.some((b) => beats(a, b)));
  const details = winner || anyOrder ? pairs(rest, beats, better) : [];
  return { winner, front: unbeaten(outcomes, beats), details };
}

function binocularity(outcomes: Outcome[]): string[] {
  const beats: Beats = (a, b) => exceeds(a.binocular_end, b.binocular_end, RESOLUTION.share);
  const { winner, front, details } = contest(outcomes, beats, "left more binocular than");
  const before = `against ${percent(mean(outcomes[0]?.binocular_start ?? []))} before treatment`;
  const ends = front.map(({ binocular_end }) => mean(binocular_end));
  const range = [...new Set([Math.min(...ends), Math.max(...ends)].map(percent))].join(" to ");
  if (winner) {
    const claim = outcomes.length > 1 ? `the most neurons binocular: ${range}` : "";
    return [
      `${winner.name} left ${claim || `${range} of neurons binocular`}, ${before}.`,
      ...details,
    ];
  }
  const who = front.length === outcomes.length ? "They" : names(front);
  const claim = `${capitalised(who)} left ${range} of neurons binocular, ${before}.`;
  return [`No regimen was clearly best at making the eyes work together. ${claim}`, ...details];
}

function balance(outcomes: Outcome[], days: number): string[] {
  const times = outcomes.flatMap(({ balance_day }) => balance_day);
  if (times.every((day) => day === 0)) return ["The eyes were balanced before treatment began."];
  if (!ever(times)) return [`No regimen balanced the eyes within ${days} model days.`];
  // A repeat that never got there took at least the whole time, which can only shrink a lead.
  const capped = ({ balance_day }: Outcome) => balance_day.map((day) => (day >= 0 ? day : days));
  const beats: Beats = (a, b) =>
    always(a.balance_day) && exceeds(capped(b), capped(a), RESOLUTION.days);
  const arrived = outcomes.filter(({ balance_day }) => ever(balance_day));
  const { winner, front, details } = contest(arrived, beats, "got there sooner than");
  const missed = outcomes.filter((outcome) => !arrived.includes(outcome));
  const shortfalls = [
    ...arrived
      .filter(({ balance_day }) => !always(balance_day))
      .map(({ name, balance_day }) => `${name} got there in only ${share(balance_day)}.`),
    ...(missed.length > 0 ? [`Not balanced within ${days} days: ${names(missed)}.`] : []),
  ];
  if (winner && always(winner.balance_day) && missed.every((other) => beats(winner, other))) {
    const first = outcomes.length > 1 ? " first," : "";
    const claim = `balanced the eyes${first} in about ${about(winner.balance_day)} model days`;
    return [`${winner.name} ${claim}.`, ...details, ...shortfalls];
  }
  const tied = front.length > 1 ? `: ${names(front)} are too close to call` : "";
  const headline =
    outcomes.length > 1
      ? `No regimen was clearly first to balance the eyes${tied}.`
      : `Balance within ${days} model days was not certain.`;
  return [headline, ...details, ...shortfalls];
}

function effort(outcomes: Outcome[]): string[] {
  const treated = outcomes.filter(
    ({ hours_to_balance: hours }) => always(hours) && mean(hours) > 0,
  );
  if (treated.length < 2) return [];
  const beats: Beats = (a, b) => exceeds(b.hours_to_balance, a.hours_to_balance, RESOLUTION.hours);
  const { winner } = contest(treated, beats, "");
  if (!winner) return ["No treatment clearly took the fewest hours to get there."];
  return [
    `${winner.name} got there in the fewest treated hours, about ${about(winner.hours_to_balance)}, though glasses were at work all day too.`,
  ];
}

function overshoot(outcomes: Outcome[], days: number): string[] {
  const reversed = outcomes.filter(({ reverse_day }) => ever(reverse_day));
  if (reversed.length === 0) return [`No reverse amblyopia set in within ${days} days.`];
  return reversed.map(
    ({ name, reverse_day: day }) =>
      `${name} tipped into reverse amblyopia${sometimes(day)}, at about day ${about(day)}.`,
  );
}

function followUp(outcomes: Outcome[], days: number): string[] {
  return outcomes.flatMap((outcome) => {
    const { name, regimen, balance_day, stop_day, relapse_day, reverse_day, odi_end } = outcome;
    const followed = stop_day.every((stop, at) => stop < days && (balance_day[at] ?? NaN) <= stop);
    if (ever(relapse_day)) {
      const eased = odi_end.every((odi) => odi < limits().amblyopic);
      const when = `at about day ${about(relapse_day)}${eased ? `, but had eased by day ${days}` : ""}`;
      return `With ${name}, the amblyopia came back${sometimes(relapse_day)}, ${when}.`;
    }
    const asked = regimen.stop_at_balance || regimen.afterwards === "no-glasses";
    if (!asked || !followed || ever(reverse_day)) return [];
    const glasses = regimen.afterwards === "glasses" ? "with glasses" : "without glasses";
    return `${name} stopped at about day ${about(stop_day)}; ${glasses}, there was no relapse by day ${days}.`;
  });
}

/** Where a verdict is most likely to be taken for clinical evidence, the evidence follows it. */
function caution(outcomes: Outcome[]): string[] {
  const types = outcomes.map(({ regimen }) => regimen.type);
  return types.includes("atropine") && types.includes("patch")
    ? [
        "A real trial (PEDIG 2002) found patching faster than atropine at first, and the two nearly level by 24 weeks.",
      ]
    : [];
}

/** Names as they stand in mid-sentence. One that the visitor gave is left as it is. */
const inSentence = (outcome: Outcome): Outcome =>
  outcome.regimen.name.trim()
    ? outcome
    : { ...outcome, name: outcome.name.replace(/^./, (first) => first.toLowerCase()) };

export function verdictOf(comparison: Comparison, results: Outcome[]): Verdict {
  const outcomes = results.map(inSentence);
  const days = totalDays(comparison);
  const topics = {
    "Using both eyes": hasSquint(comparison) ? binocularity(outcomes) : [],
    Balance: hasBlur(comparison)
      ? balance(outcomes, days)
      : ["A squint alone favours neither eye, so there is no balance to restore."],
    Effort: hasBlur(comparison) ? effort(outcomes) : [],
    "Follow-up": hasBlur(comparison) ? followUp(outcomes, days) : [],
    Overshoot: overshoot(outcomes, days),
    "In children": caution(outcomes),
  };
  const headline = topics[hasSquint(comparison) ? "Using both eyes" : "Balance"].shift() ?? "";
  const details = Object.entries(topics)
    .filter(([, sentences]) => sentences.length > 0)
    .map(([topic, sentences]) => ({ topic, text: sentences.map(capitalised).join(" ") }));
  return { headline: capitalised(headline), details };
}
