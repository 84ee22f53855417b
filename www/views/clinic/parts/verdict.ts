import { html, nothing } from "lit";
import type { Verdict } from "../wording/verdict.ts";
import type { ClinicState } from "./state.ts";

export const headline = ({ shows }: ClinicState, verdict: Verdict | undefined) =>
  html`<div role="status">
    ${verdict && shows("verdict") ? html`<p class="headline verdict">${verdict.headline}</p>` : nothing}
  </div>`;

export const details = ({ shows }: ClinicState, verdict: Verdict | undefined) =>
  verdict && shows("verdict")
    ? html`<ul class="details">
        ${verdict.details.map(({ topic, text }) => html`<li><b>${topic}.</b> ${text}</li>`)}
      </ul>`
    : nothing;
