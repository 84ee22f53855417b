/** Plan a trial: two regimens' difference week by week, and the children that it takes to show it. */
import { html, noChange, nothing } from "lit";
import { formatFixed } from "../../data/format.ts";
import { isSettings, type Settings, withSetting } from "../../data/settings.ts";
import { design as designOf } from "../../engine/comparison.ts";
import type { ComparisonResult, TrialDesign, TrialPlan } from "../../engine/index.ts";
import { button, segmented, select } from "../../ui/controls/index.ts";
import { control, writtenRegimens } from "../comparison/parts/controls.ts";
import { sourced } from "../source-link.ts";
import { table } from "../comparison/parts/table.ts";
import { besideTheModel } from "../comparison/wording/facts.ts";
import { weekAxis } from "./gain-plot.ts";
import { type ClinicState, firstTreated, type GroupDesign } from "./group.ts";
import { planText, sizeText, spreadText } from "./plan-wording.ts";
import { factsBeside } from "./verdict.ts";
import { bandText, captionOf, errorOf, namesAt } from "./wording.ts";

/** The middle of the margins that trials have used, and about their loss to follow-up. */
const [USUAL_MARGIN, USUAL_DROPOUT] = [0.75, 0.1];

const ACROSS_ERROR = [
  "Lower by the model’s error",
  "Lower by half of it",
  "As in the model",
  "Higher by half of it",
  "Higher by the model’s error",
];

/** A changed document, without the parts of its trial that pointed at what has gone. */
export function withValidTrial(changed: Settings, before: GroupDesign): Settings {
  if (!isSettings(changed.trial)) return changed;
  const count = writtenRegimens(changed).length;
  if (count < before.regimens.length)
    return withSetting(changed, count < 2 ? "trial" : "trial.regimens", undefined);
  try {
    designOf(changed);
    return changed;
  } catch {
    // The course may now end before the visit. Any other refusal is still made, and shown.
    return withSetting(changed, "trial.week", undefined);
  }
}

function armPickers({ design, document, edit }: ClinicState, { regimens }: TrialDesign) {
  const choices = design.regimens.map(({ name }, value) => ({ value, label: name }));
  return ["First arm", "Second arm"].map((label, arm) =>
    select({
      ...{ label, choices, value: regimens[arm] ?? arm },
      // Choosing the other arm's regimen swaps the two.
      onChange: (row) =>
        edit(
          withSetting(
            document,
            "trial.regimens",
            regimens.includes(row) ? regimens.toReversed() : regimens.with(arm, row),
          ),
        ),
    }),
  );
}

function controls(
  state: ClinicState,
  trialDesign: TrialDesign,
  plan: TrialPlan | null | undefined,
) {
  const { design, document, edit, preview } = state;
  const live = (key: string, options: Parameters<typeof control>[2] = { bare: true }) =>
    control(state, `trial.${key}`, {
      ...options,
      onInput: (value) => preview(withSetting(document, `trial.${key}`, value)),
    });
  const reset = (key: string, label: string) =>
    isSettings(document.trial) && document.trial[key] !== undefined
      ? button({
          label,
          look: "quiet",
          onClick: () => edit(withSetting(document, `trial.${key}`, undefined)),
        })
      : nothing;
  const aim = segmented({
    label: "To show",
    value: trialDesign.margin != null,
    choices: [
      { value: false, label: "Superiority" },
      { value: true, label: "Non-inferiority" },
    ],
    onChange: (hasMargin) =>
      edit(
        withSetting(
          document,
          "trial.margin",
          hasMargin ? (trialDesign.margin ?? USUAL_MARGIN) : undefined,
        ),
      ),
  });
  const { spread } = design.child;
  const margin = {
    hint: "How far the first arm may fall behind the second. Trials have used 0.5, 0.75 and 1.",
  };
  const visit = {
    bare: true,
    max: design.total_days / 7,
    value: trialDesign.week ?? plan?.week ?? design.comparison.weeks,
  };
  return html`<div class="fields screen-only">
    ${armPickers(state, trialDesign)} ${aim}
    ${trialDesign.margin == null ? nothing : live("margin", margin)}
    <div>
      ${live("sd", { hint: spread ? spreadText(spread) : undefined })}
      ${reset("sd", "Use the published SD")}
    </div>
    ${live("power")} ${live("dropout")}
    <div>${live("week", visit)} ${reset("week", "Use the week of most difference")}</div>
  </div>`;
}

