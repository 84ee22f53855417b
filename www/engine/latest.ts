import type { ReactiveControllerHost } from "lit";
import { messageOf } from "./index.ts";

/**
 * The answer to the newest of a stream of requests. One is computed at a time, those overtaken
 * while waiting are skipped, and the last answer stays on show meanwhile.
 */
export class Latest<Value> {
  value?: Value;
  error?: string;
  private key: unknown[] = [];
  private waiting?: () => Promise<Value>;
  private busy = false;

  constructor(private readonly host: ReactiveControllerHost) {}

  /** Computes, unless every part of `key` is the same as last time. */
  request(key: unknown[], compute: () => Promise<Value>): void {
    if (key.every((part, index) => part === this.key[index])) return;
    this.key = key;
    this.waiting = compute;
    if (!this.busy) void this.work();
  }

  private async work(): Promise<void> {
    this.busy = true;
    while (this.waiting) {
      const compute = this.waiting;
      this.waiting = undefined;
      try {
        this.value = await compute();
        this.error = undefined;
      } catch (error) {
        this.error = messageOf(error);
      }
      this.host.requestUpdate();
    }
    this.busy = false;
  }
}
