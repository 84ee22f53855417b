/** Published trials beside the model. */
import { html, nothing } from "lit";
import { formatFixed } from "../../../data/format.ts";
import type { Trials } from "../../../engine/index.ts";
import type { Task } from "../../../engine/task.ts";
import { TRIALS } from "../../../generated/declarations.ts";
import { always, shareOfRepeats } from "../wording/course.ts";
import { studyBar } from "./controls.ts";
import { rangeText, remarked, TWO_DECIMALS } from "./estimates.ts";

const WAITING = html`<small>not yet computed</small>`;

const mark = (agreed: boolean) =>
  html`<span class="mark ${agreed ? "good" : "bad"}">${agreed ? "Compatible" : "Disagrees"}</span>`;

function row(question: string, source: string, published: unknown, model: unknown) {
  return html`<tr>
    <th scope="row">${question} <small>${source}</small></th>
    <td data-label="In the trial">${published}</td>
    <td data-label="In the model">${model}</td>
  </tr>`;
}

function trialRow(trial: (typeof TRIALS)[number], position: number, found: Trials | undefined) {
  const [a = NaN, b = NaN] = trial.lines;
  const published = remarked(`${formatFixed(a / b)} ×`, `${a} against ${b} lines of acuity`);
  const model = found?.ratios[position]?.map((ratio, at) => {
    const range =
      ratio.low === 1 && ratio.high === 1
        ? "both had reached balance"
        : rangeText(ratio, TWO_DECIMALS);
    const remark = `in week ${trial.weeks[at]} (${range})`;
    return html`<div class="reading">
      <div>${remarked(`${formatFixed(ratio.mean)} ×`, remark)}</div>
      ${mark(found.agreement[position]?.[at] === true)}
    </div>`;
  });
  return row(trial.question, trial.source, published, model ?? WAITING);
}

function glassesRow(found: Trials | undefined) {
  const model =
    found &&
    html`<div class="reading">
      <div>
        ${remarked(shareOfRepeats(found.glasses_balance), `balanced by week ${found.glasses_weeks}`)}
      </div>
      ${always(found.glasses_balance) ? mark(false) : nothing}
    </div>`;
  return row("Glasses alone", "PEDIG 2006", remarked("27%", "of cases resolved"), model ?? WAITING);
}

export function trialsPart(task: Task<Trials>) {
  const found = task.isDone ? task.value : undefined;
  return html`<section class="further">
    <h2>Model and trials</h2>
    <p class="lead">
      The model has no acuity and no real clock, so only ratios can be set beside a trial: how many
      times more one regimen gained than another. It is run on moderate anisometropic amblyopia,
      where week 1 is early and week 4 is late.
    </p>
    ${studyBar(task, "Run the trials in the model", "Running the trials")}
    <table class="trials" aria-label="Trials and the model">
      <thead>
        <tr>
          <th scope="col">Question</th>
          <th scope="col">In the trial (published)</th>
          <th scope="col">In the model (computed here)</th>
        </tr>
      </thead>
      <tbody>
        ${TRIALS.map((trial, index) => trialRow(trial, index, found))} ${glassesRow(found)}
      </tbody>
    </table>
  </section>`;
}
