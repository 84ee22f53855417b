/** What a run costs besides its steps, and how larger jobs grow. */
import type { ComparisonSource, Written } from "../../www/engine/index.ts";
import { USUAL_CHILDREN } from "../../www/presets/clinic.ts";
import type { Bench } from "../bench-page.ts";
import { best, longTaskRow, megabytes, percent, row } from "../report.ts";
import * as work from "../workloads.ts";

export async function images({ call }: Bench): Promise<void> {
  const [whole] = await best(() => call("run", work.DEFAULT_EXPERIMENT));
  const cases = [[2.5], [6], [50], [0, 1], [0, 10], [0, 1000], [6, 6]] as const;
  for (const [blur, width] of cases) {
    const [fresh, cached] = await best(
      (attempt) => call("headless", work.firstStep(blur, width, attempt)),
      (attempt) => call("headless", work.firstStep(blur, width, attempt)),
    );
    const share = (fresh - cached) / whole;
    const optics = [blur && `blur ${blur}`, width && `mask width ${width}`].filter(Boolean);
    const value = `${(1000 * (fresh - cached)).toFixed(0)} ms, ${percent(share)} of the experiment`;
    row(`Preparing both eyes: ${optics.join(" and ")}`, value, ["under 15%", share < 0.15]);
  }
}

export async function live({ call }: Bench): Promise<void> {
  const tasks: number[] = [];
  const attributes = { experiment: JSON.stringify(work.DEFAULT_EXPERIMENT), autorun: "" };
  const [headless, drawn] = await best(
    () => call("headless", work.DEFAULT_EXPERIMENT),
    async () => {
      const { seconds, longestTask } = await call("live", attributes);
      tasks.push(longestTask);
      return seconds;
    },
  );
  const extra = drawn / headless - 1;
  row("Extra time for measuring and drawing", percent(extra), ["under 10%", extra < 0.1]);
  longTaskRow("Main-thread tasks over 50 ms, from load on", Math.max(...tasks));
}

export async function clinic({ call }: Bench): Promise<void> {
  const curve = await call("firstCurve", USUAL_CHILDREN as ComparisonSource);
  const secondsFor = (attributes: Record<string, string>) => async () =>
    (await call("live", { ...attributes, autorun: "" })).seconds;
  const [children, simulator] = await best(
    secondsFor({ preset: "clinic" }),
    secondsFor({ preset: "patch" }),
  );
  const inExperiments = (seconds: number) =>
    `${seconds.toFixed(1)} s, ${(seconds / simulator).toFixed(1)} default experiments`;
  row("The Clinic's default verdict", inExperiments(children));
  row("The Clinic's first curve, from a cold start", inExperiments(curve));
  row(
    "The Clinic's first whole curve for a new dose",
    inExperiments(await call("newDose", USUAL_CHILDREN as Written.Comparison)),
  );
}

export async function sweeps({ call }: Bench): Promise<void> {
  await call("sweep", work.contrastByMask(2, 2), 2);
  const [one, two] = [
    await call("sweep", work.contrastByMask(21, 6), 1),
    await call("sweep", work.contrastByMask(21, 6), 2),
  ];
  const value = `${(one / two).toFixed(2)} times (${one.toFixed(0)} s, ${two.toFixed(0)} s)`;
  row("A 126-point sweep, two workers against one", value, ["1.7 times", one / two >= 1.7]);
}

export async function growth({ call }: Bench): Promise<void> {
  const jobs = {
    duration: (scale: number) => call("run", work.deficit({ duration: `${8 * scale} d` })),
    "sweep points": (scale: number) => call("sweep", work.patchNoises(10 * scale), 2),
  };
  for (const [name, job] of Object.entries(jobs)) {
    await job(1);
    // Ten small jobs are timed, so that both sides are as exposed to disturbance.
    let small = 0;
    for (let count = 0; count < 10; count++) small += (await job(1)) / 10;
    const before = await call("memory");
    const ratio = (await job(10)) / small;
    const after = await call("memory");
    const value = `${ratio.toFixed(1)} times the time; ${megabytes(before)}, then ${megabytes(after)}`;
    row(`Ten times the ${name}`, value, [
      "11 times, memory flat",
      ratio <= 11 && after < 1.05 * before,
    ]);
  }
}

export async function memory({ call }: Bench): Promise<void> {
  await call("sweep", work.contrastByMask(50, 50, "10 min"), 2);
  const bytes = await call("memory");
  row("A worker's memory in a 2,500-point sweep", megabytes(bytes), [
    "under 150 MB",
    bytes < 150e6,
  ]);
}
