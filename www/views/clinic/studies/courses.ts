/** Runs every regimen of a comparison, in every repeat, from that repeat's one deficit. */
import { HOUR } from "../../../data/format.ts";
import { isKind, type Result, Simulation, type Written } from "../../../engine/index.ts";
import { poolSize } from "../../../engine/pool.ts";
import type { Comparison } from "../comparison/document.ts";
import { dayOf, experimentOf, seedsOf, totalDays } from "../comparison/experiments.ts";
import type { Regimen } from "../comparison/regimen.ts";
import { type StudyOptions, UNSTABLE } from "./study.ts";

/** Two, so that four curves grow together on two cores; more would overflow a worker's images. */
const RUNS_A_WORKER = 2;

/** One repeat of one regimen, sampled from the start of treatment. */
export interface Course {
  day: number[];
  /** The mean over the neurons. */
  odi: number[];
  binocular: number[];
  /** Hours of treatment so far, not counting glasses. */
  hours: number[];
  /** The day on which treatment ended, once it has. */
  stopped?: number;
  /** The experiment that gave it, once it is complete. */
  experiment?: Written.ImageExperiment;
}

/** By regimen, then by repeat. */
export type Courses = Course[][];

const emptyCourse = (): Course => ({ day: [], odi: [], binocular: [], hours: [] });

function courseOf(result: Result, regimen: Regimen): Course {
  const course = emptyCourse();
  if (!isKind(result, "images")) return course;
  const { time, phase, scheduled_time, summary } = result.series;
  let hours = 0;
  summary.forEach(({ odi, binocular }, sample) => {
    const day = dayOf(time[sample] ?? NaN);
    if (day < 0) return;
    const treating = phase[sample] === 1 && regimen.type !== "glasses";
    if (treating) hours = (scheduled_time[sample] ?? NaN) / HOUR;
    course.day.push(day);
    course.odi.push(odi.mean);
    course.binocular.push(binocular.mean);
    course.hours.push(hours);
  });
  const treatment = result.phases[1];
  return treatment ? { ...course, stopped: dayOf(treatment.end) } : course;
}

export async function runCourses(
  comparison: Comparison,
  { images, signal, checkpoints, onProgress }: StudyOptions<Courses>,
): Promise<Courses> {
  const { regimens } = comparison;
  const seeds = seedsOf(comparison);
  const days = totalDays(comparison);
  const courses = regimens.map(() => seeds.map(emptyCourse));
  const report = () => {
    const all = courses.flat();
    const done = all.reduce((sum, { day }) => sum + (day.at(-1) ?? 0), 0);
    onProgress?.(done / days / all.length, courses);
  };

  async function follow(regimen: Regimen, seed: number, keep: (course: Course) => void) {
    const onUpdate = ({ result }: Simulation) => result && keep(courseOf(result, regimen));
    const run = async (experiment: Written.ImageExperiment) => {
      const options = { images, signal, checkpoints, onUpdate };
      const result = await new Simulation(experiment, options).start();
      if (result.runaway) throw new Error(UNSTABLE);
      return { ...courseOf(result, regimen), experiment };
    };
    // The follow-up's length is known only when treatment has stopped; a checkpoint joins them.
    const treated = await run(experimentOf(comparison, regimen, seed, days));
    const isOver = treated.stopped === days;
    keep(isOver ? treated : await run(experimentOf(comparison, regimen, seed, treated.stopped)));
  }

  const queue = seeds
    .flatMap((seed, repeat) => regimens.map((regimen, row) => ({ regimen, row, seed, repeat })))
    .values();
  const work = async () => {
    for (const { regimen, row, seed, repeat } of queue) {
      await follow(regimen, seed, (course) => {
        courses[row]?.splice(repeat, 1, course);
        report();
      });
    }
  };
  report();
  await Promise.all(Array.from({ length: RUNS_A_WORKER * poolSize() }, work));
  return courses;
}
