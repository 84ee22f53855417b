import { html, nothing, type PropertyValues } from "lit";
import { state } from "lit/decorators.js";
import { formatNumber } from "../../data/format.ts";
import {
  isSettings,
  readSetting,
  sameJson,
  type Settings,
  withSetting,
} from "../../data/settings.ts";
import {
  checkNow,
  type Claim,
  type ClaimResult,
  type ImageExperiment,
} from "../../engine/index.ts";
import { type ImageResult, Simulation } from "../../engine/index.ts";
import { Task, type Work } from "../../engine/task.ts";
import { settingControl } from "../../forms/setting.ts";
import { groupsPlot, orientationsPlot } from "../../kinds/images/population.ts";
import { responsesPlot } from "../../kinds/images/time-course.ts";
import { phaseSpans } from "../../kinds/timeline.ts";
import { classics, titleOf } from "../../presets/classics.ts";
import { type Lesson, lessons } from "../../presets/lessons/index.ts";
import { button, notice } from "../../ui/controls/index.ts";
import { define } from "../../ui/define.ts";
import { ClaimView } from "../claim/view.ts";
import { namesOf } from "../links.ts";
import { sourceLink } from "../source-link.ts";
import { sweepStyles } from "../sweep/styles.ts";
import { checkpoints } from "../sweep/sweeping.ts";
import { progressLine, taskButton } from "../task-bar.ts";
import { hasNewSubject, offered, View } from "../view.ts";
import { type Answer, handIn } from "./hand-in.ts";
import "./protocol.ts";
import { classicStyles } from "./styles.ts";

const PLOTS = {
  protocol: "What each eye saw",
  outcome: "The outcome, beside its control",
  findings: "The animals, and why the model agrees or fails",
  claim: "The claim and its tests",
};
const CONTROLS = {
  predict: "Predict first",
  "what-if": "What if",
  save: "Save my answers",
  "reveal-all": "A button that skips all predictions",
};
const VERDICT_ALONE = ["verdict"];
const CLAIM_CONTROLS = ["seeds", "setting", "conditions"];

const AGREEMENT = {
  holds: "The model agrees.",
  unresolved: "It is too close to say whether the model agrees.",
  fails: "The model fails.",
};

/** Every classic experiment on the page. A student's answers live only here, until they are saved. */
const onPage = new Set<ClassicView>();

/** One of the textbook experiments: predict, run, and compare with the animals. See docs/classics.md. */
@define("bcm-classic-view")
export class ClassicView extends View {
  static override styles = [View.styles, sweepStyles, classicStyles];

  /** The position of the chosen outcome; null if predicting was skipped. */
  @state() private prediction: number | null | undefined;

  private name: string | undefined;
  private conditions: [name: string, ImageExperiment][] = [];
  private readonly results: Answer["results"] = new Map();
  /** It gives the verdict over several seeds, and the figure's result. */
  private readonly claim = new ClaimView();
  /** The first seed of each condition, to watch. */
  protected readonly mainTask = new Task<(ImageResult | undefined)[]>(this, {
    failed: (error) => this.fail(error),
  });

  override connectedCallback(): void {
    super.connectedCallback();
    onPage.add(this);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    onPage.delete(this);
  }

  protected override get framed(): View {
    return this.claim;
  }

  private get lesson(): Lesson | undefined {
    return lessons[this.name ?? ""];
  }

  private get isRevealed(): boolean {
    return this.prediction !== undefined || !this.shows("predict");
  }

  protected override get isSuspended(): boolean {
    return this.resting || !this.isRevealed || !this.shows("outcome");
  }

  private readonly shows = (name: string) =>
    (name in PLOTS ? this.plots : this.controls)?.includes(name) ?? name !== "reveal-all";

  offers() {
    return { plots: offered(PLOTS, this.shows), controls: offered(CONTROLS, this.shows) };
  }

  protected override willUpdate(changed: PropertyValues): void {
    super.willUpdate(changed);
    const { current, images, saved, awaitsPhotographs, mainTask: live } = this;
    const name = Object.keys(classics).find(
      (name) => classics[name]?.statement === current.statement,
    );
    if (name !== this.name) {
      [this.name, this.prediction] = [name, undefined];
      this.results.clear();
    }
    if (this.engineReady && hasNewSubject(changed)) this.load();
    // The tests of a changed claim take longer, so they wait for the run that is being watched.
    const resting = this.resting || (live.isActive && !this.isSuspended);
    const autorun = this.autorun || this.isByHand;
    const layout = name
      ? { plots: VERDICT_ALONE, controls: CLAIM_CONTROLS }
      : { plots: undefined, controls: undefined };
    Object.assign(this.claim, {
      ...layout,
      experiment: current,
      images,
      saved,
      awaitsPhotographs,
      autorun,
      resting,
    });
  }

