#!/usr/bin/env node
/** The `bcm-lab` command. It runs the same wasm as the page. */
import { version } from "../../package.json";
import { toCsv } from "../data/csv.ts";
import { presets } from "../presets/index.ts";
import { readArguments, readDocument, USAGE, wholeNumber } from "./arguments.ts";
import type { Options } from "./arguments.ts";
import { readFolder } from "./images.ts";
import { ProgressLine } from "./progress.ts";
import { check, InputError, messageOf, run, sweep, sweepTable } from "../engine/index.ts";
import type { ExperimentDocument } from "../engine/types.ts";

const EXIT = { done: 0, failure: 1, badInput: 2, runaway: 3, interrupted: 130 };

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

async function runOnce(document: ExperimentDocument, options: Options): Promise<number> {
  const misplaced = (["csv", "series", "workers"] as const).find((name) => name in options);
  if (misplaced) throw new InputError(`--${misplaced} is for sweeps, and this document has none.`);
  const result = await run(document, {
    images: await imagesFor(options),
    onProgress: ({ fraction, phase }) => progress.show(fraction, phase),
  });
  print(`${JSON.stringify(result)}\n`);
  if (!result.runaway) return EXIT.done;
  warn(result.runaway.message);
  return EXIT.runaway;
}

async function runSweep(document: ExperimentDocument, options: Options): Promise<number> {
  const images = await imagesFor(options);
  const interruption = new AbortController();
  process.once("SIGINT", () => interruption.abort());
  const result = await sweep(document, {
    images,
    signal: interruption.signal,
    series: options.series,
    workers:
      options.workers === undefined ? undefined : wholeNumber("--workers", options.workers, 1),
    onProgress({ done, total, secondsLeft }) {
      const left = secondsLeft ? `, about ${Math.ceil(secondsLeft)} s left` : "";
      progress.show(done / total, `${done} of ${total} runs${left}`);
    },
  });
  print(options.csv ? toCsv(sweepTable(result)) : `${JSON.stringify(result)}\n`);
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
      return document.sweep ? runSweep(document, options) : runOnce(document, options);
    }
    case "sweep":
      return runSweep(await readDocument(files, options), options);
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
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code !== "EPIPE") throw error;
});

try {
  process.exitCode = await main(process.argv.slice(2));
} catch (error) {
  warn(messageOf(error));
  process.exitCode = error instanceof InputError ? EXIT.badInput : EXIT.failure;
}
