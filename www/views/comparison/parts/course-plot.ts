import { property } from "lit/decorators.js";
import { define } from "../../../ui/define.ts";
import { LinePlot, type Surface } from "../../../ui/plots/index.ts";
import type { Colour } from "../../../ui/styles/colours.ts";

/** Words at a level of the y axis. */
export interface Landmark {
  label: string;
  y: number;
  colour: Colour;
}

/** A line plot that names its landmarks on the left, where the curves have yet to arrive. */
@define("bcm-course-plot")
export class CoursePlot extends LinePlot {
  @property({ attribute: false }) landmarks: Landmark[] = [];

  /** Low enough for a comparison in model days, with its scenes and table, to fit one sheet. */
  protected readonly printedHeight: number = 190;

  protected override heightFor(): number {
    return matchMedia("print").matches ? this.printedHeight : this.height;
  }

  protected override draw(surface: Surface): void {
    super.draw(surface);
    const { area } = this;
    if (!area) return;
    for (const { label, y, colour } of this.landmarks) {
      surface.text(label, area.left + 6, area.y(y), { colour, halo: true, weight: 600 });
    }
  }
}