  private load(): void {
    const { images, lesson } = this;
    let conditions: Claim["conditions"] = {};
    try {
      ({ conditions } = checkNow(this.current as unknown as Claim));
    } catch {
      // The claim's own view reports the refusal.
    }
    this.conditions = (lesson?.shown ?? []).flatMap((name) => {
      const experiment = conditions[name];
      return experiment?.kind === "images" ? [[name, experiment] as [string, ImageExperiment]] : [];
    });
    const experiments = this.conditions.map(([, experiment]) => experiment);
    const work: Work<(ImageResult | undefined)[]> = async ({ signal, gate, report }) => {
      const results = () => runs.map(({ result }) => result as ImageResult | undefined);
      const onUpdate = () =>
        report(runs.reduce((sum, { progress }) => sum + progress, 0) / runs.length, results());
      const runs: Simulation[] = experiments.map(
        (each) => new Simulation(each, { images, checkpoints, signal, gate, onUpdate }),
      );
      await Promise.all(runs.map((run) => run.start()));
      return results();
    };
    this.mainTask.assign([JSON.stringify(experiments), this.photographsKey], work);
  }

  private reveal(prediction: number | null): void {
    this.prediction ??= prediction;
    if (!this.awaitsPhotographs) this.mainTask.start();
  }

  /** The pressed button goes away, so the focus moves to what takes its place. */
  private async choose(prediction: number | null): Promise<void> {
    for (const view of prediction === null ? onPage : [this]) view.reveal(prediction);
    await this.updateComplete;
    this.renderRoot
      .querySelector<HTMLElement>(prediction === null ? ".question" : ".predicted")
      ?.focus({ preventScroll: true });
  }

  /** How the experiment differs from the original, in words; empty if it does not. */
  private get changes(): string {
    const { current, lesson, images } = this;
    const original = classics[this.name ?? ""];
    const {
      conditions: [condition = ""] = [],
      paths: [path = ""] = [],
      label = "",
    } = lesson?.whatIf ?? {};
    const [now, then] = [current, original].map((claim) =>
      readSetting(claim, `conditions.${condition}.${path}`),
    );
    const { repeats, seed, shared = {} } = current;
    const changes = [
      !sameJson(current.conditions, original?.conditions) &&
        (now === then
          ? "other conditions"
          : `${label}: ${typeof now === "number" ? formatNumber(now) : String(now)}`),
      !sameJson(shared, {}) && `shared settings ${JSON.stringify(shared)}`,
      !sameJson(current.tests, original?.tests) && "other tests",
      (repeats ?? seed) !== undefined && "other seeds",
      images && `photographs ${namesOf(images).join(", ")}`,
    ];
    return changes.filter(Boolean).join("; ");
  }

  private readonly takeResult = ({ detail }: CustomEvent<ClaimResult>) => {
    this.results.set(this.changes || "as in the original", detail);
    this.requestUpdate();
  };

  private readonly adoptChange = (event: CustomEvent<Settings>) => {
    event.stopPropagation();
    this.edit(event.detail);
  };

  private readonly save = () => {
    const seen = [...onPage].flatMap(({ name = "", lesson, prediction, results, isRevealed }) =>
      lesson && isRevealed
        ? [{ title: titleOf(name), lesson, prediction: prediction ?? undefined, results }]
        : [],
    );
    handIn(this, seen);
  };

  protected override render() {
    const { lesson, shows, isRevealed } = this;
    const claim = html`<div
      @bcm-change=${this.adoptChange}
      @bcm-done=${this.takeResult}
      ?hidden=${lesson && this.conditions.length > 0 && !(isRevealed && shows("claim"))}
    >
      ${this.claim}
    </div>`;
    const errors = [
      this.mainTask.error,
      ...this.mistakes("controls", Object.keys(CONTROLS)),
      ...this.mistakes("plots", Object.keys(PLOTS)),
    ];
    return html`<div class="sweep">
      ${lesson ? html`<p class="question" tabindex="-1">${lesson.question}</p>` : nothing}
      ${this.renderErrors(...errors)}
      ${lesson && shows("protocol") ? html`<bcm-protocol heading="What each eye saw" .conditions=${this.conditions}></bcm-protocol>` : nothing}
      ${lesson && (isRevealed ? this.renderOutcome(lesson) : this.renderPrediction(lesson))}
      ${claim}
    </div>`;
  }

