import type { ReactiveControllerHost } from "lit";
import { asDocument, type Settings } from "../../data/settings.ts";
import { Checkpoints, type Images, type Outline, type Reopened } from "../../engine/index.ts";
import { type Answers, study } from "../../engine/study.ts";
import { Task, type Work } from "../../engine/task.ts";
import { ranAway } from "./wording/course.ts";

/** In the order of the page. */
const QUESTIONS = ["courses", "best_setting", "trials", "calibration"] as const;
export type ComparisonQuestion = (typeof QUESTIONS)[number];

type Tasks = { [Question in ComparisonQuestion]: Task<Answers[Question]> };

interface Brief {
  document: Settings;
  outline: Outline;
  images: Images | undefined;
  saved: Reopened | undefined;
}

/** The document of a study, and the part of it that its answer depends on. */
function inputOf(question: ComparisonQuestion, { document, outline }: Brief): [Settings, unknown] {
  const { seed, squint, learning_speed, trial_patch_noise, ...others } = outline.comparison;
  if (question === "trials") return [{ kind: "comparison" }, undefined];
  const own = {
    courses: outline.child?.runs ?? [squint, learning_speed, others],
    best_setting: [squint, learning_speed, outline.deficit],
    calibration: trial_patch_noise,
  };
  return [document, [seed, own[question]]];
}

/** A comparison's studies. They share their checkpoints, so no deficit is grown twice. */
export class Studies {
  readonly tasks: Tasks;
  readonly checkpoints = new Checkpoints();
  private eager: ComparisonQuestion | undefined;

  constructor(host: ReactiveControllerHost, failed: (error: unknown) => void) {
    const tasks = QUESTIONS.map((question) => [question, new Task(host, { failed })]);
    this.tasks = Object.fromEntries(tasks) as Tasks;
  }

  /** With `autorun`, the first study on show runs by itself. The others wait to be asked. */
  assign(
    brief: Brief,
    shown: Record<ComparisonQuestion, boolean>,
    autorun: boolean,
    resting: boolean,
  ): void {
    const eager = autorun ? QUESTIONS.find((question) => shown[question]) : undefined;
    for (const question of QUESTIONS) {
      const isNew = this.assignOne(question, brief, shown[question]);
      if (question === eager && (isNew || eager !== this.eager)) this.tasks[question].start();
      this.tasks[question].hold(resting);
    }
    this.eager = eager;
  }

  work<Question extends ComparisonQuestion>(
    document: Settings,
    question: Question,
    images: Images | undefined,
  ): Work<Answers[Question]> {
    // A child's page replays the receptive fields.
    const shared = {
      images,
      checkpoints: this.checkpoints,
      frames: question === "courses" && "child" in document,
    };
    return async ({ signal, gate, report }) => {
      const answer = await study(asDocument(document), question, {
        ...{ ...shared, signal, gate },
        onProgress: ({ fraction, result }) => report(fraction, result),
      });
      if (answer.runaway) throw new Error(ranAway(answer.runaway));
      return answer;
    };
  }

  private assignOne(question: ComparisonQuestion, brief: Brief, isShown: boolean) {
    const [document, dependencies] = inputOf(question, brief);
    const task = this.tasks[question] as Task<Answers[ComparisonQuestion]>;
    const saved = brief.saved?.[question] ?? undefined;
    const key = [JSON.stringify(dependencies), brief.images, saved, isShown];
    const isNew = task.assign(key, this.work(document, question, brief.images));
    if (!isNew) return false;
    task.pause();
    task.value = saved;
    if (saved?.runaway) task.error = ranAway(saved.runaway);
    else if (saved) task.complete(saved);
    return true;
  }

  /** The answers that are complete, by question. */
  answers(): Partial<Pick<Answers, ComparisonQuestion>> {
    const done = QUESTIONS.filter((question) => this.tasks[question].isDone);
    return Object.fromEntries(done.map((question) => [question, this.tasks[question].value]));
  }
}
