import { html, nothing, type PropertyValues } from "lit";
import { state } from "lit/decorators.js";
import { guard } from "lit/directives/guard.js";
import { version } from "../../../package.json";
import { button, notice } from "../../ui/controls/index.ts";
import type { Settings } from "../../data/settings.ts";
import { define } from "../../ui/define.ts";
import { messageOf } from "../../engine/index.ts";
import { View } from "../view.ts";
import { type Comparison, FORMAT, readComparison } from "./comparison/document.ts";
import { courseName, deficitName } from "./comparison/names.ts";
import { Jobs } from "./jobs.ts";
import { bestSettingPart } from "./parts/best-setting.ts";
import { calibrationPart } from "./parts/calibration.ts";
import type { Context } from "./parts/context.ts";
import { curves } from "./parts/curves.ts";
import { deficitPart, foldedSettings } from "./parts/deficit.ts";
import "./parts/eye-views.ts";
import { outcomeTable } from "./parts/outcome-table.ts";
import { regimensPart } from "./parts/regimens.ts";
import { trialsPart } from "./parts/trials.ts";
import { outcomesOf } from "./studies/outcomes.ts";
import { verdictOf } from "./studies/verdict.ts";
import { clinicStyles } from "./styles.ts";

const PLOTS = {
  scenes: "What each eye sees",
  verdict: "The verdict in words",
  curves: "The curves",
  table: "The table of outcomes",
  "best-setting": "Find the best setting",
  trials: "Model and trials",
  calibration: "The calibration of atropine",
};

const CONTROLS = {
  deficit: "Cause and severity",
  regimens: "Regimens",
  settings: "Length and other settings",
  print: "Print",
};

/** Among the bundled photographs, the one with a face. */
const FIRST_PHOTOGRAPH = 10;

/** Compares regimens for one amblyopia. Its document is a comparison: see docs/clinic.md. */
@define("bcm-clinic-view")
export class ClinicView extends View {
  static override styles = [View.styles, clinicStyles];

  @state() private adjusted?: number;
  @state() private photograph = FIRST_PHOTOGRAPH;

  /** The last document that passed its check, as written and filled in. */
  private accepted: Settings = {};
  private comparison?: Comparison;
  private announced: unknown[] = [];
  private problem?: string;
  /** Once the visitor has changed anything, every change runs by itself. */
  private engaged = false;
  private readonly jobs = new Jobs(this, (error) => this.fail(error));

  private readonly shows = (name: string) =>
    (Object.hasOwn(PLOTS, name) ? this.plots : this.controls)?.includes(name) ?? true;

  private get compares(): boolean {
    return ["verdict", "curves", "table"].some(this.shows);
  }

  offers() {
    const offered = (titles: Record<string, string>) =>
      Object.entries(titles).map(([name, title]) => ({ name, title, shown: this.shows(name) }));
    return { plots: offered(PLOTS), controls: offered(CONTROLS) };
  }

  protected override willUpdate(changed: PropertyValues): void {
    super.willUpdate(changed);
    if (changed.has("current")) this.read();
    const { comparison, images, resting, shows, compares } = this;
    if (!comparison) return;
    const shown = {
      courses: compares,
      best_setting: shows("best-setting"),
      trials: shows("trials"),
      calibration: shows("calibration"),
    };
    this.jobs.assign(comparison, shown, { images, resting, eager: this.autorun || this.engaged });
  }

  private read(): void {
    this.result = this.problem = undefined;
    try {
      this.comparison = readComparison(this.current);
      this.accepted = this.current;
    } catch (error) {
      // The last good comparison stays on show under the message.
      this.problem = messageOf(error);
      setTimeout(() => this.fail(error));
    }
  }

  /** Announces a result whenever more of it is known. */
  protected override updated(): void {
    const found = this.jobs.finished();
    const parts = Object.values(found);
    const isNew = !this.result || parts.some((part) => !this.announced.includes(part));
    if (!isNew || parts.length === 0 || this.problem) return;
    this.announced = parts;
    this.finish({
      format: FORMAT,
      version,
      images: this.images?.map((image) => ({ name: "name" in image ? image.name : "" })),
      document: this.current,
      comparison: this.comparison,
      ...this.conclusions(),
      ...found,
    });
  }

  private conclusions() {
    const { comparison } = this;
    const { courses } = this.jobs;
    if (!comparison || !courses.finished || !courses.value) return undefined;
    const outcomes = outcomesOf(comparison, courses.value);
    return { outcomes, verdict: verdictOf(comparison, outcomes) };
  }

  private readonly change = (document: Settings) => {
    this.engaged = true;
    this.edit({ format: FORMAT, ...document });
  };

  protected override render() {
    const { comparison, shows, images, photograph } = this;
    if (!comparison) return this.renderProblem();
    const context: Context = {
      comparison,
      document: this.accepted,
      edit: this.change,
      shows,
      images,
      photograph,
    };
    const adjusting = { row: this.adjusted, open: (row?: number) => (this.adjusted = row) };
    return html`${notice(this.problem, "error")}
      <div class=${this.compares ? "compares" : ""}>
        ${deficitPart(context)} ${regimensPart(context, adjusting, () => this.photograph++)}
        ${shows("settings") ? html`<div class="screen-only settings">${foldedSettings(context)}</div>` : nothing}
        ${this.compares ? this.renderResults(comparison) : nothing}
        <p class="limits">
          <strong>This is a model of single neurons, and no advice for any patient.</strong> Model
          days are not patient days, and imbalance is not visual acuity. The model has no age, and
          never forgets to wear its patch.
        </p>
        ${shows("best-setting") ? bestSettingPart(context, this.jobs.best_setting) : nothing}
        ${shows("trials") ? trialsPart(this.jobs.trials) : nothing}
        ${shows("calibration") ? calibrationPart(context, this.jobs.calibration) : nothing}
      </div>`;
  }

  private renderProblem() {
    const onClick = () => this.change({ kind: "comparison" });
    return html`${notice(this.problem, "error")}
      <p>${button({ label: "Start a new comparison", kind: "primary", onClick })}</p>`;
  }

  private renderResults(comparison: Comparison) {
    const { shows, engineReady } = this;
    const { courses } = this.jobs;
    const { outcomes, verdict } = this.conclusions() ?? {};
    const drawn = [comparison, engineReady, courses.finished || {}];
    return html`<section>
      <div class="section-head">
        <div>
          <h2>What the model finds</h2>
          <p class="lead">${deficitName(comparison)}: ${courseName(comparison)}.</p>
        </div>
        <div class="screen-only">
          ${shows("print") ? button({ label: "Print", disabled: !verdict, onClick: () => print() }) : nothing}
        </div>
      </div>
      ${courses.render("Compare", "Growing the amblyopia, then treating it")}
      <div role="status">
        ${verdict && shows("verdict") ? html`<p class="headline verdict">${verdict.headline}</p>` : nothing}
      </div>
      ${shows("curves") ? guard(drawn, () => curves(comparison, courses.value, engineReady)) : nothing}
      ${outcomes && shows("table") ? outcomeTable(comparison, outcomes) : nothing}
      ${
        verdict && shows("verdict")
          ? html`<ul class="details">
              ${verdict.details.map(({ topic, text }) => html`<li><b>${topic}.</b> ${text}</li>`)}
            </ul>`
          : nothing
      }
    </section>`;
  }
}
