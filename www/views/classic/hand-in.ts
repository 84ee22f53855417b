/** A student's predictions and results, from every classic experiment on the page, as one file. */
import { toCsv } from "../../data/csv.ts";
import { claimRows, intervalText, VERDICTS } from "../../data/verdicts.ts";
import type { ClaimResult } from "../../engine/index.ts";
import type { Lesson } from "../../presets/lessons/index.ts";
import { download } from "../../ui/download.ts";

export interface Answer {
  title: string;
  lesson: Lesson;
  /** The position of the chosen outcome; missing if none was chosen. */
  prediction: number | undefined;
  /** Each result that the student has seen, after the setting that gave it. */
  results: Map<string, ClaimResult>;
}

const COLUMNS = [
  "experiment",
  "question",
  "prediction",
  "the animals",
  "setting",
  "the model’s verdict",
  "tests",
  "seed",
  "release",
];

export function handIn(from: EventTarget, answers: Answer[]): void {
  const rows = answers.flatMap(
    ({ title, lesson: { question, outcomes, observed }, prediction, results }) => {
      const predicted = [
        title,
        question,
        outcomes[prediction ?? -1] ?? "none made",
        outcomes[observed],
      ];
      const found = [...results].map(([setting, result]) => {
        const tests = claimRows(result).map(
          ({ label, found }) => `${label}: ${found ? intervalText(found) : "no number"}`,
        );
        return [
          setting,
          result.verdict && VERDICTS[result.verdict],
          tests.join("; "),
          result.claim.seed,
          result.version,
        ];
      });
      return (found.length > 0 ? found : [["", "not finished", "", "", ""]]).map((cells) => [
        ...predicted,
        ...cells,
      ]);
    },
  );
  download(
    from,
    "classics-answers.csv",
    new Blob(["\uFEFF", toCsv({ columns: COLUMNS, rows })], { type: "text/csv" }),
  );
}
