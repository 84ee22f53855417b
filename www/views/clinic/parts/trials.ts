/** Published trials beside the model, and the manuscript's calibration. */
import { html, nothing } from "lit";
import { fold } from "../../../controls";
import { formatFixed } from "../../../data/format.ts";
import { withSetting } from "../../../data/settings.ts";
import { type Interval, interval } from "../../../engine";
import type { Series } from "../../../plots";
import { COMPARISON_FIELDS } from "../comparison/document.ts";
import { percent } from "../comparison/names.ts";
import { TREATMENTS } from "../comparison/regimen.ts";
import type { Job } from "../job.ts";
import { always, ever, reached } from "../studies/outcomes.ts";
import {
  agrees,
  BLURS,
  type CalibrationCurve,
  publishedRatio,
  RESOLVED_BY_GLASSES,
  type Trial,
  TRIAL_SPEED,
  TRIALS,
  type TrialStudy,
} from "../studies/trials.ts";
import { type Context, lookOf } from "./context.ts";
import { estimateText, rangeText, remarked, type Style, TWO_DECIMALS } from "./estimates.ts";
import { fieldControl } from "./field-control.ts";

const ONE_DECIMAL: Style = { format: (value) => formatFixed(value, 1), least: 0 };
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
  const published = remarked(`${formatFixed(publishedRatio(trial))} ×`, `${a} against ${b} lines`);
  const model = ratios?.map((ratio, at) => {
    const remark = `(${rangeText(ratio, TWO_DECIMALS)}) in week ${trial.weeks[at]}`;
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
        ${remarked(`${reached(days).length} of ${days.length} repeats`, "balanced by week 4")}
      </div>
      ${always(days) ? mark(false) : nothing}
    </div>`;
  const published = remarked(percent(RESOLVED_BY_GLASSES), "of cases resolved");
  return row("Glasses alone", "PEDIG 2006", published, model ?? WAITING);
}

function matchText({ noise, speeds, matches }: CalibrationCurve): string {
  const start = `With background activity ${noise}`;
  if (always(matches)) return `${start}: blur ${estimateText(interval(matches), ONE_DECIMAL)}.`;
  if (ever(matches)) {
    const blur = ONE_DECIMAL.format(interval(reached(matches)).mean);
    const share = `${reached(matches).length} of ${matches.length} repeats`;
    return `${start}: blur near ${blur}, but in only ${share}.`;
  }
  const side =
    (speeds[0]?.mean ?? NaN) >= TRIAL_SPEED ? "too fast even with no blur" : "always too slow";
  return `${start}: none, as atropine is ${side}.`;
}

function calibration(curves: CalibrationCurve[]) {
  const series = curves.map(({ noise, speeds }, index): Series => ({
    label: `Background activity ${noise}`,
    ...lookOf(index),
    style: "line-and-points",
    x: BLURS,
    y: speeds.map(({ mean }) => mean),
    low: speeds.map(({ low }) => low),
    high: speeds.map(({ high }) => high),
  }));
  const { blur = NaN } = TREATMENTS.atropine.defaults;
  const usual = curves[0]?.speeds[BLURS.indexOf(blur)];
  return html`<div class="beside">
    <bcm-line-plot
      heading="Atropine’s speed, as a share of the patch’s"
      height="250"
      .x=${{ label: "Blur from atropine", unit: "pixels" }}
      .y=${{ label: "Speed per treated hour", include: [0], format: percent }}
      .references=${[{ label: "The trial: half as fast", y: TRIAL_SPEED, colour: "ink" }]}
      .series=${series}
    ></bcm-line-plot>
    <div>
      <p class="headline">Atropine settings that match the trial</p>
      <ul>
        ${curves.map((curve) => html`<li>${matchText(curve)}</li>`)}
      </ul>
      <p>
        The usual atropine on this page, blur ${blur}, runs at
        ${usual && estimateText(usual, { format: percent })} of the patch’s speed.
        ${usual && usual.low > TRIAL_SPEED ? "So the model flatters atropine, unless you lower its blur." : nothing}
      </p>
    </div>
  </div>`;
}

export function trialsPart({ comparison, document, edit, shows }: Context, job: Job<TrialStudy>) {
  const { ratios, glasses, calibration: curves } = job.value ?? {};
  const noise = fieldControl(
    COMPARISON_FIELDS.trial_patch_noise,
    comparison.trial_patch_noise,
    (value) => edit(withSetting(document, "trial_patch_noise", value)),
  );
  return html`<section class="further">
    <h2>Model and trials</h2>
    <p class="lead">
      The model has no acuity and no real clock, so only ratios can be set beside a trial: how many
      times more one regimen gained than another. It is run on moderate anisometropic amblyopia, and
      read early (week 1) and late (week 4).
    </p>
    ${job.render("Run the trials in the model", ratios ? "Calibrating atropine" : "Running the trials")}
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
    <h3>Which atropine makes a patch twice as fast?</h3>
    <p class="lead">
      From week 5 to week 24 of the 2002 trial, a patch worn a third of the day gained 0.94 lines in
      44 treated days, and atropine 1.47 lines in 133. Hour for hour, the patch was about twice as
      fast. ${curves ? nothing : "Run the trials to see which model settings do the same."}
    </p>
    ${curves ? calibration(curves) : nothing}
    ${shows("settings") ? html`<div class="screen-only">${fold("The patch in these trials", html`<div class="fields">${noise}</div>`)}</div>` : nothing}
  </section>`;
}
