/** The choice of cause and severity, beside what the untreated eyes see. */
import { html, nothing } from "lit";
import { fold } from "../../../ui/controls/index.ts";
import { type Settings, withSetting } from "../../../data/settings.ts";
import {
  applies,
  COMPARISON_FIELDS,
  type ComparisonKey,
  DEFICIT_KEYS,
  hasSquint,
} from "../comparison/document.ts";
import { deficitPhase } from "../comparison/experiments.ts";
import type { Context } from "./context.ts";
import { choiceButtons, fieldControl } from "./field-control.ts";

const CAUSES = {
  anisometropic: "One eye has been out of focus, so the brain now favours the other.",
  strabismic:
    "The eyes point apart. Neither is favoured, but neurons stop listening to both at once.",
  both: "One eye is out of focus, and the eyes also point apart by a varying amount.",
};

const FOLDED: ComparisonKey[] = [
  "weeks",
  "follow_up_weeks",
  "repeats",
  ...DEFICIT_KEYS,
  "learning_speed",
];

/** A new cause or severity brings its own numbers. */
const withoutAdjustments = (document: Settings) =>
  DEFICIT_KEYS.reduce((rest, key) => withSetting(rest, key, undefined), document);

export function deficitPart({ comparison, document, edit, shows, images, photograph }: Context) {
  if (!shows("deficit") && !shows("scenes")) return nothing;
  const choice = (key: "cause" | "severity" | "squint", from: Settings) =>
    choiceButtons(COMPARISON_FIELDS[key], comparison[key], (value) =>
      edit(withSetting(from, key, value)),
    );
  const usual = withoutAdjustments(document);
  return html`<section class="deficit">
    <div>
      <h2>The amblyopia</h2>
      <p class="lead">${CAUSES[comparison.cause]}</p>
      ${
        shows("deficit")
          ? html`<div class="choices screen-only">
              ${choice("cause", usual)} ${choice("severity", usual)}
              ${hasSquint(comparison) ? choice("squint", document) : nothing}
            </div>`
          : nothing
      }
    </div>
    ${
      shows("scenes")
        ? html`<div class="untreated">
            <p class="eyebrow">Untreated, each eye sees</p>
            <bcm-eye-views
              .phase=${deficitPhase(comparison)}
              .images=${images}
              .photograph=${photograph}
            ></bcm-eye-views>
          </div>`
        : nothing
    }
  </section>`;
}

export function foldedSettings({ comparison, document, edit }: Context) {
  const controls = FOLDED.filter((key) => applies(key, comparison)).map((key) =>
    fieldControl(COMPARISON_FIELDS[key], comparison[key], (value) =>
      edit(withSetting(document, key, value)),
    ),
  );
  return fold("Length, follow-up and other settings", html`<div class="fields">${controls}</div>`);
}
