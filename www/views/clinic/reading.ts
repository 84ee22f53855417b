import { sameJson, type Settings } from "../../data/settings.ts";
import { forAnotherGroup } from "../../engine/comparison.ts";
import type { ComparisonResult } from "../../engine/index.ts";

/** Reads one set of runs for whatever age and acuity a document has, and remembers its last answer. */
export class Reading {
  private last?: { courses: unknown; document: Settings; result: ComparisonResult };

  of(runs: ComparisonResult, document: Settings): ComparisonResult {
    // A result grows in place, and gets new `courses` each time that it does.
    const { courses } = runs;
    if (this.last?.courses !== courses || !sameJson(this.last.document, document)) {
      const result = sameJson(runs.document, document) ? runs : forAnotherGroup(runs, document);
      this.last = { courses, document, result };
    }
    return this.last.result;
  }
}

/** Whether it was saved by a release whose model of a child had no settled neurons. */
export const isOfEarlierModel = ({ courses }: ComparisonResult) =>
  courses.flat().some(({ child }) => child && !child.neurons);
