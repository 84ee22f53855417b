import { css, html, LitElement, type PropertyValues } from "lit";
import { property } from "lit/decorators.js";
import { controlStyles, notice } from "../ui/controls/index.ts";
import { sameJson, seesPhotographs, type Settings } from "../data/settings.ts";
import { albumOf } from "../engine/albums.ts";
import { type Images, messageOf } from "../engine/index.ts";
import { Address } from "./share/address.ts";
import { Sharing } from "./share/sharing.ts";
import { sharingStyles } from "./share/styles.ts";
import { baseStyles, rootStyles } from "../ui/styles/base.ts";
import { engineReady } from "../engine/wasm.ts";
import type { SavedResult, View } from "../views/view.ts";
import { define, emit } from "../ui/define.ts";
import { type Attributes, NotLoaded, resolveFigure } from "./attributes.ts";
import { FullScreen, fullScreenStyles } from "./full-screen.ts";
import { keepOwnKeys } from "./own-keys.ts";
import { PageTheme } from "./page-theme.ts";
import type { Link } from "../views/links.ts";
import type { SharedFigure } from "./share/figure.ts";
import { Visibility } from "./visibility.ts";

const FIGURE_ATTRIBUTES = ["preset", "experiment", "view", "plots", "controls", "seed", "pace"];
const UNFINISHED =
  "This figure is computed on the spot, and had not finished. Print again to have it whole.";

/** `<bcm-lab>`: reads its attributes, and hands the work to a view. */
@define("bcm-lab")
export class BcmLab extends LitElement implements Attributes, SharedFigure {
  static override styles = [
    baseStyles,
    controlStyles,
    rootStyles,
    sharingStyles,
    fullScreenStyles,
    css`
      :host,
      .card {
        break-inside: avoid;
      }
      @media screen {
        .for-paper {
          display: none;
        }
      }
      .card {
        padding: 12px 14px 6px;
        border: 1px solid var(--rule);
        border-radius: 12px;
        background: var(--card);
      }
    `,
  ];

  @property() preset?: string | null;
  /** The document: JSON in the attribute; JSON or an object in the property. */
  @property() experiment?: string | Settings | null;
  @property() view?: string | null;
  @property() plots?: string | null;
  @property() controls?: string | null;
  /** Which of "lab link embed cite full-screen files" are offered under the figure. By default, all. */
  @property() actions?: string | null;
  @property() seed?: string | number | null;
  @property() pace?: string | number | null;
  /** Present: run at once. "visible": run when scrolled into view, and rest when out of it. */
  @property() autorun?: string | boolean | null;
  /** "light" or "dark". Otherwise that of the page around it. */
  @property() theme?: string | null;
  /** Keeps the figure's state in the page's address. For one figure on a page. */
  @property({ type: Boolean }) address = false;
  @property({ attribute: false }) images?: Images;

  content?: View;
  viewName?: string;
  readonly fullScreen = new FullScreen(this);
  private problem?: string;
  /** The link or file that stands in for the attributes' document. */
  private opened?: Link;
  /** The result in the opened file, until the view has taken it. */
  private saved?: SavedResult;
  private reopening = false;
  /** What the latest attributes are waiting for. */
  private awaited?: Promise<unknown>;
  private readonly pageTheme = new PageTheme(this);
  private readonly visibility = new Visibility(this);
  private readonly sharing = new Sharing(this);
  private readonly history = new Address(this);

  /** The document with the visitor's changes. */
  get current(): Settings | undefined {
    return this.content?.current;
  }

  /** The result of the last finished run. */
  get result(): unknown {
    return this.content?.result;
  }

  get link(): Link | undefined {
    const { current, opened } = this;
    // Until its view has come, `current` is still the document before it.
    if (opened && this.awaited) return opened;
    const photographs = this.sharing.photographs.names;
    // The view on show, since the one that was opened may have failed to come.
    const view = opened?.view && this.viewName;
    return current && { experiment: JSON.stringify(current), view, photographs };
  }

  get inLab(): boolean {
    return this.viewName === "lab";
  }

  open(link: Link | undefined, saved?: SavedResult): void {
    this.opened = link;
    this.saved = saved;
    this.sharing.photographs.wanted = link?.photographs ?? [];
    this.reopening = true;
    this.requestUpdate();
  }

