/** The regimens' curves, side by side. */
import { html, nothing } from "lit";
import { formatFixed } from "../../../data/format.ts";
import { interval } from "../../../engine/index.ts";
import type { Axis, Reference, Series } from "../../../ui/plots/index.ts";
import { type Comparison, hasBlur, hasSquint } from "../comparison/document.ts";
import { totalDays } from "../comparison/experiments.ts";
import { percent, regimenNames } from "../comparison/names.ts";
import type { Course, Courses } from "../studies/courses.ts";
import { limits } from "../studies/measures.ts";
import { lookOf } from "./context.ts";
import "./course-plot.ts";
import type { Landmark } from "./course-plot.ts";

type Measure = "odi" | "binocular";

const LEAST = { odi: -1, binocular: 0 };

/** The mean of the repeats with its interval; until they are all complete, each on its own. */
function seriesOf(repeats: Course[], measure: Measure, look: Omit<Series, "x" | "y">): Series[] {
  const [first] = repeats;
  if (!first || !repeats.every(({ experiment }) => experiment)) {
    const lines = repeats.map((course) => ({ ...look, x: course.day, y: course[measure] }));
    return lines.map((line, repeat) => ({ ...line, width: 1.5, quiet: repeat > 0 }));
  }
  const means = first.day.map((_, at) => interval(repeats.map((run) => run[measure][at] ?? NaN)));
  return [
    {
      ...look,
      width: 2.5,
      x: first.day,
      y: means.map(({ mean }) => mean),
      low: means.map(({ low }) => Math.max(LEAST[measure], low)),
      high: means.map(({ high }) => Math.min(1, high)),
    },
  ];
}

function guides(): { references: Reference[]; landmarks: Landmark[] } {
  const { balanced, amblyopic } = limits();
  return {
    references: [
      { low: -balanced, high: balanced, colour: "good" },
      { y: -amblyopic, colour: "bad" },
    ],
    landmarks: [
      { label: "Balanced", y: 0, colour: "good" },
      { label: "Reverse amblyopia", y: -amblyopic - balanced, colour: "bad" },
    ],
  };
}

const Y_AXES: Record<Measure, Axis> = {
  odi: {
    label: "Imbalance",
    include: [-0.4, 0.4],
    format: (value) => formatFixed(value).replace(/0$/, ""),
  },
  binocular: { label: "Binocular neurons", min: 0, max: 1, format: percent },
};

const HEADINGS = {
  odi: "How far the fellow eye dominates",
  binocular: "How many neurons use both eyes",
};

export function curves(comparison: Comparison, courses: Courses | undefined, engineReady: boolean) {
  const names = regimenNames(comparison);
  const [days, treated] = [totalDays(comparison), 7 * comparison.weeks];
  const week = days > 84 ? 14 : 7;
  const ticks = Array.from({ length: days / week + 1 }, (_, index) => week * index);
  const spans = [
    { label: "Treatment", from: 0, to: treated },
    { label: "Follow-up", from: treated, to: days },
  ];
  const { references = [], landmarks = [] } = engineReady ? guides() : {};
  const plot = (measure: Measure) =>
    html`<bcm-course-plot
      heading=${HEADINGS[measure]}
      height="270"
      .x=${{ label: "Model days", min: 0, max: days, ticks }}
      .y=${Y_AXES[measure]}
      .spans=${days > treated ? spans : []}
      .references=${measure === "odi" ? references : []}
      .landmarks=${measure === "odi" ? landmarks : []}
      .series=${(courses ?? []).flatMap((repeats, row) =>
        seriesOf(repeats, measure, { label: names[row] ?? "", ...lookOf(row) }),
      )}
    ></bcm-course-plot>`;
  return html`<div class="curves">
      ${hasSquint(comparison) ? plot("binocular") : nothing} ${plot("odi")}
    </div>
    <p class="hint">
      Imbalance is 0 when the eyes drive the neurons equally, and 1 when only the fellow eye does.
      ${hasBlur(comparison) ? nothing : "With a squint, neurons split between the eyes, and their average hides it."}
      Bands and brackets show where the average of many repeats would lie, with 95% confidence.
    </p>`;
}
