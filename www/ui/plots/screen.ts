import type { ReactiveController, ReactiveControllerHost } from "lit";

/** Calls `redraw` whenever a canvas would go stale: on a new size, zoom, colour scheme or print. */
export class ScreenWatcher implements ReactiveController {
  private readonly sizes: ResizeObserver;
  private listening?: AbortController;

  constructor(
    private readonly host: ReactiveControllerHost & Element,
    private readonly redraw: (urgent: boolean) => void,
  ) {
    this.sizes = new ResizeObserver(() => redraw(false));
    host.addController(this);
  }

  hostConnected(): void {
    this.sizes.observe(this.host);
    this.listen();
  }

  hostDisconnected(): void {
    this.sizes.disconnect();
    this.listening?.abort();
  }

  /** The query for the zoom names its current value, so it is made anew after each change. */
  private listen(): void {
    this.listening?.abort();
    this.listening = new AbortController();
    const changed = () => {
      this.redraw(true);
      this.listen();
    };
    const queries = [
      "(prefers-color-scheme: dark)",
      "print",
      `(resolution: ${devicePixelRatio}dppx)`,
    ];
    for (const query of queries) {
      matchMedia(query).addEventListener("change", changed, { signal: this.listening.signal });
    }
  }
}
