import type { ReactiveControllerHost } from "lit";
import { Checkpoints, type Images } from "../../engine/index.ts";
import type { Comparison } from "./comparison/document.ts";
import { experimentOf } from "./comparison/experiments.ts";
import { Job } from "./job.ts";
import { findBestSetting, mapExperiment, type Search } from "./studies/best-setting.ts";
import { calibrate, type CalibrationCurve } from "./studies/calibration.ts";
import { type Courses, runCourses } from "./studies/courses.ts";
import type { StudyOptions } from "./studies/study.ts";
import { studyTrials, type TrialStudy } from "./studies/trials.ts";

/** In the order of the page. */
const NAMES = ["courses", "best_setting", "trials", "calibration"] as const;
type Name = (typeof NAMES)[number];

/** The Clinic's computations. They share their checkpoints, so no deficit is grown twice. */
export class Jobs {
  readonly courses: Job<Courses>;
  readonly best_setting: Job<Search>;
  readonly trials: Job<TrialStudy>;
  readonly calibration: Job<CalibrationCurve[]>;
  private readonly checkpoints = new Checkpoints();

  constructor(host: ReactiveControllerHost, onFailure: (error: unknown) => void) {
    this.courses = new Job(host, onFailure);
    this.best_setting = new Job(host, onFailure);
    this.trials = new Job(host, onFailure);
    this.calibration = new Job(host, onFailure);
  }

  /** If `eager`, the first part on show runs by itself. The others wait to be asked. */
  assign(
    comparison: Comparison,
    shown: Record<Name, boolean>,
    { images, eager, resting }: { images: Images | undefined; eager: boolean; resting: boolean },
  ): void {
    const first = NAMES.find((name) => shown[name]);
    const give = <Value>(
      job: Job<Value>,
      study: (comparison: Comparison, options: StudyOptions<Value>) => Promise<Value>,
      dependsOn: unknown,
    ) => {
      const name = NAMES.find((name) => shown[name] && this[name] === job);
      const task = name && {
        key: JSON.stringify(dependsOn),
        images,
        checkpoints: this.checkpoints,
        compute: (options: StudyOptions<Value>) => study(comparison, options),
      };
      job.assign(task, eager && name === first, resting);
    };
    const { regimens, seed, repeats, trial_patch_noise } = comparison;
    // As if treatment stopped at once, so that every follow-up is taken in.
    const experiments = regimens.map((regimen) => experimentOf(comparison, regimen, seed, 0));
    give(this.courses, runCourses, [experiments, repeats]);
    give(this.best_setting, findBestSetting, mapExperiment(comparison));
    give(this.trials, studyTrials, [seed, trial_patch_noise]);
    give(this.calibration, calibrate, [seed, trial_patch_noise]);
  }

  /** The values of those that are complete, by name. */
  finished(): Partial<Record<Name, unknown>> {
    const names = NAMES.filter((name) => this[name].finished);
    return Object.fromEntries(names.map((name) => [name, this[name].value]));
  }
}
