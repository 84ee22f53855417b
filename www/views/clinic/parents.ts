import { html, nothing, type ReactiveControllerHost } from "lit";
import { design as designOf } from "../../engine/comparison.ts";
import type { ComparisonResult } from "../../engine/index.ts";
import { Task } from "../../engine/task.ts";
import { notice } from "../../ui/controls/index.ts";
import type { Series } from "../../ui/plots/index.ts";
import { sourced } from "../source-link.ts";
import type { Studies } from "../comparison/studies.ts";
import { withTimeLeft } from "../task-bar.ts";
import { gainSeries } from "./gain-plot.ts";
import type { ClinicState } from "./group.ts";
import { answerTo, type QuestionName, type WhatIf, whatIfs } from "./questions.ts";
import { Reading } from "./reading.ts";

/** The parents' questions: their buttons, the runs of the one that is asked, and its answer. */
export class Parents {
  /** The result with the change, as far as it has come. */
  changed: ComparisonResult | undefined;

  private asked: QuestionName | undefined;
  private questions: WhatIf[] = [];
  private readonly task: Task<ComparisonResult>;
  private readonly reading = new Reading();

  constructor(
    private readonly host: ReactiveControllerHost,
    private readonly studies: Studies,
  ) {
    this.task = new Task(host);
  }

  private get question(): WhatIf | undefined {
    return this.questions.find(({ name, document }) => name === this.asked && document);
  }

  /** Call before each render. Nothing is run until the comparison itself `isComplete`. */
  prepare({ design, images }: ClinicState, row: number, week: number, isComplete: boolean): void {
    this.questions = whatIfs(design, row, week);
    const document = isComplete ? this.question?.document : undefined;
    const runs = document && designOf(document).child?.runs;
    const work = document && this.studies.work(document, "courses", images);
    if (this.task.assign([runs, images], work)) this.task.start();
    this.changed = document && this.task.value && this.reading.of(this.task.value, document);
  }

  series(): Series[] {
    const look = { label: this.question?.label ?? "", colour: "ink", dash: [1, 4], width: 2.5 };
    return this.changed ? gainSeries(this.changed, 0, look) : [];
  }

  render({ design }: ClinicState, result: ComparisonResult | undefined, row: number) {
    const { question: asked, task } = this;
    const [changed, usual] = [this.changed?.regimens[0], result?.regimens[row]];
    const answer =
      asked && changed && usual
        ? answerTo(asked, changed, usual, design)
        : [{ text: withTimeLeft(result ? "Working it out" : "Run the comparison first", task) }];
    const buttons = this.questions.map(({ name, question, document }) => {
      const onClick = () => {
        this.asked = this.asked === name ? undefined : name;
        this.host.requestUpdate();
      };
      return html`<button
        type="button"
        class="button"
        aria-pressed=${name === asked?.name}
        ?disabled=${!document}
        @click=${onClick}
      >
        ${question}
      </button>`;
    });
    return html`<div class="questions" role="group" aria-label="What parents ask">
      <p class="eyebrow">Parents ask, about ${design.regimens[row]?.name}</p>
      ${buttons}
      <div class="reply" role="status">
        ${asked && !task.error ? answer.map((each) => html`<p>${sourced(each)}</p>`) : nothing}
      </div>
      ${notice(task.error, "error")}
    </div>`;
  }
}
