/** `./build.sh bench`: every speed and memory figure, or the groups named, from one run. */
import { chromium } from "@playwright/test";
import { readFileSync } from "node:fs";
import { cpus } from "node:os";
import { gzipSync } from "node:zlib";
import { chromiumOptions } from "../scripts/browsers.ts";
import { serve } from "../scripts/server.ts";
import type { ComparisonSource } from "../www/engine/index.ts";
import { USUAL_CHILDREN } from "../www/presets/clinic.ts";
import { pagesOf, type BenchPage, type WithPage } from "./bench-page.ts";
import { peakModule, WORK_PER_TURN } from "./peak.ts";
import { timePeer } from "./peer.ts";
import * as work from "./workloads.ts";

const ATTEMPTS = 5;

/** Prints a row of a Markdown table. */
function row(measure: string, value: string, target?: [text: string, met: boolean]): void {
  const verdict = target ? `${target[0]}: ${target[1] ? "met" : "**missed**"}` : "";
  console.log(`| ${measure} | ${value} | ${verdict} |`);
}

const percent = (share: number) => `${(100 * share).toFixed(0)}%`;
const megabytes = (bytes: number) => `${(bytes / 1e6).toFixed(0)} MB`;
const millions = (rate: number) => `${(rate / 1e6).toFixed(2)} million steps/s`;

/** The best time of each job. Taking turns gives them the same share of any disturbance. */
async function best<Jobs extends ((attempt: number) => Promise<number>)[]>(...jobs: Jobs) {
  const times = jobs.map(() => Infinity);
  for (let attempt = 0; attempt < ATTEMPTS; attempt++) {
    for (const [index, job] of jobs.entries()) {
      times[index] = Math.min(times[index] ?? Infinity, await job(attempt));
    }
  }
  return times as { [Index in keyof Jobs]: number };
}

async function speed({ call }: BenchPage): Promise<void> {
  const [deficit, whole] = await best(
    () => call("headless", work.deficit()),
    () => call("run", work.DEFAULT_EXPERIMENT),
  );
  const ours = work.DEFICIT_STEPS / deficit;
  row("The default experiment, 8 d + 100 h", `${whole.toFixed(2)} s`);
  row("The default deficit on one core", millions(ours));
  const peer = timePeer();
  for (const [part, rate] of [
    ["the whole model", peer.steps_per_second],
    ["its compiled loop alone", peer.kernel_steps_per_second],
  ] as const) {
    const value = `${(ours / rate).toFixed(0)} times its ${rate.toFixed(0)} steps/s`;
    row(`Against ANNarchy ${peer.version}, ${part}`, value, ["60 times", ours / rate >= 60]);
  }
  for (const [loop, name] of [
    ["float", "f32x4 multiply and add"],
    ["integer", "i16x8 dot and add"],
  ] as const) {
    const peak = (await call("peak", peakModule(), loop)) * WORK_PER_TURN[loop];
    const share = (ours * work.MULTIPLY_ADDS_PER_STEP) / peak;
    const value = `${percent(share)} of ${(peak / 1e9).toFixed(1)} billion/s`;
    row(`Share of the peak of ${name}`, value, ["above 60%", share > 0.6]);
  }
}

async function variants({ call }: BenchPage): Promise<void> {
  for (const [name, experiment] of Object.entries(work.VARIANTS)) {
    const [time] = await best(() => call("headless", experiment));
    row(`With ${name}`, millions(work.DEFICIT_STEPS / time));
  }
  const counts = [1, 5, 20, 200];
  const times = await best(...counts.map((n) => () => call("headless", work.deficit({}, n))));
  const costs = counts.map((n, index) => ((times[index] ?? NaN) / work.DEFICIT_STEPS / n) * 1e9);
  counts.forEach((neurons, index) => {
    const [cost = NaN, atTwenty = NaN] = [costs[index], costs[2]];
    const value = `${cost.toFixed(1)} ns per neuron and step`;
    const name = neurons === 1 ? "With 1 neuron" : `With ${neurons} neurons`;
    row(name, value, neurons === 200 ? ["no worse than 20", cost <= atTwenty] : undefined);
  });
  const atropine = { left: {}, right: { blur: 4 } };
  const [always, partTime] = await best(
    () => call("headless", work.deficit(atropine)),
    () => call("headless", work.deficit({ ...atropine, schedule: { hours_per_day: 23 } })),
  );
  const extra = partTime / always - 1;
  row("Extra time for a schedule of 23 h a day", percent(extra), ["under 10%", extra < 0.1]);
}

