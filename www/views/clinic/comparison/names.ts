/** A comparison in a clinician's words. */
import { formatFixed } from "../../../data/format.ts";
import { type Comparison, DEFICIT_KEYS, hasBlur, hasSquint, readComparison } from "./document.ts";
import { type Regimen, REGIMEN_FIELDS, TREATMENTS } from "./regimen.ts";

export const counted = (count: number, noun: string) => `${count} ${noun}${count === 1 ? "" : "s"}`;

export const listed = (items: string[]) => new Intl.ListFormat("en-GB").format(items);

export const capitalised = (text: string) => text.replace(/^./, (first) => first.toUpperCase());

/** A count of days or hours, with a decimal only where it matters. */
export const roughly = (value: number) =>
  formatFixed(value, value < 9.95 ? 1 : 0).replace(".0", "");

export const percent = (share: number) => `${Math.round(100 * share) + 0}%`.replace("-", "−");

/** The treatment and its dose, such as "Patch 6 h a day". */
export function doseName({ type, hours_per_day: hours, days_per_week: days }: Regimen): string {
  const treatment = REGIMEN_FIELDS.type.choices[type];
  if (type === "glasses" || type === "own") return treatment;
  if (type === "atropine" && hours === 24 && days === 7) return "Daily atropine";
  if (type === "atropine" && hours === 24 && days === 2) return "Weekend atropine";
  const dose = `${treatment} ${hours === 24 ? "full time" : `${hours} h a day`}`;
  return days === 7 ? dose : `${dose}, ${counted(days, "day")} a week`;
}

/** How a regimen's course departs from the usual. Its outcome would mislead without these. */
function departures(regimen: Regimen, comparison: Comparison): string[] {
  return [
    regimen.taper !== "none" && `tapered ${regimen.taper}`,
    regimen.stop_at_balance && "stopped at balance",
    hasBlur(comparison) && regimen.afterwards === "no-glasses" && "then no glasses",
    hasSquint(comparison) && regimen.squint !== comparison.squint && SQUINT[regimen.squint],
  ].filter((part) => part !== false);
}

/** All that a regimen's dose leaves unsaid. */
export function particulars(regimen: Regimen, comparison: Comparison): string[] {
  const { type, hours_per_day, days_per_week, contrast, blur, noise } = regimen;
  const { keys, defaults } = TREATMENTS[type];
  return [
    type === "own" && `${hours_per_day} h a day, ${counted(days_per_week, "day")} a week`,
    keys.includes("contrast") && contrast < 1 && `${percent(contrast)} contrast`,
    blur > 0 && `blur ${blur}`,
    regimen.masks && `mask width ${regimen.mask_width}`,
    noise !== (defaults.noise ?? 0.1) && `background activity ${noise}`,
    ...departures(regimen, comparison),
  ].filter((part) => part !== false);
}

const SQUINT = {
  before: "squint corrected first",
  after: "squint corrected afterwards",
  never: "squint never corrected",
};

/** A name for each regimen, with its departures and whatever tells it from its namesakes. */
export function regimenNames(comparison: Comparison): string[] {
  const { regimens } = comparison;
  const shortName = (regimen: Regimen) =>
    regimen.name.trim() || (regimen.type === "own" ? "Your own regimen" : doseName(regimen));
  const names = regimens.map((regimen) => {
    const namesakes = regimens.filter((other) => shortName(other) === shortName(regimen));
    const always = regimen.name.trim() ? [] : departures(regimen, comparison);
    const distinct = particulars(regimen, comparison).filter(
      (part) =>
        always.includes(part) ||
        namesakes.some((other) => !particulars(other, comparison).includes(part)),
    );
    return shortName(regimen) + (distinct.length > 0 ? ` (${distinct.join(", ")})` : "");
  });
  return names.map((name, index) => (names.indexOf(name) < index ? `${name} #${index + 1}` : name));
}

/** Such as "Moderate anisometropic amblyopia". */
export function deficitName(comparison: Comparison): string {
  const { cause, severity } = comparison;
  const usual = readComparison({ kind: "comparison", cause, severity });
  const adjusted = DEFICIT_KEYS.some((key) => comparison[key] !== usual[key]);
  const degree = adjusted ? "Adjusted" : capitalised(severity);
  const name = `${degree} ${cause === "both" ? "anisometropic and strabismic" : cause} amblyopia`;
  return hasSquint(comparison) ? `${name}, ${SQUINT[comparison.squint]}` : name;
}

export function courseName({ weeks, follow_up_weeks, repeats }: Comparison): string {
  const followUp = follow_up_weeks > 0 ? ` and ${follow_up_weeks} of follow-up` : "";
  return `${counted(weeks, "model week")} of treatment${followUp}, repeated ${repeats} times`;
}
