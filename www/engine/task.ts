import type { ReactiveController, ReactiveControllerHost } from "lit";
import { Gate } from "./async.ts";
import { Countdown } from "./countdown.ts";
import { messageOf } from "./errors.ts";

/** Smooth enough to watch, and leaves the cores to the simulation. */
const REDRAW_MILLISECONDS = 60;

/** One attempt at a task, as its work sees it. */
export interface Attempt<Value> {
  signal: AbortSignal;
  /** Shut while the task is paused or held. */
  gate: Gate;
  /** Tells of the share that is done, and of the value so far. */
  report: (fraction: number, value?: Value) => void;
}

export type Work<Value> = (attempt: Attempt<Value>) => Promise<Value>;

interface Listener<Value> {
  /** Called once the host has drawn the value. */
  done?: (value: Value) => void;
  failed?: (error: unknown) => void;
}

/**
 * Work that an element waits for. It goes on while it is wanted, not held, and on the page. One
 * attempt runs at a time, so of a stream of assignments only the newest is waiting at any moment.
 */
export class Task<Value> implements ReactiveController {
  /** It may be partial, or left from the work before, until the task is done. */
  value: Value | undefined;
  error: string | undefined;
  isDone = false;
  /** True from `start` until `pause` or `cancel`, even across a change of work. */
  isWanted = false;
  fraction = 0;
  secondsLeft: number | undefined;

  private key: unknown[] | undefined;
  private work: Work<Value> | undefined;
  private attempt: AbortController | undefined;
  private showsOvertaken = false;
  private isHeld = false;
  private isConnected = false;
  private countdown = new Countdown();
  private redraw: ReturnType<typeof setTimeout> | undefined;
  private readonly gate = new Gate();

  constructor(
    private readonly host: ReactiveControllerHost,
    private readonly listener: Listener<Value> = {},
  ) {
    host.addController(this);
  }

  get hasEnded(): boolean {
    return this.isDone || this.error !== undefined;
  }

  /** Whether it is under way, or will be as soon as it can. */
  get isActive(): boolean {
    return this.isWanted && !this.hasEnded;
  }

  /** The same, and not held. */
  get isRunning(): boolean {
    return this.gate.isOpen;
  }

  /** Whether `start` would go on from somewhere. */
  get hasBegun(): boolean {
    return this.attempt?.signal.aborted === false;
  }

  /** Replaces the work, unless every part of `key` is as before. Says whether it did. */
  assign(key: unknown[], work: Work<Value> | undefined): boolean {
    const before = this.key;
    if (before?.length === key.length && key.every((part, at) => part === before[at])) return false;
    this.key = key;
    this.work = work;
    this.rewind();
    return true;
  }

  /** Assigns quick work and starts it. An answer that has been overtaken is shown meanwhile. */
  request(key: unknown[], work: Work<Value>): void {
    this.showsOvertaken = true;
    if (this.assign(key, work)) this.start();
  }

  /** Starts or resumes; after a failure, tries again. */
  start(): void {
    this.error = undefined;
    this.isWanted = true;
    this.reconcile();
  }

  pause(): void {
    this.isWanted = false;
    this.reconcile();
  }

  /** Abandons the attempt. The value so far stays. */
  cancel(): void {
    this.attempt?.abort();
    this.pause();
  }

  /** Forgets that the work has been done, wholly or in part. The value stays. */
  rewind(): void {
    this.attempt?.abort();
    Object.assign(this, { isDone: false, error: undefined, fraction: 0 });
    this.reconcile();
  }

  /** Waits, as when out of sight, without forgetting whether it was wanted. */
  hold(isHeld: boolean): void {
    if (isHeld === this.isHeld) return;
    this.isHeld = isHeld;
    this.reconcile();
  }

  /** Takes a value, such as a saved one, in place of doing the work. */
  complete(value: Value): void {
    this.attempt?.abort();
    Object.assign(this, { value, isDone: true, fraction: 1 });
    this.reconcile();
    const { key } = this;
    void this.host.updateComplete.then(() => key === this.key && this.listener.done?.(value));
  }

  hostConnected(): void {
    this.isConnected = true;
    this.reconcile();
  }

  hostDisconnected(): void {
    this.isConnected = false;
    this.attempt?.abort();
    this.reconcile();
  }

  private reconcile(): void {
    this.gate.isOpen = this.isActive && this.isConnected && !this.isHeld;
    this.countdown = new Countdown();
    this.secondsLeft = undefined;
    // Later, so that a host can make several changes before any work begins.
    queueMicrotask(
      () => this.gate.isOpen && this.work && !this.attempt && void this.run(this.work),
    );
    this.host.requestUpdate();
  }

  private async run(work: Work<Value>): Promise<void> {
    const { signal } = (this.attempt = new AbortController());
    const report = (fraction: number, value = this.value) => {
      if (signal.aborted) return;
      Object.assign(this, { fraction, value, secondsLeft: this.countdown.secondsLeft(fraction) });
      this.redraw ??= setTimeout(() => {
        this.redraw = undefined;
        this.host.requestUpdate();
      }, REDRAW_MILLISECONDS);
    };
    try {
      const value = await work({ signal, gate: this.gate, report });
      if (!signal.aborted) this.complete(value);
      else if (this.showsOvertaken) this.value = value;
    } catch (error) {
      if (!signal.aborted) {
        this.error = messageOf(error);
        this.listener.failed?.(error);
      }
    }
    // Whatever the work has left running ends with it.
    this.attempt.abort();
    this.attempt = undefined;
    this.reconcile();
  }
}
