/** Runs experiments over several seeds, through the API as it is published. */
import { availableParallelism } from "node:os";
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { asDocument, type Settings } from "../../www/data/settings.ts";
import type * as Api from "../../www/engine/index.ts";
import { Queue } from "../../www/engine/queue.ts";

export type ImageResult = Api.ImageResult;

export class Bench {
  /** How many runs have ended. */
  runs = 0;

  private readonly checkpoints: Api.Checkpoints;
  private readonly results = new Map<string, Promise<ImageResult[]>>();
  private readonly queue = new Queue(availableParallelism());

  private constructor(
    readonly api: typeof Api,
    readonly seeds: number[],
    private readonly onRun?: (runs: number) => void,
  ) {
    this.checkpoints = new api.Checkpoints();
  }

  /** Uses the seeds from 1 to `count`. The site must have been built. */
  static async open(count: number, onRun?: (runs: number) => void): Promise<Bench> {
    const api = (await import(pathToFileURL(resolve("dist/node.js")).href)) as typeof Api;
    await api.ready();
    const seeds = Array.from({ length: count }, (_, index) => index + 1);
    return new Bench(api, seeds, onRun);
  }

  /** A result for each seed. An experiment is run once, however many claims ask for it. */
  run(document: Settings): Promise<ImageResult[]> {
    const key = JSON.stringify(document);
    const results =
      this.results.get(key) ??
      Promise.all(
        this.seeds.map((seed) => this.queue.add(() => this.runOne({ ...document, seed }))),
      );
    this.results.set(key, results);
    return results;
  }

  private async runOne(document: Settings): Promise<ImageResult> {
    const result = await this.api.run(asDocument(document), { checkpoints: this.checkpoints });
    this.runs++;
    this.onRun?.(this.runs);
    return result as ImageResult;
  }
}
