import type { ReactiveControllerHost } from "lit";
import type { Settings } from "../../data/settings.ts";
import type { Images, SweepResult } from "../../engine/index.ts";
import { SweepRunner } from "../sweep/runner.ts";
import type { Status } from "../sweep/status.ts";
import { noteProgress } from "./effort.ts";

/** A card's own sweep, and those for its two bands. */
const MOST_SWEEPS = 3;

/** Runs a card's sweeps one after another, as if they were one. */
export class CardSweeps implements Status {
  private readonly all: SweepRunner[];
  private count = 0;
  private held = false;

  constructor(
    host: ReactiveControllerHost,
    listener: { done(result: SweepResult): void; failed(error: unknown): void },
  ) {
    this.all = Array.from({ length: MOST_SWEEPS }, () => {
      return new SweepRunner(host, {
        // Only a sweep that has just begun has no estimate.
        progressed: (progress) => noteProgress(progress, progress.secondsLeft === undefined),
        done: () => {
          const result = this.runners[0]?.result;
          if (result && this.complete) listener.done(result);
        },
        failed: (error) => listener.failed(error),
      });
    });
    host.addController({ hostUpdate: () => this.takeTurns() });
  }

  /** The card's own sweep comes first. */
  get runners(): SweepRunner[] {
    return this.all.slice(0, this.count);
  }

  get done(): number {
    return this.runners.reduce((sum, { done }) => sum + done, 0);
  }

  get total(): number {
    return this.runners.reduce((sum, { total }) => sum + total, 0);
  }

  get complete(): boolean {
    return this.runners.every(({ complete }) => complete);
  }

  get running(): boolean {
    return this.runners.some(({ running }) => running);
  }

  get secondsLeft(): number | undefined {
    const { secondsLeft, done = 0, total = 0 } = this.runners.find(({ running }) => running) ?? {};
    return secondsLeft && (secondsLeft * (this.total - this.done)) / (total - done);
  }

  load(documents: Settings[], images: Images | undefined): void {
    this.cancel();
    this.count = documents.length;
    documents.forEach(
      (document, at) => void this.all[at]?.load({ document, images, series: true }),
    );
    this.takeTurns();
  }

  start(): void {
    for (const runner of this.runners) runner.start();
  }

  cancel(): void {
    for (const runner of this.all) runner.cancel();
  }

  hold(held: boolean): void {
    this.held = held;
    this.takeTurns();
  }

  private takeTurns(): void {
    const next = this.runners.find(({ complete }) => !complete);
    for (const runner of this.all) runner.hold(this.held || runner !== next);
  }
}
