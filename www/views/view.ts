import { type CSSResultGroup, LitElement, type PropertyValues } from "lit";
import { property, state } from "lit/decorators.js";
import { controlStyles } from "../ui/controls/index.ts";
import type { Settings } from "../data/settings.ts";
import { emit } from "../ui/define.ts";
import { type Images, messageOf, ready, type Result, type SweepResult } from "../engine/index.ts";
import { baseStyles } from "../ui/styles/base.ts";

/** A plot or control that a view can show. */
export interface Offer {
  name: string;
  title: string;
  shown: boolean;
}

/**
 * What `<bcm-lab>` shows. The host sets the properties. A view works on `current`, and must stop
 * its work when it is disconnected.
 */
export abstract class View extends LitElement {
  static override styles: CSSResultGroup = [baseStyles, controlStyles];

  /** The document as the host was given it. */
  @property({ attribute: false }) experiment: Settings = {};
  /** Names of what to show. Undefined leaves the choice to the view. */
  @property({ attribute: false }) plots?: string[];
  @property({ attribute: false }) controls?: string[];
  @property({ attribute: false }) images?: Images;
  /** A result of `experiment` from a file, to show in place of a run until something changes. */
  @property({ attribute: false }) saved?: Result | SweepResult;
  /** Simulated time per real second. */
  @property({ attribute: false }) pace = Infinity;
  /** Start without a click, once not resting. */
  @property({ attribute: false }) autorun = false;
  /** Out of sight: start nothing, and pause what `autorun` started until this is false again. */
  @property({ attribute: false }) resting = false;

  /** The document with the visitor's changes. */
  @state() current: Settings = {};
  /** The result of the last finished run. */
  result?: unknown;

  /** Whether `describeSetting`, and so any control made from the schema, can be used yet. */
  @state() protected engineReady = false;

  override connectedCallback(): void {
    super.connectedCallback();
    // A failure to load is reported by whatever the view then asks of the engine.
    ready().then(
      () => (this.engineReady = true),
      () => undefined,
    );
  }

  /** Everything that `plots` and `controls` may name. */
  abstract offers(): { plots: Offer[]; controls: Offer[] };

  protected override willUpdate(changed: PropertyValues): void {
    if (changed.has("experiment")) this.current = this.experiment;
  }

  /** Takes a change made by the visitor. */
  protected edit(document: Settings): void {
    this.current = document;
    this.saved = undefined;
    emit(this, "bcm-change", document);
  }

  protected finish(result: unknown): void {
    this.result = result;
    emit(this, "bcm-done", result);
  }

  /** Tells listeners of a failure. The view shows the message itself. */
  protected fail(error: unknown): void {
    emit(this, "bcm-error", { message: messageOf(error) });
  }
}
