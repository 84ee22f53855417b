import { html } from "lit";
import { live } from "lit/directives/live.js";
import { sameJson, type Settings } from "../../data/settings.ts";
import { presetFamilies, presets } from "../../presets/index.ts";

/** Opens any preset that has a document of its own, and describes the one that is open. */
export function presetPicker(document: Settings, open: (document: Settings) => void) {
  // Where presets share an experiment, the later is the more specific.
  const [current, preset] =
    Object.entries(presets).findLast(([, { experiment }]) => sameJson(experiment, document)) ?? [];
  const chosen = (event: Event) => {
    const experiment = presets[(event.target as HTMLSelectElement).value]?.experiment;
    if (experiment) open(experiment);
  };
  const families = Object.entries(presetFamilies).map(([label, family]) => {
    const options = Object.entries(family)
      .filter(([, { experiment }]) => "phases" in experiment || experiment.kind === "comparison")
      .map(
        ([name, { title }]) =>
          html`<option value=${name} .selected=${live(name === current)}>${title}</option>`,
      );
    return options.length > 0 ? html`<optgroup label=${label}>${options}</optgroup>` : undefined;
  });
  return html`<select aria-label="Preset" @change=${chosen}>
      <option value="" disabled .selected=${!current}>Your own experiment</option>
      ${families}
    </select>
    <p class="hint about">${preset?.description}</p>`;
}
