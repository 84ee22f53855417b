/** Fits every form, chooses one on the rows for fitting, and only then looks at the others. */
import { readFile } from "node:fs/promises";
import type { FittedModel } from "../../www/engine/index.ts";
import { writePage } from "../markdown.ts";
import { announce, BuildError } from "../shell.ts";
import { fitted, scored } from "./fitting.ts";
import { FORMS, MANUSCRIPT } from "./forms.ts";
import { type Tried, writeReport } from "./report.ts";

/** All the forms take minutes, so their errors are kept here and not worked out again. */
const TRIED = "data/forms.json";

const save = (file: string, value: unknown) =>
  writePage(
    file,
    JSON.stringify(value, (_, each: unknown) =>
      typeof each === "number" ? Number(each.toPrecision(4)) : each,
    ),
  );

async function withScorecard({ model }: FittedModel) {
  const scorecard = await scored(model);
  if (!scorecard.score) throw new BuildError(scorecard.runaway?.message ?? "A trial did not end.");
  return { model: { ...model, error: Number(scorecard.score.test.model.toFixed(2)) }, scorecard };
}

export async function fitAll(afresh: boolean): Promise<void> {
  const kept = afresh ? {} : (JSON.parse(await readFile(TRIED, "utf8")) as Record<string, Tried>);
  const forms: (Tried & { name: string })[] = [];
  for (const [name, start] of Object.entries(FORMS)) {
    if (!kept[name]) announce(`Fitting the form ${name}.`);
    forms.push({ name, ...(kept[name] ?? (await fitted(start))) });
  }
  // The Clinic asks for the weeks of glasses already worn, so its form must run them.
  const best = forms
    .filter(({ model }) => model.runs_earlier_glasses)
    .reduce((a, b) => (b.fit_error < a.fit_error ? b : a));
  announce(`The form ${best.name} fits best. Fitting it, and the manuscript's neuron.`);
  const [chosen, manuscript] = [
    await fitted(FORMS[best.name] ?? best.model),
    await fitted(MANUSCRIPT),
  ];
  const fits = { fitted: await withScorecard(chosen), manuscript: await withScorecard(manuscript) };
  await save("data/fit.json", fits);

  // The forms keep the errors by which they were chosen, as only those were found alike.
  for (const form of forms.filter(({ score }) => !score)) {
    announce(`Scoring the form ${form.name}.`);
    form.score = (await scored(form.model)).score;
  }
  await save(TRIED, Object.fromEntries(forms.map(({ name, ...tried }) => [name, tried])));
  await writeReport(forms, best.name, { ...fits.fitted, fit_error: chosen.fit_error });
}
