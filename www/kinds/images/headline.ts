import { html } from "lit";
import { formatFixed } from "../../data/format.ts";
import type { ImagesContext } from "./types.ts";

/** A population is balanced while its mean ODI is within this of zero. */
export const BALANCED = 0.1;
const CLEAR_LEAD = 0.2;

function verdict(odi: number, binocular: number, treated: boolean): string {
  if (treated && odi < -CLEAR_LEAD) return "The left eye dominates: reverse amblyopia.";
  const eye = odi > 0 ? "right" : "left";
  if (Math.abs(odi) > CLEAR_LEAD) return `The ${eye} eye dominates.`;
  if (Math.abs(odi) > BALANCED) return `The ${eye} eye leads a little.`;
  return binocular < 0.5
    ? "Balanced, but most neurons follow one eye."
    : "The eyes are in balance.";
}

/** How things stand at the moment on show. */
export function headline({ result, sample, phase, plots }: ImagesContext) {
  if (!plots.includes("odi")) return undefined;
  const summary = result?.series.summary[sample];
  const recovering = (result?.phases[phase - 1]?.summary.odi.mean ?? 0) > BALANCED;
  const rates = recovering ? result?.phases[phase]?.recovery_rate : undefined;
  const rate = rates && rates.reduce((sum, each) => sum + each, 0) / rates.length;
  return html`<div class="headline">
    <b class="verdict">
      ${summary ? verdict(summary.odi.mean, summary.binocular.mean, recovering) : "Nothing has been learnt yet."}
    </b>
    ${
      rate === undefined
        ? undefined
        : html`<span title="The fall in mean ODI across this phase, per day">
            Recovery <b>${formatFixed(rate)}</b> a day
          </span>`
    }
    <span
      title="Ocular dominance index: 0 is balanced, +1 the right eye only, −1 the left eye only"
    >
      Mean ODI <b data-reading="odi">${formatFixed(summary?.odi.mean)}</b>
    </span>
    <span title="The share of neurons that neither eye drives twice as well as the other">
      Binocular <b>${summary ? `${Math.round(100 * summary.binocular.mean)}%` : "–"}</b>
    </span>
  </div>`;
}
