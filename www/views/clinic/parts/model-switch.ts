/** Between a child's lines and weeks, and the manuscript's neuron in model days. */
import { html } from "lit";
import { type Settings, withSetting } from "../../../data/settings.ts";
import { segmented } from "../../../ui/controls/index.ts";
import { writtenRegimens } from "./controls.ts";
import type { ClinicState } from "./state.ts";

/** Lengths and strengths mean other things in the other model, so only the cause and the doses cross. */
function translated({ outline, document }: ClinicState, forChild: boolean): Settings {
  const { format, kind, cause, squint } = document;
  const regimens = writtenRegimens(document).map((regimen, row) => {
    const { adherence } =
      outline.offered.find(({ written }) => written.type === regimen.type) ?? {};
    const plain =
      outline.regimens[row]?.regimen.type === "own"
        ? regimen
        : withSetting(withSetting(regimen, "blur", undefined), "noise", undefined);
    return withSetting(plain, "adherence", forChild && adherence !== 1 ? adherence : undefined);
  });
  return JSON.parse(
    JSON.stringify({ format, kind, child: forChild ? {} : undefined, cause, squint, regimens }),
  ) as Settings;
}

export function modelSwitch(state: ClinicState) {
  const value = Boolean(state.outline.comparison.child);
  return html`<div class="model-switch screen-only">
    ${segmented({
      label: "Model",
      labelAt: "hidden",
      value,
      choices: [
        { value: true, label: "Children: lines and weeks" },
        { value: false, label: "Manuscript’s neuron: model days" },
      ],
      onChange: (forChild) => forChild !== value && state.edit(translated(state, forChild)),
    })}
  </div>`;
}
