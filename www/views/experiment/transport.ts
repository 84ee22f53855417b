import { html, nothing } from "lit";
import { live } from "lit/directives/live.js";
import { button, progress, select } from "../../ui/controls/index.ts";
import { withSetting } from "../../data/settings.ts";
import type { Context, Kind } from "../../kinds/panel.ts";
import type { Runner } from "./runner.ts";

/** The controls of the run itself, by name. */
export const TRANSPORT: Record<string, string> = {
  run: "Run and pause",
  reset: "Reset",
  "new-seed": "New seed",
  pace: "Pace",
  time: "Time scrubber",
};

export interface Transport {
  shown: string[];
  runner: Runner;
  kind: Kind;
  context: Context;
  pace: number;
  setPace: (pace: number) => void;
  /** Replays a moment, or with undefined returns to the newest. */
  replay: (time?: number) => void;
}

const SEEDS = 1_000_000;
const NOTCHES = 200;

export function transportBar(transport: Transport) {
  const { shown, runner, context, replay } = transport;
  const newSeed = () => {
    context.edit(withSetting(context.document, "seed", 1 + Math.floor(Math.random() * SEEDS)));
  };
  const reset = () => {
    replay();
    runner.reset();
  };
  const parts = {
    run: () => runButton(transport),
    reset: () => button({ label: "Reset", icon: "reset", onClick: reset }),
    "new-seed": () => button({ label: "New seed", icon: "dice", onClick: newSeed }),
    pace: () => paceControl(transport),
  };
  return html`<div class="transport">
    ${Object.entries(parts).map(([name, part]) => (shown.includes(name) ? part() : nothing))}
    ${clock(transport)}
    ${context.earlier.length > 0 ? button({ label: "Clear earlier runs", icon: "erase", iconOnly: true, onClick: () => runner.clearEarlier() }) : nothing}
  </div>`;
}

function runButton({ runner, replay }: Transport) {
  const idle = runner.finished ? "Run again" : runner.begun ? "Resume" : "Run";
  const onClick = () => {
    replay();
    if (runner.playing) runner.pause();
    else runner.play();
  };
  const label = runner.playing ? "Pause" : idle;
  return button({
    label,
    icon: runner.playing ? "pause" : "play",
    kind: "primary",
    onClick,
    disabled: runner.refused && !runner.playing,
  });
}

function paceControl({ kind, pace, setPace }: Transport) {
  const choices = [{ value: Infinity, label: "Full speed" }, ...kind.paces];
  if (!choices.some(({ value }) => value === pace)) {
    choices.push({ value: pace, label: `${kind.formatTime(pace)} a second` });
  }
  return select({ label: "Pace", labelAt: "hidden", value: pace, choices, onChange: setPace });
}

/** Progress, which the scrubber lies over when there is one. */
function clock({ shown, kind, runner, context, replay }: Transport) {
  const { result, spans, sample, phase, cursor } = context;
  const total = spans.at(-1)?.to ?? 1;
  const newest = result?.series.time.at(-1) ?? 0;
  const time = kind.formatTime(result?.series.time[sample] ?? 0);
  const reading = spans.length > 1 ? `${time} · ${spans[phase]?.label ?? ""}` : time;
  const scrub = (event: Event) => {
    const chosen = ((event.target as HTMLInputElement).valueAsNumber / NOTCHES) * total;
    replay(chosen < newest ? chosen : undefined);
  };
  const scrubber = html`<input
    type="range"
    max=${NOTCHES}
    aria-label="Time"
    aria-valuetext=${reading}
    ?disabled=${!result}
    .value=${live(String(Math.round((NOTCHES * (cursor ?? newest)) / total)))}
    @input=${scrub}
  />`;
  return html`<div class="clock">
    <div class="track">
      ${progress(Math.min(1, newest / total))} ${shown.includes("time") ? scrubber : nothing}
    </div>
    <span class="reading">${runner.playing && !result ? "Preparing…" : reading}</span>
  </div>`;
}
