import { html, nothing } from "lit";
import { toggle } from "../../controls";
import type { Editing } from "../../controls/setting";
import { asDocument, phasesOf, readSetting, type Settings, withSetting } from "../../data/settings";
import { describeSetting } from "../../engine";

/** Somewhere to begin: the last phase's noise, or its length where it has none. */
function firstSweep({ document, experiment }: Editing): Settings {
  const phase = `phases[${phasesOf(document).length - 1}]`;
  if (readSetting(experiment, `${phase}.right.noise`) !== undefined) {
    return { axes: [{ setting: `${phase}.right.noise`, from: 0, to: 1, points: 5 }] };
  }
  const duration = Number(readSetting(experiment, `${phase}.duration`));
  return { axes: [{ setting: `${phase}.duration`, from: duration / 5, to: duration, points: 5 }] };
}

export const canSweep = (document: Settings) =>
  describeSetting(asDocument(document), "").keys.includes("sweep");

export function sweepSheet(editing: Editing) {
  const { document, edit } = editing;
  const onChange = (on: boolean) =>
    edit(withSetting(document, "sweep", on ? firstSweep(editing) : undefined));
  return html`${toggle({ label: "Sweep over settings", value: Boolean(document.sweep), onChange })}
    <p class="hint">Runs the experiment once for each value of one or two settings.</p>
    ${document.sweep ? html`<bcm-sweep-editor .editing=${editing}></bcm-sweep-editor>` : nothing}`;
}
