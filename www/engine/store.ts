/** Between a study and its runs as the store of answers computed ahead keeps them. */
import type { AnySource } from "./documents.ts";
import { type Answers, doRuns, openTracker, type SweepOptions, withTracker } from "./study.ts";
import type { Question } from "./types.ts";

/** The contents of one file of the store. Only the engine reads the rest of it. */
export interface StoredRuns {
  key: string;
}

export interface StoreOptions extends Pick<SweepOptions, "checkpoints" | "series"> {
  /** What may be left out: see `Trimming` in the engine. */
  trimming?: { series?: string[]; rounded?: boolean };
  /** Stored runs, of which only those that `redo` picks from so many are done again. */
  earlier?: { stored: StoredRuns; redo: (runs: number) => number[] };
}

/** Documents that need the same runs have the same key. The engine must be `ready`. */
export const storeKey = (source: AnySource, question: Question) =>
  withTracker(source, question, (tracker) => tracker.key());

/** What stored runs say of a document that has their key. The engine must be `ready`. */
export const answerFrom = <Q extends Question>(
  source: AnySource,
  question: Q,
  stored: StoredRuns,
) =>
  withTracker(source, question, (tracker) => {
    tracker.restore(stored, new Uint32Array());
    return tracker.facts() as Answers[Q];
  });

/** Does a study's runs, and gives the text of their file. The engine must be `ready`. */
export async function runsToStore(source: AnySource, question: Question, options: StoreOptions) {
  const { earlier, trimming = {}, checkpoints, series } = options;
  const tracker = openTracker(source, question, { series });
  try {
    if (earlier) tracker.restore(earlier.stored, Uint32Array.from(earlier.redo(tracker.runs)));
    const { signal } = new AbortController();
    await doRuns(tracker, tracker.facts(), false, { checkpoints, signal });
    return `${tracker.stored(trimming)}\n`;
  } finally {
    tracker.free();
  }
}
