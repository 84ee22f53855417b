import { html, nothing, type PropertyValues } from "lit";
import { state } from "lit/decorators.js";
import { guard } from "lit/directives/guard.js";
import { version } from "../../../package.json";
import { button } from "../../ui/controls/index.ts";
import type { Settings } from "../../data/settings.ts";
import { define } from "../../ui/define.ts";
import { outline } from "../../engine/comparison.ts";
import type { Outline } from "../../engine/index.ts";
import { offered, View } from "../view.ts";
import { bestSettingPart } from "./parts/best-setting.ts";
import { calibrationPart } from "./parts/calibration.ts";
import { studyBar } from "./parts/controls.ts";
import { curves } from "./parts/curves.ts";
import { deficitPart, foldedSettings } from "./parts/deficit.ts";
import "./parts/eye-views.ts";
import { outcomeTable } from "./parts/outcome-table.ts";
import { regimensPart } from "./parts/regimens.ts";
import type { ClinicState } from "./parts/state.ts";
import { trialsPart } from "./parts/trials.ts";
import { Studies } from "./studies.ts";
import { clinicStyles } from "./styles.ts";
import { courseName, deficitName } from "./wording/course.ts";
import { verdictOf } from "./wording/verdict.ts";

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

  /** The last document that passed its check. It stays on show under any refusal. */
  private accepted?: { document: Settings; outline: Outline };
  private announced: unknown[] = [];
  /** Once the visitor has changed anything, every change runs by itself. */
  private engaged = false;
  private readonly studies = new Studies(this, (error) => this.fail(error));

  private readonly shows = (name: string) =>
    (Object.hasOwn(PLOTS, name) ? this.plots : this.controls)?.includes(name) ?? true;

  private get compares(): boolean {
    return ["verdict", "curves", "table"].some(this.shows);
  }

  offers() {
    return { plots: offered(PLOTS, this.shows), controls: offered(CONTROLS, this.shows) };
  }

  protected override willUpdate(changed: PropertyValues): void {
    super.willUpdate(changed);
    if (this.engineReady && (changed.has("current") || changed.has("engineReady"))) {
      const { current: document } = this;
      this.accepted =
        this.accept(() => ({ document, outline: outline(document) })) ?? this.accepted;
      this.result = undefined;
    }
    const { accepted, images, resting, shows, compares } = this;
    if (!accepted) return;
    const shown = {
      courses: compares,
      best_setting: shows("best-setting"),
      trials: shows("trials"),
      calibration: shows("calibration"),
    };
    const saved = this.saved && !("experiment" in this.saved) ? this.saved : undefined;
    this.studies.assign(
      { ...accepted, images, saved },
      shown,
      this.autorun || this.engaged,
      resting,
    );
  }

  /** Announces a result whenever more of it is known. */
  protected override updated(): void {
    const answers = this.studies.answers();
    const parts = Object.values(answers);
    const isNew = !this.result || parts.some((part) => !this.announced.includes(part));
    if (!isNew || parts.length === 0 || this.problem || !this.accepted) return;
    this.announced = parts;
    const [{ document, outline }, { courses, calibration, ...further }] = [this.accepted, answers];
    const { comparison } = outline;
    this.finish({
      format: comparison.format,
      version: this.saved?.version ?? version,
      ...(courses && { ...courses, verdict: verdictOf(outline, courses) }),
      ...(!courses?.images.length && {
        images: this.images?.map((image) => ({ name: "name" in image ? image.name : "" })),
      }),
      ...{ document, comparison },
      ...further,
      ...(calibration && { calibration: calibration.curves }),
    });
  }

  private readonly change = (document: Settings) => {
    this.engaged = true;
    this.edit({ format: 1, ...document });
  };

  protected override render() {
    const { accepted, shows, images, photograph } = this;
    if (!accepted) return this.problem ? this.renderProblem() : nothing;
    const { tasks } = this.studies;
    const state: ClinicState = { ...accepted, edit: this.change, shows, images, photograph };
    const adjusting = { row: this.adjusted, open: (row?: number) => (this.adjusted = row) };
    return html`${this.renderErrors(this.problem)}
      <div class=${this.compares ? "compares" : ""}>
        ${deficitPart(state)} ${regimensPart(state, adjusting, () => this.photograph++)}
        ${shows("settings") ? html`<div class="screen-only settings">${foldedSettings(state)}</div>` : nothing}
        ${this.compares ? this.renderResults(accepted.outline) : nothing}
        <p class="limits">
          <strong>This is a model of single neurons, and no advice for any patient.</strong> Model
          days are not patient days, and imbalance is not visual acuity. The model has no age, and
          never forgets to wear its patch.
        </p>
        ${shows("best-setting") ? bestSettingPart(state, tasks.best_setting) : nothing}
        ${shows("trials") ? trialsPart(tasks.trials) : nothing}
        ${shows("calibration") ? calibrationPart(state, tasks.calibration) : nothing}
      </div>`;
  }

  private renderProblem() {
    const onClick = () => this.change({ kind: "comparison" });
    return html`${this.renderErrors(this.problem)}
      <p>${button({ label: "Start a new comparison", look: "primary", onClick })}</p>`;
  }

  private renderResults(outline: Outline) {
    const { shows } = this;
    const { courses } = this.studies.tasks;
    const verdict = courses.value && verdictOf(outline, courses.value);
    const drawn = [outline, courses.value?.courses];
    return html`<section>
      <div class="section-head">
        <div>
          <h2>What the model finds</h2>
          <p class="lead">${deficitName(outline)}: ${courseName(outline.comparison)}.</p>
        </div>
        <div class="screen-only">
          ${shows("print") ? button({ label: "Print", disabled: !verdict, onClick: () => print() }) : nothing}
        </div>
      </div>
      ${studyBar(courses, "Compare", "Growing the amblyopia, then treating it")}
      <div role="status">
        ${verdict && shows("verdict") ? html`<p class="headline verdict">${verdict.headline}</p>` : nothing}
      </div>
      ${shows("curves") ? guard(drawn, () => curves(outline, courses.value)) : nothing}
      ${verdict && shows("table") ? outcomeTable(outline, courses.value?.regimens ?? []) : nothing}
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
