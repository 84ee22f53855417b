/** The group of children: what a comparison says of it, and its controls. */
import { html, nothing } from "lit";
import { type Settings, withSetting } from "../../data/settings.ts";
import type { Child, ChildDesign, ComparisonDesign } from "../../engine/index.ts";
import { slider } from "../../ui/controls/index.ts";
import { choiceButtons, control, describe } from "../comparison/parts/controls.ts";
import type { ComparisonState } from "../comparison/parts/state.ts";
import { acuityText, readAcuity } from "./acuity.ts";

/** The design of a comparison that has a child. */
export type GroupDesign = ComparisonDesign & { child: ChildDesign; comparison: { child: Child } };

export interface ClinicState extends ComparisonState {
  design: GroupDesign;
  /** Shows a document while its slider is still being dragged. It must need no new run. */
  preview: (document: Settings) => void;
}

/** The position of the first regimen that is more than glasses, or else 0. */
export const firstTreated = ({ comparison }: GroupDesign) =>
  Math.max(
    0,
    comparison.regimens.findIndex(({ type }) => type !== "glasses"),
  );

const tidy = (value: number) => Number(value.toFixed(4));

/** Each eye's slider leaves the other eye where it is, so either changes the gap. */
function acuitySliders({ design, document, edit, preview }: ClinicState) {
  const { notation, fellow_acuity: fellow } = design.comparison.child;
  const amblyopic = tidy(design.child.acuity);
  const { minimum: narrowest = 0, maximum: widest = 0 } = describe("child.gap");
  const { minimum: best = 0, maximum: worst = 0 } = describe("child.fellow_acuity");
  const withEyes = (amblyopic: number, fellow: number) =>
    withSetting(
      withSetting(document, "child.gap", tidy(10 * (amblyopic - fellow))),
      "child.fellow_acuity",
      fellow,
    );
  const eye = (
    label: string,
    value: number,
    [min, max]: [number, number],
    changed: (value: number) => Settings,
  ) =>
    slider({
      ...{ label, value, min: tidy(min), max: tidy(max), step: 0.1 },
      unit: notation === "logmar" ? "logMAR" : undefined,
      notation: {
        write: (logMar) => acuityText(logMar, notation),
        read: (typed) => readAcuity(typed, notation),
      },
      onInput: (next) => preview(changed(next)),
      onChange: (next) => edit(changed(next)),
    });
  const [least, most] = [narrowest / 10, widest / 10];
  return [
    eye("Amblyopic eye", amblyopic, [fellow + least, fellow + most], (next) =>
      withEyes(next, fellow),
    ),
    eye(
      "Fellow eye",
      fellow,
      [Math.max(best, amblyopic - most), Math.min(worst, amblyopic - least)],
      (next) => withEyes(amblyopic, next),
    ),
  ];
}

export function groupControls(state: ClinicState) {
  const { document, design, preview } = state;
  const bare = (path: string) => control(state, path, { bare: true });
  const onInput = (age: number) => preview(withSetting(document, "child.age", age));
  return html`<div class="group-controls">
    <p class="eyebrow">The group of children</p>
    ${control(state, "child.age", { bare: true, onInput })} ${acuitySliders(state)}
    ${choiceButtons(state, "child.notation", document, "hidden")}
    ${["child.glasses_weeks", "weeks", "cause"].map(bare)}
    ${design.has_squint ? bare("squint") : nothing}
  </div>`;
}
