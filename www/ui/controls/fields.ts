import { html, nothing } from "lit";
import { type Icon, icon } from "./icons.ts";

export interface Choice<Value> {
  value: Value;
  label: string;
  description?: string;
}

export interface ChoiceOptions<Value> {
  label: string;
  value: Value;
  choices: readonly Choice<Value>[];
  onChange: (value: Value) => void;
  hint?: string;
  /** Puts the label beside the control, or leaves it to screen readers. */
  labelAt?: "above" | "beside" | "hidden";
}

const hintText = (hint?: string) => (hint ? html`<p class="hint">${hint}</p>` : nothing);

const labelText = (label: string, at?: string) =>
  html`<span class=${at === "hidden" ? "visually-hidden" : "label"}>${label}</span>`;

/** A few choices, all on show. */
export function segmented<Value>(options: ChoiceOptions<Value>) {
  const { label, value, choices, onChange, hint, labelAt } = options;
  return html`<div class="field ${labelAt === "beside" ? "inline" : ""}">
    ${labelAt === "hidden" ? nothing : labelText(label)}
    <div class="segments" role="group" aria-label=${label}>
      ${choices.map(
        (choice) =>
          html`<button
            type="button"
            aria-pressed=${choice.value === value}
            title=${choice.description ?? nothing}
            @click=${() => onChange(choice.value)}
          >
            ${choice.label}
          </button>`,
      )}
    </div>
    ${hintText(hint)}
  </div>`;
}

/** Many choices, in a drop-down list. */
export function select<Value>(options: ChoiceOptions<Value>) {
  const { label, value, choices, onChange, hint, labelAt } = options;
  const changed = (event: Event) => {
    const choice = choices[(event.target as HTMLSelectElement).selectedIndex];
    if (choice) onChange(choice.value);
  };
  return html`<label class="field ${labelAt === "beside" ? "inline" : ""}">
    ${labelText(label, labelAt)}
    <select aria-label=${label} @change=${changed}>
      ${choices.map((choice) => html`<option .selected=${choice.value === value}>${choice.label}</option>`)}
    </select>
    ${hintText(hint)}
  </label>`;
}

export interface FieldOptions<Value> {
  label: string;
  value: Value;
  onChange: (value: Value) => void;
  description?: string;
}

export function toggle({ label, value, onChange, description }: FieldOptions<boolean>) {
  const changed = (event: Event) => onChange((event.target as HTMLInputElement).checked);
  return html`<label class="toggle" title=${description ?? nothing}>
    <input type="checkbox" .checked=${value} @change=${changed} />
    <span class="label">${label}</span>
  </label>`;
}

export function textField(options: FieldOptions<string> & { longest?: number | undefined }) {
  const { label, value, onChange, description, longest } = options;
  const changed = (event: Event) => onChange((event.target as HTMLInputElement).value);
  return html`<label class="field" title=${description ?? nothing}>
    ${labelText(label)}
    <input
      class="text-input"
      size="8"
      maxlength=${longest ?? nothing}
      .value=${value}
      @change=${changed}
    />
  </label>`;
}

export interface ButtonOptions {
  label: string;
  onClick: () => unknown;
  look?: "primary" | "plain" | "quiet";
  icon?: Icon;
  /** Shows the icon alone; the label becomes its name and tooltip. */
  iconOnly?: boolean;
  disabled?: boolean;
}

export function button(options: ButtonOptions) {
  const { label, onClick, look = "plain", iconOnly, disabled } = options;
  return html`<button
    type="button"
    class="button ${look}"
    aria-label=${iconOnly ? label : nothing}
    title=${iconOnly ? label : nothing}
    ?disabled=${disabled}
    @click=${() => onClick()}
  >
    ${options.icon ? icon(options.icon) : nothing}${iconOnly ? nothing : label}
  </button>`;
}

/** A thin bar, for a fraction from 0 to 1. */
export function progress(fraction: number, label = "Progress") {
  const percent = Math.round(100 * fraction);
  return html`<div class="progress" role="progressbar" aria-label=${label} aria-valuenow=${percent}>
    <div .style=${`width: ${100 * fraction}%`}></div>
  </div>`;
}

/** A message box; nothing when there is no message. */
export function notice(message: unknown, tone: "info" | "warning" | "error" = "info") {
  if (!message) return nothing;
  return html`<div class="notice ${tone}" role=${tone === "error" ? "alert" : "status"}>
    ${message}
  </div>`;
}

/** Advanced settings, folded away. */
export const fold = (label: string, contents: unknown) =>
  html`<details class="fold">
    <summary>${label}</summary>
    <div>${contents}</div>
  </details>`;
