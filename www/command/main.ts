#!/usr/bin/env node
/** The `bcm-lab` command. It runs the same wasm as the page. */
import { version } from "../../package.json";
import { type Table, toCsv } from "../data/csv.ts";
import { presets } from "../presets/index.ts";
import { readArguments, readDocument, readEarlier, USAGE, wholeNumber } from "./arguments.ts";
import type { Options } from "./arguments.ts";
import { readFolder } from "./images.ts";
import { ProgressLine } from "./progress.ts";
import { check, InputError, messageOf, run, type StudyProgress, sweep } from "../engine/index.ts";
import { comparisonTable, courseTable, resultTable } from "../engine/tables.ts";
import { sweepCourseTable, sweepTable } from "../engine/tables.ts";
import type { ExperimentDocument, Runaway, Written } from "../engine/types.ts";

const EXIT = { done: 0, failure: 1, badInput: 2, runaway: 3, interrupted: 130 };

/** Ctrl+C, a cluster's time limit, and a closed terminal. */
const INTERRUPTIONS = ["SIGINT", "SIGTERM", "SIGHUP"];
const INTERRUPTED = "Interrupted. To go on, run it again with --resume and the file it printed.";
const INTERRUPTED_CSV =
  "Interrupted. Only JSON can be resumed, so leave out --csv until a long sweep is complete.";

const progress = new ProgressLine();

function print(text: string): number {
  progress.clear();
  process.stdout.write(text);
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

function printResult<Result extends object>(
  result: Result & { runaway?: Runaway | null },
  table: false | undefined | ((result: Result) => Table),
): number {
  print(table ? toCsv(table(result)) : `${JSON.stringify(result)}\n`);
  if (!result.runaway) return EXIT.done;
  warn(result.runaway.message);
  return EXIT.runaway;
}

async function runOnce(document: ExperimentDocument, options: Options): Promise<number> {
  if (options.workers !== undefined)
    throw new InputError("--workers is for sweeps and comparisons, and this is one run.");
  const result = await run(document, {
    images: await imagesFor(options),
    onProgress: ({ fraction, phase, secondsLeft }) => progress.show(fraction, phase, secondsLeft),
  });
  return printResult(result, options.csv && resultTable);
}

async function runComparison(document: Written.Comparison, options: Options): Promise<number> {
  const result = await run(document, await studyOptions(options));
  result.notes?.forEach(warn);
  return printResult(result, options.csv && (options.series ? courseTable : comparisonTable));
}

async function runSweep(document: ExperimentDocument, options: Options): Promise<number> {
  const interruption = new AbortController();
  const own = {
    ...(await studyOptions(options)),
    signal: interruption.signal,
    series: options.series,
    resume: options.resume === undefined ? undefined : await readEarlier(options.resume),
  };
  for (const signal of INTERRUPTIONS) process.once(signal, () => interruption.abort());
  const result = await sweep(document, own);
  printResult(result, options.csv && (options.series ? sweepCourseTable : sweepTable));
  if (!result.complete) warn(options.csv ? INTERRUPTED_CSV : INTERRUPTED);
  const errors = result.points.flatMap(({ runs }) => runs.flatMap(({ error }) => error ?? []));
  if (errors[0]) warn(`${errors.length} of the runs failed. The first: ${errors[0]}`);
  return result.complete ? EXIT.done : EXIT.interrupted;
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
  switch (command) {
    case "run": {
      const document = await readDocument(files, options);
      if (document.kind !== "comparison" && document.sweep) return runSweep(document, options);
      if (options.resume !== undefined)
        throw new InputError("--resume is for sweeps, and this document has none.");
      if (document.kind === "comparison") return runComparison(document, options);
      return runOnce(document, options);
    }
    case "sweep":
      return runSweep((await readDocument(files, options)) as ExperimentDocument, options);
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

// A reader such as `head` may close the pipe early, which is no failure.
for (const stream of [process.stdout, process.stderr]) {
  stream.on("error", (error: NodeJS.ErrnoException) => {
    if (error.code !== "EPIPE") throw error;
  });
}

try {
  process.exitCode = await main(process.argv.slice(2));
} catch (error) {
  warn(messageOf(error));
  process.exitCode = error instanceof InputError ? EXIT.badInput : EXIT.failure;
}
