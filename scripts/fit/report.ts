/** The generated part of docs/fit.md. */
import { formatFixed } from "../../www/data/format.ts";
import type { FittedModel, Score, Scorecard } from "../../www/engine/index.ts";
import { table, writeGeneratedPart } from "../markdown.ts";

export interface Tried extends FittedModel {
  score?: Score | null | undefined;
}

const DIFFERENCES = ["Patch − atropine", "Patch − glasses", "Dichoptic − glasses"];

function formRow(
  { name, model, fit_error, score }: Tried & { name: string },
  chosen: string,
): string[] {
  const { rule, eta, suppression, patch_noise, atropine_blur, pace, halving, closable } = model;
  return [
    name === chosen ? `**${name}**` : name,
    `${rule} at ${eta.toExponential()}, ${suppression}, ${patch_noise}, ${atropine_blur}`,
    `${pace}, ${halving}, ${closable}`,
    formatFixed(fit_error, 3),
    formatFixed(score?.test.model),
    ...(score?.differences ?? []).map((difference) => formatFixed(difference.model)),
  ];
}

export function writeReport(
  forms: (Tried & { name: string })[],
  chosen: string,
  inUse: FittedModel & { scorecard: Scorecard },
) {
  const {
    score,
    simple_curve: { a, b, c },
  } = inUse.scorecard;
  const published = (score?.differences ?? []).map(({ trial }) => formatFixed(trial));
  const simple = [
    "Simple curve",
    "",
    `a, b, c: ${formatFixed(a)}, ${b}, ${c}`,
    formatFixed(score?.fit.simple, 3),
    formatFixed(score?.test.simple),
    "0",
    "0",
    "0",
  ];
  const columns = [
    "Form",
    "Rule, suppression, patch noise, atropine blur",
    "Pace, halving, closable",
    "Fit rows",
    "Test rows",
    ...DIFFERENCES,
  ];
  const rows = [
    ["The trials", "", "", "", "", ...published],
    simple,
    ...forms.map((form) => formRow(form, chosen)),
    formRow({ ...inUse, score, name: "The chosen form, as refitted and in use" }, chosen),
  ];
  return writeGeneratedPart("docs/fit.md", table(columns, rows));
}
