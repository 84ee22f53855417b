/** The controls and messages around any sweep's plots. */
import { html, nothing } from "lit";
import { button, notice, progress } from "../../ui/controls/index.ts";
import { toCsv } from "../../data/csv.ts";
import { download, fileName } from "../../ui/download.ts";
import { type SweepResult, sweepTable } from "../../engine/index.ts";
import { pointText, settingAxes } from "./charts.ts";
import type { SweepRunner } from "./runner.ts";

const FAILURES_LISTED = 3;

/** A wait, no more exactly than it can be known. */
export function roughly(seconds: number): string {
  if (seconds < 10) return `${Math.ceil(seconds)} s`;
  if (seconds < 57) return `${5 * Math.round(seconds / 5)} s`;
  if (seconds < 5400) return `${Math.round(seconds / 60)} min`;
  return `${Math.round(seconds / 1800) / 2} h`;
}

export const runCount = (count: number) => `${count} ${count === 1 ? "run" : "runs"}`;

/** What a bar needs to know of one sweep, or of several run in turn. */
export type Status = Pick<SweepRunner, "done" | "total" | "secondsLeft" | "running" | "complete">;

function statusText({ done, total, secondsLeft, running, complete }: Status): string {
  if (complete) return `${runCount(total)} done`;
  if (!running && done === 0) return total > 0 ? `${runCount(total)} to do` : "";
  const count = `${done} of ${runCount(total)}`;
  if (!running) return `Stopped at ${count}`;
  return secondsLeft ? `${count}, about ${roughly(secondsLeft)} left` : count;
}

export function runButton(status: Status, actions: { start(): void; cancel(): void }) {
  if (status.running) {
    return button({ label: "Cancel", icon: "remove", onClick: () => actions.cancel() });
  }
  if (status.complete) return nothing;
  const label = status.done > 0 ? "Continue" : "Run";
  return button({ label, kind: "primary", icon: "play", onClick: () => actions.start() });
}

export function progressLine(status: Status) {
  return html`<div class="status">
    ${progress(status.done / Math.max(status.total, 1), "Runs done")}
    <span class="count">${statusText(status)}</span>
    <span class="visually-hidden" role="status">
      ${status.complete ? "The sweep has ended." : ""}
    </span>
  </div>`;
}

/** Whatever has finished can be saved, in the forms that the command writes. */
export function downloads({ result, done }: SweepRunner, title: string) {
  const offer = (format: string, type: string, parts: (result: SweepResult) => string[]) =>
    button({
      label: `Save ${format}`,
      kind: "quiet",
      disabled: done === 0,
      onClick: () =>
        result &&
        download(fileName(title, format.toLowerCase()), new Blob(parts(result), { type })),
    });
  return html`<span class="downloads">
    ${offer("CSV", "text/csv", (result) => ["\uFEFF", toCsv(sweepTable(result))])}
    ${offer("JSON", "application/json", (result) => [JSON.stringify(result)])}
  </span>`;
}

export function failures(result: SweepResult | undefined) {
  const failed = (result?.points ?? []).flatMap((point) =>
    point.runs.flatMap(({ seed, error }) => (error ? [{ point, seed, error }] : [])),
  );
  if (!result || failed.length === 0) return nothing;
  const axes = settingAxes(result);
  const unlisted = failed.length - FAILURES_LISTED;
  return notice(
    html`${runCount(failed.length)} failed. The phases that a run did not finish are left out.
      <ul>
        ${failed
          .slice(0, FAILURES_LISTED)
          .map(
            ({ point, seed, error }) =>
              html`<li><b>${pointText(axes, point)}, seed ${seed}.</b> ${error}</li>`,
          )}
        ${unlisted > 0 ? html`<li>The saved files list the other ${unlisted}.</li>` : nothing}
      </ul>`,
    "warning",
  );
}
