/** How long a sweep will take, judged by how fast this page has run the others. */
import { DAY } from "../../data/format.ts";
import { asDocument, type Settings } from "../../data/settings.ts";
import {
  checkNow,
  type Experiment,
  type ImageExperiment,
  type SweepProgress,
} from "../../engine/index.ts";
import { pathsOf, phaseOf, rangeOf } from "../sweep/sweepable.ts";

/** In simulated days at the default hold. */
interface Work {
  /** The phases before the first swept one, which each repeat computes once. */
  shared: number;
  eachRun: number;
  runs: number;
}

/** About two thirds of the default cost goes on patches, of which a shorter hold needs more. */
const holdCost = (hold: number) => 1 / 3 + 10 / (3 * hold);

function workOf(experiment: Experiment): Work & { sharedKey: string } {
  const { phases, seed, sweep } = experiment as ImageExperiment;
  const { axes = [], repeats = 1 } = sweep ?? {};
  const first = Math.min(...axes.flatMap(pathsOf).map((path) => phaseOf(path) ?? 0));
  const days = (some: typeof phases) =>
    some.reduce((sum, { duration, model }) => sum + (duration / DAY) * holdCost(model.hold), 0);
  return {
    shared: repeats * days(phases.slice(0, first)),
    sharedKey: JSON.stringify([seed, repeats, phases.slice(0, first)]),
    eachRun: days(phases.slice(first)),
    runs: axes.reduce((count, axis) => count * rangeOf(axis).points, repeats),
  };
}

/** It starts with a guess, which the first sweep outweighs. */
const measured = { days: 10, seconds: 0.5 };
/** The runs counted so far of each sweep, as those that are asked for again cost nothing. */
const counted = new Map<string, number>();
let lastEvent = 0;

/** Call with every report of every sweep on the page. `starting` marks a sweep's first. */
export function noteProgress({ done, result }: SweepProgress, starting: boolean): void {
  const now = performance.now();
  if (!starting) {
    const { shared, sharedKey, eachRun } = workOf(result.experiment);
    const key = JSON.stringify(result.experiment);
    const fresh = Math.max(0, done - (counted.get(key) ?? 0));
    measured.days += fresh * eachRun + (counted.has(sharedKey) ? 0 : shared);
    measured.seconds += (now - lastEvent) / 1000;
    counted.set(sharedKey, 1).set(key, (counted.get(key) ?? 0) + fresh);
  }
  lastEvent = now;
}

/** The runs in some sweeps, and the seconds that they would take. The engine must be ready. */
export function effortOf(documents: Settings[]): { runs: number; seconds: number } {
  const works = documents.map((document) => workOf(checkNow(asDocument(document))));
  const days = works.reduce(
    (sum, { runs, eachRun }) => sum + runs * eachRun,
    works[0]?.shared ?? 0,
  );
  return {
    runs: works.reduce((sum, { runs }) => sum + runs, 0),
    seconds: (days * measured.seconds) / measured.days,
  };
}