  remember(): void {
    this.history.changed();
  }

  protected override firstUpdated(): void {
    keepOwnKeys(this.renderRoot);
  }

  protected override willUpdate(changed: PropertyValues): void {
    if (
      this.hasUpdated &&
      ["preset", "experiment", "view", "seed"].some((name) => changed.has(name))
    ) {
      this.opened = undefined;
    }
    const stale = !this.hasUpdated || FIGURE_ATTRIBUTES.some((name) => changed.has(name));
    if (stale || this.reopening) this.configure();
    if (this.awaited) return;
    this.reopening = false;
    if (!this.content) return;
    if (changed.has("images") && this.hasUpdated) this.content.saved = undefined;
    if (this.saved) this.content.saved = this.saved;
    this.saved = undefined;
    const { autorun } = this;
    const runs = autorun === "" || (Boolean(autorun) && autorun !== "false");
    this.content.images = this.images;
    this.content.autorun = runs && !this.sharing.photographs.awaited;
    this.content.resting = autorun === "visible" && !this.visibility.visible;
    // Before they are asked for: beside the engine, and in time for a print, which cannot wait.
    if (runs && !this.images && seesPhotographs(this.content.experiment)) {
      albumOf(undefined)
        .photographs()
        .catch(() => undefined);
    }
  }

  /** The view takes a new document in its own update, which comes after this one. */
  private followView(): void {
    void this.updateComplete
      .then(() => this.content?.updateComplete)
      .then(() => this.requestUpdate());
  }

  private configure(): void {
    const { opened, preset, view, plots, controls, pace } = this;
    this.problem = this.awaited = undefined;
    if (!opened) {
      this.show(this);
      return;
    }
    // The attributes' plots and controls were chosen for the attributes' view.
    const layout = opened.view ? { view: opened.view } : { preset, view, plots, controls, pace };
    if (this.show({ ...layout, experiment: opened.experiment })) return;
    this.problem = ["This link is damaged or cut short.", this.problem].join(" ");
    this.opened = undefined;
    if (!this.content) this.show(this);
  }

  /** Whether the attributes made sense. If not, the figure stays as it was, with an error. */
  private show(attributes: Attributes): boolean {
    try {
      const { View, viewName, experiment, plots, controls, pace } = resolveFigure(attributes);
      const view = this.content?.constructor === View ? this.content : new View();
      // An unchanged document must not restart the run, nor an attribute undo the visitor's changes.
      const shown = this.reopening ? view.current : view.experiment;
      if (!sameJson(shown, experiment)) {
        Object.assign(view, { experiment: { ...experiment }, saved: undefined });
      }
      this.content = Object.assign(view, { plots, controls, pace });
      this.viewName = viewName;
      this.followView();
      return true;
    } catch (error) {
      if (error instanceof NotLoaded) void this.configureAfter(error.loading);
      else this.report(error);
      return error instanceof NotLoaded;
    }
  }

  private async configureAfter(loading: Promise<unknown>): Promise<void> {
    this.awaited = loading;
    // Every view needs the engine, and reports it if that fails to load.
    engineReady().catch(() => undefined);
    try {
      await loading;
      if (this.awaited === loading) this.configure();
    } catch (error) {
      if (this.awaited === loading) this.report(error);
    }
    if (this.awaited === loading) this.awaited = undefined;
    if (!this.awaited) this.reopening = false;
    this.requestUpdate();
  }

  private report(error: unknown): void {
    const message = messageOf(error);
    this.problem = message;
    // Later, so that a listener added just after the element was defined still hears it.
    setTimeout(() => emit(this, "bcm-error", { message }));
  }

  protected override render() {
    const { sharing } = this;
    const update = () => this.requestUpdate();
    const isUnfinished = this.content?.autorun && !this.content.result;
    return html`<div
      class="bcm-root ${this.pageTheme.className} ${this.fullScreen.isOn ? "full-screen" : ""}"
    >
      <div class="holder">
        <div
          class="card ${sharing.dropping ? "dropping" : ""}"
          @bcm-change=${update}
          @bcm-done=${update}
        >
          ${notice(this.problem, "error")} ${sharing.photographs.render()} ${this.content}
          <div class="for-paper">${notice(isUnfinished && UNFINISHED)}</div>
          ${sharing.render()}
        </div>
      </div>
    </div>`;
  }
}
