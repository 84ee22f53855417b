/** The engine: against a peer, against the first release, and in other browsers. */
import puppeteer from "puppeteer-core";
import { firefoxPath } from "../../scripts/browsers.ts";
import { hasWebKit, type WebKitPage, withWebKit } from "../../scripts/webkit.ts";
import type { Written } from "../../www/engine/index.ts";
import { type Bench, BLANK_PAGE } from "../bench-page.ts";
import { timePeer } from "../peer.ts";
import { best, longTaskRow, megabytes, millions, percent, ratioRow, row } from "../report.ts";
import * as work from "../workloads.ts";

export async function speed({ call }: Bench): Promise<void> {
  const [deficit, whole] = await best(
    () => call("headless", work.deficit()),
    () => call("run", work.DEFAULT_EXPERIMENT),
  );
  const [ours, peer] = [work.DEFICIT_STEPS / deficit, timePeer()];
  const against = (rate: number) =>
    `${(ours / rate).toFixed(0)} times its ${rate.toFixed(0)} steps/s`;
  row("The default experiment, 8 d + 100 h", `${whole.toFixed(2)} s`);
  row("The default deficit on one core", millions(ours));
  row(`Against ANNarchy ${peer.version}, the whole model`, against(peer.steps_per_second), [
    "120 times",
    ours >= 120 * peer.steps_per_second,
  ]);
  row("Against its compiled loop alone", against(peer.kernel_steps_per_second));
}

export async function variants({ call, first }: Bench): Promise<void> {
  for (const [name, experiment, target] of work.VARIANTS) {
    const times = await best(
      () => first.call("headless", experiment),
      () => call("headless", experiment),
    );
    ratioRow(name, ...times, target);
  }
  const atropine = { left: {}, right: { blur: 4 } };
  const [always, partTime] = await best(
    () => call("headless", work.deficit(atropine)),
    () => call("headless", work.deficit({ ...atropine, schedule: { hours_per_day: 23 } })),
  );
  const extra = partTime / always - 1;
  row("Extra time for a schedule of 23 h a day", percent(extra), ["under 10%", extra < 0.1]);
}

export async function sheet({ call, first }: Bench): Promise<void> {
  const phase = { duration: `${work.SHEET_DAYS} d` };
  const sheetOf = (side: number): Written.ImageExperiment => ({
    sheet: { side },
    phases: work.deficit(phase).phases,
  });
  const perNeuron = (neurons: number, time: () => Promise<number>) => async () =>
    (1e9 * (await time())) / (neurons * work.SHEET_DAYS * work.STEPS_PER_DAY);
  const [before, plain, small, large] = await best(
    perNeuron(200, () => first.call("headless", work.deficit(phase, 200))),
    perNeuron(200, () => call("headless", work.deficit(phase, 200))),
    perNeuron(16 ** 2, () => call("headless", sheetOf(16))),
    perNeuron(32 ** 2, () => call("headless", sheetOf(32))),
  );
  const cost = (of: number, other: number) =>
    `${of.toFixed(1)} ns a step, ${(of / other).toFixed(2)} of ${other.toFixed(1)}`;
  row("A neuron of a 16 × 16 sheet, against one of 200 before", cost(small, before), [
    "half",
    small <= before / 2,
  ]);
  row("The same, against one of 200 now", cost(small, plain), ["1.25", small <= 1.25 * plain]);
  row("A neuron of a 32 × 32 sheet, against one of 16 × 16", cost(large, small), [
    "1",
    large <= small,
  ]);
}

/** In a page of its own, so that its workers hold nothing else. */
export async function largestSheet({ call }: Bench): Promise<void> {
  const phases = [
    { duration: "1 d", left: { blur: 2.5 } },
    { duration: "6 h", right: { blur: 4 } },
  ];
  const experiment = { sheet: { side: 32 }, phases };
  const { longestTask, afterFirstSecond } = await call("live", {
    experiment: JSON.stringify(experiment),
    autorun: "",
  });
  await call("run", experiment);
  const bytes = await call("memory");
  row("A 32 × 32 sheet: a worker's memory", megabytes(bytes), ["under 150 MB", bytes < 150e6]);
  longTaskRow("On screen, its main-thread tasks over 50 ms", longestTask);
  longTaskRow("The same, after its first second", afterFirstSecond);
}

export async function browsers({ site, first }: Bench): Promise<void> {
  async function compare(name: string, page: WebKitPage): Promise<void> {
    // The first run prepares the images.
    const timed = `import("./api.js").then(async ({ Simulation }) => {
      const run = () => new Simulation(${JSON.stringify(work.deficit())}, { series: false }).start();
      await run();
      const start = performance.now();
      await run();
      return (performance.now() - start) / 1000;
    })`;
    const timeAt = (address: string) => async () => {
      await page.goto(address + BLANK_PAGE);
      return (await page.evaluate(timed.replace("./", address))) as number;
    };
    ratioRow(
      `The default deficit in ${name}`,
      ...(await best(timeAt(first.site), timeAt(site))),
      1,
    );
  }
  const firefox = await puppeteer.launch({ browser: "firefox", executablePath: firefoxPath() });
  try {
    await compare("Firefox", await firefox.newPage());
  } finally {
    await firefox.close();
  }
  if (hasWebKit()) await withWebKit((page) => compare("WebKit", page));
}
