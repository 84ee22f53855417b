import { html, nothing, type PropertyValues } from "lit";
import { state } from "lit/decorators.js";
import { version } from "../../../package.json";
import { button } from "../../ui/controls/index.ts";
import type { Settings } from "../../data/settings.ts";
import { define } from "../../ui/define.ts";
import { outline } from "../../engine/comparison.ts";
import type { Outline } from "../../engine/index.ts";
import { offered, View } from "../view.ts";
import { CHILD_LIMITS, ChildPage } from "./child/page.ts";
import { childStyles } from "./child/styles.ts";
import { childVerdict } from "./child/wording.ts";
import { bestSettingPart } from "./parts/best-setting.ts";
import { calibrationPart } from "./parts/calibration.ts";
import { deficitPart, foldedSettings } from "./parts/deficit.ts";
import "./parts/eye-views.ts";
import { MANUSCRIPT_LIMITS, manuscriptResults } from "./parts/manuscript-results.ts";
import { modelSwitch } from "./parts/model-switch.ts";
import { regimensPart } from "./parts/regimens.ts";
import type { ClinicState } from "./parts/state.ts";
import { FITS, type Neuron, trialsPart } from "./parts/trials.ts";
import { Studies } from "./studies.ts";
import { clinicStyles } from "./styles.ts";
import { verdictOf } from "./wording/verdict.ts";

const PLOTS = {
  scenes: "What each eye sees",
  verdict: "The verdict in words",
  curves: "The curves",
  table: "The table of outcomes",
  chart: "The eye chart, week by week",
  "best-setting": "Find the best setting",
  trials: "The scorecard of trials",
  calibration: "The calibration of atropine",
};

const CONTROLS = {
  model: "Children, or the manuscript’s neuron",
  deficit: "The amblyopia",
  questions: "What parents ask",
  regimens: "Regimens",
  settings: "Length and other settings",
  print: "Print",
};

const FOR_CHILDREN = ["chart", "questions"];

/** Among the bundled photographs, the one with a face. */
const FIRST_PHOTOGRAPH = 10;

/** Compares regimens for one amblyopia. Its document is a comparison: see docs/clinic.md. */
@define("bcm-clinic-view")
export class ClinicView extends View {
  static override styles = [View.styles, clinicStyles, childStyles];

  @state() private scored: Neuron = "fitted";
  @state() private adjusted?: number;
  @state() private photograph = FIRST_PHOTOGRAPH;

  /** The last document that passed its check. It stays on show under any refusal. */
  private accepted?: { document: Settings; outline: Outline };
  private announced: unknown[] = [];
  /** Once the visitor has changed anything, every change runs by itself. */
  private engaged = false;
  private readonly studies = new Studies(this, (error) => this.fail(error));

  private readonly childPage = new ChildPage(this, this.studies);

  private readonly shows = (name: string) => {
    const forChild = Boolean(this.accepted?.outline.comparison.child);
    if (forChild ? name === "best-setting" : FOR_CHILDREN.includes(name)) return false;
    if (name === "calibration" && this.reopened?.calibration) return true;
    const named = Object.hasOwn(PLOTS, name) ? this.plots : this.controls;
    return named?.includes(name) ?? !(forChild && name === "calibration");
  };

  private get compares(): boolean {
    return ["verdict", "curves", "table", "chart"].some(this.shows);
  }

  private get reopened() {
    return this.saved && !("experiment" in this.saved) ? this.saved : undefined;
  }

  private stateOf(accepted: { document: Settings; outline: Outline }): ClinicState {
    const { change: edit, shows, images, photograph } = this;
    return { ...accepted, edit, shows, images, photograph };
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
    const savedRule = changed.has("saved") && this.reopened?.trials?.model?.rule;
    if (savedRule) this.scored = savedRule === FITS.manuscript.model.rule ? "manuscript" : "fitted";
    const { accepted, images, resting, shows, compares } = this;
    if (!accepted) return;
    const shown = {
      courses: compares,
      best_setting: shows("best-setting"),
      trials: shows("trials"),
      calibration: shows("calibration"),
    };
    const brief = { ...accepted, images, scored: FITS[this.scored].model, saved: this.reopened };
    this.studies.assign(brief, shown, this.autorun || this.engaged, resting);
    this.childPage.prepare(this.stateOf(accepted));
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
      ...(courses && { ...courses, verdict: childVerdict(courses) ?? verdictOf(outline, courses) }),
      ...(!courses?.images.length && {
        images: this.images?.map((image) => ({ name: "name" in image ? image.name : "" })),
      }),
      ...{ document, comparison },
      ...(this.reopened?.trial_ratios && { trials: this.reopened.trial_ratios }),
      ...further,
      ...(calibration && { calibration: calibration.curves }),
    });
  }

  private readonly change = (document: Settings) => {
    this.engaged = true;
    this.edit({ format: 1, ...document });
  };

  protected override render() {
    if (!this.accepted)
      return this.problem ? this.renderProblem() : html`<p class="hint">Loading the model…</p>`;
    const [state, { tasks }] = [this.stateOf(this.accepted), this.studies];
    const { shows } = state;
    const choose = (neuron: Neuron) => (this.scored = neuron);
    const choosing = { neuron: this.scored, choose, ratios: this.reopened?.trial_ratios };
    return html`${this.renderErrors(this.problem)}
      <div class=${this.compares ? "compares" : ""}>
        ${shows("model") && this.compares ? modelSwitch(state) : nothing}
        ${this.renderComparison(state)}
        ${shows("best-setting") ? bestSettingPart(state, tasks.best_setting) : nothing}
        ${shows("trials") ? trialsPart(tasks.trials, choosing) : nothing}
        ${shows("calibration") ? calibrationPart(state, tasks.calibration) : nothing}
      </div>`;
  }

  private renderComparison(state: ClinicState) {
    const { child } = state.outline.comparison;
    const adjusting = { row: this.adjusted, open: (row?: number) => (this.adjusted = row) };
    const regimens = regimensPart(state, adjusting, () => this.photograph++);
    const settings = this.shows("settings") ? foldedSettings(state) : nothing;
    if (child) {
      const page = this.compares ? this.childPage.render(state, child) : CHILD_LIMITS;
      return html`${page}
        <div class="further">${regimens}${settings}</div>`;
    }
    const results = this.compares ? manuscriptResults(state, this.studies.tasks.courses) : nothing;
    return [deficitPart(state), regimens, settings, results, MANUSCRIPT_LIMITS];
  }

  private renderProblem() {
    const onClick = () => this.change({ kind: "comparison" });
    return html`${this.renderErrors(this.problem)}
      <p>${button({ label: "Start a new comparison", look: "primary", onClick })}</p>`;
  }
}
