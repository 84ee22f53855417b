import { css, html, LitElement, nothing, type PropertyValues } from "lit";
import { property } from "lit/decorators.js";
import { controlStyles, icon, notice } from "../controls";
import { sameJson, type Settings } from "../data/settings";
import { type Images, messageOf } from "../engine";
import { baseStyles, rootStyles } from "../styles/base";
import type { View } from "../views/view";
import { define, emit } from "./define";
import { type Attributes, resolveFigure } from "./figure";
import { labLink, linkedExperiment } from "./link";
import { Visibility } from "./visibility";

const FIGURE_ATTRIBUTES = ["preset", "experiment", "view", "plots", "controls", "seed", "pace"];

/** `<bcm-lab>`: reads its attributes, and hands the work to a view. */
@define("bcm-lab")
export class BcmLab extends LitElement implements Attributes {
  static override styles = [
    baseStyles,
    controlStyles,
    rootStyles,
    css`
      .card {
        padding: 12px 14px 6px;
        border: 1px solid var(--rule);
        border-radius: 12px;
        background: var(--card);
      }
      .actions {
        display: flex;
        flex-wrap: wrap;
        justify-content: flex-end;
        min-height: 6px;
      }
      .actions .button {
        min-height: 26px;
        padding-block: 0;
        font-size: 12px;
      }
      @media print {
        .actions {
          display: none;
        }
      }
    `,
  ];

  @property() preset?: string | null;
  /** The document: JSON in the attribute; JSON or an object in the property. */
  @property() experiment?: string | Settings | null;
  @property() view?: string | null;
  @property() plots?: string | null;
  @property() controls?: string | null;
  @property() seed?: string | number | null;
  @property() pace?: string | number | null;
  /** Present: run at once. "visible": run when scrolled into view, and rest when out of it. */
  @property() autorun?: string | boolean | null;
  /** "light" or "dark". Otherwise the visitor's preference. */
  @property() theme?: string | null;
  /** Opens the experiment in the page's address, if there is one. */
  @property({ type: Boolean }) address = false;
  @property({ attribute: false }) images?: Images;

  /** The view on show. */
  content?: View;
  private problem?: string;
  private readonly visibility = new Visibility(this);

  /** The document with the visitor's changes. */
  get current(): Settings | undefined {
    return this.content?.current;
  }

  /** The result of the last finished run. */
  get result(): unknown {
    return this.content?.result;
  }

  private readonly followAddress = () => {
    const linked = this.address && linkedExperiment();
    if (linked) this.experiment = linked;
  };

  override connectedCallback(): void {
    super.connectedCallback();
    this.followAddress();
    addEventListener("hashchange", this.followAddress);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    removeEventListener("hashchange", this.followAddress);
  }

  protected override willUpdate(changed: PropertyValues): void {
    if (!this.hasUpdated || FIGURE_ATTRIBUTES.some((name) => changed.has(name))) this.configure();
    if (!this.content) return;
    const { autorun } = this;
    this.content.images = this.images;
    this.content.autorun = autorun === "" || (Boolean(autorun) && autorun !== "false");
    this.content.resting = autorun === "visible" && !this.visibility.visible;
  }

  private configure(): void {
    try {
      const { View, experiment, plots, controls, pace } = resolveFigure(this);
      const view = this.content?.constructor === View ? this.content : new View();
      // An unchanged document must not restart the run or undo the visitor's changes.
      if (!sameJson(view.experiment, experiment)) view.experiment = experiment;
      this.content = Object.assign(view, { plots, controls, pace });
      this.problem = undefined;
    } catch (error) {
      const message = messageOf(error);
      this.problem = message;
      // Later, so that a listener added just after the element was defined still hears it.
      setTimeout(() => emit(this, "bcm-error", { message }));
    }
  }

  protected override render() {
    return html`<div class="bcm-root ${this.theme ?? ""}">
      <div class="card" @bcm-change=${() => this.requestUpdate()}>
        ${notice(this.problem, "error")} ${this.content}
        <div class="actions">${this.renderLabLink()}</div>
      </div>
    </div>`;
  }

  protected override updated(changed: PropertyValues): void {
    // The view takes a new document in its own update, after this one.
    if (changed.size > 0) void this.content?.updateComplete.then(() => this.requestUpdate());
  }

  private renderLabLink() {
    if (!this.current || this.view === "lab") return nothing;
    return html`<a class="button quiet" href=${labLink(this.current)}
      >${icon("open")}Open in Lab</a
    >`;
  }
}

declare global {
  interface HTMLElementTagNameMap {
    "bcm-lab": BcmLab;
  }
}
