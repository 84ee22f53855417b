/** Lines gained against weeks, with the trials of groups like this one. */
import { html } from "lit";
import { property } from "lit/decorators.js";
import type { Child, ComparisonResult, Outline } from "../../../engine/index.ts";
import { define } from "../../../ui/define.ts";
import type { Series, Surface } from "../../../ui/plots/index.ts";
import type { Colour } from "../../../ui/styles/colours.ts";
import { CoursePlot } from "../parts/course-plot.ts";
import { lookOf } from "../parts/state.ts";

interface Tag {
  label: string;
  x: number;
  y: number;
  colour: Colour;
  isChosen: boolean;
}

/** Below this width there is room to name only the chosen regimen's trials. */
const ROOM_FOR_ALL = 380;
const TAG = { size: 11, halo: true, weight: 500 };
/** Where a tag may stand, in pixels below its point, best first. */
const OFFSETS = [13, -13, 27, -27, 41, -41, 55, -55, 69, -69, 83];

/** @element */
@define("bcm-gain-plot")
export class GainPlot extends CoursePlot {
  /** Names for points, each put where it covers no other. */
  @property({ attribute: false }) tags: Tag[] = [];

  protected override readonly printedHeight = 400;

  protected override draw(surface: Surface): void {
    super.draw(surface);
    const { area } = this;
    if (!area) return;
    const taken = this.tags.map(({ x, y }) => ({
      left: area.x(x) - 5,
      right: area.x(x) + 5,
      y: area.y(y),
    }));
    const hasRoom = area.right - area.left >= ROOM_FOR_ALL;
    for (const { label, x, y, colour } of this.tags.filter((tag) => hasRoom || tag.isChosen)) {
      const width = surface.measure(label, TAG);
      const left = Math.max(area.left + 2, Math.min(area.x(x) - width / 2, area.right - width));
      const places = OFFSETS.map((offset) => ({
        left,
        right: left + width,
        y: area.y(y) + offset,
      }));
      const place = places.find(({ left, right, y }) =>
        taken.every(
          (other) => other.right < left || other.left > right || Math.abs(other.y - y) > 11,
        ),
      );
      if (!place) continue;
      taken.push(place);
      const way = Math.sign(place.y - area.y(y));
      surface.line(
        [
          [area.x(x), area.y(y) + 5 * way],
          [area.x(x), place.y - 6 * way],
        ],
        { colour, width: 0.75 },
      );
      surface.text(label, left, place.y, { ...TAG, colour });
    }
  }
}

/** The mean of a regimen's repeats; until all are complete, each on its own. */
export function gainSeries(
  result: ComparisonResult,
  row: number,
  look: Omit<Series, "x" | "y">,
  hasBand = false,
): Series[] {
  const weeks = (days: number[]) => days.map((day) => day / 7);
  const curve = result.regimens[row]?.curve;
  if (!curve?.lines) {
    return (result.courses[row] ?? []).map(({ day, child }, repeat) => {
      return {
        ...look,
        x: weeks(day),
        y: child?.lines ?? [],
        width: 1.25,
        quiet: look.quiet || repeat > 0,
      };
    });
  }
  const part = (key: "mean" | "low" | "high") =>
    curve.lines?.map((interval) => interval[key]) ?? [];
  return [
    {
      ...look,
      x: weeks(curve.day),
      y: part("mean"),
      ...(hasBand && { low: part("low"), high: part("high") }),
    },
  ];
}

interface Drawing {
  outline: Outline;
  child: Child;
  result: ComparisonResult | undefined;
  focus: number;
  week: number | undefined;
  whatIf: Series[];
}

export function gainPlot({ outline, child, result, focus, week, whatIf }: Drawing) {
  const [weeks, treated] = [outline.total_days / 7, outline.comparison.weeks];
  const curves = outline.regimens.flatMap(({ name }, row) => {
    const look = { label: name, ...lookOf(row), width: row === focus ? 3.25 : 2 };
    return result ? gainSeries(result, row, look, row === focus) : [];
  });
  const tags = outline.regimens.flatMap(({ trials }, row) =>
    trials.map(({ name, weeks, lines_gained }) => ({
      label: name,
      x: weeks,
      y: lines_gained,
      colour: lookOf(row).colour,
      isChosen: row === focus,
    })),
  );
  const rings = tags.map(({ label, x, y, colour }): Series => {
    return {
      label: `Published: ${label}`,
      x: [x],
      y: [y],
      colour,
      style: "rings",
      radius: 4.5,
      quiet: true,
    };
  });
  const key: Series[] =
    tags.length > 0
      ? [{ label: "Published trial", x: [], y: [], colour: "ink", style: "rings" }]
      : [];
  const step = weeks > 30 ? 8 : weeks > 12 ? 4 : weeks > 6 ? 2 : 1;
  const lowest = Math.min(0, ...[...curves, ...whatIf].flatMap(({ y }) => Array.from(y, Number)));
  const spans = [
    { label: "Treatment", from: 0, to: treated },
    { label: "Follow-up", from: treated, to: weeks },
  ];
  return html`<bcm-gain-plot
    heading="Lines gained"
    height="300"
    .x=${{ label: "Weeks of treatment", min: 0, max: weeks, ticks: Array.from({ length: weeks / step + 1 }, (_, at) => step * at) }}
    .y=${{ label: "Lines of acuity gained", min: Math.floor(2 * lowest + 0.3) / 2, max: 1.08 * child.gap }}
    .references=${[{ y: child.gap, label: "Equal to the fellow eye", labelAt: 1 }]}
    .spans=${weeks > treated ? spans : []}
    .cursor=${week}
    .series=${[...curves, ...whatIf, ...rings, ...key]}
    .tags=${tags}
  ></bcm-gain-plot>`;
}
