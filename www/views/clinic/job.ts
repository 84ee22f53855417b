import { html, type ReactiveController, type ReactiveControllerHost } from "lit";
import { button, notice, progress } from "../../ui/controls/index.ts";
import { type Checkpoints, type Images, messageOf, ready } from "../../engine/index.ts";
import type { StudyOptions } from "./studies/study.ts";

/** Redrawing takes time from the workers on a small device, so progress is shown this often. */
const REDRAW_MILLISECONDS = 120;

interface Task<Value> {
  /** Everything that the value depends on, besides the photographs. */
  key: string;
  images: Images | undefined;
  checkpoints: Checkpoints;
  compute: (options: StudyOptions<Value>) => Promise<Value>;
}

/**
 * A long computation that a part of the page waits for. It runs while it is wanted, connected and
 * not resting; checkpoints make it cheap to take up again.
 */
export class Job<Value> implements ReactiveController {
  value?: Value;
  finished = false;
  private wanted = false;
  private eager = false;
  private fraction = 0;
  private error?: string;
  private task?: Task<Value>;
  private life?: AbortController;
  private connected = false;
  private resting = false;
  private lastRedraw = 0;

  constructor(
    private readonly host: ReactiveControllerHost,
    private readonly onFailure: (error: unknown) => void,
  ) {
    host.addController(this);
  }

  /** Says what to compute. A different task discards the old value. An eager job needs no click. */
  assign(task: Task<Value> | undefined, eager: boolean, resting: boolean): void {
    const isNew = task?.key !== this.task?.key || task?.images !== this.task?.images;
    if (isNew || (eager && !this.eager)) this.wanted = eager;
    this.eager = eager;
    this.resting = resting;
    if (!isNew) return;
    this.halt();
    this.task = task;
    this.value = this.error = undefined;
    this.finished = false;
    this.fraction = 0;
  }

  private want(wanted: boolean): void {
    this.wanted = wanted;
    this.error = undefined;
    this.host.requestUpdate();
  }

  hostConnected(): void {
    this.connected = true;
    this.host.requestUpdate();
  }

  hostDisconnected(): void {
    this.connected = false;
    this.halt();
  }

  hostUpdated(): void {
    const { task } = this;
    if (!task || !this.wanted || this.finished || !this.connected || this.resting) this.halt();
    else if (!this.life) void this.run(task, (this.life = new AbortController()));
  }

  private halt(): void {
    this.life?.abort();
    this.life = undefined;
  }

  private async run({ compute, images, checkpoints }: Task<Value>, { signal }: AbortController) {
    const onProgress = (fraction: number, value?: Value) => {
      if (signal.aborted) return;
      Object.assign(this, { fraction, value });
      if (performance.now() - this.lastRedraw < REDRAW_MILLISECONDS) return;
      this.lastRedraw = performance.now();
      this.host.requestUpdate();
    };
    try {
      await ready();
      const value = await compute({ images, checkpoints, signal, onProgress });
      signal.throwIfAborted();
      Object.assign(this, { value, finished: true });
    } catch (error) {
      if (signal.aborted) return;
      Object.assign(this, { error: messageOf(error), wanted: false });
      this.onFailure(error);
    }
    this.halt();
    this.host.requestUpdate();
  }

  /** The button that starts or stops it, with its progress and any failure. */
  render(start: string, doing: string) {
    if (this.finished) return undefined;
    const { wanted, fraction } = this;
    const onClick = () => this.want(!wanted);
    return html`<div class="job">
        ${button(
          wanted
            ? { label: "Stop", onClick }
            : { label: start, kind: "primary", icon: "play", onClick },
        )}
        ${
          wanted
            ? html`<div>
                <p class="hint">${doing}… ${Math.floor(100 * fraction)}%</p>
                ${progress(fraction, doing)}
              </div>`
            : undefined
        }
      </div>
      ${notice(this.error, "error")}`;
  }
}
