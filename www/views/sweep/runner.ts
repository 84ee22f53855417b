import type { ReactiveController, ReactiveControllerHost } from "lit";
import { asDocument, sameJson, type Settings } from "../../data/settings.ts";
import { Checkpoints, type Images, messageOf, sweep } from "../../engine/index.ts";
import type { SweepProgress, SweepResult } from "../../engine/index.ts";

/** One store for the page, so that a deficit is computed once however many sweeps start from it. */
const checkpoints = new Checkpoints();

export interface SweepListener {
  progressed?(progress: SweepProgress): void;
  done?(result: SweepResult): void;
  failed?(error: unknown): void;
}

export interface SweepRequest {
  document: Settings;
  images?: Images | undefined;
  /** Keep each run's means over time. */
  series?: boolean;
  /** A result of this document from a file, whose runs are kept. */
  saved?: SweepResult | undefined;
}

/** Keeps one sweep in step with a document. It can stop and go on without losing a finished run. */
export class SweepRunner implements ReactiveController {
  /** The grid, from before the first run. It grows in place. */
  result?: SweepResult;
  done = 0;
  total = 0;
  secondsLeft?: number;
  /** Why the latest document was refused. */
  error?: string;
  /** Whether it runs whenever it can. False before `start` and after `cancel`. */
  wanted = false;

  private asked?: SweepRequest;
  private accepted?: SweepRequest;
  private attempt?: AbortController;
  private held = false;
  private connected = false;

  constructor(
    private readonly host: ReactiveControllerHost,
    private readonly listener: SweepListener = {},
  ) {
    host.addController(this);
  }

  get running(): boolean {
    return this.attempt !== undefined;
  }

  get complete(): boolean {
    return this.asked === this.accepted && this.result?.complete === true;
  }

  hostConnected(): void {
    this.connected = true;
    this.reconcile();
  }

  hostDisconnected(): void {
    this.connected = false;
    this.reconcile();
  }

  /** Takes up a document, unless it is the same. One that is refused leaves the last result. */
  async load(request: SweepRequest): Promise<void> {
    const { asked } = this;
    const sameInputs = asked?.images === request.images && asked?.saved === request.saved;
    if (asked && sameInputs && sameJson(asked.document, request.document)) return;
    this.asked = request;
    this.reconcile();
    try {
      // Stopped before it starts, a sweep checks its document and lays out its grid.
      const options = { signal: AbortSignal.abort(), resume: request.saved };
      const result = await sweep(asDocument(request.document), options);
      if (this.asked !== request) return;
      const total = result.points.length * (result.experiment.sweep?.repeats ?? 1);
      const done = result.points.reduce((sum, { runs }) => sum + runs.length, 0);
      Object.assign(this, { accepted: request, result, total, done, error: undefined });
      if (result.complete) void this.host.updateComplete.then(() => this.listener.done?.(result));
    } catch (error) {
      if (this.asked === request) this.report(error);
    }
    this.reconcile();
  }

  start(): void {
    this.wanted = true;
    this.reconcile();
  }

  cancel(): void {
    this.wanted = false;
    this.reconcile();
  }

  /** Waits, as when off screen, without forgetting whether it was wanted. */
  hold(held: boolean): void {
    if (held === this.held) return;
    this.held = held;
    this.reconcile();
  }

  private reconcile(): void {
    this.host.requestUpdate();
    const request = this.asked === this.accepted ? this.accepted : undefined;
    if (request && this.wanted && this.connected && !this.held && !this.complete) {
      if (!this.attempt) void this.run(request);
      return;
    }
    this.attempt?.abort();
    this.attempt = this.secondsLeft = undefined;
  }

  private async run({ document, images, series }: SweepRequest): Promise<void> {
    const attempt = new AbortController();
    this.attempt = attempt;
    const onProgress = (progress: SweepProgress) => {
      if (this.attempt !== attempt) return;
      const { result } = progress;
      Object.assign(this, progress);
      this.listener.progressed?.(progress);
      this.reconcile();
      // Listeners should find the final picture already on the page.
      if (result.complete) void this.host.updateComplete.then(() => this.listener.done?.(result));
    };
    const { signal } = attempt;
    const options = { images, series, checkpoints, signal, onProgress, resume: this.result };
    try {
      await sweep(asDocument(document), options);
    } catch (error) {
      if (this.attempt !== attempt) return;
      this.report(error);
      this.cancel();
    }
  }

  private report(error: unknown): void {
    this.error = messageOf(error);
    this.listener.failed?.(error);
  }
}
