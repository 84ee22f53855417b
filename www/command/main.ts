#!/usr/bin/env node
/** The `bcm-lab` command. It runs the same wasm as the page. */
import { version } from "../../package.json";
import { type Table, toCsv } from "../data/csv.ts";
import { presets } from "../presets/index.ts";
import { readArguments, readDocument, readEarlier, USAGE, wholeNumber } from "./arguments.ts";
import type { Options } from "./arguments.ts";
import { readFolder } from "./images.ts";
import { INTERRUPTED, interruptible, printWhole } from "./output.ts";
import { ProgressLine } from "./progress.ts";
import {
  check,
  InputError,
  messageOf,
  run,
  study,
  type StudyProgress,
  sweep,
} from "../engine/index.ts";
import { requestStill, type StillRequest } from "../engine/still-thread.ts";
import { claimTable, comparisonTable, courseTable, resultTable } from "../engine/tables.ts";
import { sweepCourseTable, sweepTable } from "../engine/tables.ts";
import type { ExperimentDocument, Runaway, Written } from "../engine/types.ts";

const EXIT = { done: 0, failure: 1, badInput: 2, runaway: 3, interrupted: INTERRUPTED };

const STOPPED = {
  sweep: "Interrupted. To go on, run it again with --resume and the file it printed.",
  sweepAsCsv:
    "Interrupted. Only JSON can be resumed, so leave out --csv until a long sweep is complete.",
  comparison: "Interrupted. The courses are printed as far as they had come, with no outcomes.",
  claim: "Interrupted. The tests are printed over the seeds that had ended, with no verdicts.",
};

const progress = new ProgressLine();

async function print(text: string): Promise<number> {
  progress.clear();
  await printWhole(text);
  return EXIT.done;
}

function warn(message: string): void {
  progress.clear();
  // A message may quote a name from the document, which must not be able to steer the terminal.
  process.stderr.write(`bcm-lab: ${message.replace(/[^\P{Cc}\n]/gu, " ")}\n`);
}

const imagesFor = ({ images }: Options) =>
  images === undefined ? undefined : readFolder(images, warn);

async function studyOptions(options: Options) {
  const { workers } = options;
  return {
    images: await imagesFor(options),
    workers: workers === undefined ? undefined : wholeNumber("--workers", workers, 1),
    onProgress: ({ fraction, done, total, secondsLeft }: StudyProgress<unknown>) =>
      progress.show(fraction, `${done} of ${total} runs`, secondsLeft),
  };
}

async function printResult<Result extends object>(
  result: Result & { runaway?: Runaway | null },
  table: false | undefined | ((result: Result) => Table),
): Promise<number> {
  await print(table ? toCsv(table(result)) : `${JSON.stringify(result)}\n`);
  if (!result.runaway) return EXIT.done;
  warn(result.runaway.message);
  return EXIT.runaway;
}

async function runOnce(document: ExperimentDocument, options: Options): Promise<number> {
  if (options.workers !== undefined)
    throw new InputError("--workers is for sweeps, comparisons and claims, and this is one run.");
  const result = await run(document, {
    images: await imagesFor(options),
    onProgress: ({ fraction, phase, secondsLeft }) => progress.show(fraction, phase, secondsLeft),
  });
  return printResult(result, options.csv && resultTable);
}

async function runComparison(document: Written.Comparison, options: Options): Promise<number> {
  const own = { ...(await studyOptions(options)), signal: interruptible() };
  const result = await study(document, "courses", own);
  result.notes?.forEach(warn);
  const isStopped = !result.findings && !result.runaway;
  const table = options.series || isStopped ? courseTable : comparisonTable;
  const exit = await printResult(result, options.csv && table);
  if (isStopped) warn(STOPPED.comparison);
  return isStopped ? EXIT.interrupted : exit;
}

async function runClaim(document: Written.Claim, options: Options): Promise<number> {
  const own = { ...(await studyOptions(options)), signal: interruptible() };
  const result = await study(document, "claim", own);
  result.notes.forEach(warn);
  const exit = await printResult(result, options.csv && claimTable);
  if (!result.verdict) warn(STOPPED.claim);
  return result.verdict ? exit : EXIT.interrupted;
}

async function runSweep(document: ExperimentDocument, options: Options): Promise<number> {
  const own = {
    ...(await studyOptions(options)),
    series: options.series,
    resume: options.resume === undefined ? undefined : await readEarlier(options.resume),
    signal: interruptible(),
  };
  const result = await sweep(document, own);
  await printResult(result, options.csv && (options.series ? sweepCourseTable : sweepTable));
  if (!result.complete) warn(options.csv ? STOPPED.sweepAsCsv : STOPPED.sweep);
  const errors = result.points.flatMap(({ runs }) => runs.flatMap(({ error }) => error ?? []));
  if (errors[0]) warn(`${errors.length} of the runs failed. The first: ${errors[0]}`);
  return result.complete ? EXIT.done : EXIT.interrupted;
}

async function stillRequest(files: string[], options: Options): Promise<StillRequest> {
  const { preset, repeats } = options;
  const document = await readDocument(files, options);
  const subject =
    preset !== undefined && repeats === undefined
      ? { preset, seed: document.seed?.toString() }
      : { experiment: JSON.stringify(document) };
  const attributes = { ...subject, plots: options.plot?.join(" ") };
  return { attributes, images: await imagesFor(options) };
}

async function drawFigure(files: string[], options: Options): Promise<number> {
  const idle = (["csv", "series", "resume", "workers"] as const).find((name) => name in options);
  if (idle) throw new InputError(`--${idle} is not for figures.`);
  const { svg, runaway } = await requestStill(stillRequest(files, options));
  await print(svg);
  if (runaway) warn(runaway);
  return runaway ? EXIT.runaway : EXIT.done;
}

function listPresets(): string {
  const width = Math.max(...Object.keys(presets).map((name) => name.length));
  const lines = Object.entries(presets).map(
    ([name, { title }]) => `${name.padEnd(width)}  ${title}\n`,
  );
  return lines.join("");
}

async function main(args: string[]): Promise<number> {
  const { command, files, options } = readArguments(args);
  if (options.help || command === "help") return print(USAGE);
  if (options.version) return print(`${version}\n`);
  if (options.plot && command !== "figure") throw new InputError("--plot is for bcm-lab figure.");
  switch (command) {
    case "run": {
      const document = await readDocument(files, options);
      if ("sweep" in document && document.sweep) return runSweep(document, options);
      if (options.resume !== undefined)
        throw new InputError("--resume is for sweeps, and this document has none.");
      if (document.kind === "comparison") return runComparison(document, options);
      if (document.kind === "claim") return runClaim(document, options);
      return runOnce(document, options);
    }
    case "sweep":
      return runSweep((await readDocument(files, options)) as ExperimentDocument, options);
    case "figure":
      return drawFigure(files, options);
    case "check":
      return print(`${JSON.stringify(await check(await readDocument(files, options)), null, 2)}\n`);
    case "presets":
      return print(listPresets());
    default:
      throw new InputError(
        `${command ? `There is no command "${command}"` : "Give a command"}.\n\n${USAGE}`,
      );
  }
}

try {
  process.exitCode = await main(process.argv.slice(2));
} catch (error) {
  warn(messageOf(error));
  process.exitCode = error instanceof InputError ? EXIT.badInput : EXIT.failure;
}
