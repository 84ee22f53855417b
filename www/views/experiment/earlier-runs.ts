import { formatDuration, formatNumber } from "../../data/format.ts";
import { flatten, sameJson } from "../../data/settings.ts";
import { category } from "../../ui/styles/colours.ts";
import type { AnyResult, EarlierRun } from "../../kinds/panel.ts";

type Experiment = AnyResult["experiment"];

/** A pattern for each kept run, so that colour is not the only cue. */
const DASHES = [[], [2, 2], [9, 3], [8, 2, 2, 2], [4, 4], [1, 3]];
const MOST_KEPT = DASHES.length;

const lastPhase = (experiment: Experiment) => experiment.phases.at(-1);

const lead = (experiment: Experiment) => ({
  ...experiment,
  phases: experiment.phases.slice(0, -1),
});

/** The earlier runs that can fairly share a plot with the present one. */
export class EarlierRuns {
  private kept: { result: AnyResult; slot: number }[] = [];
  private present?: Experiment;

  /** Moves on to `next`, keeping the outgoing result if it got somewhere worth comparing. */
  advance(next: Experiment, outgoing?: AnyResult): void {
    if (outgoing && worthKeeping(outgoing, next)) {
      this.kept = this.kept.filter(
        ({ result }) => !sameJson(result.experiment, outgoing.experiment),
      );
      this.kept = this.kept.slice(1 - MOST_KEPT);
      let slot = 0;
      while (this.kept.some((run) => run.slot === slot)) slot++;
      this.kept.push({ result: outgoing, slot });
    }
    this.kept = this.kept.filter(
      ({ result: { experiment } }) =>
        sameJson(lead(experiment), lead(next)) && !sameJson(experiment, next),
    );
    this.present = next;
  }

  clear(): void {
    this.kept = [];
  }

  get runs(): EarlierRun<AnyResult>[] {
    return this.kept.map(({ result, slot }) => {
      return {
        result,
        label: this.name(result.experiment),
        colour: category(slot),
        dash: DASHES[slot] ?? [],
      };
    });
  }

  get label(): string {
    return this.present ? this.name(this.present) : "";
  }

  /** The last phase's name, and the settings that tell it from others of that name. */
  private name(experiment: Experiment): string {
    const phase = lastPhase(experiment);
    const namesakes = [this.present, ...this.kept.map(({ result }) => result.experiment)]
      .map((other) => other && lastPhase(other))
      .filter((other) => other?.name === phase?.name)
      .map((other) => flatten(other));
    const differences = [...flatten(phase)]
      .filter(([path, value]) => namesakes.some((other) => other.get(path) !== value))
      .map(([path, value]) => describe(path, value));
    return [phase?.name, ...differences.slice(0, 3)].join(", ");
  }
}

function worthKeeping(result: AnyResult, next: Experiment): boolean {
  const { phases } = result.experiment;
  const finished = result.phases.length === phases.length;
  const begun = result.series.phase.at(-1) === phases.length - 1;
  return finished || (begun && lastPhase(result.experiment)?.name !== lastPhase(next)?.name);
}

function describe(path: string, value: unknown): string {
  const name = path.replace("model.", "").replace(/[._]/g, " ");
  if (typeof value !== "number") return `${name} ${String(value)}`;
  return path === "duration" && value >= 3600
    ? formatDuration(value)
    : `${name} ${formatNumber(value)}`;
}
