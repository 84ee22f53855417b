/** What the manuscript's neuron finds, in model days. */
import { html, nothing } from "lit";
import { guard } from "lit/directives/guard.js";
import type { ComparisonResult } from "../../../engine/index.ts";
import type { Task } from "../../../engine/task.ts";
import { courseName, deficitName } from "../wording/course.ts";
import { verdictOf } from "../wording/verdict.ts";
import { printButton, studyBar } from "./controls.ts";
import { curves } from "./curves.ts";
import { outcomeTable } from "./outcome-table.ts";
import type { ClinicState } from "./state.ts";
import { details, headline } from "./verdict.ts";

export const MANUSCRIPT_LIMITS = html`<p class="limits">
  <strong>This is a model of single neurons, and no advice for any patient.</strong> Here it is as
  the manuscript has it: model days are not patient days, and imbalance is not visual acuity.
</p>`;

export function manuscriptResults(state: ClinicState, courses: Task<ComparisonResult>) {
  const [{ outline, shows }, result] = [state, courses.value];
  const verdict = result && verdictOf(outline, result);
  return html`<section>
    <div class="section-head">
      <div>
        <h2>What the model finds</h2>
        <p class="lead">${deficitName(outline)}: ${courseName(outline.comparison)}.</p>
      </div>
      ${printButton(state, Boolean(verdict))}
    </div>
    ${studyBar(courses, "Compare", "Growing the amblyopia, then treating it")}
    ${headline(state, verdict)}
    ${shows("curves") ? guard([outline, result?.courses], () => curves(outline, result)) : nothing}
    ${verdict && shows("table") ? outcomeTable(outline, result.regimens) : nothing}
    ${details(state, verdict)}
  </section>`;
}
