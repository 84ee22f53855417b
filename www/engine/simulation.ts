import { branchKeys } from "../generated/bcm_lab.js";
import { albumOf, type Album, type Images } from "./albums.ts";
import { abortable, deferred, sleep, type Deferred } from "./async.ts";
import type { Checkpoints, Claim } from "./checkpoints.ts";
import { checkNow, toText, type DocumentSource } from "./documents.ts";
import { InputError } from "./errors.ts";
import { withWorker, type PooledWorker } from "./pool.ts";
import { Recording } from "./recording.ts";
import type { Result } from "./types.ts";
import { ready } from "./wasm.ts";

/** Long enough that messages cost little; short enough for smooth plots and a prompt pause. */
const SLICE_MILLISECONDS = 33;

export type Status = "ready" | "running" | "paused" | "done" | "cancelled" | "failed";

export interface SimulationOptions {
  images?: Images | undefined;
  /** Cancels the run when aborted. */
  signal?: AbortSignal | undefined;
  /** Start from the end of the phases that this run shares with earlier ones. */
  checkpoints?: Checkpoints | undefined;
  /** Keep the weights at each sample in `frames`. */
  frames?: boolean | undefined;
  /** False leaves out the samples within each phase, which saves measuring them. */
  series?: boolean | undefined;
  /** Called after each slice of the run, and when its status changes. */
  onUpdate?: ((simulation: Simulation) => void) | undefined;
}

let lastRun = 0;

/** One run of one experiment in a worker, which can be watched, slowed, paused and cancelled. */
export class Simulation {
  status: Status = "ready";
  /** Simulated time per real second. It can be changed at any moment. */
  pace = Infinity;

  private recording = new Recording();
  private header: object | undefined;
  private parsedState: { json: string; value: unknown } | undefined;
  private readonly life = new AbortController();
  private resumed: Deferred<void> | undefined;
  private outcome: Promise<Result> | undefined;

  constructor(
    private readonly source: DocumentSource,
    private readonly options: SimulationOptions = {},
  ) {}

  /** From 0 to 1. */
  get progress(): number {
    return this.recording.progress;
  }

  /** Simulated time so far. */
  get time(): number {
    return this.recording.time;
  }

  /** What has been computed so far, from the first sample on. Its arrays grow in place. */
  get result(): Result | undefined {
    const { header, recording } = this;
    if (!header || !recording.series.time) return undefined;
    if (this.parsedState?.json !== recording.state) {
      this.parsedState = { json: recording.state, value: JSON.parse(recording.state) };
    }
    return recording.toResult(header, this.parsedState.value);
  }

  /** The weights at each sample of `result.series`, neuron by neuron. */
  get frames(): readonly Float32Array[] {
    return this.recording.frames;
  }

  /** Runs to the end. Rejects with an `InputError`, a `CrashError` or, if cancelled, an `AbortError`. */
  start(): Promise<Result> {
    return (this.outcome ??= this.runAndReport());
  }

  pause(): void {
    if (this.status !== "running") return;
    this.resumed = deferred();
    this.report("paused");
  }

  resume(): void {
    if (this.status !== "paused") return;
    this.resumed?.resolve();
    this.resumed = undefined;
    this.report("running");
  }

  /** Stops for good. What was computed stays in `result`. */
  cancel(reason?: unknown): void {
    this.life.abort(reason);
  }

  private report(status = this.status): void {
    this.status = status;
    this.options.onUpdate?.(this);
  }

  private async runAndReport(): Promise<Result> {
    const { signal } = this.options;
    const cancel = () => this.cancel(signal?.reason);
    if (signal?.aborted) cancel();
    signal?.addEventListener("abort", cancel);
    this.status = "running";
    try {
      await abortable(this.run(), this.life.signal);
    } catch (error) {
      this.report(this.life.signal.aborted ? "cancelled" : "failed");
      throw error;
    } finally {
      signal?.removeEventListener("abort", cancel);
    }
    this.report("done");
    return this.result as Result;
  }

  private async run(): Promise<void> {
    await ready();
    const document = toText(this.source);
    const experiment = checkNow(document);
    if (experiment.sweep) {
      throw new InputError("This document has a sweep: run it as one, or remove it.", "sweep");
    }
    const { images, checkpoints, frames = false, series = true } = this.options;
    const album = experiment.kind === "images" ? albumOf(images) : undefined;
    let claim: Claim | undefined;
    if (album && checkpoints) {
      const [shared, ...phases] = branchKeys(document);
      const keys = [`${album.id} ${String(frames)} ${String(series)} ${shared ?? ""}`, ...phases];
      claim = await checkpoints.claim(keys, this.life.signal);
    }
    try {
      await withWorker((worker) => this.runOn(worker, document, album, claim));
    } finally {
      claim?.release();
    }
  }

  private async runOn(worker: PooledWorker, document: string, album?: Album, claim?: Claim) {
    const id = ++lastRun;
    const from = claim?.from;
    const branch =
      from && `{"phases_done":${from.phases.length},"time":${from.time},"state":${from.state}}`;
    const request = {
      document,
      album: album?.id,
      branch,
      everySample: this.options.series ?? true,
    };
    this.life.signal.throwIfAborted();
    const header = await (album
      ? worker.callWith(album, (service) => service.startRun(id, request))
      : worker.call((service) => service.startRun(id, request)));
    this.header = JSON.parse(header) as object;
    this.recording = from ?? this.recording;
    try {
      await this.advanceToEnd(worker, id, claim);
    } finally {
      if (worker.alive) worker.call((service) => service.dropRun(id)).catch(() => undefined);
    }
  }

  private async advanceToEnd(worker: PooledWorker, id: number, claim?: Claim): Promise<void> {
    const { recording, life } = this;
    let allowed = recording.time;
    const nextSlice = async () => {
      if (Number.isFinite(this.pace)) await sleep(SLICE_MILLISECONDS);
      // A run may overshoot its allowance by one block; it then waits for the allowance to catch up.
      allowed = Math.min(allowed, recording.time) + (this.pace * SLICE_MILLISECONDS) / 1000;
      const frames = this.options.frames ?? false;
      const request = { milliseconds: SLICE_MILLISECONDS, until: allowed, frames };
      return worker.call((service) => service.advance(id, request));
    };
    let coming = nextSlice();
    for (;;) {
      const slice = await coming;
      await this.waitWhilePaused(worker);
      life.signal.throwIfAborted();
      const phasesDone = recording.phases.length;
      recording.append(slice);
      if (recording.phases.length > phasesDone) claim?.save(recording);
      if (slice.finished) return;
      // Asked for before anything is drawn, so that the worker never waits for the page.
      coming = nextSlice();
      coming.catch(() => undefined);
      this.report();
    }
  }

  /** A paused run does not count towards its worker's load. */
  private async waitWhilePaused(worker: PooledWorker): Promise<void> {
    while (this.resumed) {
      worker.jobs--;
      await abortable(this.resumed.promise, this.life.signal).finally(() => worker.jobs++);
    }
  }
}
