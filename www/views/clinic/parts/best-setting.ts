/** The map of recovery over contrast and mask width, and what it says. */
import { html, nothing } from "lit";
import { button } from "../../../ui/controls/index.ts";
import { formatFixed } from "../../../data/format.ts";
import { interval } from "../../../engine/index.ts";
import type { Region } from "../../../ui/plots/index.ts";
import { hasBlur, MOST_REGIMENS, writtenRegimens } from "../comparison/document.ts";
import { deficitName, listed, percent } from "../comparison/names.ts";
import type { Job } from "../job.ts";
import {
  type Cell,
  CONTRASTS,
  FRESH_REPEATS,
  helps,
  type Regions,
  type Search,
  VIEWING_HOURS,
  WIDTHS,
} from "../studies/best-setting.ts";
import { exceeds, RESOLUTION } from "../studies/measures.ts";
import type { Context } from "./context.ts";
import { estimateText, TWO_DECIMALS } from "./estimates.ts";
import { withRegimens } from "./regimens.ts";

const place = ({ contrast, width }: Cell) =>
  `${percent(contrast)} contrast with mask width ${width}`;
const gainText = (gains: number[]) => estimateText(interval(gains), TWO_DECIMALS);

/** The extent of a region, which need not fill it. */
function extent(cells: Cell[]): string {
  const span = (values: number[], format: (value: number) => string) =>
    [...new Set([Math.min(...values), Math.max(...values)].map(format))].join(" to ");
  const contrasts = span(
    cells.map((cell) => cell.contrast),
    percent,
  );
  return `contrast ${contrasts}, mask width ${span(
    cells.map((cell) => cell.width),
    String,
  )}`;
}

function confirmation(fresh: NonNullable<Search["fresh"]>, measure: string): string[] {
  const against = (rival: number[], name: string) => {
    const versus = exceeds(fresh.best, rival, RESOLUTION.odi)
      ? "better than"
      : exceeds(rival, fresh.best, RESOLUTION.odi)
        ? "worse than"
        : "too close to call against";
    return `${versus} ${name}, ${gainText(rival)}`;
  };
  const status = helps(fresh.best) ? "Confirmed" : "Not confirmed";
  const rivals = [
    against(fresh.patch, "a full-time patch"),
    against(fresh.glasses, "glasses alone"),
  ];
  return [
    `${status} on ${FRESH_REPEATS} fresh repeats: ${measure} fell by ${gainText(fresh.best)}.`,
    `That is ${listed(rivals).replace(") and ", "), and ")}.`,
  ];
}

function findings({ top, best, harm }: Regions, fresh: Search["fresh"], measure: string) {
  const others = best.filter((cell) => cell !== top);
  return {
    headline: best.includes(top)
      ? `Fastest on the map: ${place(top)}.`
      : `The map’s highest point, ${place(top)}, is too uncertain to call the best.`,
    details: [
      ...(fresh ? confirmation(fresh, measure) : []),
      ...(others.length > 0
        ? [`The best region, which these repeats cannot tell from it, lies within ${extent(best)}.`]
        : []),
      harm.length > 0
        ? `Settings that made things worse lie within ${extent(harm)}.`
        : "No setting clearly made things worse.",
    ],
  };
}

function outlines({ top, best, harm }: Regions): Region[] {
  const all: Region[] = [
    { label: "Highest", cells: [top], style: "dot", colour: "ink" },
    { label: "Best region", cells: best, colour: "ink" },
    { label: "Does harm", cells: harm, colour: "bad", dash: [5, 3] },
  ];
  return all.filter(({ cells }) => cells.length > 0);
}

function map({ cells, regions }: Search, measure: string) {
  const meanAt = (row: number, column: number) => {
    const gains = cells.find((cell) => cell.row === row && cell.column === column)?.gains ?? [];
    return gains.length > 0 ? interval(gains).mean : NaN;
  };
  return html`<bcm-heat-map
    diverging
    heading="Recovery in ${VIEWING_HOURS} hours of viewing"
    height="270"
    .x=${{ label: "Fellow eye’s contrast", unit: "%", values: CONTRASTS.map((share) => Math.round(100 * share)) }}
    .y=${{ label: "Mask width", values: WIDTHS }}
    .z=${{ label: `Fall in ${measure}`, format: (value: number) => formatFixed(value) }}
    .cells=${WIDTHS.map((_, row) => CONTRASTS.map((_, column) => meanAt(row, column)))}
    .regions=${regions ? outlines(regions) : []}
  ></bcm-heat-map>`;
}

/** Puts the setting into the comparison: in place of its dichoptic regimen, or as a new one. */
function tryButton({ comparison, document, edit }: Context, { contrast, width }: Cell) {
  const written = writtenRegimens(document);
  const found = comparison.regimens.findIndex(({ type }) => type === "dichoptic");
  if (found < 0 && written.length === MOST_REGIMENS) return nothing;
  const row = found < 0 ? written.length : found;
  const regimen = { ...written[row], type: "dichoptic", contrast, mask_width: width };
  const current = comparison.regimens[row];
  const inUse = current?.contrast === contrast && current.mask_width === width;
  return html`<div class="screen-only">
    ${button({
      label: inUse ? "In the comparison above" : "Use it in the comparison",
      disabled: inUse,
      onClick: () => edit(withRegimens(document, written.toSpliced(row, 1, regimen))),
    })}
  </div>`;
}

export function bestSettingPart(context: Context, job: Job<Search>) {
  const { comparison, shows } = context;
  const { value: search } = job;
  const measure = hasBlur(comparison) ? "imbalance" : "one-sidedness";
  const words = search?.regions && findings(search.regions, search.fresh, measure);
  return html`<section class="further">
    <h2>Find the best setting</h2>
    <p class="lead">
      Dichoptic viewing dims the fellow eye’s picture, and masks show each eye different parts of
      it. This tries ${CONTRASTS.length * WIDTHS.length} settings on
      ${deficitName(comparison).toLowerCase()}, then checks the winner on new neurons.
    </p>
    ${job.render("Find the best setting", search?.regions ? "Checking the winner" : "Trying settings")}
    <div class=${search ? "beside" : ""}>
      ${search ? map(search, measure) : nothing}
      <div role="status">
        ${
          words
            ? html`<p class="headline">${words.headline}</p>
                <ul>
                  ${words.details.map((detail) => html`<li>${detail}</li>`)}
                </ul>
                <p class="hint">
                  ${
                    hasBlur(comparison)
                      ? "This measures speed only. A fall larger than the starting imbalance has overshot, so the fastest settings must be stopped in time."
                      : "One-sidedness is how far a typical neuron favours either eye, from 0 to 1."
                  }
                </p>`
            : nothing
        }
        ${search?.regions && job.finished && shows("regimens") ? tryButton(context, search.regions.top) : nothing}
      </div>
    </div>
  </section>`;
}