function answer(
  { design, document }: ClinicState,
  trialDesign: TrialDesign,
  result: ComparisonResult,
  plan: TrialPlan,
) {
  const { headline, details } = planText(design, trialDesign, plan);
  const [first, second] = trialDesign.regimens.map((row) => namesAt(design, [row]));
  const { differences } = plan;
  const edge = (side: number) =>
    differences.map((each, week) => (week === 0 ? 0 : each + side * errorOf(result)));
  const series = {
    label: `Gain with ${first}, less that with ${second}`,
    colour: "ink",
    x: differences.map((_, week) => week),
    y: differences,
    low: edge(-1),
    high: edge(1),
  };
  const margin =
    trialDesign.margin == null ? [] : [{ y: -trialDesign.margin, label: "Margin", colour: "bad" }];
  const sizes = plan.across_error.map((size, at) => [
    ACROSS_ERROR[at],
    formatFixed(size.difference),
    sizeText(size),
  ]);
  const regimens = trialDesign.regimens.map((row) => writtenRegimens(document)[row]);
  const ofPair = designOf({ ...document, trial: undefined, regimens }) as GroupDesign;
  const isTried = ofPair.child.regimens.every(({ is_tried }) => is_tried);
  return html`<div class="verdict" role="status">
      <p class="headline">${headline}</p>
      <p class="caution">${details}</p>
      ${isTried ? nothing : html`<p class="caution">At least one of these arms is an extrapolation: no trial in our list is near it.</p>`}
      ${factsBeside(ofPair).map((fact) => html`<p class="caution">${sourced(besideTheModel(fact))}</p>`)}
    </div>
    <div class="beside">
      <bcm-line-plot
        heading="The model’s difference"
        caption=${captionOf(design, bandText(result), headline)}
        height="230"
        .x=${weekAxis(design)}
        .y=${{ label: "Difference in lines gained" }}
        .references=${[{ y: 0, label: "No difference" }, ...margin]}
        .cursor=${plan.week}
        .series=${[series]}
      ></bcm-line-plot>
      ${table("Children needed across the model’s error", ["If the true difference is", "Lines", "Children in each arm"], sizes, "narrow")}
    </div> `;
}

/** Opening it puts a `trial` in the document, so that a link carries the plan. */
export function planPart(state: ClinicState, result: ComparisonResult | undefined) {
  const { design, document, edit } = state;
  const { trial: trialDesign, regimens } = design.comparison;
  const treated = firstTreated(design);
  const opened = ({ target }: Event) => {
    if (!(target as HTMLDetailsElement).open || trialDesign || regimens.length < 2) return;
    const arms = [...new Set([treated, ...regimens.keys()])].slice(0, 2);
    edit({ ...document, trial: { regimens: arms, dropout: USUAL_DROPOUT } });
  };
  const waiting =
    regimens.length < 2
      ? "A trial needs two regimens. Add another above."
      : "The answer comes when the comparison has run.";
  return html`<details
    class="further planning"
    .open=${trialDesign ? true : noChange}
    @toggle=${opened}
  >
    <summary><h2>Plan a trial</h2></summary>
    <div>
      ${trialDesign ? controls(state, trialDesign, result?.trial) : nothing}
      ${trialDesign && result?.trial ? answer(state, trialDesign, result, result.trial) : html`<p class="hint">${waiting}</p>`}
      <p class="hint">
        This is a first estimate, from a model. A real trial’s size needs a statistician.
      </p>
    </div>
  </details>`;
}
