import type { ReactiveController, ReactiveControllerHost } from "lit";

/** Follows whether an element is on or near the screen. */
export class Visibility implements ReactiveController {
  visible = false;
  private readonly observer: IntersectionObserver;

  constructor(private readonly host: ReactiveControllerHost & Element) {
    const changed = (entries: IntersectionObserverEntry[]) => {
      this.visible = entries.at(-1)?.isIntersecting ?? false;
      host.requestUpdate();
    };
    this.observer = new IntersectionObserver(changed, { rootMargin: "60px" });
    host.addController(this);
  }

  hostConnected(): void {
    this.observer.observe(this.host);
  }

  hostDisconnected(): void {
    this.observer.disconnect();
  }
}
