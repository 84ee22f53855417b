/** One week of one regimen: the gap on a chart, and what has happened to the neurons. */
import { html, nothing } from "lit";
import { formatFixed } from "../../../data/format.ts";
import type { Child, ComparisonResult, ImageResult } from "../../../engine/index.ts";
import { slider } from "../../../ui/controls/index.ts";
import { lookOf } from "../parts/state.ts";
import { eyeChart } from "./eye-chart.ts";
import { lines } from "./wording.ts";

/** The repeats go from the least wear to the most, so the middle one is the average. */
export const typicalCourse = (result: ComparisonResult | undefined, row: number) =>
  result?.courses[row]?.[Math.floor(result.comparison.repeats / 2)];

/** One repeat of a regimen, with the weights at each sample. */
export interface Replay {
  result: ImageResult;
  frames: readonly Float32Array[];
}

interface Moment {
  result: ComparisonResult;
  focus: number;
  week: number;
  replay: Replay | undefined;
  /** The match of neurons that grew up with two good eyes. */
  normalMatch: number | undefined;
  setWeek: (week: number) => void;
}

function fields({ result, focus, week, replay }: Moment, child: Child) {
  const time = typicalCourse(result, focus)?.child?.time[week] ?? 0;
  const distances = replay?.result.series.time.map((sampled) => Math.abs(sampled - time)) ?? [];
  const sample = distances.indexOf(Math.min(...distances));
  const [frame, count] = [replay?.frames[sample], child.model.neurons];
  const inputs = (frame?.length ?? 0) / count;
  return html`<bcm-field-grid
    heading="What the neurons look for"
    summary="Each of ${count} neurons’ receptive fields at week ${week}, through the amblyopic eye and the fellow eye."
    height="190"
    .count=${count}
    .fields=${frame ? Array.from({ length: count }, (_, row) => frame.subarray(row * inputs, (row + 1) * inputs)) : []}
  ></bcm-field-grid>`;
}

export function weekByWeek(moment: Moment) {
  const { result, focus, week, normalMatch, setWeek } = moment;
  const [regimen, { child }] = [result.regimens[focus], result.comparison];
  if (!regimen || !child) return nothing;
  const { day, lines: gained, match } = regimen.curve;
  const gap = child.gap - (gained?.[week]?.mean ?? 0);
  const weeks = day.map((each) => each / 7);
  return html`<section class="further">
    <h2>Week by week: ${regimen.name}</h2>
    <div class="time">
      ${slider({ label: "Week", value: week, min: 0, max: day.length - 1, step: 1, onInput: (value) => setWeek(Math.round(value)) })}
    </div>
    ${7 * week > (regimen.overshoot_day?.when?.earliest ?? Infinity) ? html`<p class="hint">By now some of the group have gained all they can. The neurons show what going on does to them.</p>` : nothing}
    <div class="three">
      <div>
        <p class="caption">The gap is ${lines(gap)} lines</p>
        ${eyeChart(child.gap, gap)}
        <p class="hint">An illustration of that number. It is not what any child sees.</p>
      </div>
      <div>
        ${fields(moment, child)}
        <p class="hint">
          Each pair is one neuron: through the amblyopic eye on the left, and the fellow eye on the
          right. The gap closes as the left patterns come back.
        </p>
      </div>
      <div>
        <bcm-line-plot
          heading="Binocular match: ${formatFixed(match?.[week]?.mean)}"
          height="190"
          .x=${{ label: "Weeks", min: 0, max: weeks.at(-1) }}
          .y=${{ label: "Match", include: [0, 1] }}
          .references=${normalMatch ? [{ y: normalMatch, label: "Never amblyopic", colour: "good" }] : []}
          .cursor=${week}
          .series=${[{ label: "", ...lookOf(focus), width: 2.5, x: weeks, y: match?.map(({ mean }) => mean) ?? [] }]}
        ></bcm-line-plot>
        <p class="hint">
          Balanced is not yet binocular: seeing depth needs both eyes to look for the same thing,
          which is a match of 1. This is no measure of stereoacuity.
        </p>
      </div>
    </div>
  </section>`;
}
