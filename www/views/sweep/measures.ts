import { sentenceCase } from "../../forms/setting.ts";
import type { SweepResult } from "../../engine/index.ts";
import type { Axis } from "../../ui/plots/index.ts";
import { formatDuration } from "../../data/format.ts";

/** How to draw the measures of a phase's end, in the order in which they are offered. */
const MEASURES: Record<string, Axis & { signed?: boolean }> = {
  recovery_rate: { label: "Recovery rate", unit: "ODI per day", include: [0], signed: true },
  odi: { label: "Mean ODI", include: [0], signed: true },
  absolute_odi: { label: "Mean |ODI|", include: [0] },
  binocular: { label: "Share of binocular neurons", min: 0, max: 1 },
  response_left: { label: "Left eye’s response", include: [0] },
  response_right: { label: "Right eye’s response", include: [0] },
  theta: { label: "Threshold θ", include: [0] },
  end: { label: "End of the phase" },
};

const known = (name: string) => (Object.hasOwn(MEASURES, name) ? MEASURES[name] : undefined);

export function measureAxis(name: string, kind = "images"): Axis & { signed?: boolean } {
  const axis = known(name) ?? { label: sentenceCase(name.replaceAll("_", " ")) };
  return name === "end" && kind === "images" ? { ...axis, format: formatDuration } : axis;
}

/** The measures on offer. For kinds other than images they are known once a run has ended. */
export function measureNames({ experiment, points }: SweepResult): string[] {
  const usual = Object.keys(MEASURES);
  if ((experiment.kind as string) === "images") return usual;
  const measured = points.find(({ phases }) => phases.length > 0)?.phases[0]?.measures ?? {};
  const own = Object.keys(measured).filter((name) => !known(name) && name !== "start");
  return [...own, ...usual.filter((name) => name in measured)];
}

/** A recovery rate only where there may be something to recover from. */
export function defaultMeasure(result: SweepResult, phase: number): string | undefined {
  const { experiment } = result;
  const treats = (experiment.kind as string) === "images" && phase > 0 && hasDeficit(result);
  return measureNames(result).find((name) => treats || name !== "recovery_rate");
}

function hasDeficit({ experiment }: SweepResult): boolean {
  const [first] = experiment.phases;
  return (
    first !== undefined &&
    "left" in first &&
    JSON.stringify(first.left) !== JSON.stringify(first.right)
  );
}
