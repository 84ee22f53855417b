import { html } from "lit";
import type { ComparisonResult } from "../../engine/index.ts";
import { swatch } from "../../ui/plots/legend.ts";
import { lookOf } from "../comparison/parts/state.ts";
import { acuityInWords } from "./acuity.ts";
import type { GroupDesign } from "./group.ts";
import { change } from "./wording.ts";

/** Each regimen's outcome, as a button that puts it in focus. */
export function outcomeCards(
  { regimens, comparison }: GroupDesign,
  result: ComparisonResult | undefined,
  focus: number,
  choose: (row: number) => void,
) {
  const cards = regimens.map(({ dose, particulars, regimen }, row) => {
    const { acuity, lines_gained: gain } = result?.regimens[row] ?? {};
    const name = regimen.name.trim();
    return html`<button type="button" aria-pressed=${row === focus} @click=${() => choose(row)}>
      <span class="outcome">
        <b>${acuity ? acuityInWords(acuity.mean, comparison.child.notation) : "…"}</b>
        <span class="gain">${gain && change(gain.mean)}</span>
      </span>
      <span class="key">${swatch({ label: "", ...lookOf(row) })}${name || dose}</span>
      <small>${[...(name ? [dose] : []), ...particulars].join(", ")}</small>
    </button>`;
  });
  return html`<div class="gains" role="group" aria-label="The outcome of each regimen">
    ${cards}
  </div>`;
}
