import { html, nothing, type ReactiveControllerHost } from "lit";
import { guard } from "lit/directives/guard.js";
import { asDocument } from "../../../data/settings.ts";
import type { Child, ComparisonResult, ImageResult, Outline } from "../../../engine/index.ts";
import { run, Simulation } from "../../../engine/index.ts";
import { Task } from "../../../engine/task.ts";
import { notice } from "../../../ui/controls/index.ts";
import { swatch } from "../../../ui/plots/legend.ts";
import { withTimeLeft } from "../../task-bar.ts";
import { control, printButton, studyBar } from "../parts/controls.ts";
import { type ClinicState, lookOf } from "../parts/state.ts";
import { details, headline } from "../parts/verdict.ts";
import type { Studies } from "../studies.ts";
import { gainPlot, gainSeries } from "./gain-plot.ts";
import { answerTo, documentFor, type QuestionName, type WhatIf, whatIfs } from "./questions.ts";
import { type Replay, typicalCourse, weekByWeek } from "./week-by-week.ts";
import { childVerdict, groupName, lines } from "./wording.ts";

export const CHILD_LIMITS = html`<p class="limits">
  <strong
    >This describes the average of a trial group like this one, never a child, and is no advice for
    any patient.</strong
  >
  Lines, weeks and age are BCM Lab’s addition to a model of single neurons, fitted to published
  trials.
</p>`;

/** The Clinic for a comparison that has a child: the answer, the parents' questions, and why. */
export class ChildPage {
  private chosenRow: number | undefined;
  private chosenWeek: number | undefined;
  private asked: QuestionName | undefined;
  /** It keeps its place on the page while the next is worked out, so that nothing below jumps. */
  private lastComplete: ComparisonResult | undefined;
  private readonly whatIf: Task<ComparisonResult>;
  private readonly replay: Task<Replay>;
  private readonly normalMatch: Task<number>;

  constructor(
    private readonly host: ReactiveControllerHost,
    private readonly studies: Studies,
  ) {
    this.whatIf = new Task(host);
    this.replay = new Task(host);
    this.normalMatch = new Task(host);
  }

  /** The regimen in focus, the week on show, and the questions about them. */
  private standpoint({ comparison, total_days }: Outline, child: Child) {
    const { regimens, weeks } = comparison;
    const treated = Math.max(
      0,
      regimens.findIndex(({ type }) => type !== "glasses"),
    );
    const focus = Math.min(this.chosenRow ?? treated, regimens.length - 1);
    const week = Math.min(this.chosenWeek ?? Math.ceil(weeks / 4), total_days / 7);
    const regimen = regimens[focus];
    const questions = regimen ? whatIfs(comparison, child, regimen, week) : [];
    const question = questions.find(({ name, changes }) => name === this.asked && changes);
    return {
      focus,
      week,
      questions,
      question,
      document: question && regimen && documentFor(comparison, regimen, question),
    };
  }

  /** Sets the further work going, once the comparison itself has ended. Call before each render. */
  prepare({ outline, images, shows }: ClinicState): void {
    const { child } = outline.comparison;
    const { tasks, checkpoints } = this.studies;
    const result = tasks.courses.isDone ? tasks.courses.value : undefined;
    this.lastComplete = child ? (result ?? this.lastComplete) : undefined;
    const { focus = 0, document } = child && result ? this.standpoint(outline, child) : {};
    const work = document && this.studies.work(document, "courses", images);
    if (this.whatIf.assign([JSON.stringify(document), images], work)) {
      this.whatIf.value = undefined;
      this.whatIf.start();
    }

    const experiment =
      child && shows("chart") ? typicalCourse(result, focus)?.experiment : undefined;
    if (!experiment || !child) return;
    const isNew = this.replay.assign([experiment, images], async ({ signal, gate }) => {
      const simulation = new Simulation(experiment, {
        images,
        signal,
        gate,
        checkpoints,
        frames: true,
      });
      return { result: (await simulation.start()) as ImageResult, frames: simulation.frames };
    });
    if (isNew) this.replay.value = undefined;
    if (isNew) this.replay.start();
    const normal = {
      ...experiment,
      phases: [{ duration: experiment.phases[0]?.duration, samples: 1 }],
    };
    this.normalMatch.request([JSON.stringify(normal), images], async ({ signal }) => {
      const { phases } = (await run(asDocument(normal), { images, signal })) as ImageResult;
      return phases[0]?.summary.match.mean ?? NaN;
    });
  }

  private readonly choose = (choice: () => unknown) => () => {
    choice();
    this.host.requestUpdate();
  };