  private renderPrediction({ outcomes }: Lesson) {
    const revealAll = () => void this.choose(null);
    return html`<div class="predict" role="group" aria-label="Your prediction">
      <p class="eyebrow">Predict what happened in the animals</p>
      ${outcomes.map((label, at) => button({ label, onClick: () => void this.choose(at) }))}
      ${this.shows("reveal-all") ? button({ label: "For lecturers: skip all predictions", look: "quiet", onClick: revealAll }) : nothing}
    </div>`;
  }

  private renderOutcome(lesson: Lesson) {
    const { shows, mainTask: live } = this;
    const predicted = lesson.outcomes[this.prediction ?? -1];
    const remark =
      this.prediction === lesson.observed
        ? "That is what the animals showed."
        : `The animals showed otherwise: ${lesson.outcomes[lesson.observed]}`;
    const bar = html`<div class="row">
      ${taskButton(live, { start: "Run", stop: "Cancel" })}
      ${progressLine(live.fraction, "The run", "")}
    </div>`;
    const runaway = live.value?.find((result) => result?.runaway)?.runaway?.message;
    return html`<p class="predicted" role="status" tabindex="-1" ?hidden=${!predicted}>
        <b>You predicted:</b> ${predicted} <b>${remark}</b>
      </p>
      ${shows("outcome") ? [this.renderPlots(lesson), notice(runaway, "warning"), live.isDone ? nothing : bar] : nothing}
      ${shows("findings") ? this.renderFindings(lesson) : nothing}
      <div class="row what-if">
        ${shows("what-if") && this.engineReady ? this.renderWhatIf(lesson) : nothing}
        ${shows("save") ? button({ label: "Save my answers", onClick: this.save }) : nothing}
      </div>`;
  }

  private renderPlots({ plot }: Lesson) {
    const results = this.mainTask.value ?? [];
    const summaries = results.flatMap((result) => result?.series.summary ?? []);
    const peak = Math.max(
      1,
      ...summaries.flatMap((each) => [each.response_left.high, each.response_right.high]),
    );
    const plots = this.conditions.map(([name, experiment], at) => {
      const result = results[at];
      if (plot === "responses")
        return responsesPlot({ result, spans: phaseSpans(experiment, result) }, name, peak);
      return plot === "groups"
        ? groupsPlot(result, -1, name)
        : orientationsPlot(result, -1, name, 1);
    });
    const [[, first] = []] = this.conditions;
    const convention =
      plot === "groups" ? "The groups are seven equal steps of ODI, which is our convention." : "";
    return html`<div class="plots">${plots}</div>
      <p class="hint">
        ${first && `The model’s ${first.neurons} neurons, with seed ${first.seed}, run on this device. ${convention}`}
      </p>`;
  }

  private renderFindings({ animals, why }: Lesson) {
    const [verdict, { changes }] = [(this.result as ClaimResult | undefined)?.verdict, this];
    const restore = button({
      label: "Back to the original",
      onClick: () => this.edit({ ...classics[this.name ?? ""] }),
    });
    const changed = html`<p>
        That is with your changes (${changes}), against the animals’ original finding.
      </p>
      ${this.images ? nothing : restore}`;
    return html`<div class="findings">
      <div>
        <p class="eyebrow">The animals</p>
        <p>${animals}</p>
        <p class="hint">${sourceLink(String(this.current.source))}</p>
      </div>
      <div class=${verdict ?? ""}>
        <p class="eyebrow">The model</p>
        <p><b>${verdict ? AGREEMENT[verdict] : "No verdict yet."}</b> ${changes ? nothing : why}</p>
        ${changes ? changed : nothing}
      </div>
    </div>`;
  }

  /** One slider, which sets the same settings in each of the lesson's conditions. */
  private renderWhatIf({ whatIf: { question, conditions, ...dial } }: Lesson) {
    const [first = "", [path = ""]] = [conditions[0], dial.paths];
    const document = readSetting(this.current, `conditions.${first}`);
    const experiment = { ...this.conditions.find(([name]) => name === first)?.[1] };
    const places = conditions.flatMap((name) =>
      dial.paths.map((each) => `conditions.${name}.${each}`),
    );
    const edit = (changed: Settings) =>
      this.edit(
        places.reduce(
          (claim, place) => withSetting(claim, place, readSetting(changed, path)),
          this.current,
        ),
      );
    return isSettings(document)
      ? html`<p><b>${question}</b></p>
          ${settingControl({ document, experiment, edit }, dial)}`
      : nothing;
  }
}
