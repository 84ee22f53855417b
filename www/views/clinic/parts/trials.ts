/** Published trials beside the model. */
import { html, nothing } from "lit";
import { formatFixed } from "../../../data/format.ts";
import type { Interval } from "../../../engine/index.ts";
import { percent } from "../comparison/names.ts";
import type { Job } from "../job.ts";
import { always, reached } from "../studies/outcomes.ts";
import {
  agrees,
  GLASSES_WEEKS,
  publishedRatio,
  RESOLVED_BY_GLASSES,
  type Trial,
  TRIALS,
  type TrialStudy,
} from "../studies/trials.ts";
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

function trialRow(trial: Trial, ratios: Interval[] | undefined) {
  const [a, b] = trial.lines;
  const published = remarked(
    `${formatFixed(publishedRatio(trial))} ×`,
    `${a} against ${b} lines of acuity`,
  );
  const model = ratios?.map((ratio, at) => {
    const range =
      ratio.low === 1 && ratio.high === 1
        ? "both had reached balance"
        : rangeText(ratio, TWO_DECIMALS);
    const remark = `in week ${trial.weeks[at]} (${range})`;
    return html`<div class="reading">
      <div>${remarked(`${formatFixed(ratio.mean)} ×`, remark)}</div>
      ${mark(agrees(trial, ratio))}
    </div>`;
  });
  return row(trial.question, `${trial.source}, at ${trial.when}`, published, model ?? WAITING);
}

function glassesRow(days: number[] | undefined) {
  const model =
    days &&
    html`<div class="reading">
      <div>
        ${remarked(`${reached(days).length} of ${days.length} repeats`, `balanced by week ${GLASSES_WEEKS}`)}
      </div>
      ${always(days) ? mark(false) : nothing}
    </div>`;
  const published = remarked(percent(RESOLVED_BY_GLASSES), "of cases resolved");
  return row("Glasses alone", "PEDIG 2006", published, model ?? WAITING);
}

export function trialsPart(job: Job<TrialStudy>) {
  const { ratios, glasses } = job.value ?? {};
  return html`<section class="further">
    <h2>Model and trials</h2>
    <p class="lead">
      The model has no acuity and no real clock, so only ratios can be set beside a trial: how many
      times more one regimen gained than another. It is run on moderate anisometropic amblyopia,
      where week 1 is early and week 4 is late.
    </p>
    ${job.render("Run the trials in the model", "Running the trials")}
    <table class="trials" aria-label="Trials and the model">
      <thead>
        <tr>
          <th scope="col">Question</th>
          <th scope="col">In the trial (published)</th>
          <th scope="col">In the model (computed here)</th>
        </tr>
      </thead>
      <tbody>
        ${TRIALS.map((trial, index) => trialRow(trial, ratios?.[index]))} ${glassesRow(glasses)}
      </tbody>
    </table>
  </section>`;
}
