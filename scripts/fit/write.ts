/** Writes the fit, its scorecard and the tables of docs/fit.md. The arithmetic is the engine's. */
import { formatFixed } from "../../www/data/format.ts";
import type { ChildModel, Score, Scorecard } from "../../www/engine/index.ts";
import { boundsText, VERDICTS } from "../../www/views/comparison/wording/facts.ts";
import { api } from "../api.ts";
import { formatInterval, table, writeGeneratedPart, writePage } from "../markdown.ts";
import { announce, BuildError } from "../shell.ts";

const save = (file: string, value: unknown) =>
  writePage(
    file,
    JSON.stringify(value, (_, each: unknown) =>
      typeof each === "number" ? Number(each.toPrecision(4)) : each,
    ),
  );

function report(model: ChildModel, { rows, facts }: Scorecard, { test }: Score): string {
  const tested = facts.map((fact) => [
    `${fact.statement} (${fact.sources.join("; ")})`,
    fact.counterpart.replace("{}", fact.model ? formatInterval(fact.model, 2) : ""),
    boundsText(fact),
    fact.verdict ? VERDICTS[fact.verdict] : "",
  ]);
  return [
    `The fit gives \`share\` ${model.share}, \`half_age\` ${model.half_age} and \`lasting_share\` ${model.lasting_share}.`,
    table(
      [`Error on ${rows.length} results, each predicted from the other trials`, "Lines"],
      [
        ["The model", formatFixed(test.model)],
        ["The simple curve", formatFixed(test.simple)],
      ],
    ),
    table(["Published", "The model, with its 95% interval", "To pass", "Verdict"], tested),
  ].join("\n\n");
}

export async function writeFit(): Promise<void> {
  const options = { checkpoints: new api.Checkpoints() };
  announce("Running the trials' arms.");
  const { best, runaway } = await api.study({ kind: "comparison" }, "fit", options);
  if (!best) throw new BuildError(runaway?.message ?? "The fit did not end.");
  const { model } = best;
  const scorecard = await api.study({ kind: "comparison", child: { model } }, "trials", options);
  if (!scorecard.score) throw new BuildError(scorecard.runaway?.message ?? "A trial did not end.");

  const { share, half_age, lasting_share, error } = model;
  await save("data/fit.json", { share, half_age, lasting_share, error });
  await save("data/scorecard.json", scorecard);
  await writeGeneratedPart("docs/fit.md", report(model, scorecard, scorecard.score));
}
