import type { ReactiveController, ReactiveControllerHost } from "lit";
import { asDocument, type Settings } from "../../data/settings.ts";
import {
  check,
  Checkpoints,
  type Images,
  messageOf,
  type Result,
  Simulation,
} from "../../engine/index.ts";
import { Comparison } from "./earlier-runs.ts";
import type { AnyResult } from "../../kinds/panel.ts";

/** Smooth enough to watch, and leaves the cores to the simulation. */
const REDRAW_MILLISECONDS = 60;

interface Listener {
  done(result: AnyResult): void;
  failed(error: unknown): void;
}

/** Keeps one simulation in step with a document, and with the visitor's wish to play or pause. */
export class Runner implements ReactiveController {
  /** The latest document that passed its check, with its defaults filled in. */
  experiment?: Settings & AnyResult["experiment"];
  result?: AnyResult;
  frames: readonly Float32Array[] = [];
  error?: string;
  finished = false;
  /** The newest document did not pass its check, so there is nothing to start. */
  refused = false;
  readonly comparison = new Comparison();

  private wanted = false;
  private resting = false;
  private connected = false;
  private pace = Infinity;
  private images?: Images;
  private simulation?: Simulation;
  private checkpoints = new Checkpoints();
  private loading?: Promise<unknown>;

  constructor(
    private readonly host: ReactiveControllerHost,
    private readonly listener: Listener,
  ) {
    host.addController(this);
  }

  get playing(): boolean {
    return this.wanted && !this.finished && (this.begun || !this.refused);
  }

  get begun(): boolean {
    return this.simulation !== undefined;
  }

  hostConnected(): void {
    this.connected = true;
    this.reconcile();
  }

  hostDisconnected(): void {
    this.connected = false;
    this.stop();
  }

  /** Takes up a new document. One that is refused leaves the last run as it was. */
  async load(
    document: Settings,
    images: Images | undefined,
    play: boolean,
    saved?: Result,
  ): Promise<void> {
    const loading = check(asDocument(document));
    this.loading = loading;
    try {
      const experiment = await loading;
      if (this.loading !== loading) return;
      this.stop();
      this.comparison.advance(experiment, this.result);
      if (images !== this.images) this.forget();
      Object.assign(this, {
        experiment,
        images,
        error: undefined,
        finished: false,
        refused: false,
      });
      this.wanted ||= play;
      // While playing, the old picture stays until the new run has something to show.
      if (!this.wanted) this.clear();
      if (saved) this.restore(saved);
    } catch (error) {
      if (this.loading !== loading) return;
      this.refused = true;
      this.report(error);
    }
    this.loading = undefined;
    this.reconcile();
  }

  configure(pace: number, resting: boolean): void {
    if (pace === this.pace && resting === this.resting) return;
    [this.pace, this.resting] = [pace, resting];
    this.reconcile();
  }

  /** Starts or resumes; after the end, starts again from birth. */
  play(): void {
    if (this.finished) this.rewind();
    this.wanted = true;
    this.reconcile();
  }

  pause(): void {
    this.wanted = false;
    this.reconcile();
  }

  reset(): void {
    this.rewind();
    this.forget();
    this.pause();
  }

  clearEarlier(): void {
    this.comparison.clear();
    this.host.requestUpdate();
  }

  /** A file holds only the last weights, so only the last sample has a frame. */
  private restore(result: Result): void {
    const frames: Float32Array[] = [];
    frames[result.series.time.length - 1] = Float32Array.from(result.state.weights.flat());
    Object.assign(this, { result, frames, finished: true });
    void this.host.updateComplete.then(() => this.listener.done(result));
  }

  private rewind(): void {
    this.stop();
    this.clear();
    this.checkpoints = new Checkpoints();
    this.finished = false;
    if (!this.refused) this.error = undefined;
  }

  private forget(): void {
    this.checkpoints = new Checkpoints();
    this.comparison.clear();
  }

  private clear(): void {
    this.result = undefined;
    this.frames = [];
  }

  private stop(): void {
    const { simulation } = this;
    this.simulation = undefined;
    simulation?.cancel();
  }

  private reconcile(): void {
    this.host.requestUpdate();
    if (this.finished) return;
    const go = this.wanted && this.connected && !this.resting;
    if (this.simulation) {
      this.simulation.pace = this.pace;
      if (go) this.simulation.resume();
      else this.simulation.pause();
    } else if (go && this.experiment && !this.loading && !this.refused)
      void this.run(this.experiment);
  }

  private async run(experiment: Settings): Promise<void> {
    let shown = { at: -Infinity, samples: 0 };
    const show = () => {
      const { result, frames, status } = simulation;
      if (this.simulation !== simulation || !result) return;
      const now = { at: performance.now(), samples: result.series.time.length };
      const stale = now.samples > shown.samples && now.at - shown.at >= REDRAW_MILLISECONDS;
      if (!stale && status === "running") return;
      shown = now;
      Object.assign(this, { result, frames });
      this.host.requestUpdate();
    };
    const { images, checkpoints } = this;
    const simulation: Simulation = new Simulation(asDocument(experiment), {
      images,
      checkpoints,
      frames: true,
      onUpdate: show,
    });
    simulation.pace = this.pace;
    this.simulation = simulation;
    try {
      const result = await simulation.start();
      if (this.simulation !== simulation) return;
      show();
      this.finished = true;
      // Listeners should find the final readings already on the page.
      await this.host.updateComplete;
      this.listener.done(result);
    } catch (error) {
      if (this.simulation !== simulation) return;
      this.finished = true;
      this.report(error);
    }
    this.host.requestUpdate();
  }

  private report(error: unknown): void {
    this.error = messageOf(error);
    this.listener.failed(error);
  }
}