async function images({ call }: BenchPage): Promise<void> {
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

async function live({ call }: BenchPage): Promise<void> {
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
  const longest = Math.max(...tasks);
  const value = longest > 0 ? `the longest ${longest.toFixed(0)} ms` : "none";
  row("Main-thread tasks over 50 ms, from load on", value, ["none", longest === 0]);
}

async function clinic({ call }: BenchPage): Promise<void> {
  const first = await call("firstCurve", USUAL_CHILDREN as ComparisonSource);
  const verdictOf = (document: object) => async () =>
    (await call("live", { experiment: JSON.stringify(document), autorun: "" })).seconds;
  const [children] = await best(verdictOf(USUAL_CHILDREN));
  // The first release's default, whose runs have not changed.
  const before = await verdictOf({ kind: "comparison" })();
  const value = `${children.toFixed(1)} s, ${percent(children / before)} of the ${before.toFixed(1)} s in model days`;
  row("The Clinic's default verdict", value, ["a third", children <= before / 3]);
  row("The Clinic's first curve, from a cold start", `${first.toFixed(1)} s`);
}

async function sweeps({ call }: BenchPage): Promise<void> {
  await call("sweep", work.contrastByMask(2, 2), 2);
  const [one, two] = [
    await call("sweep", work.contrastByMask(21, 6), 1),
    await call("sweep", work.contrastByMask(21, 6), 2),
  ];
  const value = `${(one / two).toFixed(2)} times (${one.toFixed(0)} s, ${two.toFixed(0)} s)`;
  row("A 126-point sweep, two workers against one", value, ["1.7 times", one / two >= 1.7]);
}

async function growth({ call }: BenchPage): Promise<void> {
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

async function memory({ call }: BenchPage): Promise<void> {
  await call("sweep", work.contrastByMask(50, 50, "10 min"), 2);
  const bytes = await call("memory");
  row("A worker's memory in a 2,500-point sweep", megabytes(bytes), [
    "under 150 MB",
    bytes < 150e6,
  ]);
}

async function download({ call, requested }: BenchPage): Promise<void> {
  const isPhotograph = (path: string) => path.endsWith(".jpg");
  await call("live", { preset: "two-patterns", autorun: "" });
  const needless = requested.filter(isPhotograph).length;
  await call("live", { preset: "patch", autorun: "" });
  const sizeOf = (paths: string[]) =>
    paths.reduce(
      (sum, path) => sum + gzipSync(readFileSync(`dist${path}`), { level: 9 }).length,
      0,
    );
  const code = sizeOf(requested.filter((path) => /\.(js|wasm)$/.test(path)));
  row("Script and wasm, gzipped", `${(code / 1000).toFixed(0)} KB`, ["under 400 KB", code < 400e3]);
  const photographs = (sizeOf(requested.filter(isPhotograph)) / 1e6).toFixed(1);
  const value = `${photographs} MB; ${needless} fetched for two inputs`;
  row("Photographs", value, ["only when used", needless === 0]);
}

const GROUPS = { speed, variants, images, live, clinic, sweeps, growth, memory, download };

async function measure(names: string[], withPage: WithPage): Promise<void> {
  console.log("| Measure | Result | Target |\n| --- | --- | --- |");
  for (const [name, group] of Object.entries(GROUPS)) {
    if (names.length === 0 || names.includes(name)) await withPage(group);
  }
}

const names = process.argv.slice(2);
const unknown = names.find((name) => !Object.hasOwn(GROUPS, name));
if (unknown)
  throw new Error(`No group is called "${unknown}". Use ${Object.keys(GROUPS).join(", ")}.`);

const site = await serve({ root: "dist" });
const browser = await chromium.launch(chromiumOptions());
try {
  console.log(
    `Chromium ${browser.version()}; ${cpus().length} cores of ${cpus()[0]?.model ?? "?"}\n`,
  );
  await measure(names, await pagesOf(browser, site.url));
} finally {
  await browser.close();
  await site.close();
}
