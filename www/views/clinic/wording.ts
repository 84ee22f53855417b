/** A child's comparison in a clinician's words. */
import { formatList } from "../../data/format.ts";
import type { ComparisonResult, RegimenDesign } from "../../engine/index.ts";
import { causeName, inSentence, lines, weeksText } from "../comparison/wording/course.ts";
import { acuityInWords } from "./acuity.ts";
import type { GroupDesign } from "./group.ts";

/** Such as "gains 2.1 lines". */
export const change = (gain: number) =>
  gain <= -0.05 ? `loses ${lines(-gain)} lines` : `gains ${lines(gain)} lines`;

export const NO_ADVICE =
  "This is a model of a trial group’s average, not of any one child, and is no advice for any patient.";

export function groupName(design: GroupDesign): string {
  const { age, fellow_acuity, glasses_weeks, notation } = design.comparison.child;
  const [amblyopic, fellow] = [design.child.acuity, fellow_acuity].map((eye) =>
    acuityInWords(eye, notation),
  );
  const group = `Age ${age}, ${causeName(design)}, ${amblyopic} in the amblyopic eye and ${fellow} in the fellow eye`;
  return glasses_weeks > 0
    ? `${group}, after ${weeksText(glasses_weeks)} of glasses.`
    : `${group}, with no glasses before.`;
}

/** A regimen with all of its dose, whatever the visitor has named it. */
function doseInFull({ regimen, dose, particulars }: RegimenDesign): string {
  const name = regimen.name.trim();
  const rest = name ? [dose, ...particulars] : particulars;
  return rest.length > 0 ? `${name || dose} (${rest.join(", ")})` : dose;
}

export const errorOf = ({ comparison }: ComparisonResult) => comparison.child?.model.error ?? NaN;

export const bandText = (result: ComparisonResult) =>
  `The band is ± ${lines(errorOf(result))} lines, the model’s typical miss on trials that it was not fitted to. It is not the spread between children, which is wider.`;

/** What a saved picture must say for itself. */
export const captionOf = (design: GroupDesign, ...more: string[]) =>
  [
    NO_ADVICE,
    groupName(design),
    `Compared over ${weeksText(design.comparison.weeks)}, each with glasses: ${design.regimens.map(doseInFull).join("; ")}.`,
    ...more,
  ].join(" ");

/** The regimens at these positions, as they stand in mid-sentence. */
export const namesAt = ({ regimens }: GroupDesign, rows: number[], type?: Intl.ListFormatType) =>
  formatList(
    rows.map((row) => inSentence(regimens[row]?.name ?? "", regimens[row]?.regimen)),
    type,
  );
