import { segmented, select, slider, textField, toggle } from "../../../ui/controls/index.ts";
import type { ChoiceField, Field } from "../comparison/fields.ts";

type Change = (value: unknown) => void;

const choicesOf = ({ choices }: ChoiceField) =>
  Object.entries(choices).map(([value, label]) => ({ value, label }));

/** A choice with all its options on show. */
export const choiceButtons = (field: ChoiceField, value: string, onChange: Change) =>
  segmented({ label: field.label, value, choices: choicesOf(field), onChange });

/** The control for a setting. It can only give values that a link could hold. */
export function fieldControl(field: Field, value: unknown, onChange: Change) {
  const { label, hint } = field;
  if ("choices" in field) {
    return select({ label, hint, value, choices: choicesOf(field), onChange });
  }
  if ("flag" in field) return toggle({ label, value: value === true, onChange });
  if ("longest" in field) {
    const shortened = (text: string) => onChange(text.slice(0, field.longest));
    return textField({ label, value: String(value), onChange: shortened });
  }
  const rounded = (number: number) => onChange(field.step === 1 ? Math.round(number) : number);
  return slider({ ...field, value: Number(value), onChange: rounded });
}