  render(state: ClinicState, child: Child) {
    const { outline, shows } = state;
    const { courses } = this.studies.tasks;
    const [result, changed] = [courses.value, this.whatIf.value];
    const { focus, week, questions, question } = this.standpoint(outline, child);
    const verdict = result && childVerdict(result);
    const look = { label: question?.label ?? "", colour: "ink", dash: [1, 4], width: 2.5 };
    const cursor = verdict && shows("chart") && this.chosenWeek !== undefined ? week : undefined;
    const plot = () =>
      gainPlot({
        outline,
        child,
        result,
        focus,
        week: cursor,
        whatIf: changed ? gainSeries(changed, 0, look) : [],
      });
    const setWeek = (chosen: number) => this.choose(() => (this.chosenWeek = chosen))();
    const [told, replay, normalMatch] = [
      this.lastComplete,
      this.replay.value,
      this.normalMatch.value,
    ];
    return html`<section class="answer ${shows("deficit") ? "with-controls" : ""}">
        <div class="finding">
          <p class="lead ${shows("deficit") ? "print-only" : ""}">${groupName(outline, child)}</p>
          <div class="standing">
            ${studyBar(courses, "Compare", "Growing the amblyopia, then treating it")}
            ${headline(state, verdict)}
          </div>
          ${shows("curves") ? guard([outline, result?.courses, changed?.courses, focus, cursor], plot) : nothing}
          ${shows("table") ? this.renderGains(outline, result, focus, child) : nothing}
        </div>
        <div class="asking screen-only">
          ${shows("deficit") ? childControls(state) : nothing}
          ${shows("questions") ? this.renderQuestions(questions, question, result, focus, child) : nothing}
        </div>
      </section>
      ${CHILD_LIMITS}
      <div class=${verdict ? "" : "outdated"} ?inert=${!verdict}>
        <div class="section-head conclusions">
          ${details(state, told && childVerdict(told))} ${printButton(state, Boolean(verdict))}
        </div>
        ${told && shows("chart") ? weekByWeek({ result: told, focus, week, replay, normalMatch, setWeek }) : nothing}
      </div>`;
  }

  private renderGains(
    outline: Outline,
    result: ComparisonResult | undefined,
    focus: number,
    child: Child,
  ) {
    const gains = outline.regimens.map(({ dose, particulars, regimen }, row) => {
      const gain = result?.regimens[row]?.lines_gained;
      return html`<button
        type="button"
        aria-pressed=${row === focus}
        @click=${this.choose(() => (this.chosenRow = row))}
      >
        <b>${gain ? `${lines(gain.mean)} lines` : "…"}</b>
        <span class="key"
          >${swatch({ label: "", ...lookOf(row) })}${regimen.name.trim() || dose}</span
        >
        <small>${particulars.join(", ")}</small>
      </button>`;
    });
    return html`<div class="gains" role="group" aria-label="Lines gained with each regimen">
        ${gains}
      </div>
      <p class="hint">
        The band is ± ${lines(child.model.error)} lines: the model’s typical miss on trials that it
        was not fitted to.
        <span class="screen-only">Choose a regimen to ask about it.</span>
      </p>`;
  }

  private renderQuestions(
    questions: WhatIf[],
    asked: WhatIf | undefined,
    result: ComparisonResult | undefined,
    focus: number,
    child: Child,
  ) {
    const week = result?.comparison.weeks ?? 0;
    const [changed, usual] = [this.whatIf.value?.regimens[0], result?.regimens[focus]].map(
      (each) => each?.curve.lines?.[week]?.mean,
    );
    const answer =
      asked && changed !== undefined && usual !== undefined
        ? answerTo(asked, changed, usual, child.model.error)
        : undefined;
    const buttons = questions.map(({ name, question, changes }) => {
      const onClick = this.choose(() => (this.asked = this.asked === name ? undefined : name));
      return html`<button
        type="button"
        class="button"
        aria-pressed=${name === asked?.name}
        ?disabled=${!changes}
        @click=${onClick}
      >
        ${question}
      </button>`;
    });
    return html`<div class="questions" role="group" aria-label="What parents ask">
      <p class="eyebrow">Parents ask</p>
      ${buttons}
      <p class="reply" role="status">
        ${asked && !this.whatIf.error ? (answer ?? withTimeLeft("Working it out", this.whatIf)) : nothing}
      </p>
      ${notice(this.whatIf.error, "error")}
    </div>`;
  }
}

function childControls(state: ClinicState) {
  const paths = [
    "child.age",
    "child.gap",
    "child.glasses_weeks",
    "weeks",
    "cause",
    ...(state.outline.has_squint ? ["squint"] : []),
  ];
  return html`<div class="group-controls">
    <p class="eyebrow">The group of children</p>
    ${paths.map((path) => control(state, path, { bare: true }))}
  </div>`;
}
