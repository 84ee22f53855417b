import { property } from "lit/decorators.js";
import { formatFixed, formatPercent } from "../../../data/format.ts";
import { THRESHOLDS } from "../../../generated/declarations.ts";
import { define } from "../../../ui/define.ts";
import {
  reachOf,
  type Surface,
  type Trace,
  type Picture,
  toPicture,
} from "../../../ui/plots/index.ts";
import { cyclic, dominance } from "../../../ui/styles/colours.ts";
import { drawBars, drawRamp, fillCells, MARK } from "./marks.ts";
import { centreOf, SheetPlot, type Square } from "./sheet-plot.ts";

const KEY_ORIENTATIONS = [22.5, 45, 67.5, 90, 112.5, 135, 157.5];

/** Each neuron's preferred orientation, as a colour and as a bar. */
@define("bcm-orientation-map")
export class OrientationMap extends SheetPlot {
  @property({ attribute: false }) orientations: number[] = [];
  @property({ attribute: false }) smoothness?: number;

  protected get hasData(): boolean {
    return this.orientations.length > 0;
  }

  protected drawCells(surface: Surface, cells: Square[], whole: Square): void {
    fillCells(
      surface,
      whole,
      cyclic,
      this.orientations.map((degrees) => degrees / 180),
    );
    drawBars(surface, cells, this.orientations);
  }

  protected drawKey(surface: Surface, strip: Square): void {
    drawRamp(surface, strip, cyclic, ["0°", "45°", "90°", "135°", "180°"]);
    const place = (degrees: number) => ({
      x: strip.x + (strip.size * degrees) / 180 - 7,
      y: strip.y - 1,
      size: 14,
    });
    drawBars(surface, KEY_ORIENTATIONS.map(place), KEY_ORIENTATIONS);
  }

  protected facts(neuron: number) {
    return { "preferred orientation (degrees)": this.orientations[neuron] };
  }

  protected inWords(neuron: number): string {
    return `It prefers ${this.orientations[neuron] ?? 0}°`;
  }

  protected override describe(): string {
    return `The preferred orientation of ${this.side} by ${this.side} neurons. The map’s smoothness is ${formatFixed(this.smoothness)}, where 0 is none and 1 is one orientation everywhere.`;
  }
}

/** Each neuron's ODI in the eyes' colours, with a ring or a dot where one eye has it. @element */
@define("bcm-dominance-map")
export class DominanceMap extends SheetPlot {
  @property({ attribute: false }) odis: number[] = [];
  @property({ attribute: false }) leftTerritory = 0;

  protected get hasData(): boolean {
    return this.odis.length > 0;
  }

  protected drawCells(surface: Surface, cells: Square[], whole: Square): void {
    fillCells(
      surface,
      whole,
      dominance,
      this.odis.map((odi) => (odi + 1) / 2),
    );
    for (const sign of [-1, 1]) {
      const taken = cells.filter(
        (_, neuron) => sign * (this.odis[neuron] ?? 0) > THRESHOLDS.binocular,
      );
      const circles: Trace = (path) => {
        for (const cell of taken) {
          const [[x, y], radius] = [centreOf(cell), cell.size * (sign < 0 ? 0.2 : 0.11)];
          path.moveTo(x + radius, y);
          path.arc(x, y, radius, 0, 2 * Math.PI);
        }
      };
      surface.shape(circles, sign < 0 ? "stroke" : "fill", {
        colour: sign < 0 ? "#fff" : MARK,
        width: 1.2,
      });
    }
  }

  protected drawKey(surface: Surface, strip: Square): void {
    drawRamp(surface, strip, dominance, ["○ Left eye", "Both", "Right eye •"]);
  }

  protected facts(neuron: number) {
    return { ODI: this.odis[neuron] };
  }

  protected inWords(neuron: number): string {
    return `Its ODI is ${formatFixed(this.odis[neuron])}`;
  }

  protected override describe(): string {
    return `The ocular dominance of ${this.side} by ${this.side} neurons. The left eye drives ${formatPercent(this.leftTerritory)} of them better than the right does.`;
  }
}

/** Each neuron's receptive field in its stronger eye, on a grey scale of its own. @element */
@define("bcm-field-mosaic")
export class FieldMosaic extends SheetPlot {
  /** Each neuron's left field and then its right one. */
  @property({ attribute: false }) frame?: Float32Array;
  @property({ attribute: false }) odis: number[] = [];
  private cache?: { frame: Float32Array; picture: Picture };

  protected get hasData(): boolean {
    return this.frame !== undefined;
  }

  private develop(frame: Float32Array): Picture {
    const { side } = this;
    const area = frame.length / (2 * side * side);
    const size = Math.round(Math.sqrt(area));
    const width = side * size;
    const values = new Float32Array(width * width);
    for (let neuron = 0; neuron < side * side; neuron++) {
      const start = (2 * neuron + Number((this.odis[neuron] ?? 0) > 0)) * area;
      const field = frame.subarray(start, start + area);
      const gain = 1 / reachOf(field);
      const corner = Math.floor(neuron / side) * size * width + (neuron % side) * size;
      for (let row = 0; row < size; row++) {
        for (let column = 0; column < size; column++) {
          values[corner + row * width + column] = gain * (field[row * size + column] ?? 0);
        }
      }
    }
    return toPicture({ width, height: width, values }, [-1, 1]);
  }

  protected drawCells(surface: Surface, _: Square[], { x, y, size }: Square): void {
    const { frame, side } = this;
    if (!frame) return;
    if (this.cache?.frame !== frame) this.cache = { frame, picture: this.develop(frame) };
    surface.picture(this.cache.picture, [x, y, size, size], { smooth: true });
    for (let line = 1; line < side; line++) {
      const at = (line * size) / side - 0.5;
      surface.rectangle(x + at, y, 1, size, { colour: "card" });
      surface.rectangle(x, y + at, size, 1, { colour: "card" });
    }
  }

  protected drawKey(surface: Surface, { x, y, size }: Square): void {
    surface.text("Each neuron’s stronger eye", x, y + 7, { maxWidth: size });
  }

  protected facts(neuron: number) {
    return { ODI: this.odis[neuron] };
  }

  protected inWords(neuron: number): string {
    return `The ${(this.odis[neuron] ?? 0) > 0 ? "right" : "left"} eye’s field is shown`;
  }

  protected override describe(): string {
    return `The receptive fields of ${this.side} by ${this.side} neurons, each through its stronger eye.`;
  }
}
