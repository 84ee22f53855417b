/** The atropine settings that reproduce a trial's ratio of speeds. */
import { html, nothing } from "lit";
import { fold } from "../../../ui/controls/index.ts";
import { formatFixed } from "../../../data/format.ts";
import { withSetting } from "../../../data/settings.ts";
import { interval } from "../../../engine/index.ts";
import type { Series } from "../../../ui/plots/index.ts";
import { COMPARISON_FIELDS } from "../comparison/document.ts";
import { percent } from "../comparison/names.ts";
import { TREATMENTS } from "../comparison/regimen.ts";
import type { Job } from "../job.ts";
import { BLURS, type CalibrationCurve, TRIAL_SPEED } from "../studies/calibration.ts";
import { always, ever, reached } from "../studies/outcomes.ts";
import { type Context, lookOf } from "./context.ts";
import { estimateText, type Style } from "./estimates.ts";
import { fieldControl } from "./field-control.ts";

const ONE_DECIMAL: Style = { format: (value) => formatFixed(value, 1), least: 0 };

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

export function calibrationPart(
  { comparison, document, edit, shows }: Context,
  job: Job<CalibrationCurve[]>,
) {
  const curves = job.value;
  const noise = fieldControl(
    COMPARISON_FIELDS.trial_patch_noise,
    comparison.trial_patch_noise,
    (value) => edit(withSetting(document, "trial_patch_noise", value)),
  );
  return html`<section class="further">
    <h2>Which atropine makes a patch twice as fast?</h2>
    <p class="lead">
      From week 5 to week 24 of the 2002 trial, a patch worn a third of the day gained 0.94 lines in
      44 treated days, and atropine 1.47 lines in 133. Hour for hour, the patch was about twice as
      fast. This looks for the settings that do the same in the model.
    </p>
    ${job.render("Calibrate atropine", "Trying settings")} ${curves ? calibration(curves) : nothing}
    ${shows("settings") ? html`<div class="screen-only">${fold("The patch in these trials", html`<div class="fields">${noise}</div>`)}</div>` : nothing}
  </section>`;
}
