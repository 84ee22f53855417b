import type { ReactiveController } from "lit";
import type { SharedFigure } from "./figure.ts";
import { ownAddress, readLink, writeLink } from "../../views/links.ts";

/** Changes closer together than this, such as one drag of a slider, are one step of Back. */
const SETTLING_MILLISECONDS = 400;

/** Keeps the page's address and a figure that has the `address` attribute in step. */
export class Address implements ReactiveController {
  private timer?: ReturnType<typeof setTimeout>;
  /** The fragment that the figure shows. */
  private shown: string | undefined;

  constructor(private readonly host: SharedFigure) {
    host.addController(this);
    host.addEventListener("bcm-change", () => this.changed());
  }

  hostConnected(): void {
    addEventListener("hashchange", this.follow);
    this.follow();
  }

  hostDisconnected(): void {
    removeEventListener("hashchange", this.follow);
    clearTimeout(this.timer);
  }

  /** Records the figure's state, once it has settled. */
  changed(): void {
    if (!this.host.address) return;
    clearTimeout(this.timer);
    this.timer = setTimeout(this.record, SETTLING_MILLISECONDS);
  }

  private readonly follow = () => {
    const link = readLink(location);
    // An anchor, such as the skip link's, moves within the page and leaves the figure alone.
    const isAnchor = !link && location.hash !== "";
    const isKnown = location.hash === this.shown || (!link && this.shown === undefined);
    if (!this.host.address || isAnchor || isKnown) return;
    clearTimeout(this.timer);
    this.shown = location.hash;
    this.host.open(link);
  };

  private readonly record = () => {
    const { link } = this.host;
    // A state too long for an address must not leave an older one standing for it.
    const fragment = (link && writeLink(link)) ?? "";
    if (fragment === location.hash) return;
    this.shown = fragment;
    try {
      history.pushState(null, "", ownAddress() + fragment);
    } catch {
      // Some sandboxed frames have no history of their own. The figure works without it.
    }
  };
}
