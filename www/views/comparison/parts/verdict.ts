import { html, nothing } from "lit";
import { type Sourced, sourced } from "../../source-link.ts";
import type { ComparisonState } from "./state.ts";

export interface Verdict {
  headline: string;
  details: ({ topic: string } & Sourced)[];
}

/** `caution` is for what a reader of the headline alone must not miss. */
export const headline = ({ shows }: ComparisonState, verdict: Verdict | undefined, caution = "") =>
  html`<div role="status">
    ${
      verdict && shows("verdict")
        ? html`<div class="verdict">
            <p class="headline">${verdict.headline}</p>
            ${caution ? html`<p class="caution">${caution}</p>` : nothing}
          </div>`
        : nothing
    }
  </div>`;

export const details = ({ shows }: ComparisonState, verdict: Verdict | undefined) =>
  verdict && shows("verdict")
    ? html`<ul class="details">
        ${verdict.details.map((detail) => html`<li><b>${detail.topic}.</b> ${sourced(detail)}</li>`)}
      </ul>`
    : nothing;
